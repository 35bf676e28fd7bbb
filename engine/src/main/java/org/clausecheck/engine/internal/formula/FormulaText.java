package org.clausecheck.engine.internal.formula;

import java.util.function.IntFunction;
import org.clausecheck.domain.Place;

/**
 * A formula's characters.
 *
 * @param places where the character at an offset stands in its file
 */
public record FormulaText(String text, IntFunction<Place> places) {
    /** Text that stands on one line from {@code start} on. */
    public static FormulaText at(String text, Place start) {
        return new FormulaText(text, offset -> new Place(start.file(), start.line(), start.column() + offset));
    }

    public Place place() {
        return places.apply(0);
    }

    public FormulaText slice(int start, int end) {
        return new FormulaText(text.substring(start, end), offset -> places.apply(start + offset));
    }

    public FormulaText followedBy(FormulaText next) {
        int length = text.length();
        return new FormulaText(
                text + next.text,
                offset -> offset < length ? places.apply(offset) : next.places.apply(offset - length));
    }
}
