package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A comma in an ETABS table is a decimal mark only where it can be nothing else. */
class EtabsDecimalsTest {
    private static final String SECTION = "S1,P1,0,1,0,2000,150,2000,150,C40,1,0,0,3\n";

    @TempDir
    Path folder;

    /** One row of forces, from P to M3, with its separator used throughout. */
    private Results exported(String forces) {
        String separator = forces.contains(";") ? ";" : forces.contains("\t") ? "\t" : ",";
        return new Results(folder)
                .with("sections.csv", (Results.SECTIONS + SECTION).replace(",", separator))
                .with(
                        "forces.csv",
                        (Results.FORCES + "S1,P1,1.3D,Combination,Bottom,").replace(",", separator) + forces + "\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-3000,5;200;5;0;1E-03;1,250",
                "-3000,5\t200\t5\t0\t1,2E-03\t1,250",
                "\"-3000,5\",200,5,0,10,\"1,250\""
            })
    void decimalCommasAreRead(String forces) {
        Results results = exported(forces);
        results.imported("etabs");

        assertThat(Results.values(results.at("members P1@S1").items("forces"), "N Mx"))
                .containsOnly("3000.5 1.25");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-3,000;200;5;0;10;900 | may mark decimals or thousands",
                "-3000,5;200.5;5;0;10;900 | other numbers of this table have a point",
                "-3.000,5;200;5;0;10;900 | no thousands separator",
                "-3000,5,200,5,0,10,900 | more cells than the header"
            })
    void aCommaThatMayBeSomethingElseIsRefusedWithWhatToDo(String forces, String advice) {
        Results results = exported(forces);
        Command run = Command.run(
                "import", "etabs", results.file(""), "--standard", "tube-bundle-wall", "-o", results.design());

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("forces.csv:4", advice, ".xlsx");
    }
}
