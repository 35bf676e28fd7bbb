package org.clausecheck.engine.internal.pack;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.stream.Collectors;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.engine.syntax.FormulaPrinter;

/** Prints the parts of a rule in one normal form, so that layout and comments make no difference. */
public final class RuleText {
    private RuleText() {}

    public static String when(Rule rule) {
        return rule.when().stream()
                .map(match -> {
                    String pattern = match.constraints().stream()
                            .map(FormulaPrinter::print)
                            .collect(Collectors.joining(", ", match.type() + "(", ")"));
                    return match.kind() == Match.Kind.EACH
                            ? pattern
                            : match.kind().name().toLowerCase(Locale.ROOT) + " " + pattern;
                })
                .collect(Collectors.joining(", "));
    }

    public static String of(Call call) {
        if (call instanceof Call.Let let && let.limit() != null) {
            return (let.limit().standsIn() ? "derive " : "bound ")
                    + let.definition().name()
                    + (let.limit().isLeast() ? " >= " : " <= ")
                    + FormulaPrinter.print(let.definition().body());
        } else if (call instanceof Call.Let let) {
            return (let.assumption() == null ? "" : "assume ") + FormulaPrinter.print(let.definition());
        } else if (call instanceof Call.Bind bind) {
            return "with " + bind.name() + " = " + bind.variable();
        } else if (call instanceof Call.Sweep sweep) {
            return "each combination of " + FormulaPrinter.print(sweep.forces());
        } else if (call instanceof Call.Condition condition) {
            return condition.effect().call() + " " + FormulaPrinter.print(condition.test());
        } else if (call instanceof Call.Figure figure) {
            return "shows " + FormulaPrinter.print(figure.symbol());
        } else if (call instanceof Call.Drawing drawing) {
            return drawing.sizes().stream()
                    .map(FormulaPrinter::print)
                    .collect(Collectors.joining(
                            ", ", drawing.caption() == null ? "draws " + drawing.material() + " " : "outline ", ""));
        } else if (call instanceof Call.National national) {
            return national.code() + ": " + FormulaPrinter.print(national.replacements());
        }
        Call.Demand demand = (Call.Demand) call;
        Expr formula = demand.formula();
        return formula == null
                ? requireNonNull(demand.title()).text().zh() + " / "
                        + demand.title().text().en()
                : FormulaPrinter.print(formula);
    }

    /** The call that makes a demand: its force, {@code ask} or {@code describes}. */
    public static String verbOf(Call.Demand demand) {
        return switch (demand.kind()) {
            case REQUIREMENT -> demand.force().key();
            case QUESTION -> "ask";
            case DESCRIPTION -> "describes";
        };
    }
}
