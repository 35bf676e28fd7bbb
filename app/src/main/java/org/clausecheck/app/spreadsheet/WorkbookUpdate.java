package org.clausecheck.app.spreadsheet;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.InputModel;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Provenance;
import org.clausecheck.io.Spelling;

/**
 * Changes a workbook from the design that it holds to another, cell by cell. What is no part of the design stays as it
 * is: the user's own sheets and columns, comments, formulas and formats.
 */
public final class WorkbookUpdate {
    private static final int MOST_ROWS_LOADED = 2000;
    private static final int MOST_NAMED = 20;

    /** A sheet of entries, or with no type that of the details. {@code place} is the file of its cells' places; {@code header} is from 0. */
    private record Table(
            String name,
            String place,
            Optional<FactType> type,
            int header,
            Map<Integer, SheetColumn> columns,
            int width,
            boolean mayBePlain) {}

    /** Where things stand in the workbook. */
    private record Outline(String design, List<SettingsSheet.Setting> settings, List<Table> tables) {}

    private final Path file;
    private final Layout layout;
    private final CellEditor editor = new CellEditor();

    public WorkbookUpdate(Path file, InputModel model) {
        this.file = file;
        this.layout = new Layout(model);
    }

    /** Once it is written: the cells whose formula was kept in place of a new value, each with that value. */
    public List<String> keptFormulas() {
        return editor.keptFormulas();
    }

    /** Once it is written: the sheets with newly retired rows, which a formula may still take old values from. */
    public Set<String> staleSheets() {
        return editor.staleSheets();
    }

    /** {@code held} must have been read from the file, as its places say where each value stands. */
    public void write(Tree.Mapping held, Tree.Mapping wanted, OutputStream out) throws IOException {
        try (OfficePackage office = OfficePackage.toChange(file, file.toString())) {
            Outline outline = outline();
            Map<String, Map<Integer, Integer>> emptied = PlainSheet.empty(
                    office.opened(),
                    outline.tables().stream()
                            .filter(Table::mayBePlain)
                            .collect(Collectors.toMap(Table::name, table -> table.header() + 1)));
            XSSFWorkbook workbook = new XSSFWorkbook(office.opened());
            Language language = Spelling.plain(outline.design()).equals(Layout.DESIGN.zh()) ? Language.ZH : Language.EN;
            SheetRows before = new SheetRows(layout, held);
            SheetRows after = new SheetRows(layout, wanted);
            updateSettings(
                    workbook.getSheet(outline.design()),
                    outline.settings(),
                    withoutCaution(before.settings()),
                    withoutCaution(after.settings()),
                    language);
            List<Consumer<SXSSFWorkbook>> streams = new ArrayList<>();
            for (Optional<FactType> type : Stream.concat(
                            Stream.of(Optional.<FactType>empty()),
                            layout.sheets().stream().map(Optional::of))
                    .toList()) {
                TableUpdate update = updateOf(type, outline, workbook, language);
                List<Tree> rows = type.map(after::rowsOf).orElse(after.details());
                List<String> own = outline.tables().stream()
                        .filter(table -> table.type().equals(type))
                        .map(Table::name)
                        .toList();
                if (!own.isEmpty() && emptied.containsKey(own.get(0))) {
                    streams.add(streamed -> update.stream(
                            rows, streamed.getSheet(own.get(0)), requireNonNull(emptied.get(own.get(0)))));
                } else {
                    update.apply(
                            type.map(before::rowsOf).orElse(before.details()),
                            rows,
                            type.map(FactType::family).orElse(null));
                }
            }
            // Last, as it names the formulas that were kept.
            updateSettings(
                    workbook.getSheet(outline.design()),
                    outline.settings(),
                    cautionIn(before.settings(), List.of()),
                    cautionIn(after.settings(), keptFormulas()),
                    language);
            CellEditor.recalculate(workbook);
            if (streams.isEmpty()) {
                workbook.write(out);
                return;
            }
            try (SXSSFWorkbook streamed = new SXSSFWorkbook(workbook)) {
                streams.forEach(stream -> stream.accept(streamed));
                streamed.write(out);
            }
        }
    }

    private static Map<String, Tree> withoutCaution(Map<String, Tree> settings) {
        return new Tree.Mapping(settings, Place.NOWHERE)
                .without(List.of(Heading.CAUTION.key()))
                .entries();
    }

    private static Map<String, Tree> cautionIn(Map<String, Tree> settings, List<String> keptFormulas) {
        List<Text> cautions =
                new ArrayList<>(Provenance.parse("", SheetRows.textOf(settings.get(Heading.CAUTION.key())))
                        .cautions());
        if (!keptFormulas.isEmpty()) {
            String first = String.join(", ", keptFormulas.subList(0, Math.min(keptFormulas.size(), MOST_NAMED)));
            cautions.add(Text.of(
                    "上次导入时，%d 个单元格保留了公式，没有换成模型的值（括号中）：%s",
                    "At the last import, formulas were kept in place of the model's values, shown in brackets (%d in all): %s",
                    keptFormulas.size(),
                    first));
        }
        return Map.of(
                Heading.CAUTION.key(),
                new Tree.Scalar(new Provenance(Map.of(), cautions).cautionText(), Place.NOWHERE));
    }

    /** Keeps none of the cells, which are in the design already. */
    private Outline outline() {
        List<Grid> grids = Workbooks.read(file, file.toString());
        List<Table> tables = new ArrayList<>();
        for (Grid grid : grids) {
            Optional<FactType> type = layout.typeOfSheet(grid.name());
            if (type.isEmpty() && !grid.isNamed(Layout.DETAILS)) {
                continue;
            } else if (grid.rows().isEmpty()) {
                tables.add(new Table(grid.name(), grid.origin().file(), type, 0, Map.of(), 0, false));
                continue;
            }
            SheetTable table = new SheetTable(
                    grid,
                    layout.headersOf(type.orElse(null), grids),
                    type.orElse(null),
                    layout.model(),
                    Problems.discarded());
            boolean mayBePlain =
                    type.filter(each -> each.family() == Family.FORCES).isPresent()
                            && table.rows().size() > MOST_ROWS_LOADED
                            && table.holdsOnlyEntries()
                            && grids.stream()
                                            .filter(other -> layout.typeOfSheet(other.name())
                                                    .equals(type))
                                            .count()
                                    == 1;
            tables.add(new Table(
                    grid.name(),
                    grid.origin().file(),
                    type,
                    table.header().number() - 1,
                    table.columns(),
                    grid.rows().stream()
                            .mapToInt(row -> row.cells().size())
                            .max()
                            .orElse(0),
                    mayBePlain));
        }
        Grid design = grids.stream()
                .filter(grid -> grid.isNamed(Layout.DESIGN))
                .findFirst()
                .orElseThrow();
        return new Outline(
                design.name(),
                SettingsSheet.read(
                        design,
                        layout.headersOf(layout.model().building(), grids),
                        layout.model(),
                        Problems.discarded()),
                tables);
    }

    /** Of a type's rows, or with none of the details. */
    private TableUpdate updateOf(Optional<FactType> type, Outline outline, XSSFWorkbook workbook, Language language) {
        Map<String, TableUpdate.Target> targets = new LinkedHashMap<>();
        outline.tables().stream()
                .sorted(Comparator.comparing(table -> !table.type().equals(type)))
                .forEach(table -> targets.put(
                        table.place(),
                        new TableUpdate.Target(
                                workbook.getSheet(table.name()), table.header(), table.columns(), table.width())));
        String name = type.map(each -> layout.nameOf(each, language)).orElse(Layout.DETAILS.in(language));
        boolean exists =
                outline.tables().stream().anyMatch(table -> table.type().equals(type));
        return new TableUpdate(
                editor,
                type.map(layout::headingsOf).orElseGet(layout::detailHeadings),
                targets,
                () -> exists
                        ? targets.values().iterator().next()
                        : targets.computeIfAbsent(
                                name, lacking -> new TableUpdate.Target(workbook.createSheet(name), 0, Map.of(), 0)),
                language);
    }

    private void updateSettings(
            Sheet sheet,
            List<SettingsSheet.Setting> settings,
            Map<String, Tree> before,
            Map<String, Tree> after,
            Language language) {
        for (Heading heading : layout.headingsOf(layout.model().building())) {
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
