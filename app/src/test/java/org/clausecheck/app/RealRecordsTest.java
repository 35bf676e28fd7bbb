package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.app.importer.Import;
import org.clausecheck.app.importer.model.Census;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Tree;
import org.clausecheck.domain.Verdict;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the importers to real output with no help from their own patterns, for every pack. */
@EnabledIfSystemProperty(named = "analysisOutputs", matches = ".+")
class RealRecordsTest {
    /** Any name that begins as that of an axial force or a moment does, other than a grade (Nfw) or a record (N-WC). */
    private static final Pattern PRINTED = Pattern.compile("(?<![A-Za-z_-])(P?N(?!f)|M)([a-z]*) *= *(-?[\\d.]+)");

    static Stream<Arguments> setsByPack() {
        return RealOutputsTest.sets()
                .flatMap(set -> Product.standards().stream().map(standard -> Arguments.of(set, standard)));
    }

    static Stream<Path> setsWithRecords() {
        return RealOutputsTest.sets().filter(set -> !printouts(set).isEmpty());
    }

    private static List<Path> printouts(Path set) {
        return Product.files(set).stream()
                .filter(file -> file.getFileName().toString().matches("(?i)wpj\\d+\\.out"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("setsByPack")
    void everySetImportsAndIsChecked(Path set, String standard) {
        Import made = RealOutputsTest.imported(set, set, standard);
        Report report = Product.check(made.design());

        assertThat(report.verdict()).isNotEqualTo(Verdict.NO_VIOLATIONS);
        assertThat(report.findings().stream()
                        .map(finding -> finding.subject().replaceFirst("/.*", ""))
                        .collect(Collectors.toSet()))
                .containsAll(
                        made.design().items("members").stream().map(Tree::id).toList());
        assertThat(made.notices()).noneMatch(notice -> notice.en().contains("not understood"));
    }

    @ParameterizedTest
    @MethodSource("setsWithRecords")
    void noPrintedForceExceedsThoseImportedAndEveryRecordIsCounted(Path set) throws IOException {
        Import made = RealOutputsTest.imported(set, set, "tube-bundle-wall");
        int records = 0;
        int compared = 0;
        for (Path file : printouts(set)) {
            Map<String, Tree.Mapping> piers = RealOutputsTest.piers(
                    made.design(), file.getFileName().toString().replaceAll("\\D", ""));
            for (String record : new String(Files.readAllBytes(file), Charset.forName("GB18030"))
                    .split("(?m)^ *N-(?=[A-Z]+= *\\d)")) {
                records += record.matches("(?s)[A-Z]+=.*") ? 1 : 0;
                Tree.Mapping pier = record.startsWith("WC=")
                        ? piers.get("P" + record.substring(3).strip().split(" ")[0])
                        : null;
                assertThat(pier != null).isEqualTo(record.startsWith("WC="));
                for (MatchResult force : pier == null
                        ? List.<MatchResult>of()
                        : PRINTED.matcher(record).results().toList()) {
                    compare(force, pier);
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(4 * made.census().countRead(Census.Kind.PIER));
        assertThat(Stream.of(Census.Kind.values())
                        .mapToInt(kind ->
                                made.census().countRead(kind) + made.census().countNotRead(kind))
                        .sum())
                .isEqualTo(records);
    }

    private static void compare(MatchResult force, Tree.Mapping pier) {
        String name = force.group(1) + force.group(2);
        // These two are printed for each metre of wall.
        double printed = Double.parseDouble(force.group(3))
                * (name.matches("PN|Mv") ? RealOutputsTest.number(pier, "length") / 1000 : 1);
        String key = name.contains("N") ? "N" : name.matches("M[yv]") ? "My" : "Mx";
        DoubleSummaryStatistics imported = Stream.concat(
                        pier.items("forces").stream().map(row -> ((Tree.Mapping) row).text(key)),
                        Stream.of(
                                name.equals("Nu")
                                        ? (pier.text("gravityAxialForce") + " 0")
                                                .strip()
                                                .split(" ")[0]
                                        : ""))
                .filter(text -> !text.isEmpty())
                .mapToDouble(Double::parseDouble)
                .map(value -> key.equals("N") ? value : Math.abs(value))
                .summaryStatistics();
        assertThat(key.equals("N") ? -printed : Math.abs(printed))
                .as("%s of %s", force.group(), pier.text("source"))
                .isBetween(key.equals("N") ? imported.getMin() - 1e-3 : 0, imported.getMax() + 1e-3);
    }
}
