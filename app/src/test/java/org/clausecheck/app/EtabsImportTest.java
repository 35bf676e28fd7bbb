package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every area of a model and every table of an export is read or accounted for, and no pier is taken for what it is not. */
class EtabsImportTest {
    private static final String P1 = "SECTION 'T150' PIER 'P1'";
    private static final String BENT =
            Results.MODEL + Results.panel("A", P1, 0, 0, 2000, 0) + Results.panel("B", P1, 0, 0, 0, 1000);
    private static final String STRAIGHT = "S1,P1,0,1,0,2000,150,2000,150,C40,1,0,0,3\n";
    private static final String BENT_AS_RECTANGLE = "S1,P1,0,2,0,2000,225,2000,225,C40,0.667,0.167,0,3\n";
    private static final String ULS = "S1,P1,ULS1,Combination,Bottom,-3000,200,5,0,10,900\n";

    @TempDir
    Path folder;

    private Results results;

    @BeforeEach
    void start() {
        results = new Results(folder);
    }

    private List<String> forces() {
        return Results.values(results.at("members P1@S1").items("forces"), "id N Mx");
    }

    @Test
    void aBentPierIsItsLimbsAndItsForcesAreNotGuessed() {
        String out = results.with("m.e2k", BENT)
                .with("t.csv", Results.SECTIONS + BENT_AS_RECTANGLE + Results.FORCES + ULS)
                .imported("etabs");

        assertThat(results.walls("shape")).containsExactly("L");
        assertThat(Results.values(results.at("members P1.1@S1").items("limbs"), "thickness length"))
                .containsExactly("150 mm 2000 mm", "150 mm 1000 mm");
        assertThat(out).contains("forces as a whole are not imported", "forces");
    }

    @Test
    void withTablesAloneAPierOfSeveralAreasIsNeverJudgedAsStraight() {
        results.with("t.csv", Results.SECTIONS + BENT_AS_RECTANGLE + Results.FORCES + ULS)
                .imported("etabs");

        assertThat(results.walls("shape thickness")).containsExactly("");
        assertThat(results.at("members P1@S1").text("caution")).contains("may be bent", "225 mm");
    }

    @Test
    void aThicknessThatAWallPropertyHasIsKeptThoughTheShapeIsOpen() {
        results.with(
                        "t.csv",
                        Results.SECTIONS + STRAIGHT.replace("0,1,0", "0,3,0")
                                + "TABLE:  Wall Property Definitions - Specified\nName,Wall Thickness\n,m\nW,0.15\n")
                .imported("etabs");
        assertThat(results.walls("shape thickness")).containsExactly("150 mm");
    }

    @Test
    void theModelShowsThatAPierIsStraightAndHowThinItGets() {
        results.with(
                        "m.e2k",
                        Results.MODEL
                                + Results.panel("A", P1, 0, 0, 1000, 0)
                                + Results.panel("B", P1.replace("150", "200"), 1000, 0, 2000, 0))
                .with("t.csv", Results.SECTIONS + "S1,P1,0,2,0,2000,175,2000,175,C40,1,0,0,3\n")
                .imported("etabs");
        assertThat(results.walls("shape thickness length")).containsExactly("straight 150 mm 2000 mm");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gap", "door", "window"})
    void panelsWithAnOpeningBetweenThemAreTwoWalls(String opening) {
        results.with(
                        "m.$et",
                        Results.MODEL
                                + Results.panel("A", P1, 0, 0, 1000, 0)
                                + Results.panel("B", P1, 2500, 0, 3500, 0)
                                + (opening.equals("gap") ? "" : Results.panel("C", P1, 1000, 0, 2500, 0, 800, 0))
                                + (opening.equals("window")
                                        ? Results.panel("D", P1, 1000, 0, 2500, 0, 3000, 1800)
                                        : ""))
                .imported("etabs");
        assertThat(results.walls("shape length")).containsExactly("straight 1000 mm", "straight 1000 mm");
    }

    @Test
    void everyAreaAndLineOfAModelIsCounted() {
        String out = results.with(
                        "m.e2k",
                        Results.MODEL
                                + Results.panel("A", "SECTION 'T150'", 0, 0, 2000, 0)
                                + "AREAASSIGN \"A\" \"S1\" PIER \"P1\"\n"
                                + Results.panel("B", "SECTION 'T150'", 0, 4000, 3000, 4000)
                                + Results.panel("C", "SECTION 'T150' SPANDREL 'S'", 2000, 0, 3000, 0, 800, 0)
                                + Results.panel("D", "OPENING 'Yes'", 500, 0, 900, 0, 2000, 1000)
                                + Results.panel("E", "SECTION 'T150'", 9000, 0, 9900, 0)
                                        .replace("\"Ec\" 9900 0", "\"Ec\" 9900 700")
                                + "AREA \"F\" FLOOR 3 \"Ac\" \"Ad\" \"Bc\" 0 0 0\nAREAASSIGN \"F\" \"S1\" SECTION \"Slab\"\n"
                                + "LINE \"D1\" BRACE \"Aa\" \"Ac\" 0\nLINEASSIGN \"D1\" \"S1\" SECTION \"H\"\n")
                .imported("etabs");

        assertThat(results.walls("id length")).containsExactly("P1@S1 2000 mm", "area-B@S1 3000 mm");
        assertThat(results.at("members P1@S1").text("caution")).contains("has an opening");
        assertThat(out)
                .contains(
                        "wall piers: 2 read, 0 not read",
                        "wall panels: 2 read, 1 not read",
                        "above and below openings: 0 read, 1 not read",
                        "openings in walls: 0 read, 1 not read",
                        "coupling beams: 0 read, 1",
                        "braces: 0 read, 1",
                        "floors and their openings: 0 read, 1");
    }

    @Test
    void aCurvedPanelIsNotTakenForItsChord() {
        assertThat(results.with(
                                "m.e2k",
                                Results.MODEL + Results.panel("A", P1, 0, 0, 2000, 0)
                                        + "AREACURVEDATA \"A\" EDGENUM 1\n")
                        .imported("etabs"))
                .contains("wall piers: 0 read", "wall panels: 0 read, 1 not read");
    }

    @Test
    void aPanelThatTheTablesLackIsCountedAsNotRead() {
        assertThat(results.with(
                                "m.e2k",
                                Results.MODEL
                                        + Results.panel("A", P1, 0, 0, 2000, 0)
                                        + Results.panel("B", "SECTION 'T150'", 0, 4000, 3000, 4000))
                        .with("t.csv", Results.SECTIONS + STRAIGHT)
                        .imported("etabs"))
                .contains("wall panels: 1 read, 1 not read (they have no pier label", "no table Pier Forces");
    }

    @Test
    void aTableIsKnownByItsTitleOrItsHeaderAndMayGoOnInAnotherSheet() {
        Sheets.edit(results.with("readme.txt", "").file("t.xlsx"), book -> {
            Sheets.fill(book.createSheet("截面"), Results.SECTIONS + STRAIGHT);
            Sheets.fill(book.createSheet("墙肢内力"), Results.FORCES + ULS);
            Sheets.fill(
                    book.createSheet("Sheet3"),
                    Results.FORCES.replaceFirst(".*\n", "")
                            + ULS.replace("ULS1", "ULS2").replace("3000", "4000"));
            Sheets.fill(book.createSheet("Pier Forces"), "TABLE:  Story Drifts\nStory,Drift\n,\nS1,0.001");
        });
        assertThat(results.imported("etabs", "--seismic", "EQ")).contains("not used: Story Drifts");
        assertThat(forces()).containsExactly("ULS1/bottom 3000 900", "ULS2/bottom 4000 900");
    }

    @Test
    void tablesAreReadFromCsvFiles() {
        results.with("Pier Forces.csv", Results.FORCES + ULS)
                .with("Pier Section Properties.csv", Results.SECTIONS + STRAIGHT)
                .imported("etabs", "--seismic", "EQ");
        assertThat(forces()).containsExactly("ULS1/bottom 3000 900");
    }

    @Test
    void columnsMayStandInAnyOrderAndLettersBeFullWidth() {
        results.with(
                        "t.csv",
                        Results.SECTIONS + STRAIGHT
                                + "TABLE: Pier Forces\nM3,M2,V2,P,Location,Case Type,Output Case,Pier,Story\nkN-m,kN-m,kN,kN\n900,1,1,-3000,Top,Ｃombination,U,P1,S1\n")
                .imported("etabs", "--seismic", "EQ");
        assertThat(forces()).containsExactly("U/top 3000 900");
    }

    @Test
    void withNoCaseTypeLoadCasesAndModesAreNeverTakenForCombinations() throws IOException {
        results.with(
                "t.csv",
                Results.SECTIONS + STRAIGHT
                        + "TABLE: Pier Forces\nStory,Pier,Load Case/Combo,Location,P,V2,M2,M3\n,,,,kN,kN,kN-m,kN-m\n"
                        + Stream.of("Dead", "Live", "Modal 1", "Comb1", "1.3D+1.5L", "基本1")
                                .map(name -> "S1,P1," + name + ",Top,-100,1,1,1\n")
                                .collect(Collectors.joining()));

        assertThat(results.imported("etabs", "--seismic", "EQ"))
                .contains("not imported: Dead, Live, Modal 1, 基本1", "--combinations");
        assertThat(forces()).containsExactly("Comb1/top 100 1", "1.3D+1.5L/top 100 1");
        assertThat(Command.run("check", results.design()).out()).contains("not imported: Dead");

        results.imported("etabs", "--seismic", "EQ", "--combinations", "^基本");
        assertThat(forces()).containsExactly("基本1/top 100 1");

        results.with("m.e2k", Results.MODEL + "COMBO \"Live\" TYPE \"Linear Add\"\n")
                .imported("etabs", "--seismic", "EQ");
        assertThat(forces()).containsExactly("Live/top 100 1");
    }

    @Test
    void everyBadCellIsNamedAtOnce() {
        results.with(
                "t.csv",
                Results.SECTIONS + STRAIGHT + Results.FORCES + ULS.replace("-3000", "x") + ULS.replace("900", ""));
        assertThat(Command.run("import", "etabs", results.file(""), "--standard", "pec-wall", "-o", results.design())
                        .err())
                .contains("t.csv:8:6", "t.csv:9:11");
    }

    @Test
    void aStoreyOfTheModelIsOneStoreyWhateverItsNameLooksLike() {
        results.with("m.e2k", Results.MODEL.replace("S1", "3~5F")).imported("etabs");
        assertThat(Product.check(Product.tree(results.design())).findings())
                .filteredOn(finding -> finding.subjectType().key().equals("storey"))
                .isNotEmpty()
                .allMatch(finding -> finding.subject().equals("3~5F"));
    }

    @Test
    void hundredsOfNoticesAreSummedUp() {
        results.with(
                "m.e2k",
                Results.MODEL
                        + IntStream.range(0, 420)
                                .mapToObj(i -> Results.panel(
                                                "A" + i, P1.replace("P1", "P" + i), 5000 * i, 0, 5000 * i + 2000, 0)
                                        + Results.panel(
                                                "B" + i, P1.replace("P1", "P" + i), 5000 * i, 0, 5000 * i, 1000))
                                .collect(Collectors.joining()));
        assertThat(results.importedTo(folder.resolve("d.xlsx"), "etabs", "tube-bundle-wall"))
                .contains("P19@S1 and 400 more", "wall piers: 840 read");
    }

    @Test
    void aTaperedPierSaysThatItsLeastSizesAreChecked() {
        assertThat(results.with("t.csv", Results.SECTIONS + STRAIGHT.replace("2000,150,C40", "1500,150,C40"))
                        .imported("etabs"))
                .contains("least sizes: P1@S1");
        assertThat(results.at("members P1@S1").text("caution")).contains("least sizes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"S1,P1,,Combination,Top,-9000,200,5,0,10,900", ",,,,,tonf,tonf,tonf,tonf-m,tonf-m,tonf-m"})
    void aRowWithoutItsNamesIsRefusedByCell(String row) {
        results.with("t.csv", Results.SECTIONS + STRAIGHT + Results.FORCES + ULS + row + "\n");
        assertThat(Command.run(
                                "import",
                                "etabs",
                                results.file(""),
                                "--standard",
                                "tube-bundle-wall",
                                "-o",
                                results.design())
                        .err())
                .containsPattern("t.csv:9:\\d: This row has no (Story|Output Case)");
    }
}
