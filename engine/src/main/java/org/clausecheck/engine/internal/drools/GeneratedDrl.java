package org.clausecheck.engine.internal.drools;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.domain.internal.fact.Fact;
import org.clausecheck.engine.input.Constraint;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.constraint.Holds;
import org.clausecheck.engine.internal.constraint.SubjectInputs;
import org.clausecheck.engine.internal.pack.Match;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.engine.internal.pack.Rule;
import org.clausecheck.engine.internal.pack.RuleGroup;
import org.clausecheck.engine.internal.schema.Schema;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.engine.syntax.Operator;

/**
 * The DRL that Drools compiles: the pack's types, and one rule for each distinct {@code when}. It is printed from
 * what was parsed and checked, so no text of a pack is ever compiled as Java; and it holds no formula, so editing one
 * needs no compiling.
 */
final class GeneratedDrl {
    static final String PACKAGE = "org.clausecheck.pack";
    static final String GLOBAL = "firings";

    private static final Set<String> BUILT_IN_PROPERTIES = Set.of("id", "owner");

    private final Schema schema;
    private final SortedMap<String, List<Rule>> rulesByCondition = new TreeMap<>();

    GeneratedDrl(Pack pack) {
        this.schema = pack.schema();
        pack.rules().stream()
                .filter(rule -> !rule.chains().isEmpty())
                .forEach(rule -> rulesByCondition
                        .computeIfAbsent(condition(rule), fresh -> new ArrayList<>())
                        .add(rule));
    }

    /** The prefixes keep a pack's names clear of those that Java and DRL reserve. */
    static String className(FactType type) {
        return type.parent() == null ? builtIn(type.family()) : PACKAGE + ".Pack" + type.name();
    }

    static String property(String key) {
        return "of" + key;
    }

    static Class<?> javaType(Field field) {
        return switch (field.kind()) {
            case NUMBER -> Double.class;
            case INTEGER -> Integer.class;
            case BOOLEAN -> Boolean.class;
            default -> String.class;
        };
    }

    /** The rules that each generated rule stands for, by its number. */
    List<RuleGroup> rules() {
        return rulesByCondition.values().stream().map(RuleGroup::new).toList();
    }

    String text() {
        StringBuilder drl = new StringBuilder("package " + PACKAGE + ";\nimport java.util.List;\n");
        Stream.concat(
                        Stream.of("NotNull"),
                        Arrays.stream(Constraint.Kind.values()).map(Constraint.Kind::annotation))
                .forEach(name -> drl.append("import jakarta.validation.constraints.")
                        .append(name)
                        .append(";\n"));
        Stream.of(Holds.class, SubjectInputs.class)
                .forEach(own -> drl.append("import ").append(own.getName()).append(";\n"));
        Arrays.stream(Family.values())
                .forEach(family -> drl.append("import ").append(builtIn(family)).append(";\n"));
        drl.append("global ")
                .append(Firings.class.getName())
                .append(' ')
                .append(GLOBAL)
                .append(";\n");
        schema.types().stream().filter(type -> type.parent() != null).forEach(type -> declare(type, drl));
        int number = 0;
        for (Map.Entry<String, List<Rule>> entry : rulesByCondition.entrySet()) {
            String variables = IntStream.range(
                            0, entry.getValue().get(0).bindings().size())
                    .mapToObj(i -> ", $v" + i)
                    .collect(Collectors.joining());
            drl.append("rule \"when " + number + "\"\nwhen\n" + entry.getKey() + "then\n    " + GLOBAL + ".add("
                    + number + variables + ");\nend\n");
            number++;
        }
        return drl.toString();
    }

    private static void declare(FactType type, StringBuilder drl) {
        drl.append("declare ")
                .append(simpleName(type))
                .append(" extends ")
                .append(simpleName(requireNonNull(type.parent())))
                .append('\n');
        type.ownFields().forEach(field -> declare(field, drl));
        drl.append("end\n");
    }

    /** DRL cannot annotate the elements of a list, so a list as a whole has a property of its own, and so has a formula. */
    private static void declare(Field field, StringBuilder drl) {
        StringBuilder onValue = new StringBuilder();
        StringBuilder onList = new StringBuilder();
        if (field.has(Field.Trait.REQUIRED)) {
            (field.isList() ? onList : onValue).append(" @NotNull");
        }
        for (Constraint constraint : field.constraints()) {
            (constraint.kind().target() == Constraint.Target.LIST ? onList : onValue)
                    .append(' ')
                    .append(constraint);
        }
        drl.append("    " + FactClass.valueProperty(field) + " : "
                + javaType(field).getSimpleName() + onValue + "\n");
        FactClass.listProperty(field).ifPresent(list -> drl.append("    " + list + " : List" + onList + "\n"));
        if (field.crossCheck() != null) {
            drl.append("    " + FactClass.holdsProperty(field) + " : " + SubjectInputs.class.getSimpleName()
                    + " @Holds(\"" + field.key() + "\")\n");
        }
    }

    private static String simpleName(FactType type) {
        return className(type).substring(className(type).lastIndexOf('.') + 1);
    }

    private String condition(Rule rule) {
        StringBuilder lines = new StringBuilder();
        for (Match match : rule.when()) {
            FactType type = schema.type(match.type());
            String pattern = match.constraints().stream()
                    .map(test -> constraint(test, type, rule))
                    .collect(Collectors.joining(", ", simpleName(type) + "(", ")"));
            String binding = match.variable().isEmpty() ? "" : "$v" + rule.positionOf(match.variable()) + " : ";
            lines.append("    ")
                    .append(
                            switch (match.kind()) {
                                case EACH -> binding + pattern;
                                case EXISTS -> "exists " + pattern;
                                case NOT -> "not " + pattern;
                                case COLLECT -> binding + "List() from collect(" + pattern + ")";
                            })
                    .append('\n');
        }
        return lines.toString();
    }

    private String constraint(Expr expr, FactType type, Rule rule) {
        if (expr instanceof Expr.Not not) {
            return "!(" + constraint(not.operand(), type, rule) + ")";
        } else if (expr instanceof Expr.Binary binary) {
            String left = constraint(binary.left(), type, rule);
            String right = constraint(binary.right(), type, rule);
            return binary.operator().isEquality()
                    ? left + " " + binary.operator().sign() + " " + right
                    : "(" + left + (binary.operator() == Operator.AND ? " && " : " || ") + right + ")";
        } else if (expr instanceof Expr.Among among) {
            return among.options().stream()
                    .map(option -> constraint(among.value(), type, rule) + " == " + constraint(option, type, rule))
                    .collect(Collectors.joining(" || ", "(", ")"));
        } else if (expr instanceof Expr.Quoted quoted) {
            return '"' + literal(quoted.text()) + '"';
        } else if (expr instanceof Expr.Num number) {
            return number.digits();
        }
        Expr.Name name = (Expr.Name) expr;
        if (name.target() instanceof Expr.Name variable) {
            return "$v" + rule.positionOf(variable.name()) + "."
                    + access(schema.type(rule.binding(variable.name()).type()), name.name());
        }
        return name.name().equals("true") || name.name().equals("false") ? name.name() : access(type, name.name());
    }

    private static String access(FactType type, String key) {
        return BUILT_IN_PROPERTIES.contains(key) || type.family() == Family.VIOLATION ? key : property(key);
    }

    /** A key or id as facts and generated rules hold it: with nothing that could end a Java string or open a comment. */
    static String literal(String text) {
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            boolean safe = (next >= 'a' && next <= 'z')
                    || (next >= '@' && next <= 'Z')
                    || (next >= '0' && next <= '9')
                    || next == '-'
                    || (next == '/' && !text.startsWith("/", i + 1));
            if (!safe) {
                return java.net.URLEncoder.encode(text, StandardCharsets.UTF_8);
            }
        }
        return text;
    }

    private static String builtIn(Family family) {
        return Fact.class.getPackageName() + "." + family.typeName();
    }
}
