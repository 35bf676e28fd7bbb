package org.clausecheck.engine.internal.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.input.Constraint;
import org.clausecheck.engine.input.Field;
import org.drools.drl.ast.descr.TypeFieldDescr;

/** Reads the standard constraints on an input. What it lets through is printed into the DRL that is compiled. */
record ConstraintReader(DrlFile file, TypeFieldDescr field) {
    /** What an argument must look like. {@code form} says so in words. */
    private record Argument(String name, boolean isRequired, String pattern, Text form) {}

    private static final Text WHOLE = new Text("不带单位的整数", "a plain whole number");
    private static final Text COUNT = new Text("不小于 0 的整数", "a whole number of 0 or more");
    private static final String COUNT_PATTERN = "0|[1-9]\\d{0,8}";

    List<Constraint> read(Field.Kind kind, boolean isList) {
        List<Constraint> constraints = new ArrayList<>();
        for (Constraint.Kind each : Constraint.Kind.values()) {
            if (field.hasAnnotation(each.annotation()) && fits(each, kind, isList)) {
                List<Argument> wanted = argumentsOf(each);
                file.refuseOtherArguments(
                        field,
                        each.annotation(),
                        wanted.stream().map(Argument::name).toList());
                Map<String, String> arguments = new TreeMap<>();
                if (wanted.stream().allMatch(argument -> read(each, argument, arguments))) {
                    constraints.add(new Constraint(each, Map.copyOf(arguments)));
                }
            }
        }
        return List.copyOf(constraints);
    }

    private static List<Argument> argumentsOf(Constraint.Kind kind) {
        return switch (kind) {
            case DECIMAL_MIN, DECIMAL_MAX ->
                List.of(
                        new Argument(
                                "value",
                                true,
                                "-?\\d+(\\.\\d+)?([eE]-?\\d{1,2})?",
                                new Text("不带单位的数，按该输入的单位计", "a plain number, in the unit of the input")),
                        new Argument("inclusive", false, "true|false", new Text("true 或 false", "true or false")));
            case MIN, MAX -> List.of(new Argument("value", true, "0|-?[1-9]\\d{0,8}", WHOLE));
            case DIGITS ->
                List.of(
                        new Argument(
                                "integer", true, "[1-9]\\d?", new Text("1 至 99 的整数", "a whole number from 1 to 99")),
                        new Argument("fraction", true, COUNT_PATTERN, COUNT));
            case SIZE ->
                List.of(
                        new Argument("min", false, COUNT_PATTERN, COUNT),
                        new Argument("max", false, COUNT_PATTERN, COUNT));
            default -> List.of();
        };
    }

    /** False after a fault. */
    private boolean read(Constraint.Kind kind, Argument argument, Map<String, String> arguments) {
        String written = file.argument(field, kind.annotation(), argument.name());
        if (written.matches(argument.pattern())) {
            arguments.put(argument.name(), written);
        } else if (argument.isRequired() || !written.isEmpty()) {
            if (argument.name().equals("value")) {
                refuse("@%s 应是%s。", "@%s takes %s.", kind.annotation(), argument.form());
            } else {
                refuse(
                        "@%s 的 %s 应是%s。",
                        "@%s takes as its %s %s.", kind.annotation(), argument.name(), argument.form());
            }
            return false;
        }
        return true;
    }

    private boolean fits(Constraint.Kind constraint, Field.Kind kind, boolean isList) {
        Text suited =
                switch (constraint.target()) {
                    case NUMBER ->
                        kind == Field.Kind.NUMBER || kind == Field.Kind.INTEGER
                                ? Text.EMPTY
                                : new Text("Double 或 Integer", "a Double or an Integer");
                    case BOOLEAN -> kind == Field.Kind.BOOLEAN ? Text.EMPTY : new Text("Boolean", "a Boolean");
                    case LIST -> isList ? Text.EMPTY : new Text("List", "a List");
                };
        // Packs of the first release could put these two anywhere, to no effect.
        boolean isTolerated = constraint == Constraint.Kind.DECIMAL_MIN || constraint == Constraint.Kind.DECIMAL_MAX;
        if (!suited.isEmpty() && !isTolerated) {
            refuse(
                    "@%s 只能用于 %s 输入。请删去它，或改正输入的类型。",
                    "@%s is only for %s. Remove it, or correct the input's type.", constraint.annotation(), suited);
        }
        return suited.isEmpty();
    }

    private void refuse(String zh, String en, Object... arguments) {
        file.problems().add("declaration", file.placeOf(field), zh, en, arguments);
    }
}
