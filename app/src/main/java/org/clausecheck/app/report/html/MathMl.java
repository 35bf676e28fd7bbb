package org.clausecheck.app.report.html;

import gg.jte.html.escape.Escape;
import gg.jte.output.StringOutput;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.app.report.Wording;
import org.clausecheck.domain.Language;
import org.clausecheck.engine.Formula;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.engine.syntax.FormulaPrinter;
import org.clausecheck.engine.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** Typesets formulas. A browser breaks no line inside {@code <math>}, so a long formula becomes several in a row. */
public final class MathMl {
    /** Marks where a line may break. */
    private static final String BREAK = "\0";

    /** In letters, of which the text of an A4 page holds about 60 in the widest fonts. */
    private static final int WIDEST_PIECE = 24;

    /** In letters: what is wider is set in a form that can be broken. */
    private static final int WIDEST_WHOLE = 54;

    private static final Pattern MARKUP = Pattern.compile("<[^>]*>");
    private static final List<String> GREEK = List.of(
            "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega"
                    .split(" "));
    private static final Pattern GREEK_NAME = Pattern.compile("(?i)\\b(" + String.join("|", GREEK) + ")(?![a-z])");
    private static final Map<String, String> SIGNS = Map.of("<=", "≤", ">=", "≥", "==", "=", "!=", "≠", "-", "−");
    private static final Map<String, String> CHINESE =
            Map.of("and", "且", "or", "或", "not", "非", "if", "若", "then", "则", "else", "否则", "for", "取遍");

    /** Functions whose last two arguments say one thing in Chinese and in English. */
    private static final Set<String> WORDED = Set.of("assume", "caution", "needs", "outside", "fail");

    private final Language language;

    public MathMl(Language language) {
        this.language = language;
    }

    /** What cannot be read as a formula, such as one with a gap for a missing value, stays plain text. */
    public String formula(String text) {
        return parsed(text).map(this::formula).orElseGet(() -> escaped(Wording.typeset(text)));
    }

    public String formula(Expr expr) {
        StringBuilder all = new StringBuilder("<math>");
        int filled = 0;
        for (String piece : set(expr).split(BREAK, -1)) {
            int width = widthOf(piece);
            if (filled > 0 && filled + width > WIDEST_PIECE) {
                all.append("</math><wbr><math><mspace/>");
                filled = 0;
            }
            all.append(piece);
            filled += width;
        }
        // A sign that comes first after a break is still one between two terms.
        return all.toString().replace("<mspace/><mo>", "<mo form=\"infix\">").replace("<mspace/>", "") + "</math>";
    }

    /** Why a branch was taken: a comparison, and perhaps the same in numbers in brackets after it. */
    public String condition(String text) {
        for (int open = text.indexOf(" ("); open > 0 && text.endsWith(")"); open = text.indexOf(" (", open + 1)) {
            Optional<Expr> symbols = parsed(text.substring(0, open));
            Optional<Expr> numbers = parsed(text.substring(open + 1));
            if (symbols.isPresent() && numbers.isPresent()) {
                return formula(symbols.get()) + " (" + formula(numbers.get()) + ")";
            }
        }
        return formula(text);
    }

    private static Optional<Expr> parsed(String text) {
        return Formula.parse(text);
    }

    /** A symbol, with any mark in square brackets after it. */
    public String symbol(String label) {
        int mark = label.indexOf('[');
        return "<math>"
                + (mark < 0 ? name(label) : name(label.substring(0, mark)) + token("mtext", label.substring(mark)))
                + "</math>";
    }

    private String set(Expr expr) {
        if (expr instanceof Expr.Num number) {
            return number(number);
        } else if (expr instanceof Expr.Quoted quoted) {
            return Stream.of(("‘" + quoted.text() + "’").split("(?<=\\G.{20})", -1))
                    .map(part -> token("mtext", part.replace(' ', '\u00A0')))
                    .collect(Collectors.joining(BREAK));
        } else if (expr instanceof Expr.Name name) {
            return prefix(name.target()) + name(name.name());
        } else if (expr instanceof Expr.Negative negative) {
            return token("mo", "−") + within(negative.operand(), Operator.TIMES.precedence());
        } else if (expr instanceof Expr.Not not) {
            return not.operand() instanceof Expr.Among among
                    ? among(among, "∉")
                    : word("not") + within(not.operand(), Operator.POWER.precedence());
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (expr instanceof Expr.Among among) {
            return among(among, "∈");
        } else if (expr instanceof Expr.If choice) {
            return word("if")
                    + set(choice.test())
                    + BREAK
                    + word("then")
                    + within(choice.yes(), 1)
                    + BREAK
                    + word("else")
                    + set(choice.no());
        } else if (expr instanceof Expr.Apply apply) {
            return apply(apply);
        } else if (expr instanceof Expr.Over over) {
            Expr filter = over.filter();
            return token("mi", over.function())
                    + fenced(
                            "(",
                            set(over.body())
                                    + BREAK
                                    + word("for")
                                    + name(over.variable())
                                    + token("mo", "∈")
                                    + set(over.source())
                                    + (filter == null ? "" : BREAK + word("if") + set(filter)),
                            ")");
        }
        Expr.With with = (Expr.With) expr;
        return prefix(with.target())
                + token("mi", "with")
                + fenced(
                        "(",
                        with.replacements().stream()
                                .map(each -> name(each.name()) + token("mo", "=") + set(each.body()))
                                .collect(Collectors.joining(token("mo", ",") + BREAK)),
                        ")");
    }

    private String binary(Expr.Binary binary) {
        Operator operator = binary.operator();
        int level = operator.precedence();
        if (isFraction(binary)) {
            return "<mfrac>" + whole(set(binary.left())) + whole(set(binary.right())) + "</mfrac>";
        } else if (operator == Operator.POWER) {
            boolean bare = binary.left() instanceof Expr.Name
                    || (binary.left() instanceof Expr.Num number
                            && number.unit().isEmpty()
                            && !number.digits().contains("e"));
            String exponent = whole(set(binary.right())) + "</msup>";
            return !fitsALine(binary.left())
                    ? bracket("(") + set(binary.left()) + "<msup>" + bracket(")") + exponent
                    : "<msup>" + whole(bare ? set(binary.left()) : fenced("(", set(binary.left()), ")")) + exponent;
        }
        boolean signed = level >= Operator.PLUS.precedence()
                && FormulaPrinter.print(binary.right()).startsWith("-");
        String right = signed ? fenced("(", set(binary.right()), ")") : within(binary.right(), level + 1);
        String sign = operator == Operator.AND || operator == Operator.OR
                ? word(operator.sign())
                : operator == Operator.TIMES
                        ? token("mo", right.startsWith("<mn>") ? "×" : "·")
                        : token("mo", SIGNS.getOrDefault(operator.sign(), operator.sign()));
        return within(binary.left(), operator.isComparison() ? level + 1 : level) + BREAK + sign + right;
    }

    /** One too wide for a page keeps its slash, and can be broken. */
    private static boolean isFraction(Expr expr) {
        return expr instanceof Expr.Binary binary
                && binary.operator() == Operator.OVER
                && fitsALine(binary.left())
                && fitsALine(binary.right());
    }

    private String apply(Expr.Apply apply) {
        List<Expr> given = apply.arguments();
        int count = given.size();
        if (apply.function().equals("numbered") && count == 2 && given.get(0) instanceof Expr.Quoted number) {
            return fenced("[", set(given.get(1)), "]") + token("mtext", "\u2005(" + number.text() + ")");
        }
        boolean worded = WORDED.contains(apply.function()) && count >= 2 && given.get(count - 2) instanceof Expr.Quoted;
        String arguments = list(
                worded
                        ? Stream.concat(
                                        given.stream().limit(count - 2L),
                                        Stream.of(given.get(count - (language == Language.ZH ? 2 : 1))))
                                .toList()
                        : given);
        return switch (apply.function()) {
            case "sqrt" ->
                fitsALine(apply) || given.stream().allMatch(MathMl::isFraction)
                        ? "<msqrt>" + whole(arguments) + "</msqrt>"
                        : token("mtext", "√") + fenced("(", arguments, ")");
            case "abs" -> fenced("|", arguments, "|");
            default -> token("mi", apply.function()) + fenced("(", arguments, ")");
        };
    }

    private String among(Expr.Among among, String sign) {
        return within(among.value(), Operator.PLUS.precedence())
                + token("mo", sign)
                + fenced("{", list(among.options()), "}");
    }

    private String list(List<Expr> items) {
        return items.stream().map(this::set).collect(Collectors.joining(token("mo", ",") + BREAK));
    }

    private String within(Expr expr, int level) {
        int own = isFraction(expr)
                ? Operator.POWER.precedence()
                : expr instanceof Expr.Binary binary
                        ? binary.operator().precedence()
                        : expr instanceof Expr.If
                                ? 0
                                : expr instanceof Expr.Among ? Operator.EQUAL.precedence() : Integer.MAX_VALUE;
        return own < level ? fenced("(", set(expr), ")") : set(expr);
    }

    private String prefix(@Nullable Expr target) {
        return target == null ? "" : within(target, Integer.MAX_VALUE) + token("mtext", ".");
    }

    private String word(String keyword) {
        return token(
                "mtext",
                "\u2005" + (language == Language.ZH ? CHINESE.getOrDefault(keyword, keyword) : keyword) + "\u2005");
    }

    private static String number(Expr.Num number) {
        String[] parts = number.digits().split("[eE]\\+?", -1);
        String unit = number.unit()
                .replace("*", "·")
                .replace("2", "²")
                .replace("3", "³")
                .replace("4", "⁴");
        return token("mn", parts[0])
                + (parts.length == 1
                        ? ""
                        : "<mo>×</mo><msup><mn>10</mn>" + token("mn", parts[1].replace('-', '−')) + "</msup>")
                + (unit.isEmpty() ? "" : token("mtext", "\u2009" + unit));
    }

    /** {@code gamma_RE} is γ with the subscript RE; a name of words stays upright as it is. */
    private static String name(String name) {
        String[] parts = name.split("_", 2);
        String base = letter(parts[0]);
        if (parts.length == 1 || base.length() > 2) {
            return token("mi", parts.length == 1 ? base : name);
        }
        return "<msub>" + token("mi", base)
                + token(
                        "mtext",
                        Stream.of(parts[1].split("_", -1)).map(MathMl::letter).collect(Collectors.joining(",")))
                + "</msub>";
    }

    private static String letter(String word) {
        int index = GREEK.indexOf(word.toLowerCase(Locale.ROOT));
        return word.equals("phi")
                ? "φ"
                : index < 0
                        ? word
                        : String.valueOf((char) ((Character.isUpperCase(word.charAt(0)) ? 'Α' : 'α') + index));
    }

    /** Short contents are kept whole, in brackets that grow with them. */
    private static String fenced(String open, String contents, String close) {
        return widthOf(contents) < WIDEST_WHOLE && contents.contains("<mfrac>")
                ? whole(token("mo", open) + contents + token("mo", close))
                : bracket(open) + contents + bracket(close);
    }

    /** By its text and not by any font's measures, since the reader's fonts are not known. */
    private static boolean fitsALine(Expr expr) {
        return widthOf(GREEK_NAME
                        .matcher(FormulaPrinter.print(expr))
                        .replaceAll("x")
                        .replaceAll("[_^<>]", ""))
                < WIDEST_WHOLE;
    }

    /** In letters; a Chinese character is two, and so is a sign with the space around it. */
    private static int widthOf(String markup) {
        return MARKUP.matcher(markup.replace("<mo>", " "))
                .replaceAll("")
                .chars()
                .map(letter -> letter >= 0x2E80 ? 2 : 1)
                .sum();
    }

    private static String bracket(String sign) {
        return token("mtext", sign);
    }

    private static String whole(String contents) {
        return "<mrow>" + contents.replace(BREAK, "") + "</mrow>";
    }

    private static String token(String tag, String text) {
        return "<" + tag + ">" + escaped(text) + "</" + tag + ">";
    }

    private static String escaped(String text) {
        StringOutput out = new StringOutput(text.length() + 8);
        Escape.htmlContent(text.replace(BREAK, " "), out);
        return out.toString();
    }
}
