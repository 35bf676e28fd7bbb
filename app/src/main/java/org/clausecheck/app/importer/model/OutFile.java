package org.clausecheck.app.importer.model;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Text;
import org.clausecheck.io.FileNames;
import org.clausecheck.io.Limit;
import org.clausecheck.io.Problems;
import org.clausecheck.io.SourceText;

/** A text file of YJK or PKPM, with full-width punctuation made plain. Lines count from 0 here and from 1 for people. */
public final class OutFile {
    /** Far beyond any printed result, and small enough that products of a few stay finite. */
    private static final double LARGEST = 1e30;

    private final Path path;
    private final List<String> lines;
    private final boolean endsInNumber;

    /** A line that matched. */
    public record Hit(int line, java.util.regex.MatchResult match) {
        public String group(int index) {
            return match.group(index);
        }

        public double number(int index) {
            return Double.parseDouble(match.group(index));
        }
    }

    public OutFile(Path path) {
        this.path = path;
        byte[] bytes = SourceText.bytesOf(path);
        boolean utf16 = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
        // PKPM writes a NUL after the project's name, and cuts long names in the middle of a character.
        for (int i = 0; !utf16 && i < bytes.length; i++) {
            bytes[i] = bytes[i] == 0 ? (byte) ' ' : bytes[i];
        }
        String text = new Problems()
                .attempt(() -> SourceText.decode(path.toString(), bytes).text())
                .orElseGet(() -> new String(bytes, Charset.forName("GB18030")));
        this.lines = Normalizer.normalize(text, Normalizer.Form.NFKC).lines().toList();
        this.endsInNumber =
                !text.isEmpty() && "0123456789.=".indexOf(text.charAt(text.length() - 1)) >= 0 && !text.endsWith("==");
        for (int i = 0; i < lines.size(); i++) {
            Limit.PRINTED_LINE.require(lines.get(i).length(), new Place(path.toString(), i + 1, 0));
        }
    }

    public static final String NUMBER = "([-+]?(?:\\d{1,12}\\.?\\d{0,12}|\\.\\d{1,12})(?:[eE][-+]?0?\\d{1,2})?)";

    /** Whether it stops where a number may have gone on. The programs end every line. */
    public boolean mayBeCutShort() {
        return endsInNumber;
    }

    public int size() {
        return lines.size();
    }

    public String line(int index) {
        return index < lines.size() ? lines.get(index) : "";
    }

    public String source(int line) {
        return FileNames.of(path) + ":" + (line + 1);
    }

    public List<Hit> all(String regex) {
        return all(regex, 0, lines.size());
    }

    public List<Hit> all(String regex, int from, int to) {
        Pattern pattern = Pattern.compile(regex);
        List<Hit> hits = new ArrayList<>();
        for (int i = from; i < Math.min(to, lines.size()); i++) {
            Matcher matcher = pattern.matcher(lines.get(i));
            if (matcher.find()) {
                hits.add(new Hit(i, matcher.toMatchResult()));
            }
        }
        return hits;
    }

    public Optional<Hit> first(String regex) {
        return all(regex).stream().findFirst();
    }

    /** {@code label: value}, or PKPM's {@code label: NAME = value}. The value is group 1. */
    public Optional<Hit> setting(String label) {
        return first("^\\s*" + label + "[^:]*:\\s*(?:\\w+\\s*=\\s*)?(\\S.*?)\\s*$");
    }

    public double number(String text, int line) {
        if (!text.matches(NUMBER) || Math.abs(Double.parseDouble(text)) > LARGEST) {
            throw unknown(line, Text.of("数（此处是“%s”）", "a number, not '%s'", text));
        }
        return Double.parseDouble(text);
    }

    /** {@code line} is negative for the file as a whole. */
    public RefusedException unknown(int line, Text expected) {
        return Problems.refusal(
                "layout",
                new Place(path.toString(), line + 1, 0),
                "不认识这里的格式，此处应为%s。请确认文件完整且由所选软件生成；否则请改用工作簿模板填写。",
                "This layout is unknown: expected %s. Check that the file is whole and from the program named; else fill in the workbook template.",
                expected);
    }
}
