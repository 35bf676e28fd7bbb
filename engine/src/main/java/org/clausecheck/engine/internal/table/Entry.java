package org.clausecheck.engine.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.clausecheck.engine.internal.formula.Keys;
import org.clausecheck.engine.syntax.Operator;
import org.clausecheck.io.Spelling;

/** What a row says in a column that is looked up by. */
public sealed interface Entry {
    /** {@code isKey} says that the value is the code of a choice. */
    boolean matches(double value, boolean isKey);

    boolean overlaps(Entry other);

    /** Keys or numbers that match exactly; none stands for any. */
    record Options(List<String> words, List<Double> codes, List<Double> numbers) implements Entry {
        public static Options of(List<String> words, List<Double> numbers) {
            List<Double> codes = new ArrayList<>(words.size());
            for (String word : words) {
                codes.add((double) Keys.code(word));
                if (!Spelling.halfWidth(word).equals(word)) {
                    codes.add((double) Keys.code(Spelling.halfWidth(word)));
                }
            }
            return new Options(words, codes, numbers);
        }

        @Override
        public boolean matches(double value, boolean isKey) {
            if (words.isEmpty()) {
                return true;
            }
            for (double option : isKey ? codes : numbers) {
                if (Operator.same(option, value)) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public boolean overlaps(Entry other) {
            return other instanceof Options options
                    && (words.isEmpty() || options.words.isEmpty() || !Collections.disjoint(codes, options.codes));
        }
    }

    /** An interval; a point of a grid is one with both ends equal. */
    record Band(double low, boolean withLow, double high, boolean withHigh) implements Entry {
        static final Band ALL = new Band(-Double.MAX_VALUE, true, Double.MAX_VALUE, true);

        @Override
        public boolean matches(double value, boolean isKey) {
            return (withLow ? Operator.AT_LEAST : Operator.ABOVE).holds(value, low)
                    && (withHigh ? Operator.AT_MOST : Operator.BELOW).holds(value, high);
        }

        @Override
        public boolean overlaps(Entry other) {
            return other instanceof Band band && !endsBefore(band) && !band.endsBefore(this);
        }

        boolean leavesGapBefore(Band next) {
            return high < next.low || (high == next.low && !withHigh && !next.withLow);
        }

        private boolean endsBefore(Band next) {
            return high < next.low || (high == next.low && !(withHigh && next.withLow));
        }
    }
}
