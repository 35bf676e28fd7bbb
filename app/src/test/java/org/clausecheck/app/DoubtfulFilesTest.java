package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.clausecheck.io.SourceText;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A folder of results with files that are cut short, copied or in other units. */
class DoubtfulFilesTest {
    @TempDir
    Path folder;

    private Results results;

    @BeforeEach
    void start() {
        results = Results.of("yjk", folder);
    }

    private String textOf(String name) {
        return SourceText.read(results.file(name)).text();
    }

    private String refusal() {
        Command run = Command.run(
                "import", "yjk", results.file(""), "--standard", "tube-bundle-wall", "-o", results.design());
        assertThat(run.exit()).isEqualTo(2);
        return run.err();
    }

    @Test
    void driftsThatLackADirectionOrAStoreyAreCautionedInEveryReport() {
        results.imported("yjk");
        assertThat(results.at("building").text("caution"))
                .contains("only along X for wind", "lack storeys that wmass.out has")
                .doesNotContain("end within a line");
    }

    @Test
    void aFileThatEndsInANumberMayBeCutShort() {
        String whole = textOf("wpj2.out");
        results.with("wpj2.out", whole.substring(0, whole.indexOf("-2400") + 3)).imported("yjk");
        assertThat(results.at("building").text("caution")).containsPattern("end within a line.*wpj2.out");
    }

    @Test
    void aCopyIsNamedAndASecondFileForAStoreyIsRefused() {
        assertThat(results.with("wpj2 (1).out", textOf("wpj2.out")).imported("yjk"))
                .containsPattern("copies.*: wpj2 \\(1\\).out\\.");
        results.with("wpj002.out", textOf("wpj2.out"));
        assertThat(refusal()).contains("wpj002.out", "wpj2.out", "the same storey");
    }

    @Test
    void loadCasesInOtherUnitsAreRefused() {
        results.with("wwnl2.out", "  单位:  m, t, t-m 和 Rad\n" + textOf("wwnl2.out"));
        assertThat(refusal()).contains("wwnl2.out:1", "m, kN, kN-m");
    }
}
