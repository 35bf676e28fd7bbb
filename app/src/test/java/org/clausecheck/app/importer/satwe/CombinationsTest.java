package org.clausecheck.app.importer.satwe;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class CombinationsTest {
    @Test
    void theEarthquakeWithTheLargerFactorSetsTheSituation() {
        assertThat(Combinations.situationOf(Map.of("V-D", 1.3))).isEqualTo("persistent");
        assertThat(Combinations.situationOf(Map.of("X-E", -1.4, "Z-E", 0.5))).isEqualTo("seismic");
        assertThat(Combinations.situationOf(Map.of("Y-E", 0.5, "Z-E", -1.4))).isEqualTo("vertical-seismic");
        assertThat(Combinations.situationOf(Map.of("Z-E", 1.4))).isEqualTo("vertical-seismic");
    }
}
