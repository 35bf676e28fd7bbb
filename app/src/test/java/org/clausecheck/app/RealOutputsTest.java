package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.app.importer.Import;
import org.clausecheck.app.importer.model.Census;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Tree;
import org.clausecheck.testing.Product;
import org.clausecheck.testing.Trees;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Imports real sets of output, kept outside the project as PROGRAM/SET/, and compares them with each set's expected.json. */
@EnabledIfSystemProperty(named = "analysisOutputs", matches = ".+")
class RealOutputsTest {
    private static final double KN_PER_TONNE_FORCE = 9.80665;

    static Stream<Path> sets() {
        return Product.files(Path.of(System.getProperty("analysisOutputs"))).stream()
                .filter(file -> file.endsWith("expected.json"))
                .map(Path::getParent);
    }

    private static Import imported(Path set, Path path) {
        return imported(set, path, "tube-bundle-wall");
    }

    static Import imported(Path set, Path path, String standard) {
        Import.Source source =
                Import.Source.valueOf(set.getParent().getFileName().toString().toUpperCase(Locale.ROOT));
        return Import.of(
                source, path, Product.CHECKER.inputModel(standard, List.of()), Import.Answers.NONE, Language.EN);
    }

    @ParameterizedTest
    @MethodSource("sets")
    void everyValueThatIsImportedIsTheExpectedOne(Path set) throws IOException {
        JsonNode expected =
                new ObjectMapper().readTree(set.resolve("expected.json").toFile());
        if (expected.has("database_version")) {
            compareDatabase(expected, imported(set, set));
            return;
        } else if (expected.has("files")) {
            expected.get("files").forEach(file -> compareEtabs(file, set));
            return;
        }
        Import made = imported(set, set);
        assertThat(expected.has("storeys") || expected.has("member_design")).isTrue();
        if (expected.has("storeys")) {
            compareStoreys(expected, made.design());
        }
        expected.path("member_design").forEach(file -> comparePiers(file, made.design()));
        if (expected.has("wall_forces_first_two_walls")) {
            assertThat(made.notices())
                    .anyMatch(notice -> notice.en().matches(".*agree with (\\d+) of the \\1 lines.*"));
        }
    }

    private static void compareStoreys(JsonNode expected, Tree.Mapping design) {
        assertThat(design.items("storeys"))
                .hasSize(expected.at("/storey_count_including_basement/value").asInt());
        assertThat(design.items("storeys"))
                .filteredOn(storey -> ((Tree.Mapping) storey).text("basement").equals("true"))
                .hasSize(expected.at("/parameters/basement_storeys/value").asInt());
        Map<String, Double> values = new TreeMap<>();
        rows(expected.get("storeys"))
                .forEach(row -> values.merge(
                        row.get("storey") + " height",
                        1000 * row.get("height_m").asDouble(),
                        Math::max));
        rows(expected.get("shear_weight"))
                .forEach(row -> values.merge(
                        row.get("storey") + " shear" + row.get("direction").asText(),
                        row.get("shear_kN").asDouble(),
                        Double::sum));
        for (JsonNode loading : expected.get("displacement_cases")) {
            String title = loading.get("title").asText();
            rows(loading).stream()
                    .filter(row ->
                            row.getOrDefault("drift_denominator", loading).isNumber()
                                    && !title.matches(".*(规定水平力|竖向).*"))
                    .forEach(row -> values.merge(
                            row.get("storey") + (title.contains("风") ? " windDrift" : " seismicDrift"),
                            row.get("drift_denominator").asDouble(),
                            Math::min));
        }
        values.forEach((key, value) -> assertThat(
                        number(Trees.at(design, "storeys " + key.split(" ")[0]), key.split(" ")[1]))
                .as(key)
                .isCloseTo(value, within(0.01)));
        Tree.Mapping building = design.mapping("building");
        double height = values.entrySet().stream()
                        .filter(value -> value.getKey().endsWith("height"))
                        .filter(value -> Integer.parseInt(value.getKey().split(" ")[0])
                                > expected.at("/parameters/basement_storeys/value")
                                        .asInt())
                        .mapToDouble(Map.Entry::getValue)
                        .sum()
                / 1000;
        rows(expected.get("stiffness_to_weight")).stream()
                .collect(Collectors.toMap(
                        row -> row.get("direction").asText(),
                        row -> row.get("EJd_over_GH2").asDouble(),
                        Math::min))
                .forEach((direction, ratio) -> assertThat(number(building, "stiffness" + direction)
                                / number(building, "totalGravityLoad")
                                / height
                                / height)
                        .isCloseTo(ratio, within(1e-4)));
        assertThat(number(building.mapping("analysis"), "periodFactor"))
                .isEqualTo(expected.at("/parameters/period_reduction/value").asDouble());
        rows(expected.path("top_acceleration")).stream()
                .mapToDouble(row -> row.get("m_per_s2").asDouble())
                .filter(value -> value > 0)
                .max()
                .ifPresent(
                        value -> assertThat(number(building, "topAcceleration")).isEqualTo(value));
        Map<String, Double> shares = rows(expected.at("/frame_share/0")).stream()
                .filter(row -> row.containsKey("frame_column_percent"))
                .collect(Collectors.toMap(
                        row -> row.get("storey") + row.get("direction").asText(),
                        row -> row.get("frame_column_percent").asDouble(),
                        Math::max));
        for (String direction : shares.isEmpty() ? List.<String>of() : List.of("X", "Y")) {
            int fixed = expected.at("/parameters/basement_storeys/value").asInt()
                    + 1
                    - (int) number(building, "fixityDepth");
            assertThat(100
                            * number(building, "frameOverturning" + direction)
                            / number(building, "overturning" + direction))
                    .isCloseTo(shares.get(fixed + direction), within(0.1));
        }
    }

    private static void comparePiers(JsonNode file, Tree.Mapping design) {
        Map<String, Tree.Mapping> piers =
                piers(design, file.get("file").asText().replaceAll("\\D", ""));
        assertThat(piers).hasSize(file.at("/record_counts/N-WC").asInt());
        for (Map<String, JsonNode> row : rows(file)) {
            Tree.Mapping pier = piers.get("P" + row.get("wall"));
            String[] sizes = row.get("dimensions_m").asText().split("\\*");
            assertThat(number(pier, "thickness")).isCloseTo(1000 * Double.parseDouble(sizes[0]), within(0.01));
            assertThat(number(pier, "length")).isCloseTo(1000 * Double.parseDouble(sizes[1]), within(0.01));
            assertThat(pier.text("concrete")).isEqualTo("C" + row.get("Rcw").asInt());
            if (row.get("Nu_kN").asDouble() < 0) {
                assertThat(number(pier, "gravityAxialForce"))
                        .isEqualTo(-row.get("Nu_kN").asDouble());
            }
        }
    }

    private static void compareDatabase(JsonNode expected, Import made) {
        List<Map<String, JsonNode>> storeys = rows(expected.get("storeys"));
        assertThat(made.design().items("storeys"))
                .map(storey -> number((Tree.Mapping) storey, "height"))
                .isEqualTo(storeys.stream()
                        .map(storey -> storey.get("Height").asDouble())
                        .toList());
        Map.of("walls", Census.Kind.PANEL, "columns", Census.Kind.COLUMN, "beams", Census.Kind.BEAM)
                .forEach((column, kind) -> assertThat(
                                kind == Census.Kind.PANEL
                                        ? made.census().countRead(kind)
                                        : made.census().countNotRead(kind))
                        .isEqualTo(storeys.stream()
                                .mapToInt(storey -> storey.get(column).asInt())
                                .sum()));
        assertThat(piers(made.design(), "1").get("W1")).satisfies(pier -> {
            assertThat(number(pier, "thickness"))
                    .isEqualTo(
                            expected.at("/sample_members/0/section/thickness").asDouble());
            assertThat(number(pier, "length"))
                    .isGreaterThanOrEqualTo(
                            expected.at("/sample_members/0/length").asDouble());
            assertThat(pier.text("concrete")).isEqualTo("C35");
        });
    }

    private static void compareEtabs(JsonNode file, Path set) {
        if (file.has("storeys_top_down")) {
            Tree.Mapping design = imported(set, set).design();
            assertThat(rows(file.get("storeys_top_down")))
                    .filteredOn(row -> row.get("HEIGHT_or_ELEV").asText().equals("HEIGHT"))
                    .hasSize(design.items("storeys").size())
                    .allSatisfy(row -> assertThat(design.items("storeys"))
                            .filteredOn(
                                    storey -> storey.id().equals(row.get("name").asText()))
                            .singleElement()
                            .satisfies(storey -> assertThat(number((Tree.Mapping) storey, "height"))
                                    .isCloseTo(1000 * row.get("value").asDouble(), within(0.01))));
            return;
        }
        Import made = imported(set, set.resolve(file.get("file").asText()));
        // A label that is bent or broken is imported as its legs, P1.1 and P1.2.
        assertThat(made.design().items("storeys").stream()
                        .flatMap(storey -> piers(made.design(), storey.id()).keySet().stream()
                                .map(pier -> storey.id() + pier.replaceFirst("\\.\\d+$", "")))
                        .distinct())
                .hasSize(
                        file.has("Pier Section Properties")
                                ? file.at("/Pier Section Properties/storey_pier_pairs")
                                        .asInt()
                                : file.at("/data_rows_per_sheet/Pier Section Properties")
                                        .asInt());
        for (JsonNode extreme : file.at("/Pier Forces/extremes")) {
            if (extreme.get("column").asText().equals("P")) {
                assertThat(piers(made.design(), extreme.get("story").asText())
                                .get(extreme.get("pier").asText())
                                .items("forces"))
                        .anyMatch(row -> Math.abs(number((Tree.Mapping) row, "N")
                                        + KN_PER_TONNE_FORCE
                                                * extreme.get("value").asDouble())
                                < 0.01);
            }
        }
    }

    static Map<String, Tree.Mapping> piers(Tree.Mapping design, String storey) {
        return design.items("members").stream()
                .map(Tree.Mapping.class::cast)
                .filter(wall -> wall.text("storey").equals(storey))
                .flatMap(wall -> wall.items("limbs").isEmpty()
                        ? Stream.of(wall)
                        : wall.items("limbs").stream().map(Tree.Mapping.class::cast))
                .collect(Collectors.toMap(pier -> pier.id().replaceFirst("@.*", ""), pier -> pier));
    }

    static double number(Tree.Mapping entry, String key) {
        return Double.parseDouble(entry.text(key).replaceFirst("^1/", "").replaceFirst(" .*", ""));
    }

    private static List<Map<String, JsonNode>> rows(JsonNode table) {
        List<Map<String, JsonNode>> rows = new ArrayList<>();
        table.path("rows")
                .forEach(row -> rows.add(IntStream.range(0, row.size())
                        .boxed()
                        .collect(Collectors.toMap(
                                column -> table.get("columns").get(column).asText(), row::get))));
        return rows;
    }
}
