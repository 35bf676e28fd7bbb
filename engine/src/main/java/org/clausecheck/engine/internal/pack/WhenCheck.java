package org.clausecheck.engine.internal.pack;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.schema.Schema;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.engine.syntax.Operator;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Spelling;

/**
 * Holds a {@code when} to what validation guarantees: types, required choices and resolved references. A rule that
 * does not match is silent, so a test on anything that may be absent would let a design pass unchecked.
 */
final class WhenCheck {
    private final Schema schema;
    private final Problems problems;
    private final Map<String, FactType> bound = new HashMap<>();

    WhenCheck(Schema schema, Problems problems) {
        this.schema = schema;
        this.problems = problems;
    }

    void check(Rule rule) {
        for (Match match : rule.when()) {
            Optional<FactType> type = schema.find(match.type()).filter(found -> found.family() != Family.FORCES);
            if (type.isEmpty()) {
                problems.add(
                        "forbidden",
                        match.place(),
                        "%s 不是本规则包可匹配的类型。%s",
                        "%s is no type of this pack that a rule can match. %s",
                        match.type(),
                        Spelling.hint(
                                match.type(),
                                schema.types().stream().map(FactType::name).toList()));
                return;
            }
            if (type.get().family() == Family.VIOLATION
                    && (match.kind() == Match.Kind.NOT || match.kind() == Match.Kind.COLLECT)) {
                problems.add(
                        "forbidden",
                        match.place(),
                        "对 Violation 用 not 或 collect 会使结果取决于规则顺序。请用 exists。",
                        "not or collect on Violation would make the result depend on the order of rules. Use exists.");
            }
            match.constraints().forEach(constraint -> checkTest(constraint, type.get()));
            if (match.kind() == Match.Kind.EACH
                    && !match.variable().isEmpty()
                    && bound.put(match.variable(), type.get()) != null) {
                problems.add("doubly-defined", match.place(), "%s 绑定了两次。", "%s is bound twice.", match.variable());
            }
        }
    }

    private void checkTest(Expr test, FactType type) {
        if (test instanceof Expr.Not not) {
            checkTest(not.operand(), type);
        } else if (test instanceof Expr.Binary both
                && (both.operator() == Operator.AND || both.operator() == Operator.OR)) {
            checkTest(both.left(), type);
            checkTest(both.right(), type);
        } else if (test instanceof Expr.Binary comparison
                && comparison.operator().isEquality()) {
            checkComparison(comparison.left(), List.of(comparison.right()), type);
        } else if (test instanceof Expr.Among among) {
            checkComparison(among.value(), among.options(), type);
        } else {
            forbid(test);
        }
    }

    private void checkComparison(Expr left, List<Expr> options, FactType type) {
        Optional<Field> field = fieldOf(left, type);
        Field.Kind kind = field.map(Field::kind).orElse(Field.Kind.REFERENCE);
        for (Expr option : options) {
            if (option instanceof Expr.Quoted quoted && kind == Field.Kind.CHOICE) {
                List<String> keys = schema.choiceOf(field.orElseThrow()).keys();
                if (!keys.contains(quoted.text())) {
                    problems.add(
                            "unknown-choice",
                            option.place(),
                            "没有“%s”这个选项。%s",
                            "There is no option '%s'. %s",
                            quoted.text(),
                            Spelling.hint(quoted.text(), keys));
                }
            } else if (!isLiteralOf(kind, option)
                    && fieldOf(option, type).map(Field::kind).orElse(Field.Kind.REFERENCE) != kind) {
                forbid(option);
            }
        }
    }

    private static boolean isLiteralOf(Field.Kind kind, Expr expr) {
        return switch (kind) {
            case BOOLEAN ->
                expr instanceof Expr.Name name
                        && name.target() == null
                        && name.name().matches("true|false");
            case INTEGER ->
                expr instanceof Expr.Num number
                        && number.unit().isEmpty()
                        && number.digits().matches("0|[1-9]\\d{0,8}");
            case REFERENCE ->
                expr instanceof Expr.Quoted quoted && quoted.text().matches("[\\w./@-]+");
            default -> false;
        };
    }

    /** Empty for the ids that every fact has, and after a fault. */
    private Optional<Field> fieldOf(Expr expr, FactType own) {
        FactType type = !(expr instanceof Expr.Name path)
                ? null
                : path.target() == null
                        ? own
                        : path.target() instanceof Expr.Name variable && variable.target() == null
                                ? bound.get(variable.name())
                                : null;
        if (type == null) {
            forbid(expr);
            return Optional.empty();
        }
        String key = ((Expr.Name) expr).name();
        List<String> builtIn =
                switch (type.family()) {
                    case PART -> List.of("id", "owner");
                    case VIOLATION -> List.of("subject", "clause", "check");
                    default -> List.of("id");
                };
        Optional<Field> field = type.field(key);
        if (field.isEmpty() && !builtIn.contains(key)) {
            problems.add(
                    "unknown-symbol",
                    expr.place(),
                    "%s 没有输入 %s。%s",
                    "%s has no input %s. %s",
                    type,
                    key,
                    Spelling.hint(key, type.fields().stream().map(Field::key).toList()));
        }
        if (field.isPresent()
                && (!field.get().has(Field.Trait.REQUIRED)
                        || field.get().isList()
                        || field.get().kind() == Field.Kind.NUMBER
                        || field.get().kind() == Field.Kind.PART)) {
            problems.add(
                    "optional-in-when",
                    expr.place(),
                    "%s 可能缺失或不是单个选项，规则会因此不声不响地不执行。请把条件移到 where，或给该选项加 @NotNull。",
                    "%s may be absent or is no single choice, so the rule could silently not run. Move the test to where, or mark the choice @NotNull.",
                    key);
        }
        return field;
    }

    private void forbid(Expr expr) {
        problems.add(
                "forbidden",
                expr.place(),
                "when 只能用 ==、!= 和 in 比较必填的选项与引用。请把其他条件写在 where 中。",
                "A when only compares required choices and references, with ==, != and in. Put any other test in where.");
    }
}
