package org.clausecheck.app.spreadsheet;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.engine.internal.source.Problems;

/** The units that a sheet states apart from its headers, as in a title 内力（单位：t） or a note under the table. */
final class StatedUnits {
    private static final Pattern STATEMENT = Pattern.compile("(?i)(?:单位|\\bunits?\\b)(.*)|[(\\[]([^()\\[\\]]+)[)\\]]");
    private static final Pattern WORD =
            Pattern.compile("(?:10\\^?\\d*|万)?(?:[A-Za-z][A-Za-z0-9·*./-]*|吨[·*]?米?|千牛[·*]?米?|[毫厘]?米)");

    private StatedUnits() {}

    /** Refuses a stated unit that its columns are not read in, since one of the two is wrong. */
    static void requireAgreement(Grid grid, Grid.Row row, Collection<SheetColumn> columns, Problems problems) {
        for (int cell = 0; cell < row.cells().size(); cell++) {
            List<HeaderUnit> stated = in(row.cell(cell));
            Place place = grid.placeOf(row, cell);
            for (HeaderUnit unit : stated) {
                List<SheetColumn> alike = columns.stream()
                        .filter(column -> column.effectiveUnit()
                                .unit()
                                .dimension()
                                .equals(unit.unit().dimension()))
                        .toList();
                Predicate<SheetColumn> agrees = column -> stated.stream().anyMatch(column.effectiveUnit()::isSameAs);
                // A header's own unit is an exception to the title's, as long as the title holds for some column.
                Optional<SheetColumn> other = alike.stream()
                        .filter(agrees.negate())
                        .filter(column -> column.unit().equals(HeaderUnit.NONE)
                                || alike.stream().noneMatch(agrees))
                        .findFirst();
                if (other.isPresent()) {
                    problems.add(
                            "unit",
                            place,
                            "此处写的单位是 %s，而“%s”列按 %s 读入。请把单位写在各列表头的括号中，或删去此处的单位。",
                            "This states the unit %s, but the column '%s' is read in %s. Put the unit in the brackets of each header, or remove it here.",
                            unit,
                            other.get().heading().name(),
                            other.get().effectiveUnit());
                    break;
                }
            }
        }
    }

    private static List<HeaderUnit> in(String text) {
        // 建设单位 and 设计单位 are firms.
        return STATEMENT
                .matcher(HeaderUnit.plain(text).replaceAll("(建设|设计|施工|监理|审查)单位.*", ""))
                .results()
                .flatMap(found -> found.group(1) != null || found.group(2).matches("(?i).*(单位|unit).*")
                        ? WORD.matcher(found.group()).results().map(MatchResult::group)
                        : Stream.of(found.group(2).split("[,、;]", -1)))
                .flatMap(word -> HeaderUnit.parse(word).stream())
                .filter(unit -> !unit.unit().dimension().isNone())
                .toList();
    }
}
