package org.clausecheck.engine.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.clausecheck.domain.Keyed;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.syntax.Expr;
import org.jspecify.annotations.Nullable;

/**
 * An input of a fact type.
 *
 * @param key how a design file and a rule's {@code when} name it
 * @param symbol how formulas name it
 * @param target the choice list, the type referred to or the type of the part; else empty
 * @param crossCheck what must hold between this and other inputs
 */
public record Field(
        String key,
        String symbol,
        Text name,
        Kind kind,
        boolean isList,
        Unit unit,
        String target,
        Set<Trait> traits,
        List<Constraint> constraints,
        @Nullable CrossCheck crossCheck,
        Meaning meaning,
        Place place) {
    /** What a value of the field is. */
    public enum Kind {
        NUMBER,
        INTEGER,
        BOOLEAN,
        CHOICE,
        REFERENCE,
        /** A fact written inside this one, or a list of load combinations. */
        PART
    }

    /** The annotations without arguments that a field may carry. */
    public enum Trait {
        /** A design without it is refused. {@code @NotEmpty} implies it. */
        REQUIRED("NotNull"),
        /** A bare number is refused. */
        UNIT_REQUIRED("UnitRequired"),
        /** An absent list is taken as empty, and the report says so. */
        NONE_IF_ABSENT("NoneIfAbsent"),
        /** An absent part exists all the same, with none of its inputs given. */
        IMPLIED("Implied"),
        /** The parts' inputs may be written on their owner; if it lists none, it is its own single part. */
        SPREAD("Spread"),
        /** It can switch a check off, and nothing else in a design can confirm it. Reports list those that their passes rest on. */
        TRUSTED("Trusted"),
        /** Only another pack can give it, and no design. */
        EXPORTED("Exported");

        private final String annotation;

        Trait(String annotation) {
            this.annotation = annotation;
        }

        public String annotation() {
            return annotation;
        }
    }

    /** A condition on inputs, and what to tell the user if it is false. */
    public record CrossCheck(Expr condition, Text remedy) {}

    /** What an input is to a chart. */
    public enum Role implements Keyed {
        NONE,
        AXIAL,
        MOMENT,
        SITUATION,
        DRIFT
    }

    /**
     * What a declaration says of an input beyond its values.
     *
     * @param aliases further keys under which a design may give it
     * @param group the label of the block that declares it
     * @param librarySymbol how the library that declares it names it in formulas; empty for a pack's own
     */
    public record Meaning(List<String> aliases, Role role, Text group, Text help, String librarySymbol) {}

    /** Its key, then its aliases. */
    public List<String> keys() {
        return Stream.concat(Stream.of(key), meaning.aliases().stream()).toList();
    }

    public boolean isFromLibrary() {
        return !meaning.librarySymbol().isEmpty();
    }

    /** The same input in a standard's own notation. */
    public Field writtenAs(String ownSymbol, Text ownName) {
        return new Field(
                key, ownSymbol, ownName, kind, isList, unit, target, traits, constraints, crossCheck, meaning, place);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public boolean isNumeric() {
        return kind == Kind.NUMBER || kind == Kind.INTEGER;
    }

    public Optional<Constraint> constraint(Constraint.Kind wanted) {
        return constraints.stream().filter(each -> each.kind() == wanted).findFirst();
    }

    /** What all its constraints together leave. */
    public Bounds bounds() {
        return Bounds.of(constraints);
    }

    /** The lower end of its {@link #bounds}, in its unit; empty if it has none. */
    public String min() {
        return bounds().min();
    }

    public String max() {
        return bounds().max();
    }

    /** Of a list that is given. */
    public int fewestItems() {
        return Math.max(
                constraint(Constraint.Kind.SIZE)
                        .map(size -> size.count("min", 0))
                        .orElse(0),
                constraint(Constraint.Kind.NOT_EMPTY).isPresent() ? 1 : 0);
    }

    public int mostItems() {
        return constraint(Constraint.Kind.SIZE)
                .map(size -> size.count("max", Integer.MAX_VALUE))
                .orElse(Integer.MAX_VALUE);
    }

    /** Whether a number in base units may be proposed for it, as a remedy or an importer does. */
    public boolean admits(double value) {
        Bounds bounds = bounds();
        return value >= bounds.least(unit)
                && value <= bounds.greatest(unit)
                && constraint(Constraint.Kind.DIGITS)
                        .map(digits -> hasDigits(value, digits))
                        .orElse(true);
    }

    private boolean hasDigits(double value, Constraint digits) {
        // Rounded, as the way through base units leaves noise in the last places.
        BigDecimal number = new BigDecimal(unit.fromBase(value), new MathContext(15)).stripTrailingZeros();
        return number.precision() - number.scale() <= digits.count("integer", 0)
                && number.scale() <= digits.count("fraction", 0);
    }
}
