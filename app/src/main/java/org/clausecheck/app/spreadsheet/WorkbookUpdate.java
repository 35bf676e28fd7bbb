package org.clausecheck.app.spreadsheet;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.clausecheck.domain.Language;
import org.clausecheck.engine.internal.schema.FactType;
import org.clausecheck.engine.internal.schema.Schema;
import org.clausecheck.engine.internal.source.Problems;
import org.clausecheck.engine.internal.source.Spelling;
import org.clausecheck.engine.internal.source.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Changes a workbook from the design that it holds to another, cell by cell. What is no part of the design stays as it
 * is: the user's own sheets and columns, comments, formulas and formats.
 */
public final class WorkbookUpdate {
    private final Path file;
    private final Layout layout;
    private final CellEditor editor = new CellEditor();

    public WorkbookUpdate(Path file, Schema schema) {
        this.file = file;
        this.layout = new Layout(schema);
    }

    /** Once it is written: the cells whose formula was kept in place of a new value, each with that value. */
    public List<String> keptFormulas() {
        return editor.keptFormulas();
    }

    /** {@code held} must have been read from the file, as its places say where each value stands. */
    public void write(Tree.Mapping held, Tree.Mapping wanted, OutputStream out) throws IOException {
        SheetRows before = new SheetRows(layout, held);
        SheetRows after = new SheetRows(layout, wanted);
        try (OfficePackage office = OfficePackage.toChange(file, file.toString())) {
            List<Grid> grids = Workbooks.read(file, file.toString());
            XSSFWorkbook workbook = new XSSFWorkbook(office.opened());
            Grid design = grids.stream()
                    .filter(grid -> grid.isNamed(Layout.DESIGN))
                    .findFirst()
                    .orElseThrow();
            Language language = Spelling.plain(design.name()).equals(Layout.DESIGN.zh()) ? Language.ZH : Language.EN;
            updateSettings(
                    workbook.getSheet(design.name()), design, grids, before.settings(), after.settings(), language);
            Map<String, TableUpdate.Target> targets = new HashMap<>();
            Map<Optional<FactType>, TableUpdate.Target> homes = new HashMap<>();
            for (Grid grid : grids) {
                Optional<FactType> type = layout.typeOfSheet(grid.name());
                if (type.isPresent() || grid.isNamed(Layout.DETAILS)) {
                    TableUpdate.Target target =
                            targetOf(workbook.getSheet(grid.name()), grid, type.orElse(null), grids);
                    targets.put(grid.origin().file(), target);
                    homes.putIfAbsent(type, target);
                }
            }
            for (Optional<FactType> type : Stream.concat(
                            Stream.of(Optional.<FactType>empty()),
                            layout.sheets().stream().map(Optional::of))
                    .toList()) {
                String name = type.map(each -> layout.nameOf(each, language)).orElse(Layout.DETAILS.in(language));
                new TableUpdate(
                                editor,
                                type.map(layout::headingsOf).orElseGet(layout::detailHeadings),
                                targets,
                                () -> homes.computeIfAbsent(
                                        type,
                                        lacking -> new TableUpdate.Target(workbook.createSheet(name), 0, Map.of(), 0)),
                                language)
                        .apply(
                                type.map(before::rowsOf).orElse(before.details()),
                                type.map(after::rowsOf).orElse(after.details()),
                                type.map(FactType::family).orElse(null));
            }
            CellEditor.recalculate(workbook);
            workbook.write(out);
        }
    }

    private TableUpdate.Target targetOf(Sheet sheet, Grid grid, @Nullable FactType type, List<Grid> grids) {
        if (grid.rows().isEmpty()) {
            return new TableUpdate.Target(sheet, 0, Map.of(), 0);
        }
        SheetTable table =
                new SheetTable(grid, layout.headersOf(type, grids), type, layout.schema(), Problems.discarded());
        return new TableUpdate.Target(
                sheet,
                table.header().number() - 1,
                table.columns(),
                grid.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0));
    }

    private void updateSettings(
            Sheet sheet,
            Grid grid,
            List<Grid> grids,
            Map<String, Tree> before,
            Map<String, Tree> after,
            Language language) {
        FactType building = layout.schema().building();
        List<SettingsSheet.Setting> settings =
                SettingsSheet.read(grid, layout.headersOf(building, grids), layout.schema(), Problems.discarded());
        for (Heading heading : layout.headingsOf(building)) {
            String was = SheetRows.textOf(before.get(heading.key()));
            String now = SheetRows.textOf(after.get(heading.key()));
            Optional<SettingsSheet.Setting> setting = settings.stream()
                    .filter(each -> each.column().heading().equals(heading))
                    .max(Comparator.comparing(each -> each.value().isPresent()));
            if (setting.isPresent()) {
                editor.change(
                        sheet,
                        setting.get().row().number() - 1,
                        setting.get().cell(),
                        setting.get().column(),
                        was,
                        now);
            } else if (!now.isEmpty()) {
                int row = sheet.getLastRowNum() + 1;
                int cell = settings.get(0).cell();
                editor.label(
                        sheet,
                        row,
                        cell - 1,
                        heading.header(language),
                        sheet.getRow(settings.get(0).row().number() - 1).getCell(cell - 1));
                editor.change(sheet, row, cell, new SheetColumn(heading, HeaderUnit.NONE), was, now);
            }
        }
    }
}
