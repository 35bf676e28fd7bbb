package org.clausecheck.app.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.CheckScope;
import org.clausecheck.domain.Figure;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Handling;
import org.clausecheck.domain.Named;
import org.clausecheck.domain.Reading;
import org.clausecheck.domain.Remark;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Stage;
import org.clausecheck.domain.Standard;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Step;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Verdict;
import org.clausecheck.engine.input.FactType;

/** The sentences that every report format shares. */
public final class Wording {
    public static final Text READINGS = new Text(
            "结论所依据的勘误与解释（由模型整理，未经编制组确认）",
            "Readings that findings rest on (model-labelled, not confirmed by the standard's editors)");

    public static final Text TRUSTED =
            new Text("“满足”的结论取信于设计的下列声明，请对照图纸核实", "Statements that passes rest on; confirm them against the drawings");

    public static final Text FIGURES = new Text("整体指标（供参考，不作判定）", "Figures (for reference, with no verdict)");

    private static final int TELLING_INPUTS = 4;
    private static final Pattern POWER_OF_TEN = Pattern.compile("(?<=\\d)e(-?\\d{1,2})(?= (?:k?N|mm|[<>]))");

    private Wording() {}

    /** What was checked, against what and by which rules, as labels and values. */
    public static Map<Text, Text> basis(Report report) {
        Standard standard = report.standard();
        Map<Text, Text> rows = new LinkedHashMap<>();
        rows.put(new Text("工程", "Design"), Text.same(report.designName()));
        rows.put(new Text("审查依据", "Standard"), Text.of("《%s》（%s）", "%s (%s)", standard.title(), standard.status()));
        report.standards().stream()
                .skip(1)
                .forEach(added -> rows.put(
                        Text.of("同时依据（%s）", "Also (%s)", added.id()),
                        Text.of("《%s》（%s）", "%s (%s)", added.title(), added.status())));
        generalCodesNotChecked(report).ifPresent(advice -> rows.put(new Text("通用规范", "General codes"), advice));
        rows.put(
                new Text("范围", "Scope"),
                Text.of(
                        "%s，%s",
                        "%s, %s", stage(report.stage()), narrowing(report).orElse(new Text("全部条文", "all clauses"))));
        rows.put(
                new Text("规则与程序", "Rules and program"),
                Text.of(
                        "%s；clausecheck %s",
                        "%s; clausecheck %s",
                        Text.join(
                                new Text("；", "; "),
                                report.standards().stream()
                                        .map(Wording::edition)
                                        .toList()),
                        report.productVersion()));
        rows.put(new Text("设计文件 SHA-256", "Design SHA-256"), Text.same(report.designSha256()));
        rows.put(new Text("规则 SHA-256", "Rules SHA-256"), Text.same(standard.sha256()));
        report.standards().stream()
                .skip(1)
                .forEach(added -> rows.put(
                        Text.of("规则 SHA-256（%s）", "Rules SHA-256 (%s)", added.id()), Text.same(added.sha256())));
        return rows;
    }

    private static Text edition(Standard standard) {
        return Text.of(
                "%s %s%s",
                "%s %s%s",
                standard.id(),
                standard.version(),
                standard.edited() ? new Text("（已修改，与发布版不同）", " (EDITED, not as shipped)") : "");
    }

    /** That some were not checked, and how to add them. */
    public static Optional<Text> generalCodesNotChecked(Report report) {
        List<String> ids =
                report.generalCodesNotChecked().stream().map(Named::key).toList();
        return ids.isEmpty()
                ? Optional.empty()
                : Optional.of(Text.of(
                        "未按%1$s检查。要检查，请在设计文件中写 also: [%2$s]（工作簿中填在“同时依据的标准”一行），或加上 --also %3$s；在工作台中请勾选通用规范。",
                        "Not checked: %1$s. To check them, write also: [%2$s] in the design (in a workbook, the row Further standards), or add --also %3$s; in the workbench, tick the general codes.",
                        Text.join(
                                new Text("、", "; "),
                                report.generalCodesNotChecked().stream()
                                        .map(code -> Text.of("《%s》", "%s", code.name()))
                                        .toList()),
                        String.join(", ", ids),
                        String.join(",", ids)));
    }

    /** The other clauses that state what some findings do; empty if there are none. */
    public static Text alsoCited(List<Finding> findings) {
        List<Text> clauses = findings.stream()
                .flatMap(finding -> finding.alsoCited().stream())
                .distinct()
                .toList();
        return clauses.isEmpty()
                ? Text.EMPTY
                : Text.of("（同见 %s）", " (also %s)", Text.join(new Text("；", "; "), clauses));
    }

    /** Its name, with its subject unless that is the building. */
    public static Text nameOf(Figure figure) {
        return figure.subject().equals(FactType.BUILDING)
                ? figure.symbol().name()
                : Text.of("%s［%s］", "%s [%s]", figure.symbol().name(), figure.subject());
    }

    /** Each as one line, under {@link #FIGURES}. */
    public static List<Text> figures(Report report) {
        return report.figures().stream()
                .map(figure -> Text.of("%s：%s。%s", "%s: %s. %s", nameOf(figure), figure.result(), figure.basis()))
                .toList();
    }

    private static Optional<Text> narrowing(Report report) {
        List<Text> parts = Stream.concat(
                        report.scopes().stream().map(CheckScope::label),
                        report.only().stream().map(Text::same))
                .toList();
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(Text.of("仅限 %s", "only %s", Text.join(Text.same(", "), parts)));
    }

    /** The lists on which a verdict rests, by their titles; none is empty. */
    public static Map<Text, List<Text>> reservations(Report report) {
        Function<Remark, Text> remark = each -> each.subjects().equals(List.of(FactType.BUILDING))
                ? each.text()
                : Text.of("%s［%s］", "%s [%s]", each.text(), Page.some(each.subjects()));
        Map<Text, List<Text>> lists = new LinkedHashMap<>();
        lists.put(
                new Text("设计未描述，因而未检查", "Not described, and so not checked"),
                report.notDescribed().stream().map(Named::name).toList());
        lists.put(
                new Text("尚未编入规则，因而未检查", "Not yet encoded, and so not checked"),
                report.clauses().stream()
                        .filter(clause -> clause.status() == Status.PENDING)
                        .map(clause -> Text.same(clause.cited()))
                        .toList());
        lists.put(
                new Text("提示", "Cautions"),
                report.cautions().stream().map(remark).toList());
        lists.put(
                new Text("所作假定", "Assumptions"),
                report.assumptions().stream().map(remark).toList());
        lists.put(TRUSTED, report.trusted().stream().map(remark).toList());
        lists.put(
                READINGS,
                report.readings().stream()
                        .map(reading -> Text.of(
                                "%s（%s，%s）%s",
                                "%s (%s, %s) %s", reading.id(), reading.clause(), confidence(reading), reading.text()))
                        .toList());
        lists.values().removeIf(List::isEmpty);
        return lists;
    }

    /** A finding's message without its title. */
    public static Text outcome(Finding finding) {
        Text message = finding.message();
        Text outcome = new Text(
                message.zh().substring(finding.title().zh().length() + 1).strip(),
                message.en().substring(finding.title().en().length() + 1).strip());
        List<Step> given =
                outcome.equals(Status.FAIL.label()) ? finding.working().inputs() : List.of();
        // With no two sides to show, a reader needs to see what the design has.
        return given.isEmpty() || given.size() > TELLING_INPUTS
                ? outcome
                : Text.of(
                        "%s（%s）",
                        "%s (%s)",
                        outcome,
                        Text.join(
                                new Text("；", "; "),
                                given.stream()
                                        .map(input -> Text.of("%s：%s", "%s: %s", input.name(), input.result()))
                                        .toList()));
    }

    public static String utilisation(Finding finding) {
        Double utilisation = finding.utilisation();
        return utilisation == null ? "" : Page.utilisation(utilisation);
    }

    /** Plain signs in a sentence, as print has them. */
    public static String typeset(String sentence) {
        return POWER_OF_TEN
                .matcher(sentence)
                .replaceAll(power -> "×10"
                        + power.group(1)
                                .chars()
                                .mapToObj(sign -> String.valueOf("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(sign))))
                                .collect(Collectors.joining()))
                .replace(" <= ", " ≤ ")
                .replace(" >= ", " ≥ ")
                .replace(" != ", " ≠ ")
                .replace(" == ", " = ")
                .replace(" -> ", " → ")
                .replaceAll("(?<=N)\\*(?=m)", "·")
                .replaceAll("(?<=[ /·][cm]?m)2\\b", "²");
    }

    /** Whether a step is a statement that holds or not, and no equation. */
    public static boolean isStatement(Step step) {
        return step.symbol().equals(step.source())
                || Set.of("是", "否").contains(step.result().zh());
    }

    /** The verdict, naming a narrowed scope and edited rules. */
    public static Text verdict(Report report) {
        List<Text> qualifiers = new ArrayList<>();
        narrowing(report).ifPresent(qualifiers::add);
        if (report.standards().stream().anyMatch(Standard::edited)) {
            qualifiers.add(new Text("按修改过的规则", "under edited rules"));
        }
        Text verdict = verdict(report.verdict());
        return qualifiers.isEmpty()
                ? verdict
                : Text.of("%s（%s）", "%s (%s)", verdict, Text.join(new Text("；", "; "), qualifiers));
    }

    public static Text verdict(Verdict verdict) {
        return switch (verdict) {
            case NO_VIOLATIONS -> new Text("未发现违反条文", "NO VIOLATIONS");
            case VIOLATIONS -> new Text("存在违反条文", "VIOLATIONS");
            case INCOMPLETE -> new Text("审查不完整，不能判定通过", "INCOMPLETE");
        };
    }

    public static Text stage(Stage stage) {
        return stage == Stage.DESIGN ? new Text("设计阶段", "design stage") : new Text("施工阶段", "construction stage");
    }

    public static Text handling(Handling handling) {
        return new Text(
                switch (handling) {
                    case CHECKED -> "自动检查";
                    case DERIVED -> "提供计算值";
                    case MANUAL -> "人工审查";
                    case REFERRED -> "引用其他标准";
                    case INFORMATIVE -> "说明性";
                    case ABSENT -> "所据文本缺失";
                    case PENDING -> "尚未编入";
                    case OUT -> "未编入";
                },
                handling.key());
    }

    public static Text confidence(Reading reading) {
        return new Text(
                Map.of("certain", "确定", "likely", "较有把握").getOrDefault(reading.confidence(), "存疑"),
                reading.confidence());
    }

    /** A subject as a reader knows it: a storey's id alone would be a bare number. */
    public static Text subject(Finding finding) {
        return switch (finding.subjectType().key()) {
            case FactType.BUILDING -> finding.subjectType().name();
            case FactType.STOREY -> Text.of("%s 层", "storey %s", finding.subject());
            default -> Text.same(finding.subject());
        };
    }
}
