package org.clausecheck.app.importer.etabs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.app.importer.model.Census;
import org.clausecheck.app.importer.plan.Panel;
import org.clausecheck.app.spreadsheet.Grid;
import org.clausecheck.domain.Text;
import org.clausecheck.io.Problems;

/** Reads what an export's tables say of the model itself: where its wall panels lie, and what other members it has. */
final class ModelTables {
    private static final EtabsUnits.Kind LENGTH = EtabsUnits.Kind.LENGTH;

    private ModelTables() {}

    static boolean placeWalls(EtabsExport export) {
        return Stream.of(EtabsExport.Title.PANELS, EtabsExport.Title.POINTS, EtabsExport.Title.PIER_LABELS)
                .allMatch(export::has);
    }

    /** These tables do not say how thick a panel is. One of over four corners goes on in further rows. */
    static WallAreas walls(EtabsExport export, Census census) {
        Map<String, Panel.Corner> points = new HashMap<>();
        export.tables(EtabsExport.Title.POINTS)
                .forEach(table -> table.forEachRow(row -> points.put(
                        table.text(row, "UniqueName"),
                        new Panel.Corner(
                                table.number(row, "X", LENGTH),
                                table.number(row, "Y", LENGTH),
                                table.number(row, "Z", LENGTH)))));
        Map<String, String> labels = new HashMap<>();
        export.tables(EtabsExport.Title.PIER_LABELS)
                .forEach(table -> table.forEachRow(
                        row -> labels.put(table.text(row, "UniqueName"), table.text(row, "Pier Name"))));
        WallAreas walls = new WallAreas();
        for (EtabsTable table : export.tables(EtabsExport.Title.PANELS)) {
            Map<String, List<Grid.Row>> areas = new LinkedHashMap<>();
            table.forEachRow(row -> areas.computeIfAbsent(table.text(row, "UniqueName"), fresh -> new ArrayList<>())
                    .add(row));
            areas.forEach((name, rows) -> {
                List<String> named = rows.stream()
                        .flatMap(row -> IntStream.rangeClosed(1, 4)
                                .mapToObj(corner -> table.textIfAny(row, "UniquePt" + corner)))
                        .filter(point -> !point.isEmpty())
                        .toList();
                String storey = table.text(rows.get(0), "Story");
                String label = labels.getOrDefault(name, "");
                Panel.of(
                                name,
                                points.keySet().containsAll(named)
                                        ? named.stream()
                                                .map(point -> requireNonNull(points.get(point)))
                                                .toList()
                                        : List.of(),
                                Double.NaN,
                                "",
                                table.source(rows.get(0)))
                        .ifPresentOrElse(panel -> walls.add(storey, label, panel), () -> {
                            walls.markIncomplete(storey, label);
                            census.notRead(
                                    Census.Kind.PANEL,
                                    1,
                                    new Text("不是楼层上竖直的平板", "not a flat, upright area on a storey"));
                        });
            });
        }
        return walls;
    }

    /** In mm. */
    static List<Double> wallThicknesses(EtabsExport export) {
        List<Double> thicknesses = new ArrayList<>();
        for (EtabsTable table : export.tables(EtabsExport.Title.WALL_PROPERTIES)) {
            table.rows()
                    .forEach(row -> new Problems()
                            .attempt(() -> table.number(row, table.either("Wall Thickness", "Thickness"), LENGTH))
                            .ifPresent(thicknesses::add));
        }
        return thicknesses;
    }

    /** ETABS labels its columns C1, its beams B1 and its braces D1. */
    static void countFrames(EtabsExport export, Census census) {
        Map<EtabsExport.Title, String> initials =
                Map.of(EtabsExport.Title.COLUMNS, "C", EtabsExport.Title.BEAMS, "B", EtabsExport.Title.BRACES, "D");
        Map.of(
                        EtabsExport.Title.COLUMNS,
                        Census.Kind.COLUMN,
                        EtabsExport.Title.BEAMS,
                        Census.Kind.BEAM,
                        EtabsExport.Title.BRACES,
                        Census.Kind.BRACE,
                        EtabsExport.Title.SPANDRELS,
                        Census.Kind.COUPLING_BEAM)
                .forEach((title, kind) -> census.passOver(kind, (int) Stream.concat(
                                membersOf(export, title),
                                membersOf(export, EtabsExport.Title.FRAMES)
                                        .filter(member -> initials.containsKey(title)
                                                && member.get(1).startsWith(initials.get(title))))
                        .distinct()
                        .count()));
    }

    /** Each as its storey and label. */
    private static Stream<List<String>> membersOf(EtabsExport export, EtabsExport.Title title) {
        return export.tables(title).stream()
                .flatMap(table -> table.rows().stream())
                .map(row -> List.of(row.cell(0), row.cell(1)));
    }
}
