package org.clausecheck.engine.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.engine.internal.grammar.FormulaLexer;
import org.clausecheck.engine.internal.grammar.FormulaParser;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.engine.syntax.Operator;
import org.clausecheck.io.Limit;
import org.clausecheck.io.Problems;

/** Parses formula text into {@link Expr}. A syntax error is refused with its place. */
public final class Formulas {
    private static final Pattern LIMIT = Pattern.compile("\\s*([A-Za-z]\\w*)\\s*[<>]=");

    private final FormulaText source;
    private final FormulaParser parser;

    private Formulas(FormulaText source) {
        this.source = source;
        FormulaLexer lexer = new FormulaLexer(CharStreams.fromString(source.text()));
        CommonTokenStream tokens = new CommonTokenStream(lexer);
        this.parser = StrictSyntax.of(lexer, new FormulaParser(tokens), offset -> unreadable(source, offset));
        tokens.fill();
        requireModest(source, tokens.getTokens());
    }

    public static Expr expression(FormulaText text) {
        Formulas reader = new Formulas(text);
        return reader.read(reader.parser.formula().expression());
    }

    public static Expr.Definition definition(FormulaText text) {
        Formulas reader = new Formulas(text);
        FormulaParser.DefinitionContext tree = reader.parser.definition();
        List<String> parameters = tree.open == null
                ? null
                : tree.parameters.stream().map(Token::getText).toList();
        return new Expr.Definition(
                tree.name.getText(), parameters, reader.read(tree.expression()), reader.at(tree.name));
    }

    /** {@code input >= formula} or {@code input <= formula}, as if it had an equals sign. */
    public static Expr.Definition limit(FormulaText text) {
        Matcher head = LIMIT.matcher(text.text());
        if (!head.lookingAt()) {
            throw Problems.refusal(
                    "syntax",
                    text.place(),
                    "应写成“输入 >= 公式”或“输入 <= 公式”：较大的值不利时用 >=，较小的值不利时用 <=。",
                    "Write input >= formula where the larger value is the less favourable, or input <= formula where the smaller is.");
        }
        return new Expr.Definition(
                head.group(1),
                null,
                expression(text.slice(head.end(), text.text().length())),
                text.place());
    }

    /** {@code a = 1, b = 2}. */
    public static List<Expr.Definition> replacements(FormulaText text) {
        Formulas reader = new Formulas(text);
        return reader.read(reader.parser.replacements().assignments());
    }

    private static RefusedException unreadable(FormulaText source, int offset) {
        String rest = source.text().substring(Math.min(offset, source.text().length()));
        return rest.isBlank()
                ? Problems.refusal(
                        "syntax",
                        source.places().apply(offset),
                        "公式没有写完。请检查括号是否配对、if 是否带有 else。",
                        "The formula stops short. Check that brackets pair up and that each if has an else.")
                : Problems.refusal(
                        "syntax",
                        source.places().apply(offset),
                        "公式从“%s”起无法读懂。乘法要写 *，相等比较写 ==，标点须为半角。",
                        "The formula cannot be read from '%s' on. Write * for each product and == to compare.",
                        rest.substring(0, Math.min(rest.length(), 20)));
    }

    private static void requireModest(FormulaText source, List<Token> tokens) {
        // The last token is the end of the text.
        Limit.FORMULA_WORDS.require(tokens.size() - 1L, source.place());
        int depth = 0;
        int deepest = 0;
        for (Token token : tokens) {
            depth += token.getText().equals("(") ? 1 : token.getText().equals(")") ? -1 : 0;
            deepest = Math.max(deepest, depth);
        }
        Limit.FORMULA_BRACKETS.require(deepest, source.place());
    }

    private Expr read(FormulaParser.ExpressionContext tree) {
        return tree.test == null
                ? read(tree.disjunction())
                : new Expr.If(read(tree.test), read(tree.yes), read(tree.no), at(tree));
    }

    private Expr read(FormulaParser.DisjunctionContext tree) {
        return joined(Operator.OR, tree.conjunction().stream().map(this::read).toList());
    }

    private Expr read(FormulaParser.ConjunctionContext tree) {
        return joined(Operator.AND, tree.negation().stream().map(this::read).toList());
    }

    private Expr read(FormulaParser.NegationContext tree) {
        return tree.negation() == null ? read(tree.comparison()) : new Expr.Not(read(tree.negation()), at(tree));
    }

    private Expr read(FormulaParser.ComparisonContext tree) {
        List<Expr> sides = tree.sum().stream().map(this::read).toList();
        if (tree.arguments() != null) {
            Expr among = new Expr.Among(sides.get(0), read(tree.arguments()), at(tree));
            return tree.negated == null ? among : new Expr.Not(among, at(tree));
        }
        // a <= x <= b means a <= x and x <= b.
        List<Expr> links = new ArrayList<>();
        for (int i = 0; i < tree.operators.size(); i++) {
            links.add(binary(tree.operators.get(i), sides.get(i), sides.get(i + 1)));
        }
        return links.isEmpty() ? sides.get(0) : joined(Operator.AND, links);
    }

    private Expr read(FormulaParser.SumContext tree) {
        return folded(tree.operators, tree.product().stream().map(this::read).toList());
    }

    private Expr read(FormulaParser.ProductContext tree) {
        return folded(tree.operators, tree.signed().stream().map(this::read).toList());
    }

    private Expr read(FormulaParser.SignedContext tree) {
        if (tree.signed() != null) {
            return new Expr.Negative(read(tree.signed()), at(tree));
        }
        Expr base = read(tree.power().path());
        FormulaParser.SignedContext exponent = tree.power().signed();
        return exponent == null ? base : new Expr.Binary(Operator.POWER, base, read(exponent), at(exponent));
    }

    private Expr read(FormulaParser.PathContext tree) {
        Expr path = read(tree.atom());
        for (FormulaParser.SelectorContext selector : tree.selector()) {
            path = selector.NAME() == null
                    ? new Expr.With(path, read(selector.assignments()), at(selector))
                    : new Expr.Name(path, selector.NAME().getText(), at(selector));
        }
        return path;
    }

    private Expr read(FormulaParser.AtomContext tree) {
        Place place = at(tree);
        if (tree.NUMBER() != null) {
            return new Expr.Num(
                    tree.NUMBER().getText(),
                    tree.unit() == null ? "" : tree.unit().getText(),
                    place);
        }
        if (tree.TEXT() != null) {
            return new Expr.Quoted(tree.getText().substring(1, tree.getText().length() - 1), place);
        }
        if (tree.assignments() != null) {
            return new Expr.With(null, read(tree.assignments()), place);
        }
        if (tree.NAME() == null) {
            return read(tree.expression());
        }
        String name = tree.NAME().getText();
        List<Expr> arguments = tree.arguments() == null ? List.of() : read(tree.arguments());
        FormulaParser.GeneratorContext loop = tree.generator();
        if (loop == null) {
            return tree.call == null ? new Expr.Name(null, name, place) : new Expr.Apply(name, arguments, place);
        }
        if (arguments.size() > 1) {
            throw unreadable(source, loop.getStart().getStartIndex());
        }
        return new Expr.Over(
                name,
                arguments.get(0),
                loop.NAME().getText(),
                read(loop.path()),
                loop.disjunction() == null ? null : read(loop.disjunction()),
                place);
    }

    private List<Expr> read(FormulaParser.ArgumentsContext tree) {
        return tree.expression().stream().map(this::read).toList();
    }

    private List<Expr.Definition> read(FormulaParser.AssignmentsContext tree) {
        return tree.assignment().stream()
                .map(each -> new Expr.Definition(each.NAME().getText(), null, read(each.expression()), at(each)))
                .toList();
    }

    private Expr folded(List<Token> operators, List<Expr> operands) {
        Expr left = operands.get(0);
        for (int i = 0; i < operators.size(); i++) {
            left = binary(operators.get(i), left, operands.get(i + 1));
        }
        return left;
    }

    private Expr binary(Token operator, Expr left, Expr right) {
        return new Expr.Binary(Operator.of(operator.getText()), left, right, at(operator));
    }

    private static Expr joined(Operator operator, List<Expr> operands) {
        return operands.stream()
                .reduce((left, right) -> new Expr.Binary(operator, left, right, right.place()))
                .orElseThrow();
    }

    private Place at(ParserRuleContext tree) {
        return at(tree.getStart());
    }

    private Place at(Token token) {
        return source.places().apply(token.getStartIndex());
    }
}
