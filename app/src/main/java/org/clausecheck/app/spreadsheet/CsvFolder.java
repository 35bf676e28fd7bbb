package org.clausecheck.app.spreadsheet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.io.Csv;
import org.clausecheck.io.FileNames;
import org.clausecheck.io.Problems;
import org.clausecheck.io.SourceText;
import org.clausecheck.io.Spelling;

/** A folder of CSV files, each named as the sheet of a workbook would be. */
public final class CsvFolder {
    private CsvFolder() {}

    /** Whether a folder has the CSV file that makes it one design. */
    public static boolean isDesign(Path folder) {
        return new Problems()
                .attempt(() -> filesOf(folder)).orElse(List.of()).stream()
                        .map(file -> Spelling.plain(FileNames.of(file)))
                        .anyMatch(Set.of(Layout.DESIGN.zh() + ".csv", Layout.DESIGN.en() + ".csv")::contains);
    }

    public static List<Path> filesOf(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(
                            file -> FileNames.of(file).toLowerCase(Locale.ROOT).matches("[^.~].*\\.csv"))
                    .sorted()
                    .toList();
        } catch (IOException unreadable) {
            throw Problems.refusal("unreadable", Place.of(folder.toString()), "无法读取该目录。", "The folder cannot be read.");
        }
    }

    public static List<Grid> read(List<Path> files) {
        Problems problems = new Problems();
        List<Grid> grids = files.stream()
                .flatMap(file -> problems.attempt(() -> read(file)).stream())
                .toList();
        problems.refuseIfAny();
        return grids;
    }

    private static Grid read(Path file) {
        String name = FileNames.of(file);
        return new Grid(
                name.substring(0, name.length() - ".csv".length()),
                new Place(file.toString(), 1, 1),
                Csv.rowsOf(SourceText.read(file)).stream()
                        .map(row -> new Grid.Row(row.place().line(), row.cells()))
                        .toList());
    }
}
