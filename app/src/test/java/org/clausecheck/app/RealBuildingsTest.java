package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.clausecheck.domain.Tree;
import org.clausecheck.testing.Product;
import org.clausecheck.testing.Trees;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imports and checks six real models at building level. Every expected value is from their files or from a code's text. */
@EnabledIfSystemProperty(named = "analysisOutputs", matches = ".+")
class RealBuildingsTest {
    @TempDir
    Path folder;

    /** The last three are a storey, the least ratio of shear capacity that is printed for it, and the storeys marked as weak. */
    @ParameterizedTest
    @CsvSource({
        "yjk/frame-wall-29, concrete, II, 1.2, 1, 0.70, 1 27",
        "yjk/frame-tube-54, concrete, II, 1.2, 10, 0.81, 10",
        "yjk/mixed-tube-46, composite, I1, 1.3, 4, 0.69, 4 7 12 22 23 33 34",
        "yjk/wall-8, concrete, II, 1.3, 7, 1.89, ''",
        "pkpm/wall-54, concrete, II, 1.2, 4, 0.93, ''",
        "pkpm/wall-21, concrete, II, 1.2, 2, 0.80, ''"
    })
    void theInputsAreThoseOfTheFiles(
            String set, String material, String site, double dead, String storey, double capacityRatio, String weak)
            throws IOException {
        Tree.Mapping design = Product.tree(imported(set));
        Tree.Mapping building = design.mapping("building");
        JsonNode expected =
                new ObjectMapper().readTree(source(set).resolve("expected.json").toFile());

        assertThat(List.of(
                        building.text("structureMaterial"), building.text("siteClass"), building.text("designGroup")))
                .containsExactly(material, site, "1");
        assertThat(number(building, "deadLoadFactor")).isEqualTo(dead);
        Map.of("alphaMax", "alpha_max", "characteristicPeriod", "Tg_s", "frameSeismicGrade", "frame_seismic_grade")
                .forEach((key, label) -> assertThat(number(building, key))
                        .isEqualTo(
                                expected.at("/parameters/" + label + "/value").asDouble()));
        assertThat(building.text("seismicGrade").replace("special", "0"))
                .isEqualTo(expected.at("/parameters/wall_seismic_grade/value").asText());
        assertThat(number(Trees.at(design, "storeys " + storey), "shearCapacityRatio"))
                .isCloseTo(capacityRatio, within(0.005));
        assertThat(storeys(design)
                        .filter(each -> each.text("weakStorey").equals("true"))
                        .map(Tree::id))
                .containsExactlyElementsOf(words(weak));
        // All six count half of the live load in their mass, and have no added mass.
        assertThat(storeys(design)
                                .mapToDouble(each -> number(each, "deadLoad") + number(each, "liveLoad") / 2)
                                .sum()
                        / 10)
                .isCloseTo(expected.at("/parameters/total_mass_t/value").asDouble(), within(2.0));
        compareTorsionalRatios(expected, design);
    }

    /** A printed ratio can be exceeded only where another case has the placeholder 1.00. */
    private static void compareTorsionalRatios(JsonNode expected, Tree.Mapping design) {
        Map<String, List<Double>> printed = new TreeMap<>();
        for (JsonNode loading : expected.get("displacement_cases")) {
            if (loading.get("title").asText().contains("规定水平力")) {
                List<String> columns =
                        items(loading.get("columns")).map(JsonNode::asText).toList();
                for (JsonNode row : loading.get("rows")) {
                    Map.of("displacementRatio", "displacement_ratio", "driftRatio", "drift_ratio")
                            .forEach((key, column) -> printed.computeIfAbsent(
                                            row.get(0) + " " + key, fresh -> new ArrayList<>())
                                    .add(row.get(columns.indexOf(column)).asDouble()));
                }
            }
        }
        printed.values().removeIf(ratios -> Collections.max(ratios) == 1);
        assertThat(printed)
                .isNotEmpty()
                .allSatisfy((name, ratios) -> assertThat(number(
                                Trees.at(design, "storeys " + words(name).get(0)),
                                words(name).get(1)))
                        .as(name)
                        .isBetween(
                                Collections.max(ratios), Collections.min(ratios) == 1 ? 1.5 : Collections.max(ratios)));
    }

    /** The periods of torsion and of sway, the largest torsional ratio, the mass along X, and the least stiffness to weight along X. */
    @ParameterizedTest
    @CsvSource({
        "yjk/frame-wall-29, 2.0858, 2.4554, 1.28, 98.49, 4.884",
        "yjk/frame-tube-54, 4.1659, 5.6972, 1.44, 95.00, 2.334",
        "yjk/mixed-tube-46, 4.8911, 6.2625, 1.23, 98.51, 1.413",
        "yjk/wall-8, 0.4562, 0.6994, 1.38, 92.13, 13.735",
        "pkpm/wall-54, 3.0234, 4.1831, 1.29, 97.62, 2.47",
        "pkpm/wall-21, 1.9198, 2.2939, 1.32, 98.49, 3.05"
    })
    void theReportShowsThePrintedFigures(
            String set, double torsion, double sway, double twist, double mass, double stiffness) throws IOException {
        JsonNode report = checked(set);

        Map.of(
                        "torsion_period_ratio",
                        torsion / sway,
                        "twist_largest",
                        twist,
                        "massParticipationX",
                        mass,
                        "stiffness_to_weight_x",
                        stiffness)
                .forEach((symbol, value) -> assertThat(items(report.get("figures"))
                                .filter(figure -> figure.get("symbol").asText().equals(symbol)))
                        .singleElement()
                        .satisfies(figure -> assertThat(figure.get("value").asDouble())
                                .as(symbol)
                                .isCloseTo(value, within(1e-4))));
    }

    /**
     * GB 55002 asks 1.4 on the earthquake, where all six have 1.3, and the full least shear of any building whose torsional
     * ratio is over 1.2. The last two columns are the weak storeys that are not amplified, and the lowest storey above ground
     * with the directions in which it was raised only to a long period's minimum, or not as a weak storey.
     */
    @ParameterizedTest
    @CsvSource({
        "yjk/frame-wall-29, fail, false, 1 27, 1, x y",
        "yjk/frame-tube-54, fail, true, '', 6, x y",
        "yjk/mixed-tube-46, pass, false, '', 4, x y",
        "yjk/wall-8, pass, false, '', 2, ''",
        "pkpm/wall-54, fail, false, '', 4, x",
        "pkpm/wall-21, fail, false, '', 2, ''"
    })
    void theCodesFindWhatTheFilesShow(
            String set, String deadFactor, boolean lowRareAlpha, String unamplified, String ground, String shortOfShear)
            throws IOException {
        JsonNode report = checked(set);

        assertThat(subjects(report, "5.4.1/horizontal", "fail")).containsExactly("building");
        assertThat(subjects(report, "55002-4.3.2/horizontal", "fail")).containsExactly("building");
        assertThat(subjects(report, "55001-3.1.13/dead", deadFactor)).containsExactly("building");
        assertThat(subjects(report, "55002-4.2.2/alpha", "pass")).containsExactly("building");
        assertThat(subjects(report, "55002-4.2.2/period", "pass")).containsExactly("building");
        assertThat(subjects(report, "55002-4.2.2/rare-alpha", "fail")).hasSize(lowRareAlpha ? 1 : 0);
        assertThat(subjects(report, "3.4.4/weak-storey", "fail")).containsExactlyElementsOf(words(unamplified));
        for (String check : List.of("3.4.4/torsion", "3.4.4/strength")) {
            assertThat(subjects(report, check, "pass")).contains(ground);
            assertThat(subjects(report, check, "fail|needs-data")).isEmpty();
        }
        for (String axis : List.of("x", "y")) {
            List<String> failing = subjects(report, "55002-4.2.3/" + axis, "fail|needs-data");
            assertThat(failing.stream().limit(1))
                    .containsExactlyElementsOf(words(shortOfShear.contains(axis) ? ground : ""));
        }
    }

    /** Without the files of members, which take longest and say nothing of the building. */
    private Path imported(String set) throws IOException {
        Results results = new Results(folder);
        Files.createDirectories(results.file(""));
        for (Path file : Product.files(source(set))) {
            if (file.getFileName().toString().matches("(?i)w(mass|disp|zq|v02q)\\.out")) {
                Files.copy(file, results.file(file.getFileName().toString()));
            }
        }
        assertThat(results.imported(set.substring(0, set.indexOf('/')), "--also", "gb50011,gb55000"))
                .doesNotContain("not understood", "do not allow");
        return results.design();
    }

    private JsonNode checked(String set) throws IOException {
        Command run = Command.run("check", imported(set), "--format", "json");
        assertThat(run.exit()).as(run.err()).isEqualTo(1);
        return run.json();
    }

    private static Path source(String set) {
        return Path.of(System.getProperty("analysisOutputs"), set);
    }

    private static List<String> subjects(JsonNode report, String check, String statuses) {
        return items(report.get("findings"))
                .filter(finding -> finding.get("standard").asText().startsWith("gb")
                        && finding.get("check").asText().equals(check)
                        && finding.get("status").asText().matches(statuses))
                .map(finding -> finding.get("subject").asText())
                .toList();
    }

    private static Stream<Tree.Mapping> storeys(Tree.Mapping design) {
        return design.items("storeys").stream().map(Tree.Mapping.class::cast);
    }

    private static double number(Tree.Mapping entry, String key) {
        return Double.parseDouble(words(entry.text(key)).get(0));
    }

    private static Stream<JsonNode> items(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false);
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" "));
    }
}
