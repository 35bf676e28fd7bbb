package org.clausecheck.engine.input;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A standard Bean Validation constraint on an input, other than {@code @NotNull}. Numbers are in the input's unit.
 *
 * @param arguments as written, without quotes
 */
public record Constraint(Kind kind, Map<String, String> arguments) {
    /** What a constraint applies to. In a list of numbers or of yes and no, each element is such a value. */
    public enum Target {
        NUMBER,
        BOOLEAN,
        LIST
    }

    /** The constraints that a pack may use. */
    public enum Kind {
        DECIMAL_MIN("DecimalMin", Target.NUMBER),
        DECIMAL_MAX("DecimalMax", Target.NUMBER),
        MIN("Min", Target.NUMBER),
        MAX("Max", Target.NUMBER),
        POSITIVE("Positive", Target.NUMBER),
        POSITIVE_OR_ZERO("PositiveOrZero", Target.NUMBER),
        NEGATIVE("Negative", Target.NUMBER),
        NEGATIVE_OR_ZERO("NegativeOrZero", Target.NUMBER),
        DIGITS("Digits", Target.NUMBER),
        ASSERT_TRUE("AssertTrue", Target.BOOLEAN),
        ASSERT_FALSE("AssertFalse", Target.BOOLEAN),
        SIZE("Size", Target.LIST),
        NOT_EMPTY("NotEmpty", Target.LIST);

        private final String annotation;
        private final Target target;

        Kind(String annotation, Target target) {
            this.annotation = annotation;
            this.target = target;
        }

        public String annotation() {
            return annotation;
        }

        public Target target() {
            return target;
        }

        /** Whether {@link Bounds} says all that it does. */
        public boolean isBound() {
            return target == Target.NUMBER && this != DIGITS;
        }
    }

    /** A whole-number argument, such as the {@code min} of {@code @Size}. */
    public int count(String argument, int otherwise) {
        String written = arguments.get(argument);
        return written == null ? otherwise : Integer.parseInt(written);
    }

    /** As Java and DRL write it. */
    @Override
    public String toString() {
        boolean quotes = kind == Kind.DECIMAL_MIN || kind == Kind.DECIMAL_MAX;
        String written = new TreeMap<>(arguments)
                .entrySet().stream()
                        .map(each -> each.getKey() + " = "
                                + (quotes && each.getKey().equals("value")
                                        ? '"' + each.getValue() + '"'
                                        : each.getValue()))
                        .collect(Collectors.joining(", "));
        return "@" + kind.annotation() + (written.isEmpty() ? "" : "(" + written + ")");
    }
}
