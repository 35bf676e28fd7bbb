package org.clausecheck.app.spreadsheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellCopyPolicy;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.clausecheck.domain.unit.Quantity;
import org.clausecheck.engine.input.Field;
import org.jspecify.annotations.Nullable;

/** Changes single cells of a workbook that a user has worked in, and leaves their formulas, comments and formats. */
final class CellEditor {
    private static final MathContext DIGITS = new MathContext(12);

    private final NumberFormats formats = new NumberFormats();
    private final Map<Short, Boolean> bare = new HashMap<>();
    private final List<String> keptFormulas = new ArrayList<>();
    private final IdentityHashMap<Sheet, List<CellRangeAddress>> merged = new IdentityHashMap<>();
    private final IdentityHashMap<Sheet, Boolean> feeding = new IdentityHashMap<>();
    private final Set<String> staleSheets = new LinkedHashSet<>();

    /** Each cell whose formula stands where the design now has another value, with that value. */
    List<String> keptFormulas() {
        return keptFormulas;
    }

    /** The sheets that formulas take values from, and in which rows have been retired. */
    Set<String> staleSheets() {
        return staleSheets;
    }

    /** Writes a value in its column's unit, unless the cell says the same already. Positions are from 0. */
    void change(Sheet sheet, int row, int position, SheetColumn column, String before, String after) {
        Optional<BigDecimal> number = inUnitOf(column, after);
        if (before.equals(after)
                || (number.isPresent()
                        && inUnitOf(column, before)
                                .filter(old -> old.compareTo(number.get()) == 0)
                                .isPresent())) {
            return;
        }
        Cell cell = cellAt(sheet, row, position);
        if (cell.getCellType() == CellType.FORMULA) {
            keptFormulas.add(
                    sheet.getSheetName() + "!" + cell.getAddress() + " (" + (after.isEmpty() ? "-" : after) + ")");
            return;
        }
        cell.setBlank();
        put(cell, column, after);
    }

    /** Into an empty cell. */
    void put(Cell cell, SheetColumn column, String text) {
        Optional<BigDecimal> number = inUnitOf(column, text);
        if (number.isPresent()
                && bare.computeIfAbsent(
                        cell.getCellStyle().getIndex(), style -> showsBareNumbers(cell.getCellStyle()))) {
            cell.setCellValue(number.get().doubleValue());
        } else if (!text.isEmpty()) {
            // Text is always written as text, so that nothing typed becomes a formula.
            cell.setCellValue(
                    number.isPresent() && text.matches("[-\\d.]+")
                            ? (text + " " + column.heading().unit()).strip()
                            : text);
        }
    }

    /** With a header or a mark, in the style of its neighbour if it has one. */
    void label(Sheet sheet, int row, int position, String text, @Nullable Cell like) {
        Cell cell = cellAt(sheet, row, position);
        cell.setBlank();
        cell.setCellValue(text);
        if (like != null) {
            cell.setCellStyle(like.getCellStyle());
        }
    }

    /** Cells that are merged downwards are parted, each with their value, before one of their rows is changed. */
    void part(Sheet sheet, int row) {
        List<CellRangeAddress> ranges = merged.computeIfAbsent(sheet, Sheet::getMergedRegions);
        List<CellRangeAddress> parted = new ArrayList<>();
        for (int i = ranges.size() - 1; i >= 0; i--) {
            if (ranges.get(i).containsRow(row)
                    && ranges.get(i).getLastRow() > ranges.get(i).getFirstRow()) {
                sheet.removeMergedRegion(i);
                parted.add(ranges.remove(i));
            }
        }
        for (CellRangeAddress range : parted) {
            Cell first = CellUtil.getCell(CellUtil.getRow(range.getFirstRow(), sheet), range.getFirstColumn());
            for (int lower = range.getFirstRow() + 1; lower <= range.getLastRow(); lower++) {
                if (sheet.getRow(lower) != null
                        && CellUtil.getCell(sheet.getRow(lower), range.getFirstColumn()) instanceof XSSFCell copy) {
                    copy.copyCellFrom(first, new CellCopyPolicy());
                }
            }
        }
    }

    /** Whether a formula may take values from the sheet, so that none of its rows may vanish. */
    boolean feedsFormulas(Sheet sheet) {
        return feeding.computeIfAbsent(sheet, fresh -> {
            for (Sheet other : sheet.getWorkbook()) {
                for (Row row : other) {
                    for (Cell cell : row) {
                        if (cell.getCellType() == CellType.FORMULA
                                && (other.equals(sheet) || cell.getCellFormula().contains(sheet.getSheetName()))) {
                            return true;
                        }
                    }
                }
            }
            return sheet.getWorkbook().getAllNames().stream()
                    .anyMatch(name -> !name.getNameName().startsWith("_xlnm")
                            && String.valueOf(name.getRefersToFormula()).contains(sheet.getSheetName()));
        });
    }

    /** Makes room above a row. Formulas and comments follow their cells. */
    void insertRow(Sheet sheet, int row) {
        part(sheet, row);
        if (row <= sheet.getLastRowNum()) {
            sheet.shiftRows(row, sheet.getLastRowNum(), 1);
            merged.remove(sheet);
        }
    }

    /**
     * A design is read from the saved results of its formulas, so these are worked out again. One that only Excel can
     * work out loses its result on a sheet that is read, where a stale one would be checked.
     */
    static void recalculate(XSSFWorkbook workbook) {
        FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
        evaluator.setIgnoreMissingWorkbooks(true);
        for (Sheet sheet : workbook) {
            sheet.forEach(row -> row.forEach(cell -> {
                try {
                    evaluator.evaluateFormulaCell(cell);
                } catch (RuntimeException beyondPoi) {
                    if (!sheet.getSheetName().startsWith("#")
                            && cell instanceof XSSFCell stale
                            && stale.getCTCell().isSetV()) {
                        stale.getCTCell().unsetV();
                        stale.getCTCell().setT(org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType.N);
                    }
                }
            }));
        }
        workbook.setForceFormulaRecalculation(true);
    }

    private Cell cellAt(Sheet sheet, int row, int position) {
        part(sheet, row);
        Row cells = sheet.getRow(row) == null ? sheet.createRow(row) : sheet.getRow(row);
        return cells.getCell(position, Row.MissingCellPolicy.CREATE_NULL_AS_BLANK);
    }

    private boolean showsBareNumbers(CellStyle style) {
        String format = style.getDataFormatString();
        return format != null
                && !NumberFormats.isChineseDate(style.getDataFormat())
                && formats.formatRawCellContents(1, style.getDataFormat(), format)
                        .equals("1");
    }

    /** Empty unless a bare number in the column would be read as this value. */
    private static Optional<BigDecimal> inUnitOf(SheetColumn column, String text) {
        Field field = column.heading().field();
        if (field == null
                || !column.heading().holdsNumbers()
                || (field.has(Field.Trait.UNIT_REQUIRED) && column.unit().equals(HeaderUnit.NONE))) {
            return Optional.empty();
        }
        return Quantity.parse(text)
                .filter(quantity -> quantity.fits(field.unit()))
                .map(quantity -> quantity.number()
                        .multiply(Objects.requireNonNullElse(quantity.unit(), field.unit())
                                .factor())
                        .divide(column.effectiveUnit().size(), DIGITS));
    }
}
