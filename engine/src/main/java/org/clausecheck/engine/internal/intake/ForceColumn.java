package org.clausecheck.engine.internal.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clausecheck.domain.unit.DecimalUnit;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.input.Constraint;
import org.clausecheck.engine.input.Field;
import org.jspecify.annotations.Nullable;

/**
 * Reads one field of load combinations from bare characters, where the text is like one that {@link Values} accepted.
 * It refuses nothing: what it does not know goes the long way.
 */
final class ForceColumn {
    private static final int MOST_WORDS = 32;

    private final Field field;
    private final boolean isRequired;
    private final double low;
    private final double high;
    private final List<Word> words = new ArrayList<>();

    /** What followed the digits of the last number that was accepted, and the unit which that stands for. */
    private char[] suffix = {};

    private @Nullable DecimalUnit unit;

    @SuppressWarnings("ArrayRecordComponent")
    private record Word(char[] text, double value) {}

    ForceColumn(Field field) {
        this.field = field;
        this.isRequired = field.has(Field.Trait.REQUIRED);
        this.low = field.bounds().least(field.unit());
        this.high = field.bounds().greatest(field.unit());
    }

    static boolean spells(char[] word, char[] text, int from, int to) {
        boolean same = word.length == to - from;
        for (int i = 0; same && i < word.length; i++) {
            same = word[i] == text[from + i];
        }
        return same;
    }

    Field field() {
        return field;
    }

    boolean isRequired() {
        return isRequired;
    }

    /** NaN if it must go the long way. */
    double read(char[] text, int from, int to) {
        int digitsEnd = to - suffix.length;
        if (unit != null && digitsEnd > from && spells(suffix, text, digitsEnd, to)) {
            double value = unit.toBase(text, from, digitsEnd);
            return value >= low && value <= high ? value : Double.NaN;
        }
        for (int i = 0; i < words.size(); i++) {
            if (spells(words.get(i).text(), text, from, to)) {
                return words.get(i).value();
            }
        }
        return Double.NaN;
    }

    /** Is told what {@link Values} made of a text. */
    void learn(String text, double value) {
        char[] characters = text.toCharArray();
        // Bounds are all that is tested here, so a number with limited digits is known only as a word.
        if (field.kind() != Field.Kind.NUMBER
                || field.constraint(Constraint.Kind.DIGITS).isPresent()) {
            if (words.size() < MOST_WORDS && Double.isNaN(read(characters, 0, characters.length))) {
                words.add(new Word(characters, value));
            }
            return;
        }
        int space = text.indexOf(' ');
        int digitsEnd = space < 0 ? text.length() : space;
        // Only a unit that stands alone after the digits, and not the rest of a fraction such as 1 /2 kN.
        DecimalUnit typed = (space < 0 ? Optional.of(field.unit()) : Unit.parse(text.substring(space + 1)))
                .flatMap(DecimalUnit::of)
                .orElse(null);
        if (typed != null && !Double.isNaN(typed.toBase(characters, 0, digitsEnd))) {
            unit = typed;
            suffix = text.substring(digitsEnd).toCharArray();
        }
    }
}
