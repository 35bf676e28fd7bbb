package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Tree;
import org.clausecheck.domain.unit.Quantity;
import org.clausecheck.io.Problems;
import org.clausecheck.io.SourceText;
import org.clausecheck.io.TreeReader;
import org.clausecheck.testing.Product;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading takes short cuts where a row is like the one before. They must accept nothing that the long way refuses. */
class RepeatedRowsTest {
    private static final String ROW = "{\"id\": \"C1\", \"N\": 5200, \"V\": \"600 kN\"}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                ROW,
                "{}",
                "{\"id\": \" C2 \"}",
                "{\"id\": \"C\u00A02\", \" N\": \"\u3000 1\", \"V\": \"\"}",
                "{\"id\": \"C2\", \"<<\": {\"N\": 1}}",
                "[1]",
                "{\"id\": \"C2\", \"N\": null, \"V\": true}",
                "{\"id\": \"C2\", \"N\": [{\"id\": 1, \"N\": 2}], \"V\": 1}",
                "{\"id\": \"C2\", \"V\": 1, \"N\": 2}",
                "{\"id\": \"C2\", \"N\": 1, \"V\": 2, \"Mx\": 3}",
                "{\"id\": \"C2\", \"N\": 1, \"N\": 2}"
            })
    void jsonRowsAreReadAsYamlReadsThem(String row) {
        String text = "{\"rows\": [" + String.join(",\n", ROW, ROW, ROW, ROW, ROW, row, ROW)
                + "],\n\"next\": {\"rows\": [" + row + ",\n" + ROW + "]}}";
        assertThat(described("a.json", text)).isEqualTo(described("a.yaml", text));
    }

    /** With every value's line and column, and the faults. */
    private static String described(String name, String text) {
        Problems problems = new Problems();
        Tree tree = TreeReader.read(new SourceText(name, text), problems);
        return (tree + " " + problems.sorted().stream().map(Problem::kind).toList()).replace(name, "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {id: C3, situation: seismic, N: 7e9 kN}           | implausible
            {id: C3, situation: seismic, N: 6000 kN*m}        | unit
            {id: C3, situation: seismic, N: [6000]}           | shape
            {id: C3, situation: seismik, N: 6000 kN}          | value
            {id: C3, situation: seismic, N: 6000 kN, Mz: 1}   | unknown-key
            {id: C2, situation: seismic, N: 6000 kN}          | id
                        {id: C3, situation: seismic, N: 6.0.0 kN}         | excel-date
            {id: C3, situation: seismic, N: 6 000 kN}         | value
            C3                                                | shape
            {situation: seismic, N: 6000 kN}                  | id
            """)
    void aFaultAfterSoundRowsIsRefused(String row, String kind) {
        assertThatThrownBy(() -> Product.check(Product.ONE_WALL + "      - " + row + "\n"))
                .isInstanceOfSatisfying(
                        RefusedException.class,
                        refused -> assertThat(refused.problems())
                                .extracting(Problem::kind)
                                .containsExactly(kind));
    }

    @ParameterizedTest
    @ValueSource(strings = {"7000 kN", "7000", "7 MN", "7000000 N", "7000.0kN", "7e3 kN", "14000 /2 kN"})
    void aForceAfterOthersIsReadInItsOwnUnit(String force) {
        String expected = Product.finding(Product.check(Product.ONE_WALL), "W1#6.2.3")
                .message()
                .en();
        for (String earlier : List.of("100 kN", "100", "1 MN", "100 N", "200 /2 kN")) {
            String design = Product.ONE_WALL
                    .replace("persistent, N: 5200 kN", "seismic, N: " + earlier)
                    .replace("7000 kN", force);
            assertThat(Product.finding(Product.check(design), "W1#6.2.3")
                            .message()
                            .en())
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "-0.50",
                "1.",
                "007",
                "1500.25 kN*m",
                "12 N/mm2",
                "123456789012345678",
                "9999999999999999999",
                "1.2.3",
                "-",
                "1 /2",
                "1 e3",
                "5 kX"
            })
    void aPlainQuantityIsWhatThePatternMakesOfIt(String text) {
        // A space in front sends it the long way.
        assertThat(Quantity.parse(text)).isEqualTo(Quantity.parse(" " + text));
    }
}
