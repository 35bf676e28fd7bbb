package org.clausecheck.app.importer.etabs;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.app.importer.model.Analysis;
import org.clausecheck.app.importer.model.Census;
import org.clausecheck.app.importer.model.Course;
import org.clausecheck.app.importer.plan.Panel;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.io.Limit;

/** Reads the storeys and the walls of a model, and accounts for its other areas and its lines. */
final class EtabsModel {
    private static final Map<String, Census.Kind> LINES =
            Map.of("COLUMN", Census.Kind.COLUMN, "BEAM", Census.Kind.BEAM, "BRACE", Census.Kind.BRACE);

    private final E2kFile model;
    private final Analysis analysis;
    private final Map<String, Double> heights = new LinkedHashMap<>();
    private final WallAreas walls = new WallAreas();

    EtabsModel(Path path, Analysis analysis) {
        this.model = new E2kFile(path);
        this.analysis = analysis;
        readStoreys();
        Set<List<String>> spandrels = new HashSet<>();
        for (E2kFile.Statement assigned : model.all("AREAASSIGN")) {
            readArea(assigned);
            if (!labelOf(assigned, "SPANDREL").isEmpty()) {
                spandrels.add(List.of(assigned.names().get(1), assigned.after("SPANDREL")));
            }
        }
        analysis.census().passOver(Census.Kind.COUPLING_BEAM, spandrels.size());
        model.all("LINEASSIGN")
                .forEach(assigned -> analysis.census()
                        .passOver(
                                model.named("LINE", assigned.name())
                                        .map(line -> LINES.get(line.word(0)))
                                        .orElse(Census.Kind.OTHER),
                                1));
    }

    WallAreas walls() {
        return walls;
    }

    /** In mm, by storey. */
    Map<String, Double> heights() {
        return heights;
    }

    Stream<String> namesOf(String keyword) {
        return model.all(keyword).stream().map(E2kFile.Statement::name);
    }

    /** They are listed from the top, and the base has an elevation in place of a height. */
    private void readStoreys() {
        List<E2kFile.Statement> storeys = model.all("STORY").stream()
                .filter(storey -> !storey.after("HEIGHT").isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
        if (storeys.isEmpty()) {
            throw model.file().unknown(0, new Text("STORY 行", "STORY lines"));
        }
        Limit.STOREYS.require(storeys.size(), Place.of(model.file().source(0)));
        Collections.reverse(storeys);
        for (E2kFile.Statement storey : storeys) {
            double height = model.length(storey.after("HEIGHT"), storey);
            heights.put(storey.name(), height);
            analysis.storey(storey.name())
                    .put("height", height, "mm", model.file().source(storey.line()));
        }
    }

    private void readArea(E2kFile.Statement assigned) {
        String storey = assigned.names().get(1);
        String label = labelOf(assigned, "PIER");
        E2kFile.Statement area = model.defined("AREA", assigned.name(), assigned);
        List<Panel.Corner> corners = cornersOf(area, storey);
        Optional<E2kFile.Statement> section = Optional.of(labelOf(assigned, "SECTION"))
                .filter(name -> !name.isEmpty())
                .flatMap(name -> label.isEmpty()
                        ? model.named("SHELLPROP", name)
                        : Optional.of(model.defined("SHELLPROP", name, assigned)));
        Optional<Course.Line> line = Panel.lineOf(corners);
        boolean isCurved = area.words().contains("EDGENUM")
                || model.named("AREACURVEDATA", area.name()).isPresent();
        boolean isFlat = corners.size() > 2
                && corners.stream()
                        .allMatch(corner -> Math.abs(corner.z() - corners.get(0).z()) < 1);
        if (assigned.after("OPENING").equalsIgnoreCase("yes") && line.isPresent()) {
            walls.addOpening(storey, line.get());
            analysis.census()
                    .notRead(Census.Kind.WALL_OPENING, 1, new Text("已在所在墙肢上加提示", "their piers carry a caution"));
        } else if (line.isEmpty() && label.isEmpty() && (isFlat || !area.word(0).equals("PANEL"))) {
            analysis.census().passOver(Census.Kind.FLOOR, 1);
        } else if (line.isEmpty() || isCurved || isFlat || section.isEmpty() || !heights.containsKey(storey)) {
            walls.markIncomplete(storey, label);
            analysis.census()
                    .notRead(
                            Census.Kind.PANEL,
                            1,
                            section.isEmpty()
                                    ? new Text("没有指定截面", "no section is assigned")
                                    : new Text("不是楼层上竖直的平板", "not a flat, upright area on a storey"));
            analysis.notices()
                    .list(
                            "这些墙板是弧形、倾斜的，或没有截面，未导入：%s。",
                            "These wall panels are curved, leaning or without a section, and are not imported: %s.",
                            model.file().source(assigned.line()));
        } else {
            String thickness =
                    section.get().after("WALLTHICKNESS") + section.get().after("TM");
            String material = section.get().after("MATERIAL");
            DoubleSummaryStatistics levels =
                    corners.stream().mapToDouble(Panel.Corner::z).summaryStatistics();
            walls.add(
                    storey,
                    label,
                    new Panel(
                            assigned.name(),
                            line.get(),
                            thickness.isEmpty() ? Double.NaN : model.length(thickness, section.get()),
                            corners.size() > 2 ? levels.getMin() : -requireNonNull(heights.get(storey)),
                            levels.getMax(),
                            material.matches("C\\d\\d") ? material : "",
                            model.file().source(assigned.line())));
        }
    }

    /** After its points an area says how many storeys lower each lies. A point's third number is its distance below that level. */
    private List<Panel.Corner> cornersOf(E2kFile.Statement area, String storey) {
        List<String> points = area.words().stream()
                .skip(2)
                .takeWhile(word -> word.startsWith("\""))
                .toList();
        List<String> storeys = List.copyOf(heights.keySet());
        List<Panel.Corner> corners = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            E2kFile.Statement point = model.defined("POINT", area.word(2 + i), area);
            String lower = area.word(2 + points.size() + i);
            int top = storeys.indexOf(storey) + 1;
            double drop =
                    storeys
                            .subList(Math.max(top - (lower.matches("\\d{1,3}") ? Integer.parseInt(lower) : 0), 0), top)
                            .stream()
                            .mapToDouble(name -> requireNonNull(heights.get(name)))
                            .sum();
            corners.add(new Panel.Corner(
                    model.length(point.word(0), point),
                    model.length(point.word(1), point),
                    -drop - (point.word(2).isEmpty() ? 0 : model.length(point.word(2), point))));
        }
        return corners;
    }

    private static String labelOf(E2kFile.Statement assigned, String keyword) {
        return assigned.after(keyword).equalsIgnoreCase("none") ? "" : assigned.after(keyword);
    }
}
