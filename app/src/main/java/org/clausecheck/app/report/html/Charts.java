package org.clausecheck.app.report.html;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.clausecheck.app.report.Findings;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Step;
import org.clausecheck.engine.CheckResult;
import org.clausecheck.engine.result.Interaction;

/** The charts of a report. */
public final class Charts {
    private static final double PER_MILLE = 1000;

    private Charts() {}

    /** One for each check of storeys that compares drifts. A stored report does not know which do. */
    public static List<Plot> drifts(Report report, List<String> storeys, Words words) {
        List<Plot> plots = new ArrayList<>();
        Stream<Finding> ofStoreys = Findings.items(report)
                .filter(finding -> finding.subject().equals(finding.storey())
                        && Objects.requireNonNullElse(finding.utilisation(), 0.0) > 0);
        for (List<Finding> check : Findings.byCheck(ofStoreys)) {
            if (report instanceof CheckResult live && live.comparesDrift(check.get(0))) {
                plots.add(drift(
                        check.stream()
                                .sorted(Comparator.comparingInt(finding -> storeys.indexOf(finding.subject())))
                                .toList(),
                        storeys,
                        words));
            }
        }
        return plots;
    }

    private static Optional<Step> verdictOf(Finding finding) {
        return finding.working().steps().stream()
                .reduce((earlier, later) -> later)
                .filter(step -> step.value() != null);
    }

    private static Plot drift(List<Finding> findings, List<String> storeys, Words words) {
        List<Plot.Point> drifts = new ArrayList<>();
        List<Plot.Point> limits = new ArrayList<>();
        List<Plot.Point> failed = new ArrayList<>();
        for (Finding finding : findings) {
            verdictOf(finding).ifPresent(step -> {
                Plot.Point point = new Plot.Point(
                        PER_MILLE * requireNonNull(step.value()),
                        storeys.indexOf(finding.subject()) + 1,
                        finding.subject() + ": " + words.of(step.result()));
                drifts.add(point);
                limits.add(new Plot.Point(point.x() / requireNonNull(finding.utilisation()), point.y(), ""));
                failed.addAll(finding.status() == Status.FAIL ? List.of(point) : List.of());
            });
        }
        return new Plot(
                findings.get(0).citedCheck() + " " + words.of(findings.get(0).title()),
                new Plot.Axis(words.of("层间位移角（‰）", "Drift (‰)"), Charts::number),
                new Plot.Axis(
                        words.of("楼层", "Storey"),
                        level -> level >= 1 && level <= storeys.size() && level == Math.rint(level)
                                ? storeys.get((int) level - 1)
                                : ""),
                List.of(
                        new Plot.Series(words.of("位移角", "drift"), "line-0", true, drifts),
                                new Plot.Series("", "met", false, drifts),
                        new Plot.Series(
                                        words.of(
                                                "限值 1/%.0f",
                                                "limit 1/%.0f",
                                                PER_MILLE / limits.get(0).x()),
                                        "limit",
                                        true,
                                        limits),
                                new Plot.Series(words.of(Status.FAIL.label()), "unmet", false, failed)));
    }

    public static Plot interaction(Finding finding, Interaction interaction, Words words) {
        List<Plot.Series> series = new ArrayList<>();
        for (Interaction.Curve curve : interaction.curves()) {
            String style = "line-" + interaction.curves().indexOf(curve) % 4;
            for (int piece = 0; piece < curve.pieces().size(); piece++) {
                series.add(new Plot.Series(
                        piece == 0 ? words.of(curve.situation()) : "",
                        style,
                        true,
                        curve.pieces().get(piece).stream()
                                .map(point -> new Plot.Point(point.moment(), point.axial(), ""))
                                .toList()));
            }
        }
        for (boolean met : new boolean[] {true, false}) {
            series.add(new Plot.Series(
                    words.of((met ? Status.PASS : Status.FAIL).label()),
                    met ? "met" : "unmet",
                    false,
                    interaction.loads().stream()
                            .filter(load -> load.met() == met)
                            .map(load -> new Plot.Point(
                                    load.point().moment(), load.point().axial(), load.combination()))
                            .toList()));
        }
        return new Plot(
                words.of("式 %s 的 N–M 相关曲线与各荷载组合", "N–M curve of %s, with the load combinations", finding.citedCheck()),
                new Plot.Axis("M (kN·m)", Charts::number),
                new Plot.Axis("N (kN)", Charts::number),
                series);
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(6, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString()
                .replace('-', '−');
    }
}
