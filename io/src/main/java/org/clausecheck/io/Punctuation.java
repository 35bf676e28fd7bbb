package org.clausecheck.io;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Makes plain the punctuation that a Chinese keyboard or a pasted page puts into YAML and JSON. Only punctuation that
 * gives the file its structure is touched: what is quoted, a comment or free text stays as typed, and so do line numbers.
 */
final class Punctuation {
    private static final String SPACES = " \t\u00A0\u3000";
    private static final Set<String> FREE_TEXT = Set.of("name", "note", "source", "caution", "zh", "en", "text");
    /** A key and its colon. An ordinary colon ends any key if a space follows, and else only one that is a single word. */
    private static final Pattern KEY = Pattern.compile(
            "(?:([^\\s\\u00A0\\u3000:：,，｛［{}\\[\\]\"'#]{1,80})[ \\u00A0\\u3000]*(?:：|:(?=[\\s\\u00A0\\u3000]|\\z))"
                    + "|([A-Za-z]\\w{0,80}):(?![/\\\\]))");

    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u2060\\uFEFF]");
    /** A whole value in the quotation marks of a Chinese keyboard. */
    private static final Pattern CURLY =
            Pattern.compile("[“‘]([^“”‘’\"\\\\\\n]{0,200})[”’](?=[ \\t]*(?:[,，}｝\\]］#\\r\\n]|\\z))");

    private final String file;
    private final String text;
    private final StringBuilder plain = new StringBuilder();
    private final Matcher key;
    private int at;

    private Punctuation(SourceText source) {
        this.file = source.file();
        this.text = INVISIBLE.matcher(source.text()).replaceAll("");
        this.key = KEY.matcher(text);
    }

    static String ofYaml(SourceText source) {
        return new Punctuation(source).yaml();
    }

    static String ofJson(SourceText source) {
        return new Punctuation(source).json();
    }

    private String json() {
        while (at < text.length()) {
            if (next() == '"') {
                copyQuoted();
            } else if (text.startsWith("//", at)) {
                copyLine();
            } else {
                plain.append(isAt(SPACES) ? " " : Spelling.halfWidth(String.valueOf(next())));
                at++;
            }
        }
        return plain.toString();
    }

    private String yaml() {
        // Lines indented beyond this carry on the text of the value before them.
        int textIndent = Integer.MAX_VALUE;
        while (at < text.length()) {
            int start = at;
            int indent = skipped(" \u00A0", at) - at;
            int content = skipped(SPACES, at);
            if (indent > textIndent || content == text.length() || text.charAt(content) == '\n') {
                at = indent > textIndent ? at : content;
                copyLine();
            } else if (text.charAt(content) == '#') {
                at = content;
                copyLine();
            } else if (content > start + indent) {
                throw Problems.refusal(
                        "syntax",
                        new SourceText(file, text).placeOf(start + indent),
                        "此行用制表符或全角空格缩进，看不出它属于哪一级。请改用半角空格。",
                        "This line is indented with a tab or a full-width space, so its level is unclear. Use ordinary spaces.");
            } else {
                textIndent = line(start);
            }
        }
        return plain.toString();
    }

    /** Returns the indentation beyond which the next lines carry on its text. */
    private int line(int start) {
        copySpaces();
        int indent = at - start;
        while (isAt("-－") && SPACES.indexOf(charAt(at + 1)) >= 0) {
            indent = at - start;
            plain.append('-');
            at++;
            copySpaces();
        }
        int keyIndent = at - start;
        String name = copyKey();
        boolean isText = copyValue(name);
        copyLine();
        // A key of several words is not looked for, and may have keys under it.
        return isText && name != null ? keyIndent : isText && keyIndent > indent ? keyIndent : Integer.MAX_VALUE;
    }

    /** True if it is text, which the caller is left to copy. */
    private boolean copyValue(@Nullable String name) {
        if (isAt("&!")) {
            copyUpTo(SPACES + "\n");
            copySpaces();
        }
        if (isAt("{[") || (isAt("｛［") && !isFreeText(name))) {
            copyFlow();
        } else if (isAt("\"'")) {
            copyQuoted();
        } else if (!copyCurlyQuoted(name, false)) {
            return at < text.length() && !isAt("\n#");
        }
        return false;
    }

    /** Null if none stands here. */
    private @Nullable String copyKey() {
        if (!key.region(at, text.length()).lookingAt()) {
            return null;
        }
        String name = key.group(1) == null ? key.group(2) : key.group(1);
        plain.append(name).append(':');
        at = key.end();
        if (!isAt(SPACES + "\n")) {
            plain.append(' ');
        }
        copySpaces();
        return name;
    }

    private void copyFlow() {
        Deque<Boolean> inMapping = new ArrayDeque<>();
        boolean expectsKey = false;
        String name = null;
        do {
            if (isAt("{[") || (isAt("｛［") && !isFreeText(name))) {
                inMapping.push(isAt("{｛"));
                expectsKey = isAt("{｛");
                name = null;
                copyPlainly();
            } else if (isAt("}]｝］")) {
                inMapping.pop();
                name = null;
                copyPlainly();
            } else if (isAt(",，")) {
                expectsKey = inMapping.element();
                copyPlainly();
            } else if (isAt(SPACES)) {
                copySpaces();
            } else if (isAt("#\n")) {
                copyLine();
            } else if (isAt("\"'")) {
                expectsKey = false;
                copyQuoted();
            } else if (expectsKey) {
                expectsKey = false;
                name = copyKey();
            } else if (isAt(":&")) {
                copyUpTo(SPACES + ",{}[]\"'\n");
            } else if (!copyCurlyQuoted(name, true)) {
                copyFlowText(inMapping.element(), isFreeText(name));
            }
        } while (!inMapping.isEmpty() && at < text.length());
    }

    /** In a mapping, a full-width comma ends a value only if a key follows it. */
    private void copyFlowText(boolean inMapping, boolean free) {
        do {
            plain.append(text.charAt(at++));
            copyUpTo(free ? ",{}[]\n#，" : ",{}[]\n#，｝］");
        } while ((isAt("#") && charAt(at - 1) != ' ') || (isAt("，") && inMapping && !isBeforeKey(free)));
    }

    /** Free text may hold what looks like a key, but not with an ordinary colon and a space, which YAML forbids there. */
    private boolean isBeforeKey(boolean inFreeText) {
        return key.region(skipped(SPACES + "\n", at + 1), text.length()).lookingAt()
                && (!inFreeText || text.startsWith(": ", key.end() - 1));
    }

    private static boolean isFreeText(@Nullable String name) {
        return name != null && FREE_TEXT.contains(name);
    }

    private void copyQuoted() {
        char quote = next();
        int end = at + 1;
        while (end < text.length() && (text.charAt(end) != quote || (quote == '\'' && charAt(end + 1) == quote))) {
            end += text.charAt(end) == (quote == '"' ? '\\' : quote) ? 2 : 1;
        }
        end = Math.min(end + 1, text.length());
        plain.append(text, at, end);
        at = end;
    }

    /** False if no such value stands here. Outside brackets it must end its line. */
    private boolean copyCurlyQuoted(@Nullable String name, boolean inBrackets) {
        if (!isAt("“‘") || isFreeText(name)) {
            return false;
        }
        Matcher quoted = CURLY.matcher(text).region(at, text.length());
        if (!quoted.lookingAt() || (!inBrackets && "#\r\n\0".indexOf(charAt(skipped(SPACES, quoted.end()))) < 0)) {
            return false;
        }
        plain.append('"').append(quoted.group(1)).append('"');
        at = quoted.end();
        return true;
    }

    private void copyPlainly() {
        plain.append(Spelling.halfWidth(String.valueOf(text.charAt(at++))));
    }

    private void copySpaces() {
        for (; isAt(SPACES); at++) {
            plain.append(' ');
        }
    }

    private void copyUpTo(String stops) {
        int from = at;
        while (at < text.length() && !isAt(stops)) {
            at++;
        }
        plain.append(text, from, at);
    }

    private void copyLine() {
        int end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at) + 1;
        // Spaces of any kind at the end of a line mean nothing.
        at = skipped(SPACES, at) >= end - 1 && charAt(end - 1) == '\n' ? end - 1 : at;
        plain.append(text, at, end);
        at = end;
    }

    private int skipped(String letters, int from) {
        int end = from;
        while (end < text.length() && letters.indexOf(text.charAt(end)) >= 0) {
            end++;
        }
        return end;
    }

    private boolean isAt(String letters) {
        return at < text.length() && letters.indexOf(next()) >= 0;
    }

    private char next() {
        return text.charAt(at);
    }

    private char charAt(int index) {
        return index < text.length() ? text.charAt(index) : '\0';
    }
}
