package org.clausecheck.engine.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clausecheck.domain.Keyed;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.unit.Quantity;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.internal.formula.Keys;
import org.clausecheck.io.Csv;
import org.clausecheck.io.Limit;
import org.clausecheck.io.Problems;
import org.clausecheck.io.SourceText;
import org.clausecheck.io.Spelling;

/** Reads a table from CSV, refusing cells that Excel has spoilt and rows that overlap. */
public final class TableReader {
    private static final Pattern HEADER =
            Pattern.compile("(?:(key|band|linear|highest|lowest)\\s+)?([^\\[\\]\\s]+)\\s*(?:\\[(.*)])?");
    private static final Pattern BAND = Pattern.compile("(?:>(=?)([^<]+))?(?:<(=?)(.+))?");
    private static final Set<String> REMARKS = Set.of("sourcing", "note");
    private static final Set<String> NO_VALUE = Set.of("", "-", "—");

    private final Problems problems = new Problems();

    private TableReader() {}

    public static Table read(String id, SourceText source) {
        return new TableReader().read(id, Csv.read(source));
    }

    private Table read(String id, Csv csv) {
        Limit.TABLE_ROWS.require(csv.rows().size(), csv.header().place());
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < csv.header().cells().size(); i++) {
            if (!REMARKS.contains(csv.header().cell(i))) {
                columns.add(column(csv.header(), i));
            }
        }
        List<Column> inputs = columns.stream()
                .filter(column -> column.role() != Column.Role.VALUE)
                .toList();
        List<Column> outputs = columns.stream()
                .filter(column -> column.role() == Column.Role.VALUE)
                .toList();
        List<Table.Row> rows = csv.rows().stream()
                .map(row -> new Table.Row(
                        inputs.stream().map(column -> entry(column, row)).toList(),
                        outputs.stream().map(column -> value(column, row)).toList(),
                        csv.cell(row, "sourcing").equals("memory"),
                        row.place()))
                .toList();
        problems.refuseIfAny();
        Table table = new Table(id, csv, inputs, outputs, rows);
        TableCoverage.findOverlaps(table, problems);
        problems.refuseIfAny();
        return table;
    }

    private static Column column(Csv.Row header, int index) {
        Matcher parts = HEADER.matcher(header.cell(index));
        if (parts.matches()) {
            Column.Role role = Keyed.byKey(Column.Role.class, String.valueOf(parts.group(1)))
                    .orElse(Column.Role.VALUE);
            String written = Objects.requireNonNullElse(parts.group(3), "");
            Optional<Unit> unit = Unit.parse(written);
            if (unit.isPresent() || written.equals("text")) {
                return new Column(role, parts.group(2), unit.orElse(Unit.ONE), unit.isEmpty(), index);
            }
        }
        throw Problems.refusal(
                "table",
                header.placeOf(index),
                "表头“%s”无法读懂。应写成 key system、band H [m]、linear lambda 或 f [MPa] 的形式。",
                "The header '%s' cannot be read. Write it like: key system, band H [m], linear lambda, or f [MPa].",
                header.cell(index));
    }

    private Entry entry(Column column, Csv.Row row) {
        String cell = row.cell(column.index());
        Place place = row.placeOf(column.index());
        if (cell.isEmpty()) {
            problems.add(
                    "table",
                    place,
                    "查表用的“%s”列不能留空。合并单元格请逐行填写；任意值写 *。",
                    "The column '%s' is looked up by and cannot be empty. Fill each row of a merged cell; write * for any value.",
                    column.name());
            return Entry.Band.ALL;
        }
        if (column.role() == Column.Role.KEY) {
            return options(cell, column.unit());
        }
        if (cell.equals("*") && column.role() == Column.Role.BAND) {
            return Entry.Band.ALL;
        }
        Matcher band = BAND.matcher(Spelling.plain(cell).replace("≤", "<=").replace("≥", ">="));
        if (column.role() == Column.Role.BAND && band.matches()) {
            return new Entry.Band(
                    band.group(2) == null ? Entry.Band.ALL.low() : number(band.group(2), column, place),
                            !"".equals(band.group(1)),
                    band.group(4) == null ? Entry.Band.ALL.high() : number(band.group(4), column, place),
                            !"".equals(band.group(3)));
        }
        double point = number(cell, column, place);
        return new Entry.Band(point, true, point, true);
    }

    private static Entry options(String cell, Unit unit) {
        // Excel writes true and false in capitals.
        List<String> words = cell.matches("[*＊]")
                ? List.of()
                : Arrays.stream(cell.split("[|｜]", -1))
                        .map(String::strip)
                        .map(word -> word.matches("TRUE|FALSE") ? word.toLowerCase(Locale.ROOT) : word)
                        .toList();
        return Entry.Options.of(
                words,
                words.stream()
                        .map(word -> word.equals("true") ? "1" : word.equals("false") ? "0" : word)
                        .flatMap(word -> Quantity.parse(word).stream())
                        .map(quantity -> quantity.toBase(unit))
                        .toList());
    }

    private double value(Column column, Csv.Row row) {
        String cell = row.cell(column.index());
        if (NO_VALUE.contains(cell)) {
            return Double.NaN;
        }
        return column.holdsText() ? Keys.code(cell) : number(cell, column, row.placeOf(column.index()));
    }

    private double number(String cell, Column column, Place place) {
        Optional<Double> value = Quantity.parse(cell)
                .filter(quantity -> quantity.fits(column.unit()))
                .map(quantity -> quantity.toBase(column.unit()));
        // A date whose format was cleared is its serial number, which no fraction of this kind can be.
        boolean serial = column.unit().equals(Unit.ONE_IN) && value.orElse(0.0) > 1;
        if (serial || Quantity.looksLikeDate(cell)) {
            problems.add(
                    "excel-date",
                    place,
                    "“%s”像是被 Excel 改成了日期的分数（如 1/70）。请把单元格设为文本后重新输入，或改写成小数。",
                    "'%s' looks like a fraction, such as 1/70, that Excel turned into a date. Format the cell as text and type it again, or write a decimal.",
                    cell);
        } else if (value.isEmpty()) {
            problems.add(
                    "table",
                    place,
                    "“%s”不是“%s”列可用的数。数写成 0.55 或 1/400，区间写成 >24 <=80，无值写 -。",
                    "'%s' is no number for the column '%s'. Write 0.55 or 1/400; a band as >24 <=80; no value as -.",
                    cell,
                    column.name());
        }
        return value.orElse(Double.NaN);
    }
}
