package org.clausecheck.app.importer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.app.spreadsheet.Grid;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.internal.source.Problems;

/** Reads the tables Pier Section Properties and Pier Forces. */
final class EtabsTables {
    private static final Text ENVELOPE = new Text(
            "包络的 Max、Min 不是同时发生的内力，已按最不利的搭配验算（偏安全）",
            "The Max and Min rows of an envelope are not concurrent forces; their worst pairings are checked, which is safe");

    private final Analysis analysis;
    private final Situations situations;
    private final Problems problems;
    private final Map<List<String>, Pier> piers = new LinkedHashMap<>();

    EtabsTables(Analysis analysis, Situations situations, Problems problems) {
        this.analysis = analysis;
        this.situations = situations;
        this.problems = problems;
    }

    /** A pier that changes over its storey has its smaller sizes. Storeys that no model gave are found from the piers' levels. */
    void readSections(EtabsTable table) {
        PlanNodes nodes = new PlanNodes();
        EtabsUnits.Kind length = EtabsUnits.Kind.LENGTH;
        for (Grid.Row row : table.rows()) {
            ToDoubleFunction<String> size = column -> table.number(row, column, length);
            Pier pier = nodes.pier(
                    table.text(row, "Story"),
                    table.text(row, "Pier"),
                    size.applyAsDouble("CG Bottom X"),
                    size.applyAsDouble("CG Bottom Y"),
                    table.number(row, "AxisAngle", EtabsUnits.Kind.ANGLE),
                    Math.min(size.applyAsDouble("Thickness Bottom"), size.applyAsDouble("Thickness Top")),
                    Math.min(size.applyAsDouble("Width Bottom"), size.applyAsDouble("Width Top")),
                    table.source(row));
            if (table.has("Material") && table.text(row, "Material").matches("C\\d\\d")) {
                pier.inputs().put("concrete", table.text(row, "Material"), table.source(row));
            }
            piers.put(List.of(pier.storey(), pier.name()), pier);
        }
        Map<String, List<Grid.Row>> byStorey =
                table.rows().stream().collect(Collectors.groupingBy(row -> table.text(row, "Story")));
        if (!analysis.storeys().keySet().containsAll(byStorey.keySet())) {
            analysis.storeys().clear();
            analysis.notice(
                    "楼层及层高由墙肢的标高推得，没有墙肢的楼层未列出。",
                    "Storeys and their heights come from the piers' levels; one with no pier is not listed.");
            ToDoubleFunction<Grid.Row> height =
                    row -> table.number(row, "CG Top Z", length) - table.number(row, "CG Bottom Z", length);
            byStorey.values().stream()
                    .map(rows -> Collections.max(rows, Comparator.comparingDouble(height)))
                    .sorted(Comparator.comparingDouble(row -> table.number(row, "CG Top Z", length)))
                    .forEach(row -> analysis.storey(table.text(row, "Story"))
                            .put("height", height.applyAsDouble(row), "mm", table.source(row)));
        }
        analysis.piers().addAll(piers.values());
    }

    void readForces(EtabsTable table) {
        String name = table.has("Output Case") ? "Output Case" : "Load Case/Combo";
        Map<List<String>, List<Grid.Row>> sections = new LinkedHashMap<>();
        for (Grid.Row row : table.rows()) {
            if (table.has("Case Type") && !table.text(row, "Case Type").equals("Combination")) {
                analysis.notice(
                        "单工况的内力未乘分项系数，没有导入；只导入了组合（Combination）。",
                        "Rows of single load cases are unfactored and were left out; only combinations are imported.");
            } else {
                String step = table.has("Step Number") ? table.text(row, "Step Number") : "";
                sections.computeIfAbsent(
                                List.of(
                                        table.text(row, "Story"),
                                        table.text(row, "Pier"),
                                        table.text(row, name).replaceFirst(" (Max|Min)$", ""),
                                        table.text(row, "Location").toLowerCase(Locale.ROOT)
                                                + (step.isEmpty() ? "" : "/" + step)),
                                fresh -> new ArrayList<>())
                        .add(row);
            }
        }
        sections.forEach((key, rows) -> {
            Pier pier = piers.get(key.subList(0, 2));
            if (pier == null) {
                problems.add(
                        "layout",
                        table.placeOf(rows.get(0)),
                        "Pier Section Properties 中没有 %s 层的 %s。请从同一个模型导出两张表。",
                        "Pier Section Properties has no %2$s on %1$s. Export both tables from the same model.",
                        key.get(0),
                        key.get(1));
                return;
            }
            pairings(key.get(2) + "/" + key.get(3), rows, table)
                    .forEach(forces -> pier.forces().addAll(situations.of(key.get(2), forces)));
            Stream.concat(situations.cautions().stream(), Stream.of(ENVELOPE).filter(envelope -> rows.size() > 1))
                    .filter(caution -> !pier.cautions().contains(caution))
                    .forEach(pier.cautions()::add);
        });
        analysis.notice(
                "ETABS 的内力未含中国规范的构件放大系数：forcesAmplified 为 false，由规则放大。",
                "The forces of ETABS have no amplification by Chinese codes: forcesAmplified is false, and the rules amplify them.");
    }

    /** One row as it is; of an envelope, each extreme axial force with each extreme moment and the largest of the rest. */
    private static List<Pier.Forces> pairings(String id, List<Grid.Row> rows, EtabsTable table) {
        BiFunction<String, EtabsUnits.Kind, List<Double>> sorted = (column, kind) -> rows.stream()
                .map(row -> table.number(row, column, kind))
                .sorted()
                .toList();
        List<Double> axials = sorted.apply("P", EtabsUnits.Kind.FORCE);
        List<Double> moments = sorted.apply("M3", EtabsUnits.Kind.MOMENT);
        double across =
                Collections.max(sorted.apply("M2", EtabsUnits.Kind.MOMENT), Comparator.comparingDouble(Math::abs));
        double shear =
                Collections.max(sorted.apply("V2", EtabsUnits.Kind.FORCE), Comparator.comparingDouble(Math::abs));
        List<Integer> ends = Stream.of(0, rows.size() - 1).distinct().toList();
        // ETABS has tension positive, so its least P is the most compression.
        return ends.stream()
                .flatMap(axial -> ends.stream()
                        .map(moment -> new Pier.Forces(
                                rows.size() == 1
                                        ? id
                                        : id + (axial == 0 ? "/Nmax" : "/Nmin") + (moment == 0 ? "-Mmin" : "-Mmax"),
                                "",
                                -axials.get(axial),
                                moments.get(moment),
                                across,
                                shear,
                                table.source(rows.get(0)))))
                .toList();
    }
}
