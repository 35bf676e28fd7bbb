package org.clausecheck.app.spreadsheet;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.io.Problems;

/**
 * What a sheet says of its columns apart from their headers: in a title 内力（单位：t）, a note under the table or a comment.
 * Where that is not how they are read, one of the two is wrong.
 */
final class Statements {
    private static final String UNIT_WORD = "(?:10\\^?\\d*|万)?(?:[A-Za-z][A-Za-z0-9·*./-]*|吨[·*]?米?|千牛[·*]?米?|[毫厘]?米)";
    private static final Pattern WORD = Pattern.compile(UNIT_WORD);
    private static final Pattern OUTRIGHT = Pattern.compile(
            "(?i)(?:单位|\\bunits?\\b).*|(?:[以按为是用]|\\bin )\\s*" + UNIT_WORD + "(?=\\s*(?:[计表为填,;。)]|\\.?$))");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^()\\[\\]]+)[)\\]]");
    private static final Pattern FIRM = Pattern.compile("(建设|设计|施工|监理|审查)单位.*");
    private static final Pattern TENSION_POSITIVE =
            Pattern.compile("(?i)拉力?[为取]?[正+]|压力?[为取]?负|tension (is )?positive|compression (is )?negative");
    private static final Pattern UNFACTORED = Pattern.compile("(?i)(?<![非是])标准值|标准组合|unfactored|characteristic");
    private static final Pattern FACTORED = Pattern.compile("(?i)设计值|基本组合|design values");

    private final Collection<SheetColumn> columns;
    private final boolean areForces;

    /** {@code columns} are those that hold something. */
    Statements(Collection<SheetColumn> columns, boolean areForces) {
        this.columns = columns;
        this.areForces = areForces;
    }

    /** Refuses each cell of a title or a note that the columns belie. */
    void requireAgreement(Grid grid, Grid.Row row, Problems problems) {
        for (int cell = 0; cell < row.cells().size() && !row.cell(cell).startsWith("#"); cell++) {
            Place place = grid.placeOf(row, cell);
            String text = FIRM.matcher(HeaderUnit.plain(row.cell(cell))).replaceAll("");
            Stream<String> bracketed = BRACKETED
                    .matcher(text)
                    .results()
                    .flatMap(found -> Stream.of(found.group(1).split("[,、;]", -1)));
            conflictWith(text, unitsOf(Stream.concat(statedOutright(text), bracketed)))
                    .ifPresent(conflict -> problems.add("unit", place, "%s。", "%s.", conflict));
        }
    }

    /** In a comment or a row's note, where a unit in brackets is as likely that of something else. */
    Optional<Text> conflictWith(String remark) {
        String text = FIRM.matcher(HeaderUnit.plain(remark)).replaceAll("");
        return conflictWith(text, unitsOf(statedOutright(text)));
    }

    private Optional<Text> conflictWith(String text, List<HeaderUnit> stated) {
        return stated.stream()
                .flatMap(unit -> readOtherwise(unit, stated).stream()
                        .map(other -> Text.of(
                                "此处写的单位是 %s，而“%s”列按 %s 读入。请把单位写在各列表头的括号中，或删去此处的单位",
                                "This states the unit %s, but the column '%s' is read in %s. Put the unit in the brackets of each header, or remove it here",
                                unit,
                                other.heading().name(),
                                other.effectiveUnit())))
                .findFirst()
                .or(() -> otherMeaning(text));
    }

    private Optional<SheetColumn> readOtherwise(HeaderUnit unit, List<HeaderUnit> stated) {
        List<SheetColumn> alike = columns.stream()
                .filter(column -> column.effectiveUnit()
                        .unit()
                        .dimension()
                        .equals(unit.unit().dimension()))
                .toList();
        Predicate<SheetColumn> agrees = column -> stated.stream().anyMatch(column.effectiveUnit()::isSameAs);
        // A header's own unit is an exception to the title's, as long as the title holds for some column.
        return alike.stream()
                .filter(agrees.negate())
                .filter(column ->
                        column.unit().equals(HeaderUnit.NONE) || alike.stream().noneMatch(agrees))
                .findFirst();
    }

    private Optional<Text> otherMeaning(String text) {
        if (TENSION_POSITIVE.matcher(text).find() && isInSomeName("压为正")) {
            return Optional.of(
                    new Text(
                            "此处写的是受拉为正，而轴力按受压为正读入。请改变轴力的正负号，并删去这句话",
                            "This says that tension is positive, but axial forces are read with compression positive. Change their signs, and remove these words"));
        }
        boolean isUnfactored = areForces
                && UNFACTORED.matcher(text).find()
                && !FACTORED.matcher(text).find()
                && !isInSomeName("标准");
        return Optional.of(
                        new Text(
                                "此处写的是标准值，而内力按组合后的设计值读入。请改填设计值；若已是设计值，请改写这句话，或在它前面加 #",
                                "This speaks of unfactored values, but forces are read as those of factored combinations. Give those; if they are so already, reword this or begin it with #"))
                .filter(any -> isUnfactored);
    }

    private boolean isInSomeName(String words) {
        return columns.stream().anyMatch(column -> column.heading().name().zh().contains(words));
    }

    private static Stream<String> statedOutright(String text) {
        return OUTRIGHT.matcher(text)
                .results()
                .flatMap(found -> WORD.matcher(found.group()).results())
                .map(word -> word.group().replaceFirst("\\.$", "").replaceFirst("(?i)^ton(ne)?s?$", "t"));
    }

    private static List<HeaderUnit> unitsOf(Stream<String> words) {
        return words.flatMap(word -> HeaderUnit.parse(word).stream())
                .filter(unit -> !unit.unit().dimension().isNone())
                .toList();
    }
}
