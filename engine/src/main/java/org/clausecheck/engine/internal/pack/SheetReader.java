package org.clausecheck.engine.internal.pack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.clausecheck.domain.Force;
import org.clausecheck.domain.Keyed;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.internal.formula.FormulaText;
import org.clausecheck.engine.internal.formula.Formulas;
import org.clausecheck.engine.internal.formula.StrictSyntax;
import org.clausecheck.engine.internal.grammar.SheetLexer;
import org.clausecheck.engine.internal.grammar.SheetParser;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.io.Problems;
import org.clausecheck.io.SourceText;
import org.clausecheck.io.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads a rule's {@code then} as data. It is never compiled as Java, so nothing in it can run. */
final class SheetReader {
    /** The arguments of each call: {@code $} a variable, {@code s} a string. */
    private static final Map<String, List<String>> SIGNATURES = new TreeMap<>(Map.ofEntries(
            Map.entry("with", List.of("s$", "with(\"name\", $variable)")),
            Map.entry("let", List.of("ss?", "let([\"source\",] \"symbol = formula\")")),
            Map.entry("assume", List.of("ssss?", "assume([\"source\",] \"input = formula\", \"zh\", \"en\")")),
            Map.entry("export", List.of("ss?", "export([\"source\",] \"input = formula\")")),
            Map.entry("states", List.of("s", "states(\"requirement\")")),
            Map.entry("shows", List.of("sss", "shows(\"symbol\", \"zh\", \"en\")")),
            Map.entry("outline", List.of("sss", "outline(\"width\", \"height\", \"caption\")")),
            Map.entry(
                    "draws",
                    List.of(
                            "sssss(ss)?",
                            "draws(\"material\", \"x\", \"y\", \"width\", \"height\" [, \"count\", \"pitch\"])")),
            Map.entry("derive", List.of("ss?", "derive([\"source\",] \"input >= formula\")")),
            Map.entry("bound", List.of("ss?", "bound([\"source\",] \"input >= formula\")")),
            Map.entry("eachCombination", List.of("s?", "eachCombination([\"wall.forces\"])")),
            Map.entry("where", List.of("s(ss)?", "where(\"condition\" [, \"zh\", \"en\"])")),
            Map.entry("onlyIf", List.of("s", "onlyIf(\"condition\")")),
            Map.entry("outsideUnless", List.of("sss", "outsideUnless(\"condition\", \"zh\", \"en\")")),
            Map.entry("failUnless", List.of("sss", "failUnless(\"condition\", \"zh\", \"en\")")),
            Map.entry("caution", List.of("sss", "caution(\"condition\", \"zh\", \"en\")")),
            Map.entry("must", List.of("ss(ss)?", "must(\"check\", \"formula\" [, \"zh\", \"en\"])")),
            Map.entry("shall", List.of("ss(ss)?", "shall(\"check\", \"formula\" [, \"zh\", \"en\"])")),
            Map.entry("should", List.of("ss(ss)?", "should(\"check\", \"formula\" [, \"zh\", \"en\"])")),
            Map.entry("may", List.of("ss(ss)?", "may(\"check\", \"formula\" [, \"zh\", \"en\"])")),
            Map.entry("describes", List.of("ss(ss)?", "describes(\"check\", \"formula\" [, \"zh\", \"en\"])")),
            Map.entry("ask", List.of("sss", "ask(\"check\", \"zh\", \"en\")")),
            Map.entry(
                    "national",
                    List.of("ssss", "national(\"suffix\", \"symbol = value\", \"code and clause\", \"reading\")")),
            Map.entry("tolerances", List.of("s", "tolerances(\"table\")"))));

    private final SourceText source;
    private final int start;
    private final String clause;
    private final Map<String, ToleranceTable> tolerances;
    private final Problems problems;
    private final List<Chain> chains = new ArrayList<>();
    private final List<Call.Let> functions = new ArrayList<>();

    /** {@code start} is the offset of {@code then}'s text in the source. */
    SheetReader(
            SourceText source,
            int start,
            String then,
            String clause,
            Map<String, ToleranceTable> tolerances,
            Problems problems) {
        this.source = source;
        this.start = start;
        this.clause = clause;
        this.tolerances = tolerances;
        this.problems = problems;
        SheetLexer lexer = new SheetLexer(CharStreams.fromString(then));
        SheetParser parser = StrictSyntax.of(
                lexer,
                new SheetParser(new CommonTokenStream(lexer)),
                offset -> Problems.refusal(
                        "forbidden",
                        source.placeOf(start + offset),
                        "then 中只能写以分号结束的 sheet 调用，参数是 $变量或双引号文字。请检查此处是否漏了逗号、括号或分号。",
                        "A then holds only sheet calls on $variables and quoted text, each ended by a semicolon. Check here for a missing comma, bracket or semicolon."));
        problems.attempt(parser::body).ifPresent(body -> body.statement().forEach(statement -> read(statement.call())));
    }

    List<Chain> chains() {
        return chains;
    }

    List<Call.Let> functions() {
        return functions;
    }

    private void read(List<SheetParser.CallContext> statement) {
        SheetParser.CallContext first = statement.get(0);
        if (statement.stream()
                .allMatch(call -> nameOf(call).equals("define") && shapeOf(call).matches("ss?"))) {
            statement.forEach(call -> problems.attempt(() -> let(argumentsOf(call), null, placeOf(call.getStart())))
                    .ifPresent(functions::add));
            return;
        }
        if (!nameOf(first).equals("on") || !shapeOf(first).equals("$")) {
            problems.add(
                    "forbidden",
                    placeOf(first.getStart()),
                    "语句应以 sheet.on($变量) 开头，或只含 sheet.define(\"f(x) = 公式\")。",
                    "A statement begins with sheet.on($variable), or is only sheet.define(\"f(x) = formula\").");
            return;
        }
        String subject = first.argument(0).getText();
        Place place = placeOf(first.getStart());
        List<Call> calls = new ArrayList<>();
        for (SheetParser.CallContext call : statement.subList(1, statement.size())) {
            if (nameOf(call).equals("tolerances") && shapeOf(call).equals("s")) {
                List<Call> conditions =
                        calls.stream().filter(Call.Condition.class::isInstance).toList();
                problems.attempt(() -> toleranceRows(argumentsOf(call).get(0)))
                        .ifPresent(rows -> rows.forEach(row -> {
                            List<Call> all = new ArrayList<>(row);
                            all.addAll(1, conditions);
                            chains.add(new Chain(subject, all, place));
                        }));
            } else if (nameOf(call).equals("states") && shapeOf(call).equals("s")) {
                state(call, calls);
            } else {
                problems.attempt(() -> call(call)).ifPresent(calls::add);
            }
        }
        chains.add(new Chain(subject, calls, place));
    }

    private List<List<Call>> toleranceRows(FormulaText id) {
        ToleranceTable table = tolerances.get(id.text());
        if (table == null) {
            throw Problems.refusal(
                    "unknown-table",
                    id.place(),
                    "没有文件 tolerances-%s.csv。",
                    "There is no file tolerances-%s.csv.",
                    id.text());
        }
        return table.rows();
    }

    private Call call(SheetParser.CallContext call) {
        String name = nameOf(call);
        Place place = placeOf(call.getStart());
        List<String> signature = SIGNATURES.get(name);
        if (signature == null) {
            throw Problems.refusal(
                    "forbidden",
                    place,
                    "sheet 没有 %s 这个调用。%s",
                    "The sheet has no call %s. %s",
                    name,
                    Spelling.hint(name, SIGNATURES.keySet()));
        }
        if (!shapeOf(call).matches(signature.get(0).replace("$", "\\$"))) {
            throw Problems.refusal(
                    "syntax", place, "参数不对。应写成 %s。", "The arguments do not fit. Write %s.", signature.get(1));
        }
        List<FormulaText> given = argumentsOf(call);
        int count = given.size();
        Optional<Call.Effect> effect = Arrays.stream(Call.Effect.values())
                .filter(each -> each.call().equals(name))
                .findFirst();
        if (effect.isPresent()) {
            return new Call.Condition(
                    effect.get(),
                    Formulas.expression(given.get(0)),
                    count == 1 ? null : Template.of(given.get(1), given.get(2)),
                    place);
        }
        return switch (name) {
            case "with" -> new Call.Bind(given.get(0).text(), given.get(1).text(), place);
            case "let" -> let(given, null, place);
            case "derive", "bound" -> limiting(given, name.equals("derive"), place);
            case "export" -> exported(let(given, null, place));
            case "shows" ->
                new Call.Figure(
                        Formulas.expression(given.get(0)),
                        new Text(given.get(1).text(), given.get(2).text()),
                        place);
            case "outline" ->
                new Call.Drawing("", formulasOf(given.subList(0, 2)), Template.of(given.get(2), given.get(2)), place);
            case "draws" -> new Call.Drawing(given.get(0).text(), formulasOf(given.subList(1, count)), null, place);
            case "assume" ->
                let(
                        given.subList(0, count - 2),
                        new Text(
                                given.get(count - 2).text(),
                                given.get(count - 1).text()),
                        place);
            case "eachCombination" ->
                new Call.Sweep(
                        count == 0 ? new Expr.Name(null, "forces", place) : Formulas.expression(given.get(0)), place);
            case "ask" ->
                new Call.Demand(
                        Call.Kind.QUESTION,
                        Force.SHALL,
                        given.get(0).text(),
                        null,
                        Template.of(given.get(1), given.get(2)),
                        place);
            case "national" ->
                new Call.National(
                        given.get(0).text(),
                        Formulas.replacements(given.get(1)),
                        given.get(2).text(),
                        given.get(3).text(),
                        place);
            default -> demand(name, given, place);
        };
    }

    private static Call.Demand demand(String name, List<FormulaText> given, Place place) {
        return new Call.Demand(
                name.equals("describes") ? Call.Kind.DESCRIPTION : Call.Kind.REQUIREMENT,
                Keyed.byKey(Force.class, name).orElse(Force.SHALL),
                given.get(0).text(),
                Formulas.expression(given.get(1)),
                given.size() == 2
                        ? null
                        : Template.plain(
                                new Text(given.get(2).text(), given.get(3).text()), place),
                place);
    }

    private Call.Let let(List<FormulaText> given, @Nullable Text assumption, Place place) {
        return new Call.Let(
                given.size() == 1 ? clause : given.get(0).text(),
                Formulas.definition(given.get(given.size() - 1)),
                assumption,
                false,
                null,
                place);
    }

    private Call.Let limiting(List<FormulaText> given, boolean standsIn, Place place) {
        Expr.Definition written = Formulas.limit(given.get(given.size() - 1));
        return new Call.Let(
                given.size() == 1 ? clause : given.get(0).text(),
                written,
                null,
                false,
                new Call.Limit(given.get(given.size() - 1).text().matches("(?s)\\s*\\w+\\s*>=.*"), standsIn),
                place);
    }

    private static Call.Let exported(Call.Let let) {
        Expr.Definition written = let.definition();
        return new Call.Let(
                let.source(),
                new Expr.Definition(
                        Call.Let.EXPORT + written.name(), written.parameters(), written.body(), written.place()),
                null,
                true,
                null,
                let.place());
    }

    private static List<Expr> formulasOf(List<FormulaText> texts) {
        return texts.stream().map(Formulas::expression).toList();
    }

    private void state(SheetParser.CallContext call, List<Call> calls) {
        if (!calls.isEmpty() && calls.get(calls.size() - 1) instanceof Call.Demand demand) {
            calls.set(calls.size() - 1, demand.stating(argumentsOf(call).get(0).text()));
        } else {
            problems.add(
                    "syntax",
                    placeOf(call.getStart()),
                    "states 应紧跟在一项要求之后。",
                    "states stands straight after a requirement.");
        }
    }

    private List<FormulaText> argumentsOf(SheetParser.CallContext call) {
        return call.argument().stream()
                .map(argument -> argument.STRING().stream()
                        .map(this::unquoted)
                        .reduce(FormulaText::followedBy)
                        .orElseGet(() -> FormulaText.at(argument.getText(), placeOf(argument.getStart()))))
                .toList();
    }

    private FormulaText unquoted(TerminalNode string) {
        return FormulaText.at(string.getText(), placeOf(string.getSymbol()))
                .slice(1, string.getText().length() - 1);
    }

    private Place placeOf(Token token) {
        return source.placeOf(start + token.getStartIndex());
    }

    private static String nameOf(SheetParser.CallContext call) {
        return call.NAME().getText();
    }

    private static String shapeOf(SheetParser.CallContext call) {
        return call.argument().stream()
                .map(argument -> argument.VARIABLE() == null ? "s" : "$")
                .collect(Collectors.joining());
    }
}
