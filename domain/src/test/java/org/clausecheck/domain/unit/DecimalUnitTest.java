package org.clausecheck.domain.unit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalUnitTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "kN", "kN*m", "N", "m", "kPa", "%"})
    void digitsGiveTheDoubleThatDecimalArithmeticGives(String symbol) {
        Unit unit = Unit.parse(symbol).orElseThrow();
        DecimalUnit quick = DecimalUnit.of(unit).orElseThrow();
        Random random = new Random(7);
        for (int i = 0; i < 20_000; i++) {
            BigDecimal number = BigDecimal.valueOf(random.nextLong() >> random.nextInt(24, 64), random.nextInt(9));
            char[] text = number.toPlainString().toCharArray();
            assertThat(Double.valueOf(quick.toBase(text, 0, text.length)))
                    .isEqualTo(Double.valueOf(unit.toBase(number)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".5", "1.2.3", "1e3", "1 ", "1,5", "+1", "1/2", "1234567890123456"})
    void anythingLessPlainIsLeftAlone(String text) {
        assertThat(new DecimalUnit(0).toBase(text.toCharArray(), 0, text.length()))
                .isNaN();
    }

    @Test
    void anHourIsNoPowerOfTen() {
        assertThat(DecimalUnit.of(Unit.parse("h").orElseThrow())).isEmpty();
    }
}
