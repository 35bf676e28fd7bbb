package org.clausecheck.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;

/** A CSV file as Excel saves it, without its empty rows and the comment rows that begin with {@code #}. */
public record Csv(Row header, List<Row> rows) {
    /** A row. A cell's place has the number of its column. */
    public record Row(List<String> cells, Place place) {
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        public Place placeOf(int column) {
            return new Place(place.file(), place.line(), column + 1);
        }
    }

    public static Csv read(SourceText source) {
        List<Row> rows = rowsOf(source).stream()
                .filter(row -> !row.cell(0).startsWith("#"))
                .toList();
        if (rows.isEmpty()) {
            throw Problems.refusal(
                    "syntax",
                    Place.of(source.file()),
                    "文件为空，至少应有表头。",
                    "The file is empty. It needs at least a header row.");
        }
        return new Csv(rows.get(0), rows.subList(1, rows.size())).requireNoStrayCells();
    }

    /** Every row that is not empty. */
    public static List<Row> rowsOf(SourceText source) {
        List<Row> rows = new ArrayList<>();
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiterOf(source.text()))
                .get();
        long line = 1;
        long values = 0;
        try (CSVParser parser = CSVParser.parse(source.text(), format)) {
            for (CSVRecord record : parser) {
                Place place = new Place(source.file(), (int) line, 1);
                values += record.size();
                Limit.VALUES.require(values, place);
                record.forEach(cell -> Limit.TEXT.require(cell.length(), place));
                List<String> cells = record.stream()
                        .map(cell -> cell.replace('\u00A0', ' ').strip())
                        .collect(Collectors.toCollection(ArrayList::new));
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty() && !cells.get(0).startsWith("sep=")) {
                    rows.add(new Row(List.copyOf(cells), place));
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw Problems.refusal(
                    "syntax",
                    new Place(source.file(), (int) line, 1),
                    "此行的引号不成对。请用 Excel 打开后另存为 CSV。",
                    "The quotes of this row do not pair up. Open it in Excel and save it as CSV.");
        }
        return rows;
    }

    /** Refuses the file unless it has these columns. */
    public Csv requireColumns(String... names) {
        if (!header.cells().containsAll(List.of(names))) {
            throw Problems.refusal(
                    "syntax",
                    header.place(),
                    "表头应包含：%s。",
                    "The header must have the columns: %s.",
                    String.join(", ", names));
        }
        return this;
    }

    /** The cell under a header; empty if there is no such column. */
    public String cell(Row row, String column) {
        return row.cell(header.cells().indexOf(column));
    }

    public Text text(Row row) {
        return new Text(cell(row, "zh"), cell(row, "en"));
    }

    private Csv requireNoStrayCells() {
        Problems problems = new Problems();
        rows.stream()
                .filter(row -> row.cells().size() > header.cells().size())
                .forEach(row -> problems.add(
                        "syntax",
                        row.place(),
                        "此行的格数多于表头。含逗号的文字请加引号。",
                        "This row has more cells than the header. Put quotes round text that holds a comma."));
        problems.refuseIfAny();
        return this;
    }

    /** Excel separates by semicolons in some regions, and by tabs in Unicode text. */
    private static char delimiterOf(String text) {
        // By the first lines rather than the first, which may be a title.
        List<String> lines = text.lines()
                .filter(line -> !line.matches("\"?#.*"))
                .limit(200)
                .collect(Collectors.joining("\n"))
                // A quoted header may take two lines.
                .replaceAll("\"[^\"]*\"", "")
                .lines()
                .limit(20)
                .toList();
        return Stream.of(',', '\t', ';')
                .max(Comparator.comparingLong(mark ->
                        lines.stream().filter(line -> line.indexOf(mark) >= 0).count()))
                .orElseThrow();
    }
}
