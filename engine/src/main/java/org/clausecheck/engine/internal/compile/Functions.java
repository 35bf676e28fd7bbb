package org.clausecheck.engine.internal.compile;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Note;
import org.clausecheck.engine.internal.eval.Symbol;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.eval.Uses;
import org.clausecheck.engine.internal.eval.node.Aggregate;
import org.clausecheck.engine.internal.eval.node.Extreme;
import org.clausecheck.engine.internal.eval.node.Logic;
import org.clausecheck.engine.internal.eval.node.Lookup;
import org.clausecheck.engine.internal.eval.node.Noted;
import org.clausecheck.engine.internal.eval.node.Positive;
import org.clausecheck.engine.internal.eval.node.Presence;
import org.clausecheck.engine.internal.eval.node.Range;
import org.clausecheck.engine.internal.eval.node.Read;
import org.clausecheck.engine.internal.eval.node.Root;
import org.clausecheck.engine.internal.eval.node.Unary;
import org.clausecheck.engine.internal.pack.Origin;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.engine.syntax.Operator;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Spelling;
import org.jspecify.annotations.Nullable;

/** Types a call of a built-in function, or of one that the pack defines. */
final class Functions {
    private static final Map<String, DoubleUnaryOperator> OF_PURE_NUMBER = Map.ofEntries(
            Map.entry("exp", StrictMath::exp),
            Map.entry("ln", StrictMath::log),
            Map.entry("log10", StrictMath::log10),
            Map.entry("sin", StrictMath::sin),
            Map.entry("cos", StrictMath::cos),
            Map.entry("tan", StrictMath::tan),
            Map.entry("asin", StrictMath::asin),
            Map.entry("acos", StrictMath::acos),
            Map.entry("atan", StrictMath::atan),
            Map.entry("sinh", StrictMath::sinh),
            Map.entry("cosh", StrictMath::cosh),
            Map.entry("tanh", StrictMath::tanh),
            Map.entry("round", value -> Math.floor(value + 0.5)),
            Map.entry("floor", value -> Math.floor(snapped(value))),
            Map.entry("ceil", value -> Math.ceil(snapped(value))));

    /** The arguments of the other functions: {@code q} is quoted text and a dot anything. */
    private static final Map<String, List<String>> SIGNATURES = Map.ofEntries(
            Map.entry("abs", List.of(".", "x")),
            Map.entry("sqrt", List.of(".", "x")),
            Map.entry("min", List.of("..+", "a, b, ...")),
            Map.entry("max", List.of("..+", "a, b, ...")),
            Map.entry("clamp", List.of("...", "x, low, high")),
            Map.entry("positive", List.of("..?", "x [, otherwise]")),
            Map.entry("count", List.of(".", "list")),
            Map.entry("range", List.of("..", "from, to")),
            Map.entry("table", List.of("q.+", "'id', 'column', ...")),
            Map.entry("solve", List.of("...", "left == right, low, high")),
            Map.entry("given", List.of(".", "input")),
            Map.entry("needs", List.of(".(qq)?", "input | Type [, 'zh', 'en']")),
            Map.entry("numbered", List.of("q.", "'6.2.1-3', x")),
            Map.entry("described", List.of(".", "Type")),
            Map.entry("declaredNone", List.of(".", "Type")),
            Map.entry("outside", List.of("qq", "'zh', 'en'")),
            Map.entry("fail", List.of("qq", "'zh', 'en'")),
            Map.entry("assume", List.of(".qq", "x, 'zh', 'en'")),
            Map.entry("caution", List.of(".qq", "x, 'zh', 'en'")),
            Map.entry("reading", List.of("q.", "'E1', x")));

    static final Set<String> BUILT_IN = Stream.concat(OF_PURE_NUMBER.keySet().stream(), SIGNATURES.keySet().stream())
            .collect(Collectors.toUnmodifiableSet());

    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

    private final TypingContext context;
    private final Names names;
    private final Uses uses;
    private final @Nullable Symbol defining;
    private final Types types;
    private int macroDepth;

    Functions(TypingContext context, Names names, Uses uses, @Nullable Symbol defining) {
        this.context = context;
        this.names = names;
        this.uses = uses;
        this.defining = defining;
        this.types = new Types(context.problems());
    }

    Node apply(Expr.Apply call, Typer typer) {
        String name = call.function();
        if (!BUILT_IN.contains(name)) {
            return macro(call, typer);
        }
        List<Expr> given = call.arguments();
        List<String> signature = SIGNATURES.getOrDefault(name, List.of(".", "x"));
        StringBuilder kinds = new StringBuilder();
        for (Expr argument : given) {
            kinds.append(argument instanceof Expr.Quoted ? 'q' : 'x');
        }
        if (!PATTERNS.computeIfAbsent(signature.get(0), Pattern::compile)
                .matcher(kinds)
                .matches()) {
            return misused(call, signature.get(1));
        }
        Place place = call.place();
        return switch (name) {
            case "min", "max" -> extreme(call, given.stream().map(typer::type).toList());
            case "clamp" ->
                typer.type(new Expr.Apply(
                        "min", List.of(new Expr.Apply("max", given.subList(0, 2), place), given.get(2)), place));
            case "positive" -> positive(call, given.stream().map(typer::type).toList());
            case "count" ->
                typer.type(new Expr.Over(
                                        "count",
                                        new Expr.Name(null, "true", place),
                                        "$each",
                                        given.get(0),
                                        null,
                                        place))
                                instanceof Aggregate count
                        ? count.writtenAs(call)
                        : new Noted(call, List.of(), null);
            case "range" -> new Range(call, pure(given.get(0), typer), pure(given.get(1), typer));
            case "table" -> new Lookups(context, uses).type(call, typer);
            case "solve" -> solve(call, typer);
            case "given", "needs", "described", "declaredNone" -> presence(call, typer);
            case "numbered" -> new Noted(call, List.of(), typer.type(given.get(1)));
            case "outside" -> noted(call, Note.Kind.OUTSIDE, null);
            case "fail" -> noted(call, Note.Kind.FAILED, null);
            case "assume" -> noted(call, Note.Kind.ASSUMPTION, typer.type(given.get(0)));
            case "caution" -> noted(call, Note.Kind.CAUTION, typer.type(given.get(0)));
            case "reading" -> resting(call, List.of(((Expr.Quoted) given.get(0)).text()), typer.type(given.get(1)));
            default -> unary(call, typer);
        };
    }

    /** So that 3.0000000001 rounds up to 3. */
    private static double snapped(double value) {
        return Operator.same(value, Math.rint(value)) ? Math.rint(value) : value;
    }

    private Node pure(Expr expr, Typer typer) {
        Node node = typer.type(expr);
        types.requirePure(node);
        return node;
    }

    private Node unary(Expr.Apply call, Typer typer) {
        DoubleUnaryOperator ofPure = OF_PURE_NUMBER.get(call.function());
        if (ofPure != null) {
            return new Unary(
                    Type.Amount.PURE, call, ofPure, pure(call.arguments().get(0), typer));
        }
        Node operand = typer.type(call.arguments().get(0));
        return call.function().equals("abs")
                ? new Unary(types.number(operand), call, Unary.ABS, operand)
                : new Unary(types.power(operand, 0.5), call, Math::sqrt, operand);
    }

    private Node extreme(Expr.Apply call, List<Node> operands) {
        Type type = types.commonNumber(operands, call.place());
        boolean largest = call.function().equals("max");
        return context.mutator()
                .site(
                        new Extreme(type, call, largest, operands),
                        largest ? "max -> min" : "min -> max",
                        () -> new Extreme(type, call, !largest, operands));
    }

    private Node positive(Expr.Apply call, List<Node> operands) {
        types.commonNumber(operands, call.place());
        return new Positive(call, operands.get(0), operands.size() > 1 ? operands.get(1) : null);
    }

    private Node noted(Expr.Apply call, Note.Kind kind, @Nullable Node inner) {
        return new Noted(call, List.of(Note.of(kind, textOf(call))), inner);
    }

    /** The last two arguments. */
    private Text textOf(Expr.Apply call) {
        List<Expr> given = call.arguments();
        Text text = new Text(
                ((Expr.Quoted) given.get(given.size() - 2)).text(), ((Expr.Quoted) given.get(given.size() - 1)).text());
        if (text.zh().isBlank() || text.en().isBlank()) {
            context.weaknesses()
                    .add("missing-text", call.place(), "缺少中文或英文说明。", "The Chinese or the English text is missing.");
        }
        return text;
    }

    private Node resting(Expr.Apply call, List<String> readings, Node inner) {
        for (String id : readings) {
            if (!context.pack().readings().containsKey(id)) {
                context.problems()
                        .add("unknown-reading", call.place(), "readings.yaml 中没有 %s。", "readings.yaml has no %s.", id);
            }
        }
        uses.readings().addAll(readings);
        return readings.isEmpty()
                ? inner
                : new Noted(call, readings.stream().map(Note::reading).toList(), inner);
    }

    private Node presence(Expr.Apply call, Typer typer) {
        Expr argument = call.arguments().get(0);
        Optional<FactType> type = names.typeNamed(argument);
        String function = call.function();
        Text wanted = call.arguments().size() == 1 ? null : textOf(call);
        if (type.isPresent() && !function.equals("given")) {
            Node needs = Presence.needs(call, type.get(), wanted);
            Node none = Presence.declaredNone(call, type.get());
            Node any = typer.type(new Expr.Over(
                    "any", new Expr.Name(null, "true", call.place()), "$each", argument, null, call.place()));
            return function.equals("needs")
                    ? needs
                    : function.equals("declaredNone")
                            ? none
                            : new Logic(call, Operator.OR, any, new Logic(call, Operator.OR, none, needs));
        }
        Node read = context.mention(() -> typer.type(argument));
        if ((function.equals("given") || function.equals("needs"))
                && read instanceof Read input
                && input.symbols().stream().allMatch(symbol -> symbol.input() != null)) {
            return function.equals("given") ? Presence.given(call, input) : Presence.needs(call, input, wanted);
        }
        return read.type() == Type.Plain.ANY
                ? read
                : misused(call, requireNonNull(SIGNATURES.get(function)).get(1));
    }

    private Node solve(Expr.Apply call, Typer typer) {
        if (defining == null
                || !(call.arguments().get(0) instanceof Expr.Binary equation)
                || equation.operator() != Operator.EQUAL) {
            return Typer.fault(
                    context,
                    "syntax",
                    call,
                    "应写成 let(\"x = solve(左边 == 右边, 下限, 上限)\")，未知量就是 x。",
                    "Write let(\"x = solve(left == right, low, high)\"); the unknown is x itself.");
        }
        Node low = typer.type(call.arguments().get(1));
        Node high = typer.type(call.arguments().get(2));
        Root root = new Root(
                types.commonNumber(List.of(low, high), call.place()),
                call,
                defining,
                low,
                high,
                context.affectedBy(List.of(defining)));
        context.later(() -> root.setImbalance(
                typer.type(new Expr.Binary(Operator.MINUS, equation.left(), equation.right(), equation.place()))));
        return root;
    }

    /** A pack's function is written out where it is called, so the working shows its formula in the caller's symbols. */
    private Node macro(Expr.Apply call, Typer typer) {
        TypingContext.Macro macro = context.macros().get(call.function());
        if (macro == null) {
            return Typer.fault(
                    context,
                    "unknown-symbol",
                    call,
                    "没有函数 %s。%s",
                    "There is no function %s. %s",
                    call.function(),
                    Spelling.hint(
                            call.function(),
                            Stream.concat(BUILT_IN.stream(), context.macros().keySet().stream())
                                    .toList()));
        }
        List<String> parameters = requireNonNull(macro.let().definition().parameters());
        if (parameters.size() != call.arguments().size()) {
            return misused(call, String.join(", ", parameters));
        }
        if (macroDepth > context.macros().size()) {
            throw Problems.refusal(
                    "circular-symbol", call.place(), "函数 %s 调用了它自己。", "The function %s calls itself.", call.function());
        }
        uses.functions().add(macro.let());
        macroDepth++;
        Node body = typer.type(new Substitution(parameters, call.arguments())
                .in(macro.let().definition().body()));
        macroDepth--;
        return resting(
                call,
                macro.rule().readings(),
                body instanceof Lookup lookup && macro.rule().origin() == Origin.COMMON ? lookup.calledAs(call) : body);
    }

    private Node misused(Expr.Apply call, String arguments) {
        return Typer.fault(
                context,
                "syntax",
                call,
                "参数不对。应写成 %s(%s)。",
                "The arguments do not fit. Write %s(%s).",
                call.function(),
                arguments);
    }
}
