package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.clausecheck.app.review.Changes;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareTest {
    @TempDir
    Path folder;

    private String fateOf(String earlier, String later) {
        JsonNode changes = Command.run(
                        "compare",
                        Product.write(folder.resolve("old.yaml"), earlier),
                        Product.write(folder.resolve("new.yaml"), later),
                        "--format",
                        "json")
                .json()
                .get("changes");
        return changes.valueStream()
                .filter(change -> change.get("id").asText().equals("W1#6.2.3"))
                .findFirst()
                .orElseThrow()
                .get("fate")
                .asText();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "plateThickness: 4|plateThickness: 8|fixed",
                "N: 7000|N: 7100|remaining",
                "id: W1|id: W2|no-longer-checked",
                "concrete: C40|note: removed|no-longer-checked",
                "id: C2, situation: seismic, N: 7000|id: C3, situation: seismic, N: 3000|no-longer-checked"
            })
    void onlyACureCountsAsFixed(String old, String replacement, String fate) {
        assertThat(fateOf(Product.ONE_FAILING, Product.ONE_FAILING.replace(old, replacement)))
                .isEqualTo(fate);
    }

    @Test
    void aCureByAStatedStrengthIsShownWithItsCaution() {
        String weak = Product.ONE_FAILING
                .replace("seismic, N: 7000 kN, Mx: 1900", "persistent, N: 5000 kN, Mx: 500")
                .replace("concrete: C40", "concrete: C40\n    concreteStrength: 8 MPa");
        assertThat(Changes.between(Product.check(weak), Product.check(weak.replace("8 MPa", "18 MPa")))
                        .with(Changes.Fate.FIXED))
                .isNotEmpty()
                .allMatch(change -> change.detail().en().contains("the design states 18 MPa"));
    }

    @Test
    void aPassThatRestsOnAnAssumptionInPlaceOfRemovedDataIsNotFixed() {
        String sound = Product.ONE_FAILING.replace("N: 7000", "N: 3500");
        String slender = sound.replace("concrete: C40", "concrete: C40\n    effectiveLengthY: 7000 mm");

        assertThat(fateOf(slender, sound)).isEqualTo("no-longer-checked");
        assertThat(fateOf(sound, slender)).isEqualTo("new");
    }
}
