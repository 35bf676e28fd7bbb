package org.clausecheck.engine.internal.compile;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.clausecheck.domain.Keyed;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.input.Choice;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Symbol;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.eval.Uses;
import org.clausecheck.engine.internal.eval.node.Aggregate;
import org.clausecheck.engine.internal.eval.node.Among;
import org.clausecheck.engine.internal.eval.node.Arithmetic;
import org.clausecheck.engine.internal.eval.node.Compare;
import org.clausecheck.engine.internal.eval.node.Constant;
import org.clausecheck.engine.internal.eval.node.Logic;
import org.clausecheck.engine.internal.eval.node.Loop;
import org.clausecheck.engine.internal.eval.node.Navigation;
import org.clausecheck.engine.internal.eval.node.Noted;
import org.clausecheck.engine.internal.eval.node.Piecewise;
import org.clausecheck.engine.internal.eval.node.Read;
import org.clausecheck.engine.internal.eval.node.Unary;
import org.clausecheck.engine.internal.eval.node.Varied;
import org.clausecheck.engine.internal.formula.Keys;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.engine.internal.pack.Template;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.engine.syntax.FormulaPrinter;
import org.clausecheck.engine.syntax.Operator;
import org.clausecheck.io.Spelling;
import org.jspecify.annotations.Nullable;

/** Turns the formulas of one definition or call into typed nodes, for one type of subject. */
final class Typer {
    /** How much mutation testing changes a constant. */
    private static final double MUTATION = 1.1;

    private final TypingContext context;
    private final FactType subject;

    private final String source;
    private final @Nullable Symbol defining;
    private final Types types;
    private final Names names;
    private final Functions functions;
    private final Map<String, Function<Expr, Node>> loopVariables = new HashMap<>();
    private int sweepDepth;

    /** What is read is added to {@code uses}. {@code defining} is the symbol that the formula defines, if any. */
    Typer(TypingContext context, FactType subject, Uses uses, String source, @Nullable Symbol defining) {
        this.context = context;
        this.subject = subject;

        this.source = source;
        this.defining = defining;
        this.types = new Types(context.problems());
        this.names = new Names(context, subject, symbol -> uses.add(symbol, sweepDepth > 0));
        this.functions = new Functions(context, names, uses, defining);
    }

    /** Reports a fault, and stands in for the node that has it. */
    static Node fault(TypingContext context, String kind, Expr where, String zh, String en, Object... arguments) {
        context.problems().add(kind, where.place(), zh, en, arguments);
        return new Noted(where, List.of(), null);
    }

    @SuppressWarnings("ReferenceEquality") // The very formula of a definition is meant.
    Node type(Expr expr) {
        if (expr instanceof Expr.Num number) {
            return number(number);
        } else if (expr instanceof Expr.Quoted quoted) {
            return new Constant(new Type.Option(Set.of(quoted.text()), null), expr, Keys.code(quoted.text()));
        } else if (expr instanceof Expr.Name name) {
            return name(name);
        } else if (expr instanceof Expr.Negative negative) {
            Node operand = type(negative.operand());
            return new Unary(types.number(operand), expr, value -> -value, operand);
        } else if (expr instanceof Expr.Not not) {
            return new Unary(Type.Plain.BOOLEAN, expr, value -> 1 - value, truth(not.operand()));
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (expr instanceof Expr.Among among) {
            Node value = scalar(among.value());
            List<Node> options = among.options().stream().map(this::scalar).toList();
            options.forEach(option -> sides(value, option, option.place()));
            return new Among(expr, value, options);
        } else if (expr instanceof Expr.If choice) {
            Node test = truth(choice.test());
            Node yes = type(choice.yes());
            Node no = type(choice.no());
            return new Piecewise(types.common(yes.type(), no.type(), choice.no().place()), expr, test, yes, no);
        } else if (expr instanceof Expr.Apply apply) {
            return functions.apply(apply, this);
        } else if (expr instanceof Expr.Over over) {
            return aggregate(over);
        }
        boolean whole = defining != null
                && defining.definitions().stream()
                        .anyMatch(each -> each.call() instanceof Call.Let let
                                && let.definition().body() == expr);
        return varied((Expr.With) expr, whole ? requireNonNull(defining).name() : "");
    }

    Node truth(Expr expr) {
        return require(
                expr, type -> type == Type.Plain.BOOLEAN, new Text("条件（如 a <= b）", "a condition, such as a <= b"));
    }

    Node scalar(Expr expr) {
        return require(expr, Type::isScalar, new Text("数、选项或是否", "a number, a choice, or yes or no"));
    }

    Node combinations(Expr expr) {
        return require(expr, Type.Combinations.class::isInstance, new Text("荷载组合的列表", "a list of load combinations"));
    }

    Message message(Template template) {
        Map<String, Node> placeholders = new LinkedHashMap<>();
        template.placeholders().forEach((written, expr) -> placeholders.put(written, type(expr)));
        return new Message(template.text(), placeholders);
    }

    /** {@code name} marks the varied symbols in the working; empty to mark them by their values. */
    Node varied(Expr.With with, String name) {
        Expr target = with.target();
        Node varied = type(target == null ? new Expr.Name(null, "this", with.place()) : target);
        if (!(varied.type() instanceof Type.Reference reference)) {
            return notAFact(varied);
        }
        List<Varied.Change> changes = new ArrayList<>();
        Names unread = new Names(context, subject, symbol -> {});
        for (Expr.Definition replacement : with.replacements()) {
            Node formula = scalar(replacement.body());
            if (unread.on(null, reference.targets(), new Expr.Name(null, replacement.name(), replacement.place()))
                    instanceof Read symbol) {
                sides(symbol, formula, replacement.place());
                changes.add(new Varied.Change(symbol, formula));
            }
        }
        return new Varied(
                with,
                name,
                source,
                varied,
                changes,
                context.affectedBy(changes.stream()
                        .flatMap(change -> change.symbol().symbols().stream())
                        .toList()));
    }

    private Node require(Expr expr, Predicate<Type> fits, Text needed) {
        Node node = type(expr);
        if (!fits.test(node.type())) {
            types.expected(node, needed);
        }
        return node;
    }

    private Node number(Expr.Num number) {
        Optional<Unit> unit = Unit.parse(number.unit());
        if (unit.isEmpty()) {
            return fault(
                    context,
                    "units",
                    number,
                    "“%s”不是单位。乘以符号时请写 *。",
                    "'%s' is no unit. Write * to multiply by a symbol.",
                    number.unit());
        }
        double value = unit.get().toBase(new BigDecimal(number.digits()));
        Type type = value == 0 && number.unit().isEmpty() ? Type.Plain.ZERO : new Type.Amount(unit.get());
        Node constant = new Constant(type, number, value);
        return value == 0 || context.mutator() == Mutator.NONE
                ? constant
                : context.mutator()
                        .site(
                                constant,
                                FormulaPrinter.print(number) + " -> +10%",
                                () -> new Constant(type, number, value * MUTATION));
    }

    private Node name(Expr.Name name) {
        Expr target = name.target();
        if (target == null) {
            return loopVariables
                    .getOrDefault(name.name(), unbound -> names.plain(name))
                    .apply(name);
        }
        Node holder = type(target);
        return holder.type() instanceof Type.Reference reference
                ? names.on(holder, reference.targets(), name)
                : notAFact(holder);
    }

    private Node notAFact(Node node) {
        types.expected(node, new Text("一个对象", "one fact"));
        return new Noted(node.written(), List.of(), null);
    }

    private Node binary(Expr.Binary binary) {
        Operator operator = binary.operator();
        if (operator == Operator.AND || operator == Operator.OR) {
            return new Logic(binary, operator, truth(binary.left()), truth(binary.right()));
        }
        Node left = type(binary.left());
        Node right = type(binary.right());
        if (operator.isComparison()) {
            return comparison(binary, left, right);
        }
        if (operator == Operator.OVER && right.isUnguardedDifference()) {
            context.weaknesses()
                    .add(
                            "unguarded-division",
                            binary.place(),
                            "除数是一个差，可能为零或变号。请用 positive(...) 包住它。",
                            "The divisor is a difference, which can reach zero or change sign. Wrap it in positive(...).");
        }
        Type type =
                switch (operator) {
                    case PLUS, MINUS -> types.commonNumber(List.of(left, right), binary.place());
                    case TIMES, OVER -> types.product(operator, left, right);
                    default -> power(left, right);
                };
        return new Arithmetic(type, binary, operator, left, right);
    }

    private Type power(Node base, Node exponent) {
        types.requirePure(exponent);
        double constant = constantOf(exponent.written());
        if (Double.isNaN(constant)) {
            types.requirePure(base);
            return Type.Amount.PURE;
        }
        return types.power(base, constant);
    }

    /** The value of an exponent such as 2, -0.5 or (1/3); NaN for any other. */
    private static double constantOf(Expr expr) {
        if (expr instanceof Expr.Binary fraction && fraction.operator() == Operator.OVER) {
            return constantOf(fraction.left()) / constantOf(fraction.right());
        }
        return expr instanceof Expr.Num number
                ? Double.parseDouble(number.digits())
                : expr instanceof Expr.Negative negative ? -constantOf(negative.operand()) : Double.NaN;
    }

    private Node comparison(Expr.Binary binary, Node left, Node right) {
        Operator operator = binary.operator();
        Type common = sides(left, right, binary.place());
        Type sides = operator.isEquality() && (common.isScalar() || common instanceof Type.Reference)
                ? common
                : common instanceof Type.Option option
                        ? ordered(option, binary)
                        : types.commonNumber(List.of(left, right), binary.place());
        return context.mutator()
                .site(
                        new Compare(binary, operator, left, right, sides),
                        operator.sign() + " -> " + operator.negated().sign(),
                        () -> new Compare(binary, operator.negated(), left, right, sides));
    }

    /** The type that two compared values share. A misspelt choice would be quietly unequal, so it is refused. */
    private Type sides(Node left, Node right, Place place) {
        if (left.type() instanceof Type.Option one
                && right.type() instanceof Type.Option other
                && !context.isShared(place)
                && !(left instanceof Constant && right instanceof Constant)
                && Collections.disjoint(one.keys(), other.keys())) {
            boolean leftIsTyped = left instanceof Constant;
            String typed = (leftIsTyped ? one : other).keys().iterator().next();
            Type.Option known = leftIsTyped ? other : one;
            if (context.pack().schema().choices().stream()
                    .noneMatch(list -> known.choice() == null
                            && list.keys().containsAll(known.keys())
                            && list.keys().contains(typed))) {
                context.problems()
                        .add(
                                "unknown-choice",
                                place,
                                "这里不会出现“%s”。%s",
                                "'%s' cannot occur here. %s",
                                typed,
                                Spelling.hint(typed, known.keys()));
            }
        }
        return types.common(left.type(), right.type(), place);
    }

    private Type ordered(Type.Option option, Expr where) {
        if (option.choice() != null) {
            return option;
        }
        List<Choice> lists = context.pack().schema().choices().stream()
                .filter(list -> list.keys().containsAll(option.keys()))
                .toList();
        if (lists.stream()
                        .map(list -> list.keys().stream()
                                .filter(option.keys()::contains)
                                .toList())
                        .distinct()
                        .count()
                == 1) {
            return new Type.Option(option.keys(), lists.get(0));
        }
        return fault(
                        context,
                        "unknown-choice",
                        where,
                        "choices.csv 中没有唯一给出 %s 先后顺序的选项表。",
                        "No one list in choices.csv gives the order of %s.",
                        option.keys())
                .type();
    }

    private Node aggregate(Expr.Over over) {
        Optional<Aggregate.Kind> known = Keyed.byKey(Aggregate.Kind.class, over.function());
        if (known.isEmpty() || loopVariables.containsKey(over.variable())) {
            return fault(
                    context,
                    "syntax",
                    over,
                    "for 只能用在 sum、max、min、count、any、all、first 中，且嵌套的 for 要用不同的变量名。",
                    "for stands only in sum, max, min, count, any, all and first, and a nested for needs a variable of its own.");
        }
        Node list = require(
                over.source(),
                type -> type instanceof Type.Many || type instanceof Type.Combinations,
                new Text("列表", "a list"));
        Type element = list.type() instanceof Type.Many many
                ? many.element()
                : list.type() instanceof Type.Combinations swept ? swept.holder() : Type.Plain.ANY;
        int variable = context.newLoopVariable();
        int sweeps = list.type() instanceof Type.Combinations ? 1 : 0;
        loopVariables.put(over.variable(), written -> Navigation.local(element, written, variable));
        sweepDepth += sweeps;
        Aggregate.Kind kind = known.get();
        Expr filter = over.filter();
        Loop loop = new Loop(variable, list, filter == null ? null : truth(filter));
        Node body = kind == Aggregate.Kind.ANY || kind == Aggregate.Kind.ALL ? truth(over.body()) : type(over.body());
        sweepDepth -= sweeps;
        loopVariables.remove(over.variable());
        Type type =
                switch (kind) {
                    case SUM, MAX, MIN -> types.number(body);
                    case COUNT -> Type.Amount.PURE;
                    case ANY, ALL -> Type.Plain.BOOLEAN;
                    case FIRST -> body.type();
                };
        Node aggregate = new Aggregate(type, over, kind, loop, body);
        if (kind != Aggregate.Kind.MAX && kind != Aggregate.Kind.MIN) {
            return aggregate;
        }
        Aggregate.Kind opposite = kind == Aggregate.Kind.MAX ? Aggregate.Kind.MIN : Aggregate.Kind.MAX;
        return context.mutator()
                .site(
                        aggregate,
                        kind.key() + " -> " + opposite.key(),
                        () -> new Aggregate(type, over, opposite, loop, body));
    }
}
