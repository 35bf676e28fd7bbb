package org.clausecheck.domain.unit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantityTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "24 m|mm|24000",
                "0.0041 m|mm|4.1",
                "150|mm|150",
                "１５０ｍｍ|mm|150",
                "1500 kN·m|kN*m|1.5e9",
                "1500KN.m|kN*m|1.5e9",
                "1500 kNm|kN*m|1.5e9",
                "2 kNm2|kN*m2|2e9",
                "2 kN-m|kN*m|2e6",
                "300 N/mm²|MPa|300",
                "300 N/mm^2|MPa|300",
                "1/500|1/n|0.002",
                "−5 kN|kN|-5000",
                "3.9e9 kN*m2|kN*m2|3.9e18",
                "7 %|1/n|0.07"
            })
    void convertsInDecimal(String typed, String declared, double base) {
        Unit unit = Unit.parse(declared).orElseThrow();
        Quantity quantity = Quantity.parse(typed).orElseThrow();
        assertThat(quantity.fits(unit)).isTrue();
        assertThat(quantity.toBase(unit)).isEqualTo(base);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "1,500", "1/0", "NaN", "1e999", "5 furlong", "1 500", "1.2.3", "5.mm.", "3 kN/"})
    void refusesWhatIsNoQuantity(String typed) {
        assertThat(Quantity.parse(typed)).isEmpty();
    }
}
