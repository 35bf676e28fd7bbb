package org.clausecheck.app.importer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.clausecheck.app.spreadsheet.Grid;
import org.clausecheck.app.spreadsheet.Workbooks;
import org.clausecheck.domain.Place;
import org.clausecheck.engine.internal.pack.PackFolder;
import org.clausecheck.engine.internal.source.Problems;

/** Reads an ETABS export: a workbook of tables, an {@code .e2k} model, or a folder with both. */
final class EtabsFiles {
    private static final String SECTIONS = "Pier Section Properties";
    private static final String FORCES = "Pier Forces";

    private EtabsFiles() {}

    static Analysis read(Path path, List<Path> files, Situations situations) {
        Analysis analysis = new Analysis();
        Problems problems = new Problems();
        Optional<EtabsModel> model = withEnding(files, ".e2k").findFirst().map(file -> new EtabsModel(file, analysis));
        model.ifPresent(EtabsModel::readStoreys);
        Map<String, Map<String, EtabsTable>> workbooks = new TreeMap<>();
        withEnding(files, ".xlsx?").forEach(file -> {
            for (Grid grid : Workbooks.read(file, file.toString())) {
                Stream.of(SECTIONS, FORCES)
                        .filter(title -> EtabsTable.isTitled(grid, title))
                        .forEach(title -> workbooks
                                .computeIfAbsent(PackFolder.nameOf(file), fresh -> new HashMap<>())
                                .put(title, new EtabsTable(grid, PackFolder.nameOf(file), problems)));
            }
        });
        Optional<EtabsTable> forces = workbooks.values().stream()
                .map(tables -> tables.get(FORCES))
                .filter(Objects::nonNull)
                .max(Comparator.comparingInt(table -> table.rows().size()));
        Optional<EtabsTable> sections = workbooks.values().stream()
                .sorted(Comparator.comparing(
                        tables -> forces.filter(tables::containsValue).isEmpty()))
                .map(tables -> tables.get(SECTIONS))
                .filter(Objects::nonNull)
                .findFirst();
        if (sections.isEmpty() && (model.isEmpty() || forces.isPresent())) {
            throw Problems.refusal(
                    "layout",
                    new Place(path.toString(), Files.isDirectory(path) ? 0 : 1, 0),
                    "没有找到标题为“TABLE: %s”的表。请从 ETABS 把它和 %s 导出到 Excel。",
                    "There is no table titled 'TABLE: %s'. Export it and %s from ETABS to Excel.",
                    SECTIONS,
                    FORCES);
        }
        EtabsTables tables = new EtabsTables(analysis, situations, problems);
        sections.ifPresentOrElse(tables::readSections, () -> model.orElseThrow().readPiers());
        forces.ifPresent(tables::readForces);
        if (workbooks.size() > 1) {
            analysis.notice(
                    "目录中有多个工作簿（%s），取内力行数最多的一个。要用别的，请直接指定该文件。",
                    "The folder has several workbooks (%s); that with the most forces was read. To read another, name it.",
                    String.join(", ", workbooks.keySet()));
        }
        problems.refuseIfAny();
        return analysis;
    }

    private static Stream<Path> withEnding(List<Path> files, String ending) {
        return files.stream()
                .filter(file -> PackFolder.nameOf(file).toLowerCase(Locale.ROOT).matches("[^~].*\\" + ending));
    }
}
