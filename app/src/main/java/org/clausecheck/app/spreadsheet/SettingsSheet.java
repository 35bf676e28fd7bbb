package org.clausecheck.app.spreadsheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Tree;
import org.clausecheck.domain.unit.Quantity;
import org.clausecheck.engine.InputModel;
import org.clausecheck.io.Ids;
import org.clausecheck.io.Placeholders;
import org.clausecheck.io.Problems;
import org.jspecify.annotations.Nullable;

/** The design's own sheet: in each row a header and, beside it, its value and perhaps its unit. */
final class SettingsSheet {
    /** {@code cell} is the position of its value, from 0. */
    record Setting(SheetColumn column, Grid.Row row, int cell, Optional<Tree> value) {}

    private final Grid grid;
    private final Headers headers;
    private final @Nullable InputModel model;
    private final Problems problems;
    private final List<Setting> settings = new ArrayList<>();

    private SettingsSheet(Grid grid, Headers headers, @Nullable InputModel model, Problems problems) {
        this.grid = grid;
        this.headers = headers;
        this.model = model;
        this.problems = problems;
    }

    /** {@code model} is null while the standard is not yet known. */
    static List<Setting> read(Grid grid, Headers headers, @Nullable InputModel model, Problems problems) {
        SettingsSheet sheet = new SettingsSheet(grid, headers, model, problems);
        List<Grid.Row> asides =
                grid.rows().stream().filter(row -> !sheet.read(row)).toList();
        List<SheetColumn> filled = sheet.settings.stream()
                .filter(setting -> setting.value().isPresent())
                .map(Setting::column)
                .toList();
        asides.forEach(row -> new Statements(filled, false).requireAgreement(grid, row, problems));
        grid.marks()
                .notice(
                        grid,
                        sheet.settings.stream()
                                .filter(setting -> setting.value().isPresent())
                                .map(Setting::row)
                                .toList(),
                        sheet.settings.stream().map(Setting::cell).distinct().toList(),
                        problems);
        return sheet.settings;
    }

    /** False for a title or a note. Rows above the first that is known are titles. */
    private boolean read(Grid.Row row) {
        int first = IntStream.range(0, row.cells().size())
                .filter(each -> !row.cell(each).isEmpty() && !row.cell(each).matches("\\d{1,3}\\.?"))
                .findFirst()
                .orElse(0);
        String label = row.cell(first);
        Optional<SheetColumn> named = headers.recognise(label);
        boolean hasValue = !row.cell(first + 1).isEmpty();
        if (label.startsWith("#")) {
            return true;
        } else if (named.isPresent()) {
            withRemarks(named.get(), row, first + 2)
                    .ifPresent(column -> settings.add(new Setting(
                            column,
                            row,
                            first + 1,
                            column.read(grid.value(row, first + 1, problems), grid.placeOf(row, first + 1), model))));
            return true;
        }
        Optional<Heading> meant = headers.meantBy(label).filter(any -> hasValue);
        if (meant.isPresent()) {
            headers.refuse(label, meant.get(), grid.placeOf(row, first), problems);
        } else if (hasValue && Ids.isNote(label)) {
            problems.notice(
                    grid.placeOf(row, first), "“%s”是注释，此行未读入", "'%s' is a note, so this row is not read", label);
        } else if (hasValue && !settings.isEmpty()) {
            problems.add(
                    "unknown-key",
                    grid.placeOf(row, first),
                    "不认识的项目“%s”。%s",
                    "Unknown item '%s'. %s",
                    label,
                    headers.hint(label));
        } else if (hasValue && Quantity.parse(row.cell(first + 1)).isPresent()) {
            problems.notice(
                    grid.placeOf(row, first),
                    "不认识“%s”，此行按标题处理，未读入",
                    "'%s' is unknown, so this row is taken as a title and not read",
                    label);
        }
        return meant.isPresent();
    }

    /** To the right of a value stands its unit, or what is not read. A # says that the rest is not meant to be. */
    private Optional<SheetColumn> withRemarks(SheetColumn column, Grid.Row row, int from) {
        Optional<SheetColumn> found = Optional.of(column);
        for (int cell = from; cell < row.cells().size() && !row.cell(cell).startsWith("#"); cell++) {
            String text = row.cell(cell);
            Place place = grid.placeOf(row, cell);
            if (cell == from
                    && HeaderUnit.parse(text).isPresent()
                    && Quantity.parse(text).isEmpty()) {
                found = column.withUnit(text, place, problems);
            } else if (!text.isEmpty() && !Placeholders.isDash(text)) {
                problems.notice(
                        place,
                        "%s的值只取紧邻的一格，此格未读入；备注请以 # 开头",
                        "%s takes its value from the cell next to it, and this one is not read; begin a remark with #",
                        column.heading().name());
                break;
            }
        }
        return found;
    }
}
