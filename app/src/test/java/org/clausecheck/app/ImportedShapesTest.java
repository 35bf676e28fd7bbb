package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.app.importer.Import;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Tree;
import org.clausecheck.testing.Product;
import org.clausecheck.testing.Trees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Importer by pack by shape: a wall has the shape of its geometry, or none. */
class ImportedShapesTest {
    /** Piers as x1 y1 x2 y2, in metres, each towards +X or +Y as the programs have them. */
    private static final Map<String, String> PLANS = new TreeMap<>(Map.ofEntries(
            Map.entry("straight", "0 0 2 0"),
            Map.entry("L", "0 0 2 0, 0 0 0 1"),
            Map.entry("L of a web in two piers", "0 0 2 0, 2 0 3 0, 0 0 0 1"),
            Map.entry("T", "0 0 1 0, 1 0 2 0, 1 0 1 2"),
            Map.entry("cross", "0 1 1 1, 1 1 2 1, 1 0 1 1, 1 1 1 2"),
            Map.entry("Z", "0 0 2 0, 2 0 2 1, 2 1 4 1"),
            Map.entry("channel", "0 0 2 0, 0 0 0 1, 0 1 2 1"),
            Map.entry("channel of a web in two piers", "0 0 2 0, 0 0 0 1, 0 1 0 2, 0 2 2 2"),
            Map.entry("I", "0 0 1 0, 1 0 2 0, 1 0 1 2, 0 2 1 2, 1 2 2 2"),
            Map.entry("box", "0 0 2 0, 0 0 0 2, 2 0 2 2, 0 2 2 2"),
            Map.entry("F", "0 0 0 1, 0 1 0 2, 0 1 1 1, 0 2 1 2"),
            Map.entry("J", "0 0 1 0, 1 0 1 2, 0 2 1 2, 1 2 2 2"),
            Map.entry("obtuse", "0 0 2 0, 2 0 3 1")));

    private static final Map<String, List<String>> SHAPES = Map.of(
            "tube-bundle-wall", List.of("straight", "L", "T", "I", "channel", "cross"),
            "rolled-plate-wall", List.of("straight", "L", "T", "I", "channel", "cross"),
            "steel-plate-wall", List.of("straight", "L", "T", "I", "channel", "Z", "cross"),
            "pec-wall", List.of("straight", "L", "T", "I", "Z"));

    @TempDir
    Path folder;

    static Stream<Arguments> cases() {
        return Stream.of("yjk", "yjk database", "pkpm", "etabs model", "etabs tables")
                .flatMap(importer -> PLANS.keySet().stream().map(plan -> Arguments.of(importer, plan)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aWallHasItsOwnShapeOrNone(String importer, String plan) throws SQLException {
        Results results = written(importer, PLANS.get(plan));
        String shape = plan.replaceFirst(" .*", "");
        // wpj alone does not tell which way a pier points.
        boolean isTold = !(importer.equals("pkpm") && Set.of("Z", "channel").contains(shape));
        SHAPES.forEach((standard, shapes) -> {
            Tree.Mapping design = imported(importer, results, standard);
            assertThat(Results.values(design.items("members"), "shape"))
                    .as(standard)
                    .containsExactly(isTold && shapes.contains(shape) ? shape : "");
            assertThat(Product.check(design).findings().stream()
                            .flatMap(finding -> finding.missing().stream())
                            .anyMatch(input -> input.key().equals("wall.shape")))
                    .as("%s asks for the shape", standard)
                    .isEqualTo(!isTold || !shapes.contains(shape));
        });
        assertThat(imported(importer, results, "corrugated-web").items("members"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "T|0 0 3 0, 1 0 1 2",
                "cross|0 1 2 1, 1 0 1 2",
                "I|0 0 2 0, 1 0 1 2, 0 2 2 2",
                "Z|2 0 0 0, 2 1 2 0, 2 1 4 1"
            })
    void withCoordinatesAPierMayMeetAnotherAnywhereAndRunEitherWay(String shape, String plan) throws SQLException {
        assertThat(Results.values(
                        imported("etabs", written("etabs model", plan), "steel-plate-wall")
                                .items("members"),
                        "shape"))
                .containsExactly(shape);
    }

    @Test
    void aFlangeThatRunsThroughItsWebSaysWhereTheirAxesMeet() throws SQLException {
        Tree.Mapping design = imported("etabs", written("etabs model", "0 0 3 0, 1 0 1 2"), "tube-bundle-wall");
        Tree.Mapping flange = Trees.at(design, "members P1@S1 limbs P1");
        assertThat(flange.mapping("axes").text("inner")).isEqualTo("1000 mm");
        assertThat(Trees.at(design, "members P1@S1 limbs P2").mapping("axes").text("atEnds"))
                .isEqualTo("true");
        assertThat(Results.values(flange.items("supports"), "at by")).containsExactly("inner P2");
    }

    @Test
    void aZOf160IsTooThinForPecWhereAnLIsNot() throws SQLException {
        Map.of("Z", Status.FAIL, "L", Status.PASS)
                .forEach((shape, status) -> assertThat(
                                Product.check(imported("etabs", model(PLANS.get(shape)), "pec-wall"))
                                        .findings())
                        .filteredOn(finding -> finding.check().equals("6.2.2/thickness"))
                        .isNotEmpty()
                        .allMatch(finding -> finding.status() == status));
    }

    @Test
    void aPierWhoseGravityForceShowsAFlangeIsNotCalledStraight() {
        Results results = Results.of("yjk", folder)
                .replacing("wpj2.out", "B*H*Lwc*B1*H1(m)=0.25*3.00*3.00*0.50*0.50", "B*H*Lwc(m)=0.25*3.00*3.00");
        assertThat(Trees.at(imported("yjk", results, "tube-bundle-wall"), "members P3@2")
                        .text("shape"))
                .isEqualTo("straight");
        assertThat(Trees.at(
                                imported(
                                        "yjk", results.replacing("wpj2.out", "-2400.0", "-3900.0"), "tube-bundle-wall"),
                                "members P3@2")
                        .text("shape"))
                .isEmpty();
    }

    @Test
    void aFileThatIsNoModelDatabaseIsRefused() {
        Results results = new Results(folder).with("dtlmodel.ydb", "no database, though long enough to have a header");
        assertThat(Command.run("import", "yjk", results.file(""), "--standard", "pec-wall", "-o", results.design())
                        .err())
                .contains("dtlmodel.ydb", "no model database");
    }

    private static Tree.Mapping imported(String importer, Results results, String standard) {
        return Import.of(
                        Import.Source.valueOf(importer.replaceFirst(" .*", "").toUpperCase(Locale.ROOT)),
                        results.file(""),
                        Product.CHECKER.inputModel(standard, List.of()),
                        Import.Answers.NONE,
                        Language.EN)
                .design();
    }

    private record Pier(int number, int x1, int y1, int x2, int y2) {
        static List<Pier> of(String plan) {
            List<Pier> piers = new ArrayList<>();
            for (String pier : plan.split(", ")) {
                int[] at =
                        Stream.of(pier.split(" ")).mapToInt(Integer::parseInt).toArray();
                piers.add(new Pier(piers.size() + 1, at[0], at[1], at[2], at[3]));
            }
            return piers;
        }

        /** The template may use 1 its number, 2 and 3 its nodes, 4 its length in m, 5 its angle, 6 and 7 its spans, 8 and 9 its middle. */
        String as(String template) {
            return String.format(
                    Locale.ROOT,
                    template,
                    number,
                    100 + 10 * x1 + y1,
                    100 + 10 * x2 + y2,
                    Math.hypot(x2 - x1, y2 - y1),
                    Math.toDegrees(Math.atan2(y2 - y1, x2 - x1)),
                    x2 - x1,
                    y2 - y1,
                    (x1 + x2) / 2.0,
                    (y1 + y2) / 2.0);
        }
    }

    private static String each(String plan, String template) {
        return Pier.of(plan).stream().map(pier -> pier.as(template)).collect(Collectors.joining());
    }

    private Results model(String plan) {
        return new Results(folder)
                .with(
                        "m.e2k",
                        Results.MODEL.replace("S 150", "S 160")
                                + Pier.of(plan).stream()
                                        .map(pier -> Results.panel(
                                                "W" + pier.number(),
                                                "SECTION 'T150' PIER 'P" + pier.number() + "'",
                                                1000 * pier.x1(),
                                                1000 * pier.y1(),
                                                1000 * pier.x2(),
                                                1000 * pier.y2()))
                                        .collect(Collectors.joining()));
    }

    private Results written(String importer, String plan) throws SQLException {
        Results results = new Results(folder);
        String printed =
                each(plan, " N-WC=%1$d (I=%2$d J=%3$d) B*H*Lwc(m)=0.16*%4$.2f*3.00\n WS_XF= %6$d WS_YF= %7$d\n");
        return switch (importer) {
            case "pkpm" -> results.with("WPJ1.OUT", printed);
            case "yjk" ->
                results.with("wpj1.out", Results.COMBINATIONS + printed)
                        .with(
                                "wwnl1.out",
                                " (iCase) Shear-Y Axial Mx-Btm My-Btm Mx-Top My-Top\n"
                                        + each(
                                                plan,
                                                " N-WC =%1$d Node-i=%2$d,Node-j=%3$d,DL=%4$.3f(m),Angle=%5$.3f\n ( DL) 0 -100 0 0 0 0\n ( LL) 0 -10 0 0 0 0\n"));
            case "etabs model" -> model(plan);
            case "etabs tables" ->
                results.with(
                        "t.csv",
                        Results.SECTIONS
                                + each(plan, "S1,P%1$d,%5$.3f,1,0,%4$.5f m,160,%4$.5f m,160,C40,%8$.4f,%9$.4f,0,3\n")
                                        .replace(" m", "e3"));
            default -> database(results.with("dtlmodel.ydb", ""), plan);
        };
    }

    private static Results database(Results results, String plan) throws SQLException {
        try (java.sql.Connection database = DriverManager.getConnection(
                        "jdbc:sqlite:" + results.file("dtlmodel.ydb").toUri());
                Statement statement = database.createStatement()) {
            statement.executeUpdate("""
                    CREATE TABLE tblProjectPara (ID, ParaVal); CREATE TABLE tblProperty (ID, Name, ShapeVal); CREATE TABLE tblWallHole (GridID);
                    CREATE TABLE tblAxis (ID, Jt1ID); CREATE TABLE tblJoint (ID PRIMARY KEY, X, Y); CREATE TABLE tblGrid (ID, Jt1ID, Jt2ID, AxisID);
                    CREATE TABLE tblWallSeg (ID, No_, StdFlrID, SectID, GridID, HDiff1, HDiff2, HDiffB);
                    CREATE TABLE tblFloor AS SELECT 1 ID, 1 No_, 7 StdFlrID, 3000 Height; CREATE TABLE tblWallSect AS SELECT 5 ID, 1 Kind, 160 B;
                    """ + each(plan, """
                    INSERT OR IGNORE INTO tblJoint VALUES (%2$d, %2$d / 10 * 1000, %2$d %% 10 * 1000), (%3$d, %3$d / 10 * 1000, %3$d %% 10 * 1000);
                    INSERT INTO tblGrid VALUES (%1$d, %2$d, %3$d, NULL); INSERT INTO tblWallSeg VALUES (%1$d, %1$d, 7, 5, %1$d, 0, 0, 0);
                    """).strip());
        }
        return results;
    }
}
