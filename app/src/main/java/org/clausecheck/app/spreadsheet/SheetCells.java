package org.clausecheck.app.spreadsheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.Comments;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.Styles;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.clausecheck.domain.Place;
import org.clausecheck.io.Limit;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;

/** Gathers a sheet's cells as POI streams them: numbers unrounded by their format, and merged cells filled. */
final class SheetCells implements XSSFSheetXMLHandler.SheetContentsHandler {

    private static final int MOST_WORDS = 20_000;

    private final Place origin;
    private final List<Grid.Row> rows = new ArrayList<>();
    private final List<CellRangeAddress> merged = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private final Map<String, String> words = new HashMap<>();
    private final CellMarks marks = new CellMarks();
    private final Predicate<Grid.Row> kept;
    private long count;
    private long countBeforeRow;
    private boolean holdsDate;
    private boolean isStruck;
    private boolean isHidden;
    private int number;

    /** {@code count} is of the cells in earlier sheets. */
    SheetCells(Place origin, long count, Predicate<Grid.Row> kept) {
        this.kept = kept;
        this.origin = origin;
        this.count = count;
    }

    long count() {
        return count;
    }

    ContentHandler handler(@Nullable Styles styles, SharedStrings strings) {
        Set<String> dateStyles = stylesThat(styles, style -> NumberFormats.isChineseDate(style.getDataFormat()));
        Set<String> struckStyles = stylesThat(
                styles,
                style -> styles instanceof StylesTable table
                        && style.getFontIndex() < table.getFonts().size()
                        && style.getFont().getStrikeout());
        return new XSSFSheetXMLHandler(styles, strings, this, new NumberFormats(), false) {
            private @Nullable String reference;
            private boolean uncalculated;
            private boolean isText;

            @Override
            public void startElement(String uri, String name, String qualified, Attributes attributes)
                    throws SAXException {
                if (name.equals("c")) {
                    reference = attributes.getValue("r");
                    String type = Objects.toString(attributes.getValue("t"), "n");
                    isText = type.equals("str");
                    holdsDate = type.equals("d") || (type.equals("n") && dateStyles.contains(attributes.getValue("s")));
                    isStruck = struckStyles.contains(attributes.getValue("s"));
                } else if (name.equals("row")) {
                    isHidden = Set.of("1", "true").contains(String.valueOf(attributes.getValue("hidden")));
                } else if (name.equals("mergeCell")) {
                    merged.add(CellRangeAddress.valueOf(attributes.getValue("ref")));
                }
                uncalculated |= name.equals("f") && !isText;
                super.startElement(uri, name, qualified, attributes);
            }

            @Override
            public void endElement(String uri, String name, String qualified) throws SAXException {
                super.endElement(uri, name, qualified);
                if (name.equals("c")
                        && uncalculated
                        && (columnOf(reference) >= cells.size()
                                || cells.get(columnOf(reference)).isEmpty())) {
                    cell(reference, Grid.UNUSABLE + "formula", null);
                }
                uncalculated &= !name.equals("c");
            }
        };
    }

    private static Set<String> stylesThat(@Nullable Styles styles, Predicate<XSSFCellStyle> test) {
        return IntStream.range(0, styles == null ? 0 : styles.getNumCellStyles())
                .filter(style -> test.test(requireNonNull(styles).getStyleAt(style)))
                .mapToObj(String::valueOf)
                .collect(Collectors.toCollection(HashSet::new));
    }

    void addComments(@Nullable Comments comments) {
        if (comments != null) {
            comments.getCellAddresses()
                    .forEachRemaining(cell -> marks.comment(
                            new Place(origin.file(), cell.getRow() + 1, cell.getColumn() + 1),
                            String.valueOf(comments.findCellComment(cell).getString())));
        }
    }

    @Override
    public void startRow(int index) {
        number = index + 1;
        if (isHidden && isInSheet()) {
            marks.hide(number);
        }
        cells.clear();
        countBeforeRow = count;
    }

    @Override
    public void cell(@Nullable String reference, @Nullable String value, @Nullable XSSFComment comment) {
        String text = value == null || value.isEmpty()
                ? ""
                : holdsDate
                        ? NumberFormats.DATE
                        : value.startsWith("ERROR:#")
                                ? Grid.UNUSABLE + value.substring("ERROR:".length())
                                : value.replace('\u00A0', ' ').strip();
        int column = columnOf(reference);
        if (!text.isEmpty()) {
            count += Math.max(column + 1 - cells.size(), 1);
            Limit.CELLS.require(count, origin);
            Limit.TEXT.require(text.length(), origin);
            if (isStruck && isInSheet()) {
                marks.strike(number, column);
            }
            put(
                    cells,
                    column,
                    words.size() < MOST_WORDS
                            ? words.computeIfAbsent(text, fresh -> fresh)
                            : words.getOrDefault(text, text));
        }
    }

    @Override
    public void endRow(int index) {
        Grid.Row row = new Grid.Row(index + 1, List.copyOf(cells));
        if (!cells.isEmpty() && kept.test(row)) {
            rows.add(row);
        } else {
            count = countBeforeRow;
        }
    }

    /** A cell that is merged downwards holds for each of its rows. */
    Grid grid(String name) {
        List<Integer> numbers = merged.isEmpty()
                ? List.of()
                : rows.stream().map(Grid.Row::number).toList();
        for (CellRangeAddress range : merged) {
            int first = Collections.binarySearch(numbers, range.getFirstRow() + 1);
            for (int i = first + 1; first >= 0 && i < rows.size() && numbers.get(i) <= range.getLastRow() + 1; i++) {
                count += Math.max(rows.get(i).cells().size(), range.getFirstColumn());
                Limit.CELLS.require(count, origin);
                List<String> filled = new ArrayList<>(rows.get(i).cells());
                put(filled, range.getFirstColumn(), rows.get(first).cell(range.getFirstColumn()));
                rows.set(i, new Grid.Row(numbers.get(i), filled));
            }
        }
        return new Grid(name, origin, rows, marks);
    }

    private boolean isInSheet() {
        return number > 0 && number <= SpreadsheetVersion.EXCEL2007.getMaxRows();
    }

    private int columnOf(@Nullable String reference) {
        if (reference == null) {
            return cells.size();
        }
        int letters = 0;
        while (letters < reference.length() && Character.isLetter(reference.charAt(letters))) {
            letters++;
        }
        return Math.min(CellReference.convertColStringToIndex(reference.substring(0, letters)), 16_384);
    }

    private static void put(List<String> row, int column, String text) {
        while (row.size() <= column) {
            row.add("");
        }
        row.set(column, text);
    }
}
