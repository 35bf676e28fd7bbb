package org.clausecheck.app.importer.etabs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.app.importer.model.Analysis;
import org.clausecheck.app.importer.model.Pier;
import org.clausecheck.app.importer.model.Situations;
import org.clausecheck.app.spreadsheet.CsvFolder;
import org.clausecheck.app.spreadsheet.Workbooks;
import org.clausecheck.domain.Place;
import org.clausecheck.io.FileNames;
import org.clausecheck.io.Problems;
import org.jspecify.annotations.Nullable;

/** Reads an ETABS export: tables as a workbook or as CSV files, a model as {@code .e2k} or {@code .$et}, or a folder with both. */
public final class EtabsFiles {
    private final Analysis analysis = new Analysis();
    private final Problems problems = new Problems();
    private final List<EtabsExport> exports = new ArrayList<>();

    private EtabsFiles() {}

    /** {@code combinations} matches the names of combinations, for tables that do not tell them from load cases. */
    public static Analysis read(Path path, List<Path> files, Situations situations, @Nullable Pattern combinations) {
        EtabsFiles reader = new EtabsFiles();
        Optional<EtabsModel> model = reader.readModel(files);
        reader.readExports(files);
        Optional<EtabsExport> forces = reader.exports.stream()
                .filter(export -> export.has(EtabsExport.Title.FORCES))
                .max(Comparator.comparingInt(export -> export.countRows(EtabsExport.Title.FORCES)));
        Optional<EtabsExport> sections = Stream.concat(forces.stream(), reader.exports.stream())
                .filter(export -> export.has(EtabsExport.Title.SECTIONS))
                .findFirst();
        if (sections.isPresent()) {
            Map<WallAreas.Label, List<Pier>> piers = reader.readSections(sections.get(), model);
            forces.ifPresentOrElse(
                    export -> new PierForceTable(
                                    reader.analysis,
                                    situations,
                                    new CombinationNames(definedCombinations(export, model), combinations),
                                    reader.problems)
                            .read(export.tables(EtabsExport.Title.FORCES), piers),
                    () -> reader.analysis.notice(
                            "没有找到 Pier Forces 表，墙肢没有内力。请从 ETABS 导出该表后再导入。",
                            "There is no table Pier Forces, so the piers have no forces. Export it from ETABS, and import again."));
            reader.accountForRest(
                    Stream.concat(sections.stream(), forces.stream()).distinct().toList());
        } else if (model.isPresent() && forces.isEmpty()) {
            new ModelPiers(model.get().walls(), reader.analysis)
                    .readAll(model.get().heights());
            reader.analysis.notice(
                    "模型文件没有内力。请导出 Pier Section Properties 和 Pier Forces 两张表后再导入。",
                    "A model has no forces. Export the tables Pier Section Properties and Pier Forces, and import again.");
            reader.accountForRest(List.of());
        } else {
            reader.problems.add(
                    "layout",
                    new Place(path.toString(), Files.isDirectory(path) ? 0 : 1, 0),
                    "没有找到标题为“TABLE: Pier Section Properties”的表。请从 ETABS 把它和 Pier Forces 导出到 Excel 或 CSV，放在一个目录中，并指定该目录。",
                    "There is no table titled 'TABLE: Pier Section Properties'. Export it and Pier Forces from ETABS to Excel or CSV, and name their folder.");
        }
        reader.problems.refuseIfAny();
        return reader.analysis;
    }

    /** ETABS writes a .$et beside the model at each save, and an .e2k when it is asked to. */
    private Optional<EtabsModel> readModel(List<Path> files) {
        List<Path> models = Stream.concat(withEnding(files, "e2k"), withEnding(files, "\\$et"))
                .toList();
        models.stream()
                .skip(1)
                .forEach(file -> analysis.notices()
                        .list(
                                "目录中有多个模型文件，只读了第一个；未读：%s。",
                                "The folder has several models, of which only the first is read. Not read: %s.",
                                FileNames.of(file)));
        return models.stream().findFirst().map(file -> new EtabsModel(file, analysis));
    }

    private void readExports(List<Path> files) {
        withEnding(files, "xls[xm]?").forEach(file -> {
            EtabsExport export = new EtabsExport(FileNames.of(file));
            Workbooks.read(file, file.toString(), sheet -> Optional.of(EtabsExport.rowsToKeep()))
                    .forEach(grid -> export.add(grid, export.name() + "[" + grid.name() + "]", problems));
            exports.add(export);
        });
        EtabsExport csv = new EtabsExport("*.csv");
        withEnding(files, "csv")
                .forEach(file -> csv.add(CsvFolder.read(List.of(file)).get(0), FileNames.of(file), problems));
        exports.add(csv);
    }

    private Map<WallAreas.Label, List<Pier>> readSections(EtabsExport export, Optional<EtabsModel> model) {
        WallAreas walls = model.map(EtabsModel::walls)
                .or(() -> Optional.of(export)
                        .filter(ModelTables::placeWalls)
                        .map(placing -> ModelTables.walls(placing, analysis.census())))
                .orElseGet(WallAreas::new);
        if (model.isEmpty()) {
            ModelTables.countFrames(export, analysis.census());
        }
        return new PierSections(analysis, walls, ModelTables.wallThicknesses(export))
                .read(export.tables(EtabsExport.Title.SECTIONS), problems);
    }

    private static Set<String> definedCombinations(EtabsExport export, Optional<EtabsModel> model) {
        return Stream.concat(
                        model.stream().flatMap(defining -> defining.namesOf("COMBO")),
                        export.tables(EtabsExport.Title.COMBINATIONS).stream()
                                .flatMap(table -> table.rows().stream()
                                        .map(row -> Normalizer.normalize(
                                                table.textIfAny(row, "Name"), Normalizer.Form.NFKC))))
                .collect(Collectors.toSet());
    }

    private void accountForRest(List<EtabsExport> used) {
        for (EtabsExport export : exports) {
            if (used.contains(export)) {
                export.unused()
                        .forEach(title ->
                                analysis.notices().list("这些表没有用到：%s。", "These tables are not used: %s.", title));
            } else if (export.has(EtabsExport.Title.FORCES)) {
                analysis.gaps()
                        .list(
                                "有多个工作簿含 Pier Forces，只读了行数最多的一个；这些未读：%s。要用它们，请单独指定该文件，或把各表放进一个工作簿",
                                "Several workbooks have Pier Forces, and only that with the most rows is read. Not read: %s. To read one, name it, or put the tables in one workbook",
                                export.name());
            } else if (!export.isEmpty() || !export.unused().isEmpty()) {
                analysis.notices().list("这些文件没有用到：%s。", "These files are not used: %s.", export.name());
            }
        }
    }

    private static Stream<Path> withEnding(List<Path> files, String ending) {
        return files.stream()
                .filter(file -> FileNames.of(file).toLowerCase(Locale.ROOT).matches("[^~.].*\\." + ending));
    }
}
