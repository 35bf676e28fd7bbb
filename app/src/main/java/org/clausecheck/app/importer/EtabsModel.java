package org.clausecheck.app.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;

/** Reads the storeys of an {@code .e2k} model, and the geometry of its piers where no table gives that. */
final class EtabsModel {
    private static final String NUMBER = "(-?\\d{1,9}(?:[.,]\\d{0,20})?(?:E[-+]?\\d{1,2})?)";

    /** A wall panel in plan, in mm. */
    private record Panel(List<Double> from, List<Double> to, double thickness, int line) {
        double angle() {
            return Math.toDegrees(Math.atan2(to.get(1) - from.get(1), to.get(0) - from.get(0)));
        }
    }

    private final OutFile file;
    private final Analysis analysis;
    private final double millimetres;

    EtabsModel(Path path, Analysis analysis) {
        this.file = new OutFile(path);
        this.analysis = analysis;
        OutFile.Hit units = file.first("^\\s*UNITS\\s+\"\\w+\"\\s+\"(\\w+)\"")
                .orElseThrow(() -> file.unknown(0, new Text("UNITS 行", "a UNITS line")));
        this.millimetres = EtabsUnits.factor(
                EtabsUnits.Kind.LENGTH, units.group(1), new Place(path.toString(), units.line() + 1, 0));
    }

    /** They are listed from the top, and the base has an elevation in place of a height. */
    void readStoreys() {
        List<OutFile.Hit> storeys = new ArrayList<>(file.all("^\\s*STORY\\s+\"([^\"]+)\"\\s+HEIGHT\\s+" + NUMBER));
        if (storeys.isEmpty()) {
            throw file.unknown(0, new Text("STORY 行", "STORY lines"));
        }
        Collections.reverse(storeys);
        storeys.forEach(storey -> analysis.storey(storey.group(1))
                .put("height", length(storey.group(2)), "mm", file.source(storey.line())));
    }

    void readPiers() {
        Map<String, OutFile.Hit> points = byName("^\\s*POINT\\s+\"([^\"]+)\"\\s+" + NUMBER + "\\s+" + NUMBER);
        Map<String, OutFile.Hit> areas =
                byName("^\\s*AREA\\s+\"([^\"]+)\"\\s+PANEL\\s+4\\s+\"([^\"]+)\"\\s+\"([^\"]+)\"");
        Map<String, OutFile.Hit> sections =
                byName("^\\s*SHELLPROP\\s+\"([^\"]+)\".*\\s(?:TM|WALLTHICKNESS)\\s+" + NUMBER);
        Map<List<String>, List<Panel>> piers = new LinkedHashMap<>();
        for (OutFile.Hit assigned : file.all(
                "^\\s*AREAASSIGN\\s+\"([^\"]+)\"\\s+\"([^\"]+)\"\\s+SECTION\\s+\"([^\"]+)\".*\\sPIER\\s+\"([^\"]+)\"")) {
            BiFunction<Map<String, OutFile.Hit>, String, OutFile.Hit> defined =
                    (known, name) -> Optional.ofNullable(known.get(name))
                            .orElseThrow(() -> file.unknown(
                                    assigned.line(),
                                    Text.of(
                                            "已定义的墙面、点和截面（“%s”未定义）",
                                            "a wall panel, points and a section that are defined; '%s' is not", name)));
            OutFile.Hit area = defined.apply(areas, assigned.group(1));
            IntFunction<List<Double>> corner = group -> Stream.of(2, 3)
                    .map(axis -> length(defined.apply(points, area.group(group)).group(axis)))
                    .toList();
            piers.computeIfAbsent(List.of(assigned.group(2), assigned.group(4)), fresh -> new ArrayList<>())
                    .add(new Panel(
                            corner.apply(2),
                            corner.apply(3),
                            length(defined.apply(sections, assigned.group(3)).group(2)),
                            assigned.line()));
        }
        PlanNodes nodes = new PlanNodes();
        piers.forEach((key, panels) -> addPier(key.get(0), key.get(1), panels, nodes));
        analysis.notice(
                "模型文件没有内力。请导出 Pier Section Properties 和 Pier Forces 两张表后再导入。",
                "A model has no forces. Export the tables Pier Section Properties and Pier Forces, and import again.");
    }

    private void addPier(String storey, String label, List<Panel> panels, PlanNodes nodes) {
        Panel first = panels.get(0);
        double cos = Math.cos(Math.toRadians(first.angle()));
        double sin = Math.sin(Math.toRadians(first.angle()));
        List<List<Double>> corners = panels.stream()
                .flatMap(panel -> Stream.of(panel.from(), panel.to()))
                .map(corner -> List.of(
                        corner.get(0) - first.from().get(0),
                        corner.get(1) - first.from().get(1)))
                .toList();
        java.util.DoubleSummaryStatistics along = corners.stream()
                .mapToDouble(corner -> corner.get(0) * cos + corner.get(1) * sin)
                .summaryStatistics();
        if (corners.stream()
                .anyMatch(corner -> Math.abs(corner.get(1) * cos - corner.get(0) * sin) > first.thickness() / 2)) {
            analysis.notice(
                    "墙肢 %s 不是一条直线，未导入。请在模型中给每个直段单独编号。",
                    "The pier %s is not straight, and was left out. Give each straight leg a label of its own.", label);
            return;
        }
        double middle = (along.getMin() + along.getMax()) / 2;
        analysis.piers()
                .add(nodes.pier(
                        storey,
                        label,
                        first.from().get(0) + middle * cos,
                        first.from().get(1) + middle * sin,
                        first.angle(),
                        panels.stream().mapToDouble(Panel::thickness).min().orElseThrow(),
                        Math.rint(along.getMax() - along.getMin()),
                        file.source(first.line())));
    }

    private Map<String, OutFile.Hit> byName(String regex) {
        return file.all(regex).stream()
                .collect(Collectors.toMap(hit -> hit.group(1), hit -> hit, (first, again) -> first));
    }

    /** ETABS writes decimals as the user's Windows does. */
    private double length(String number) {
        return Double.parseDouble(number.replace(',', '.')) * millimetres;
    }
}
