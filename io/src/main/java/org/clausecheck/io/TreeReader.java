package org.clausecheck.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.base.ParserBase;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Tree;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Reads JSON or YAML into a {@link Tree}, through Jackson's streaming parsers. */
public final class TreeReader {
    static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .streamReadConstraints(com.fasterxml.jackson.core.StreamReadConstraints.builder()
                    .maxNumberLength(Limit.TEXT.most())
                    .build())
            .build();

    /** A list that begins with so many rows is kept as {@link FlatRows}. */
    private static final int FEWEST_ROWS = 4;

    private record Anchored(Tree tree, long size, int height) {}

    private final JsonParser parser;
    private final String file;
    private final Problems problems;
    private final Map<String, Anchored> anchors = new HashMap<>();

    /** The last long list of rows and its key, which tell what room the next will need. */
    private FlatRows lastRows = new FlatRows();

    private @Nullable String lastName;

    private long values;
    private long aliasedValues;
    /** The greatest depth inside the value being read, with aliases unfolded. */
    private int deepest;

    private TreeReader(JsonParser parser, String file, Problems problems) {
        this.parser = parser;
        this.file = file;
        this.problems = problems;
    }

    /** Repeated keys go to {@code problems}; a file that cannot be parsed is refused. */
    public static Tree.Mapping read(SourceText source, Problems problems) {
        boolean json = isJson(source.file());
        try (JsonParser parser = json
                ? JSON.createParser(Punctuation.ofJson(source))
                : AnchorParser.of(new StringReader(Punctuation.ofYaml(source)), source.file())) {
            return new TreeReader(parser, source.file(), problems).document();
        } catch (JsonProcessingException malformed) {
            throw SyntaxErrors.of(source.file(), json ? "JSON" : "YAML", malformed);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /**
     * As {@link #read(SourceText, Problems)}. JSON in UTF-8 is parsed as it is decoded, which saves copies of a large file.
     */
    public static Tree.Mapping read(String file, byte[] content, Problems problems) {
        if (isJson(file) && !Encodings.isChineseThatPassesForUtf8(content)) {
            Limit.FILE_MEGABYTES.require(Limit.megabytes(content.length), Place.of(file));
            int mark = content.length > 2
                            && content[0] == (byte) 0xEF
                            && content[1] == (byte) 0xBB
                            && content[2] == (byte) 0xBF
                    ? 3
                    : 0;
            Problems found = new Problems();
            try (JsonParser parser = JSON.createParser(new InputStreamReader(
                    new ByteArrayInputStream(content, mark, content.length - mark),
                    StandardCharsets.UTF_8.newDecoder()))) {
                Tree.Mapping root = new TreeReader(parser, file, found).document();
                found.sorted().forEach(problems::add);
                return root;
            } catch (IOException otherwise) {
                LoggerFactory.getLogger(TreeReader.class).debug("{} is in another encoding, or malformed", file);
            }
        }
        return read(SourceText.decode(file, content), problems);
    }

    static boolean isJson(String file) {
        return file.toLowerCase(Locale.ROOT).endsWith(".json");
    }

    private Tree.Mapping document() throws IOException {
        if (parser.nextToken() == null || !(value(0) instanceof Tree.Mapping root)) {
            throw Problems.refusal(
                    "syntax",
                    Place.of(file),
                    "文件为空，或不是“键: 值”的形式。应以 format: 1 开头。",
                    "The file is empty or holds no keys and values. It should begin with format: 1.");
        }
        if (parser.nextToken() != null && !value(0).isBlank()) {
            throw Problems.refusal(
                    "syntax",
                    place(),
                    "文件中还有第二份文档。每个文件只写一份。",
                    "A second document follows the first. Keep one to a file.");
        }
        return root;
    }

    private Tree value(int depth) throws IOException {
        Place place = place();
        Limit.DEPTH.require(depth, place);
        String anchor = parser instanceof AnchorParser yaml ? yaml.anchor() : null;
        if (anchor != null && parser instanceof AnchorParser yaml && yaml.isCurrentAlias()) {
            return aliased(anchor, place, depth);
        }
        long before = values++;
        Limit.VALUES.require(values, place);
        int deepestBefore = deepest;
        deepest = depth;
        Tree tree =
                switch (parser.currentToken()) {
                    case START_OBJECT -> mapping(place, depth);
                    case START_ARRAY -> sequence(place, depth);
                    case VALUE_NULL -> new Tree.Scalar("", place);
                    default -> new Tree.Scalar(trimmed(parser.getText(), place), place);
                };
        if (anchor != null) {
            anchors.put(anchor, new Anchored(tree, values - before, deepest - depth));
        }
        deepest = Math.max(deepest, deepestBefore);
        return tree;
    }

    private Tree aliased(String anchor, Place place, int depth) {
        Anchored anchored = anchors.get(anchor);
        if (anchored == null) {
            throw Problems.refusal("syntax", place, "*%s 之前没有对应的 &%1$s。", "*%s has no &%1$s before it.", anchor);
        }
        values += anchored.size();
        aliasedValues += anchored.size();
        Limit.ALIASED_VALUES.require(aliasedValues, place);
        Limit.DEPTH.require((long) depth + anchored.height(), place);
        deepest = Math.max(deepest, depth + anchored.height());
        return anchored.tree();
    }

    private Tree mapping(Place place, int depth) throws IOException {
        parser.nextToken();
        return rest(new LinkedHashMap<>(), place, depth);
    }

    /** Reads a JSON object into a list, without making a tree of it for as long as it holds only plain values. */
    private void row(FlatRows rows, ParserBase json, int depth) throws IOException {
        Place place = new Place(file, json.getTokenLineNr(), json.getTokenColumnNr() - 1);
        values++;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            int key = rows.admitUsual(name);
            key = key < 0 && isPlainKey(name) ? rows.admit(name) : key;
            if (key < 0) {
                rows.add(rest(rows.abandonRow(place), place, depth));
                return;
            }
            JsonToken token = json.nextToken();
            if (token.isStructStart()
                    || token == JsonToken.VALUE_NULL
                    || values >= Limit.VALUES.most()
                    || !isTrimmed(json.getTextCharacters(), json.getTextOffset(), json.getTextLength())) {
                Map<String, Tree> entries = rows.abandonRow(place);
                entries.put(name, value(depth + 1));
                json.nextToken();
                rows.add(rest(entries, place, depth));
                return;
            }
            values++;
            rows.addCell(
                    key,
                    json.getTextCharacters(),
                    json.getTextOffset(),
                    json.getTextLength(),
                    json.getTokenLineNr(),
                    json.getTokenColumnNr() - 1);
        }
        rows.endRow(place);
    }

    private static boolean isPlainKey(String key) {
        return !key.equals("<<") && isTrimmed(key.toCharArray(), 0, key.length());
    }

    /** Whether {@link #trimmed} would leave the text as it is. */
    private static boolean isTrimmed(char[] text, int from, int length) {
        for (int i = from; i < from + length; i++) {
            if (text[i] == '\u00A0') {
                return false;
            }
        }
        return length == 0
                || (length <= Limit.TEXT.most() && isPlainEnd(text[from]) && isPlainEnd(text[from + length - 1]));
    }

    private static boolean isPlainEnd(char end) {
        return (end > ' ' && end <= '~') || !Character.isWhitespace(end);
    }

    /** Reads on from the current token, after the entries that were read already. */
    private Tree rest(Map<String, Tree> entries, Place place, int depth) throws IOException {
        boolean runsOn = false;
        for (; parser.currentToken() == JsonToken.FIELD_NAME; parser.nextToken()) {
            Place keyPlace = place();
            String key = trimmed(parser.currentName(), keyPlace);
            Limit.ITEMS.require(entries.size() + 1L, place);
            parser.nextToken();
            Tree value = value(depth + 1);
            if (!runsOn
                    && key.equals("id")
                    && entries.size() > 1
                    && entries.containsKey(key)
                    && parser instanceof AnchorParser) {
                runsOn = true;
                problems.add(
                        "duplicate-key",
                        keyPlace,
                        "键“id”写了两次。若从这里开始是下一项，请在它前面加“- ”。",
                        "The key 'id' is given twice. If the next entry begins here, put '- ' before it.");
                problems.excuse(problem -> problem.kind().equals("reference"));
            } else if (!runsOn && entries.put(key, value) != null) {
                problems.add(
                        "duplicate-key", keyPlace, "键“%s”写了两次。请只保留一个。", "The key '%s' is given twice. Keep one.", key);
            }
        }
        Tree merged = entries.remove("<<");
        for (Tree source : merged == null
                ? List.<Tree>of()
                : merged instanceof Tree.Sequence many ? many.items() : List.of(merged)) {
            if (source instanceof Tree.Mapping defaults) {
                defaults.entries().forEach(entries::putIfAbsent);
            } else {
                problems.add(
                        "syntax",
                        source.place(),
                        "<< 之后应是指向一组键值的别名。",
                        "<< must be followed by an alias of keys and values.");
            }
        }
        return new Tree.Mapping(entries, place);
    }

    private Tree sequence(Place place, int depth) throws IOException {
        // Where the last such list had rows, as forces do on every member, this one is likely to.
        String name = parser.currentName();
        boolean likely = name != null && name.equals(lastName) && depth + 2 <= Limit.DEPTH.most();
        List<Tree> items = likely ? lastRows.another() : new ArrayList<>();
        long aliasedBefore = aliasedValues;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            Limit.ITEMS.require(items.size() + 1L, place);
            if (items instanceof FlatRows rows
                    && parser.currentToken() == JsonToken.START_OBJECT
                    && !(parser instanceof AnchorParser)
                    && values < Limit.VALUES.most()) {
                row(rows, (ParserBase) parser, depth + 1);
            } else {
                Tree item = value(depth + 1);
                // What an alias stands for is shared, and must not be copied for each use.
                if (items instanceof FlatRows rows && aliasedValues > aliasedBefore) {
                    rows.addAsItIs(item);
                } else {
                    items.add(item);
                }
            }
            if (!likely
                    && items.size() == FEWEST_ROWS
                    && aliasedValues == aliasedBefore
                    && items.stream().allMatch(TreeReader::isRow)) {
                List<Tree> first = items;
                items = lastRows.another();
                items.addAll(first);
            }
        }
        if (items instanceof FlatRows rows) {
            lastRows = rows;
            lastName = name;
        }
        return new Tree.Sequence(items, place);
    }

    private static boolean isRow(Tree item) {
        return item instanceof Tree.Mapping row
                && !row.entries().isEmpty()
                && row.entries().values().stream().allMatch(Tree.Scalar.class::isInstance);
    }

    private Place place() {
        JsonLocation at = parser.currentTokenLocation();
        return new Place(file, at.getLineNr(), at.getColumnNr());
    }

    private static String trimmed(String text, Place place) {
        Limit.TEXT.require(text.length(), place);
        return text.replace('\u00A0', ' ').strip();
    }
}
