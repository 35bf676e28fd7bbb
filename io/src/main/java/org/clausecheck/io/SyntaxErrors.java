package org.clausecheck.io;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.List;
import java.util.regex.Pattern;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Text;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Words what the parsers of YAML and JSON complain of in the user's language, and places it at its cause. */
final class SyntaxErrors {
    /** {@code atStart} says that the cause lies where the parser began what it could not finish. */
    private record Cause(String complaint, boolean atStart, String zh, String en) {}

    private static final List<Cause> CAUSES = List.of(
            new Cause(
                    "could not find expected ':'",
                    true,
                    "此行缺少冒号。请写成“键: 值”。",
                    "This line lacks a colon. Write key: value."),
            new Cause(
                    "mapping values are not allowed",
                    false,
                    "此处多了一个冒号，或此行比上一行缩进得多，或上一行缺少冒号。含冒号的文字请加引号。",
                    "There is a colon too many, or this line is indented more than the last, or the last lacks its colon. Put quotes round text that holds a colon."),
            new Cause(
                    "quoted scalar",
                    true,
                    "从这里开始的引号没有结束，或其中有单独的 \\。请补上半角引号；路径请用单引号。",
                    "The quote that opens here is not closed, or holds a lone \\. Close it, and put a path in single quotes."),
            new Cause(
                    "flow (mapping|sequence|node)",
                    true,
                    "从这里开始的括号没有结束，或其中缺少逗号。",
                    "The bracket that opens here is not closed, or a comma is missing inside it."),
            new Cause(
                    "block (mapping|collection|node)|not allowed here",
                    false,
                    "此行的缩进与同一级的其他行不一致，或缺少“- ”，或多了括号。",
                    "This line is not indented as the others of its level are, or lacks its '- ', or has a bracket too many."),
            new Cause(
                    "cannot start any token|alias|anchor",
                    false,
                    "值不能以这个字符开头。请给它加引号。",
                    "A value cannot begin with this character. Put quotes round it."),
            new Cause(
                    "end-of-input|close marker",
                    false,
                    "括号或引号不成对，或文件不完整。",
                    "Brackets or quotes do not pair up, or the file is cut short."),
            new Cause("expecting comma", false, "此处之前缺少逗号。", "A comma is missing before this."),
            new Cause("expecting a colon", false, "此处之前缺少冒号。", "A colon is missing before this."),
            new Cause(
                    "double-quote|Unrecognized token|valid value",
                    false,
                    "键、文字和带单位的数都应放在半角双引号中。",
                    "Keys, text and numbers with a unit go in plain double quotes."));

    private static final Cause OTHER =
            new Cause("", false, "请检查此处的缩进、引号、括号和逗号。", "Check the indentation, quotes, brackets and commas here.");

    private SyntaxErrors() {}

    static RefusedException of(String file, String format, JsonProcessingException malformed) {
        JsonLocation at = malformed.getLocation();
        Place place = at == null ? Place.of(file) : new Place(file, at.getLineNr(), at.getColumnNr());
        if (malformed instanceof com.fasterxml.jackson.core.exc.StreamConstraintsException) {
            return new RefusedException(List.of(Limit.TEXT.exceededAt(place)));
        }
        Cause cause;
        if (malformed.getCause() instanceof MarkedYAMLException yaml && yaml.getProblemMark() != null) {
            cause = causeOf(yaml.getContext() + " " + yaml.getProblem());
            org.yaml.snakeyaml.error.Mark mark =
                    cause.atStart() && yaml.getContextMark() != null ? yaml.getContextMark() : yaml.getProblemMark();
            place = new Place(file, mark.getLine() + 1, mark.getColumn() + 1);
        } else {
            cause = causeOf(String.valueOf(malformed.getOriginalMessage()));
        }
        return Problems.refusal(
                "syntax", place, "不是有效的 %s。%s", "This is not valid %s. %s", format, new Text(cause.zh(), cause.en()));
    }

    private static Cause causeOf(String complaint) {
        return CAUSES.stream()
                .filter(cause ->
                        Pattern.compile(cause.complaint()).matcher(complaint).find())
                .findFirst()
                .orElse(OTHER);
    }
}
