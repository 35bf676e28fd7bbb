package org.clausecheck.app.importer.etabs;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.app.spreadsheet.Grid;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Spelling;

/** The tables of one workbook, or of a folder's CSV files. A table is known by its title or its header, never by its sheet's name. */
final class EtabsExport {
    /** The tables that are used, each with its titles in several versions. */
    enum Title {
        SECTIONS("piersectionproperties", "Pier", "Thickness Bottom"),
        FORCES("pierforces", "Pier", "M3"),
        WALL_PROPERTIES("wallpropertydefinitions-specified|shellsections-wall"),
        PANELS("wallobjectconnectivity"),
        POINTS("pointobjectconnectivity"),
        PIER_LABELS("areaassignments-pierlabels"),
        COMBINATIONS("loadcombinations|loadcombinationdefinitions"),
        FRAMES("frameassignments-sectionproperties"),
        COLUMNS("(elementforces-columns|columnforces)"),
        BEAMS("(elementforces-beams|beamforces)"),
        BRACES("(elementforces-braces|braceforces)"),
        SPANDRELS("spandrel(sectionproperties|forces)");

        private final String titles;
        private final String columns;

        Title(String titles, String... columns) {
            this.titles = titles;
            this.columns = String.join(",", columns);
        }

        boolean isOnlyCounted() {
            return compareTo(FRAMES) >= 0;
        }
    }

    private static final Pattern TITLE = Pattern.compile("(?i)\\s*(?:TABLE|表格?)\\s*[:：]\\s*\"?([^\"]*)\"?\\s*");
    private static final int ROWS_BEFORE_HEADER = 10;

    private final String name;
    private final Map<Title, List<EtabsTable>> tables = new EnumMap<>(Title.class);
    private final Set<String> unused = new LinkedHashSet<>();

    EtabsExport(String name) {
        this.name = name;
    }

    /** Which rows of one sheet to keep, as a table of frame forces may have a million and is only counted. */
    static Predicate<Grid.Row> rowsToKeep() {
        return new Predicate<>() {
            private final Set<List<String>> members = new HashSet<>();
            private Optional<Title> title = Optional.empty();
            private int passed;

            @Override
            public boolean test(Grid.Row row) {
                Optional<String> titled = titleIn(row);
                if (titled.isPresent()) {
                    title = titled.flatMap(EtabsExport::byTitle);
                    members.clear();
                    passed = 0;
                } else if (title.isEmpty() && passed++ < ROWS_BEFORE_HEADER) {
                    title = byHeader(row);
                } else {
                    return title.filter(
                                    known -> !known.isOnlyCounted() || members.add(List.of(row.cell(0), row.cell(1))))
                            .isPresent();
                }
                return true;
            }
        };
    }

    /** A sheet may hold several tables, one under another. {@code source} stands for it in the sources of inputs. */
    void add(Grid grid, String source, Problems problems) {
        List<Grid.Row> rows = grid.rows();
        int[] starts = IntStream.rangeClosed(0, rows.size())
                .filter(i -> i == 0 || i == rows.size() || titleIn(rows.get(i)).isPresent())
                .toArray();
        for (int i = 0; i + 1 < starts.length; i++) {
            List<Grid.Row> block = rows.subList(starts[i], starts[i + 1]);
            Optional<String> written = titleIn(block.get(0));
            int header = IntStream.range(0, Math.min(block.size(), ROWS_BEFORE_HEADER + 1))
                    .filter(row -> byHeader(block.get(row)).isPresent())
                    .findFirst()
                    .orElse(1);
            Optional<Title> title = header >= block.size()
                    ? Optional.empty()
                    : written.flatMap(EtabsExport::byTitle).or(() -> byHeader(block.get(header)));
            title.ifPresentOrElse(
                    known -> tables.computeIfAbsent(known, fresh -> new ArrayList<>())
                            .add(new EtabsTable(grid, block.subList(header, block.size()), source, problems)),
                    () -> unused.add(written.orElse(grid.name())));
        }
    }

    String name() {
        return name;
    }

    /** A long one is split over several sheets. */
    List<EtabsTable> tables(Title title) {
        return tables.getOrDefault(title, List.of());
    }

    boolean isEmpty() {
        return tables.isEmpty();
    }

    boolean has(Title title) {
        return tables.containsKey(title);
    }

    int countRows(Title title) {
        return tables(title).stream().mapToInt(table -> table.rows().size()).sum();
    }

    /** The titles of its other tables, and the names of sheets that have none. */
    Set<String> unused() {
        return unused;
    }

    private static Optional<String> titleIn(Grid.Row row) {
        return row.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .map(TITLE::matcher)
                .filter(Matcher::matches)
                .map(title -> title.group(1).strip());
    }

    private static Optional<Title> byTitle(String written) {
        return Stream.of(Title.values())
                .filter(title -> Spelling.plain(written).matches(title.titles))
                .findFirst();
    }

    /** Tables of design results have a pier's M3 too, but no Location with a load case. */
    private static Optional<Title> byHeader(Grid.Row row) {
        Set<String> names = row.cells().stream()
                .map(cell -> Spelling.plain(cell.replaceFirst("(?s)[\\n(\\[].*", "")))
                .collect(Collectors.toSet());
        return Stream.of(Title.SECTIONS, Title.FORCES)
                .filter(title -> Stream.of(title.columns.split(",", -1))
                        .map(Spelling::plain)
                        .allMatch(names::contains))
                .filter(title -> title == Title.SECTIONS
                        ? names.contains("axisangle")
                        : names.contains("outputcase") || names.contains("loadcase/combo"))
                .findFirst();
    }
}
