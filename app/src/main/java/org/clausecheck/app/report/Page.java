package org.clausecheck.app.report;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Step;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Working;
import org.clausecheck.domain.unit.Digits;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.syntax.Operator;

/** Writes lines of plain text in one language. Users' text cannot break a line or drive the terminal. */
public final class Page {
    private static final int WIDTH = 110;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}\\p{Cs}\\uFFFE\\uFFFF]");

    private final Writer out;
    private final Language language;

    public Page(OutputStream out, Charset charset, Language language) {
        this.out = StandIns.over(out, charset);
        this.language = language;
    }

    public Language language() {
        return language;
    }

    public void line(int depth, String text) {
        try {
            out.write("  ".repeat(depth) + printable(text).stripTrailing() + "\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The two templates are filled as by {@link Text#of}. */
    public void line(int depth, String zh, String en, Object... arguments) {
        line(depth, Text.of(zh, en, arguments).in(language));
    }

    public void line(int depth, Text text) {
        line(depth, text.in(language));
    }

    public void blank() {
        line(0, "");
    }

    public void heading(String zh, String en, Object... arguments) {
        blank();
        line(0, "== " + Text.of(zh, en, arguments).in(language) + " ==");
    }

    /** Items separated by commas, over as many lines as they need. */
    public void wrapped(int depth, List<String> items) {
        StringBuilder line = new StringBuilder();
        for (String item : items) {
            if (!line.isEmpty() && line.length() + item.length() > WIDTH - 2 * depth) {
                line(depth, line + ",");
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : ", ").append(item);
        }
        if (!line.isEmpty()) {
            line(depth, line.toString());
        }
    }

    /** What was given, then each step as symbol = formula = numbers = result. */
    public void working(int depth, Working working) {
        if (!working.inputs().isEmpty()) {
            line(depth, "已知：", "given:");
            wrapped(
                    depth + 1,
                    working.inputs().stream()
                            .map(input ->
                                    input.symbol() + " = " + input.result().in(language)
                                            + (input.source().isEmpty() ? "" : " (" + input.source() + ")"))
                            .toList());
        }
        working.steps().forEach(step -> step(depth, step));
    }

    public void flush() {
        try {
            out.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Without the characters that drive a terminal, or that XML forbids. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    /** The first few of some ids, and how many there are. */
    public static Text some(List<String> ids) {
        int shown = 4;
        return ids.size() <= shown
                ? Text.same(String.join(", ", ids))
                : Text.of(
                        "%1$s 等 %2$d 个",
                        "%1$s and %3$d more", String.join(", ", ids.subList(0, shown)), ids.size(), ids.size() - shown);
    }

    /** Three decimals, or as many more as show on which side of 1 it lies. */
    public static String utilisation(double value) {
        String usual = String.format(Locale.ROOT, "%.3f", value);
        return usual.equals("1.000") && !Operator.same(value, 1)
                ? Digits.of(value, Digits.toTellApart(value, 1, Unit.ONE))
                : usual;
    }

    private void step(int depth, Step step) {
        String why = step.conditions().isEmpty()
                ? ""
                : Text.of("，因 %s", ", as %s", String.join("; ", step.conditions()))
                        .in(language);
        line(depth, "[" + step.source() + "] " + step.name().in(language) + why);
        List<String> stages = Stream.of(
                        step.formula(), step.substituted(), step.result().in(language))
                .distinct()
                .toList();
        boolean isVerdict = Wording.isStatement(step);
        String name = step.symbol().equals(step.source()) ? "" : step.symbol() + ": ";
        String whole =
                isVerdict ? name + String.join("  ->  ", stages) : step.symbol() + " = " + String.join(" = ", stages);
        if (whole.length() + 2 * depth <= WIDTH) {
            line(depth + 1, whole);
            return;
        }
        for (int i = 0; i < stages.size(); i++) {
            line(
                    depth + 1,
                    isVerdict
                            ? (i == 0 ? name : "->  ") + stages.get(i)
                            : (i == 0 ? step.symbol() : " ".repeat(step.symbol().length())) + " = " + stages.get(i));
        }
    }
}
