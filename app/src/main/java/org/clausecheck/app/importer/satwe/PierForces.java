package org.clausecheck.app.importer.satwe;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.clausecheck.app.importer.model.Analysis;
import org.clausecheck.app.importer.model.Forces;
import org.clausecheck.app.importer.model.Notices;
import org.clausecheck.app.importer.model.Pier;
import org.clausecheck.app.importer.model.Situations;
import org.clausecheck.domain.Text;

/** Gives piers their forces: all combinations where the load cases are at hand, and never less than {@code wpj} prints. */
final class PierForces {
    private static final Text GOVERNING_ONLY = new Text(
            "内力只是计算软件按混凝土墙配筋时的控制组合，不是全部组合；未打印的分量取所打印的最不利值",
            "These are only the forces that governed the program's design of a concrete wall, not all combinations; a force that a line lacks is the worst that is printed");
    private static final Text WITH_FLANGES = new Text(
            "YJK 打印的重力轴力 Nu 含翼墙分担的部分，大于该墙肢自身的轴力，故其轴压比偏大；可按 wwnl 的恒、活载改填重力荷载代表值下的轴力（gravityAxialForce）",
            "The gravity force Nu that YJK prints includes a share of the flanges and exceeds this pier's own, so its axial ratio is overstated; gravityAxialForce may be corrected from the dead and live loads of wwnl");

    /** No load factor is as large as this, so a gravity force beyond it is not the pier's alone. */
    private static final double ABOVE_ANY_FACTOR = 1.4;

    private final Analysis analysis;
    private final Situations situations;
    private final boolean yjk;
    private int compared;
    private int agreeing;

    PierForces(Analysis analysis, Situations situations, boolean yjk) {
        this.analysis = analysis;
        this.situations = situations;
        this.yjk = yjk;
    }

    /** Whether the printed gravity force is that of a larger section than the pier. */
    static boolean carriesFlanges(PierRecord record, LoadCases cases) {
        return record.gravityForce()
                .filter(printed -> printed.number() > ABOVE_ANY_FACTOR * cases.weightCarried())
                .isPresent();
    }

    void combine(Pier pier, PierRecord record, LoadCases cases, Combinations combinations) {
        Map<String, String> left = new TreeMap<>();
        List<Forces> combined = cases.combine(combinations, left);
        pier.inputs().sources().put("forces", cases.source());
        pier.forces().addAll(combined);
        if (!left.isEmpty()) {
            pier.caution(Text.of(
                    "以下工况未能参与组合：%s", "These load cases could not be combined: %s", Notices.some(left.keySet())));
            left.forEach((name, source) -> analysis.notices()
                    .list(
                            "这些工况不在组合表中，或不在 wwnl 中，未能参与组合：%s。",
                            "These load cases are not in the table of combinations, or not in wwnl, and could not be combined: %s.",
                            name + " (" + source + ")"));
        }
        if (carriesFlanges(record, cases)) {
            pier.caution(WITH_FLANGES);
            analysis.notices().add(Text.of("部分墙肢：%s。", "On some piers: %s.", WITH_FLANGES));
        }
        analysis.notice(
                "wwnl 的内力取调整后的一行（已含剪重比、薄弱层调整；活载折减只用于非地震组合），未含强剪弱弯等构件放大系数：forcesAmplified 为 false，由规则放大。",
                "The forces of wwnl are the adjusted rows, with the factors for least shear and weak storeys in them, live load reduced except with an earthquake, and no amplification of members: forcesAmplified is false, and the rules amplify them.");
        PrintedRows printed = new PrintedRows(record.forces(), combinations, situations);
        List<String> differing = new ArrayList<>();
        for (PrintedForces line : record.forces()) {
            boolean agrees = PrintedRows.agrees(line, combined);
            boolean isDesign = line.kind() == PrintedForces.Kind.DESIGN;
            compared += isDesign ? 1 : 0;
            agreeing += isDesign && agrees ? 1 : 0;
            if (agrees && PrintedRows.exceeds(line, combined)) {
                pier.forces().add(printed.overNearest(line, combined));
            } else if (!agrees && (isDesign || PrintedRows.exceeds(line, combined))) {
                pier.forces().addAll(printed.atWorst(line));
                differing.add(line.source());
            }
        }
        if (!differing.isEmpty()) {
            pier.caution(Text.of(
                    "组合结果与 %s 打印的内力不一致，二者都参与验算",
                    "The combined forces differ from those printed at %s, so both are checked",
                    Notices.some(differing)));
        }
    }

    void takePrinted(Pier pier, PierRecord record, Combinations combinations) {
        if (record.forces().isEmpty()) {
            analysis.notices()
                    .list("这些墙肢的记录中没有内力：%s。", "The records of these piers have no forces: %s.", record.source());
            return;
        }
        analysis.notice(
                "wpj 的控制内力已含按混凝土墙抗震等级（Nfw）的放大，未必与本标准相同：forcesAmplified 取 false，可能重复放大；等级一致时可改为 true。",
                "The governing forces of wpj are amplified for the grade of a concrete wall (Nfw), which need not be this standard's. So forcesAmplified is false, and may amplify twice; make it true if the grades agree.");
        pier.caution(GOVERNING_ONLY);
        (combinations.isEmpty() ? situations.cautions() : List.<Text>of()).forEach(pier::caution);
        PrintedRows printed = new PrintedRows(record.forces(), combinations, situations);
        record.forces().forEach(line -> pier.forces().addAll(printed.atWorst(line)));
        // Bars are governed by the least compression, so gravity alone may give more than any line. YJK's may be of a
        // larger section.
        record.gravityForce()
                .map(gravity -> new PrintedForces(
                        PrintedForces.Kind.PERMANENT,
                        "",
                        gravity.number(),
                        Double.NaN,
                        Double.NaN,
                        Double.NaN,
                        gravity.source()))
                .filter(gravity -> !yjk && pier.forces().stream().noneMatch(row -> row.axial() >= gravity.axial()))
                .ifPresent(gravity -> pier.forces().addAll(printed.atWorst(gravity)));
    }

    void noticeAgreement() {
        if (compared > 0) {
            analysis.notice(
                    "组合后的内力与 wpj 打印的 %1$d 行内力核对，%2$d 行一致。",
                    "The combined forces agree with %2$d of the %1$d lines that wpj prints.", compared, agreeing);
        }
    }
}
