package org.clausecheck.app.importer.etabs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.clausecheck.app.importer.model.Analysis;
import org.clausecheck.app.importer.model.Forces;
import org.clausecheck.app.importer.model.Pier;
import org.clausecheck.app.importer.model.Situations;
import org.clausecheck.domain.Text;
import org.clausecheck.io.Problems;

/** Reads the table Pier Forces. No rule takes its shear out of the plane or its torsion. */
record PierForceTable(Analysis analysis, Situations situations, CombinationNames names, Problems problems) {
    private static final Text ENVELOPE = new Text(
            "包络的 Max、Min 不是同时发生的内力，已按最不利的搭配验算（偏安全）",
            "The Max and Min rows of an envelope are not concurrent forces; their worst pairings are checked, which is safe");
    private static final Text NOT_SHARED = new Text(
            "ETABS 只给出整个墙肢标签的内力，未分到各直段；请在模型中给每个直段单独的标签，或自行填写各段内力",
            "ETABS gives forces only for the whole pier label, and they are not shared out among its legs; label each straight leg apart in the model, or give their forces");

    /** The rows of one combination at one end of a pier: one, or an envelope's two. */
    private record Section(WallAreas.Label label, String combination, String where) {}

    void read(List<EtabsTable> tables, Map<WallAreas.Label, List<Pier>> piers) {
        Map<Section, List<Forces>> sections = new LinkedHashMap<>();
        Set<WallAreas.Label> unknown = new HashSet<>();
        tables.forEach(table -> table.forEachRow(row -> {
            WallAreas.Label label = new WallAreas.Label(table.name(row, "Story"), table.name(row, "Pier"));
            String name = table.name(row, table.either("Output Case", "Load Case/Combo", "Load"))
                    .replaceFirst("(?i) (Max|Min)$", "");
            if (!piers.containsKey(label)) {
                if (unknown.add(label)) {
                    problems.add(
                            "layout",
                            table.placeOf(row),
                            "Pier Section Properties 中没有 %s 层的 %s。请从同一个模型导出两张表。",
                            "Pier Section Properties has no %2$s on %1$s. Export both tables from the same model.",
                            label.storey(),
                            label.name());
                }
            } else if (isCombination(name, table.textIfAny(row, "Case Type"))) {
                String step = table.textIfAny(row, "Step Number");
                String where = table.text(row, table.either("Location", "Loc")).toLowerCase(Locale.ROOT)
                        + (step.isEmpty() ? "" : "/" + step);
                // ETABS has tension positive.
                Forces forces = new Forces(
                        name + "/" + where,
                        "",
                        -table.number(row, "P", EtabsUnits.Kind.FORCE),
                        table.number(row, "M3", EtabsUnits.Kind.MOMENT),
                        table.number(row, "M2", EtabsUnits.Kind.MOMENT),
                        table.number(row, "V2", EtabsUnits.Kind.FORCE),
                        table.source(row));
                sections.computeIfAbsent(new Section(label, name, where), fresh -> new ArrayList<>())
                        .add(forces);
            }
        }));
        sections.forEach((section, rows) -> give(requireNonNull(piers.get(section.label())), section, rows));
        piers.values().stream()
                .filter(legs -> legs.size() == 1 && legs.get(0).forces().isEmpty())
                .forEach(legs -> analysis.notices()
                        .list(
                                "Pier Forces 中没有这些墙肢的组合内力：%s。",
                                "Pier Forces has no combination for these piers: %s.",
                                legs.get(0).toString()));
        analysis.notice(
                "ETABS 的内力未含中国规范的构件放大系数：forcesAmplified 为 false，由规则放大。",
                "The forces of ETABS have no amplification by Chinese codes: forcesAmplified is false, and the rules amplify them.");
    }

    private boolean isCombination(String name, String type) {
        if (type.isEmpty() ? names.isCombination(name) : type.matches("(?i).*(comb|组合).*")) {
            return true;
        } else if (!type.isEmpty() || names.isCertain()) {
            analysis.notices()
                    .list(
                            "单工况和振型的内力未乘分项系数，没有导入；只导入了组合。未导入的有：%s。",
                            "Rows of single load cases and modes are unfactored and were left out; only combinations are imported. Left out: %s.",
                            name);
        } else {
            analysis.gaps()
                    .list(
                            "Pier Forces 没有 Case Type 列，这些名称按单工况或振型处理，未导入：%s。其中若有组合，请用 --combinations 指明，或连同 .e2k 一起导入",
                            "Pier Forces has no column Case Type, so these are taken as load cases or modes and not imported: %s. If any is a combination, name them with --combinations, or import with the .e2k",
                            name);
        }
        return false;
    }

    private void give(List<Pier> legs, Section section, List<Forces> rows) {
        if (legs.size() > 1) {
            legs.forEach(leg -> leg.caution(NOT_SHARED));
            analysis.notices()
                    .list(
                            "这些墙肢标签已按直段拆开，其整体内力未分配、未导入；请给每个直段单独的标签：%s。",
                            "These pier labels are split into legs, so their forces as a whole are not imported; label each straight leg apart: %s.",
                            section.label().name() + "@" + section.label().storey());
            return;
        }
        Pier pier = legs.get(0);
        (rows.size() == 1 ? rows : pairings(rows))
                .forEach(forces -> pier.forces().addAll(situations.of(section.combination(), forces)));
        situations.cautions().forEach(pier::caution);
        if (rows.size() > 1) {
            pier.caution(ENVELOPE);
        }
    }

    /** Of an envelope, each extreme axial force with each extreme moment and the largest of the rest. */
    private static List<Forces> pairings(List<Forces> rows) {
        DoubleSummaryStatistics axial = rows.stream().mapToDouble(Forces::axial).summaryStatistics();
        DoubleSummaryStatistics moment =
                rows.stream().mapToDouble(Forces::inPlane).summaryStatistics();
        double across =
                Collections.max(rows.stream().map(Forces::outOfPlane).toList(), Comparator.comparingDouble(Math::abs));
        double shear =
                Collections.max(rows.stream().map(Forces::shear).toList(), Comparator.comparingDouble(Math::abs));
        return Stream.of("Nmax-Mmin", "Nmax-Mmax", "Nmin-Mmin", "Nmin-Mmax")
                .map(pair -> new Forces(
                        rows.get(0).id() + "/" + pair,
                        "",
                        pair.startsWith("Nmax") ? axial.getMax() : axial.getMin(),
                        pair.endsWith("Mmax") ? moment.getMax() : moment.getMin(),
                        across,
                        shear,
                        rows.get(0).source()))
                .toList();
    }
}
