package org.clausecheck.app.report.office;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.app.report.Annotation;
import org.clausecheck.app.report.Category;
import org.clausecheck.app.report.Findings;
import org.clausecheck.app.report.ReportOptions;
import org.clausecheck.app.report.Suggestions;
import org.clausecheck.app.report.Tally;
import org.clausecheck.app.report.Wording;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Named;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Text;
import org.clausecheck.io.NaturalOrder;

/** The review opinion (审查意见书): one numbered item for each clause and category, for the reviewer to edit and sign. */
public final class Opinion {
    /** So many members of an item are named; the workbook of findings has them all. */
    private static final int NAMED = 60;

    private static final Text COMMA = new Text("、", ", ");

    private final Report report;
    private final ReportOptions options;
    private final Suggestions suggestions;
    private final WordDocument document;

    private record Item(Category category, String clause, boolean waived) {}

    public Opinion(Report report, ReportOptions options) {
        this.report = report;
        this.options = options;
        this.suggestions = Suggestions.of(report, options);
        this.document = new WordDocument(
                options.language(), new Text("结构专业审查意见书", "Structural Review Opinion"), Text.same(report.designName()));
    }

    public void write(OutputStream out) throws IOException {
        document.heading(new Text("一、工程概况与审查依据", "1. Project and basis of review"));
        Map<Text, Text> basis = new LinkedHashMap<>(Wording.basis(report));
        basis.put(new Text("建设单位、设计单位", "Client and designer"), Text.EMPTY);
        basis.put(
                new Text("程序检查结论", "Computed verdict"),
                Text.of(
                        "%s。%s。",
                        "%s: %s.", Wording.verdict(report), Tally.of(report).describe()));
        if (options.waived() > 0) {
            basis.put(
                    new Text("其中经审查人豁免", "Waived by the reviewer"),
                    Text.of("%d 项，不改变计算结果", "%d, which changes no computed result", options.waived()));
        }
        document.table(
                List.of(16, 84),
                List.of(),
                basis.entrySet().stream()
                        .map(row -> List.of(List.of(row.getKey()), List.of(row.getValue())))
                        .toList());
        if (!report.figures().isEmpty()) {
            document.heading(Wording.FIGURES);
            document.table(
                    List.of(22, 18, 60),
                    List.of(new Text("指标", "Figure"), new Text("数值", "Value"), new Text("依据", "Basis")),
                    report.figures().stream()
                            .map(figure -> Stream.of(Wording.nameOf(figure), figure.result(), figure.basis())
                                    .map(List::of)
                                    .toList())
                            .toList());
        }
        Map<Item, List<Finding>> items = new TreeMap<>(Comparator.comparing(Item::category)
                .thenComparing(Item::clause, NaturalOrder::compare)
                .thenComparing(Item::waived));
        Findings.items(report)
                .forEach(finding -> Category.of(finding)
                        .ifPresent(category -> items.computeIfAbsent(
                                        new Item(
                                                category,
                                                finding.citedClause(),
                                                options.annotationOf(finding).waived()),
                                        fresh -> new ArrayList<>())
                                .add(finding)));
        document.heading(new Text("二、审查意见", "2. Opinions"));
        writeItems(items, false);
        document.heading(new Text("三、需审查人判断的条文", "3. Clauses for the reviewer's judgement"));
        writeItems(items, true);
        document.heading(new Text("四、签署", "4. Signatures"));
        document.paragraph(
                Text.of(
                        "审查人：%1$s　　审核人：%1$s　　审查机构（盖章）：%1$s　　日期：%1$s",
                        "Reviewer: %1$s    Checked by: %1$s    Office (seal): %1$s    Date: %1$s", "_".repeat(20)),
                360);
        document.paragraph(
                Text.of(
                        "设计回复人：%1$s　　日期：%1$s　　复审人：%1$s　　日期：%1$s",
                        "Designer: %1$s    Date: %1$s    Re-reviewer: %1$s    Date: %1$s", "_".repeat(20)),
                480);
        Wording.reservations(report).forEach((title, lines) -> {
            document.heading(Text.of("附：%s", "Appendix: %s", title));
            IntStream.range(0, lines.size())
                    .forEach(i -> document.paragraph(Text.of("%d. %s", "%d. %s", i + 1, lines.get(i)), 20));
        });
        document.write(out);
    }

    private void writeItems(Map<Item, List<Finding>> items, boolean questions) {
        List<List<List<Text>>> rows = new ArrayList<>();
        items.forEach((item, findings) -> {
            if ((item.category() == Category.REVIEWER) == questions) {
                List<Text> decisions = annotations(findings, Annotation::decision);
                rows.add(List.of(
                        List.of(Text.same(String.valueOf(rows.size() + 1))),
                        List.of(location(findings)),
                        Stream.concat(
                                        Findings.byCheck(findings.stream()).stream()
                                                .flatMap(this::opinion)
                                                .distinct(),
                                        questions ? Stream.empty() : decisions.stream())
                                .toList(),
                        citation(findings),
                        questions
                                ? decisions
                                : List.of(
                                        item.waived()
                                                ? Text.of(
                                                        "%s，已豁免",
                                                        "%s, waived",
                                                        item.category().label())
                                                : item.category().label()),
                        annotations(findings, Annotation::reply),
                        List.of()));
            }
        });
        if (rows.isEmpty()) {
            document.paragraph(new Text("无。", "None."), 0);
            return;
        }
        document.table(
                List.of(4, 15, 39, 10, 10, 13, 9),
                List.of(
                        new Text("序号", "No."),
                        new Text("部位", "Location"),
                        new Text("审查意见", "Opinion"),
                        new Text("标准及条文", "Standard and clause"),
                        questions ? new Text("审查结论", "Answer") : new Text("类别", "Category"),
                        new Text("设计回复", "Designer's reply"),
                        new Text("复审意见", "Re-review")),
                rows);
    }

    private Stream<Text> opinion(List<Finding> ofCheck) {
        Finding worst = ofCheck.get(0);
        return switch (worst.status()) {
            case FAIL ->
                Stream.concat(
                        Stream.of(Text.of(
                                "%s：%s%s。",
                                "%s: %s%s.",
                                worst.title(),
                                Wording.outcome(worst),
                                ofCheck.size() == 1
                                        ? ""
                                        : Text.of(
                                                "。共 %d 处，以 %s 为例",
                                                "; %d places, of which this is %s",
                                                ofCheck.size(),
                                                Wording.subject(worst)))),
                        suggestions
                                .forFinding(worst)
                                .filter(remedies -> !remedies.isEmpty())
                                .flatMap(remedies -> suggestions.describe(worst))
                                .map(remedy -> Text.of("可考虑：%s。", "Consider: %s.", remedy))
                                .stream());
            case NEEDS_DATA ->
                Stream.of(Text.of(
                        "请补充：%s。",
                        "Please give: %s.",
                        Text.join(
                                COMMA,
                                ofCheck.stream()
                                        .flatMap(finding -> finding.missing().stream())
                                        .map(Named::name)
                                        .distinct()
                                        .toList())));
            default -> Stream.of(worst.message());
        };
    }

    private Text location(List<Finding> findings) {
        Map<Text, Set<String>> storeys = new TreeMap<>(Comparator.comparing(Text::en, NaturalOrder::compare));
        for (Finding finding : findings) {
            String copy = "@" + finding.storey();
            boolean isCopy =
                    finding.storey() != null && finding.subject().matches("[^/]*" + Pattern.quote(copy) + "(/.*)?");
            storeys.computeIfAbsent(
                            isCopy
                                    ? Text.same(finding.subject().replaceFirst(Pattern.quote(copy), ""))
                                    : Wording.subject(finding),
                            fresh -> new TreeSet<>(NaturalOrder::compare))
                    .addAll(isCopy ? List.of(copy.substring(1)) : List.of());
        }
        Text named = Text.join(
                Text.same("; "),
                storeys.entrySet().stream()
                        .limit(NAMED)
                        .map(member -> member.getValue().isEmpty()
                                ? member.getKey()
                                : Text.of("%s（%s 层）", "%s (storey %s)", member.getKey(), ranges(member.getValue())))
                        .toList());
        return storeys.size() <= NAMED
                ? named
                : Text.of("%s 等 %d 个", "%s and others, %d in all", named, storeys.size());
    }

    /** 1, 2, 3, 7 as 1–3, 7. */
    private static String ranges(Set<String> storeys) {
        List<String> ranges = new ArrayList<>();
        String next = "";
        for (String storey : storeys) {
            ranges.add(
                    storey.equals(next)
                            ? ranges.remove(ranges.size() - 1).replaceFirst("–.*", "") + "–" + storey
                            : storey);
            next = storey.matches("\\d{1,4}") ? String.valueOf(Integer.parseInt(storey) + 1) : "";
        }
        return String.join(", ", ranges);
    }

    private List<Text> citation(List<Finding> findings) {
        Finding first = findings.get(0);
        Text own = !first.standardName().isEmpty()
                ? Text.same(first.citedClause())
                : report.standards().size() == 1
                        ? Text.of("审查依据第 %s 条", "The standard, %s", first.clause())
                        : Text.of("《%s》%s", "%s, %s", report.standard().title(), first.clause());
        return Stream.of(
                        findings.stream()
                                .map(Finding::nationalCode)
                                .filter(Objects::nonNull)
                                .map(Text::same),
                        Stream.of(own),
                        findings.stream().flatMap(finding -> finding.alsoCited().stream()))
                .flatMap(clauses -> clauses)
                .distinct()
                .toList();
    }

    /** What was said of all the findings once, and what was said of some with their names. */
    private List<Text> annotations(List<Finding> findings, Function<Annotation, Text> part) {
        return Findings.grouped(findings.stream(), finding -> part.apply(options.annotationOf(finding)))
                .entrySet()
                .stream()
                .filter(said -> !said.getKey().isEmpty())
                .map(said -> said.getValue().size() == findings.size()
                        ? said.getKey()
                        : Text.of("%s：%s", "%s: %s", location(said.getValue()), said.getKey()))
                .toList();
    }
}
