package org.clausecheck.engine.internal.pack;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.internal.formula.FormulaText;
import org.clausecheck.engine.internal.formula.Formulas;
import org.clausecheck.engine.syntax.Expr;

/** A message whose {@code {formula}} placeholders are filled with values. */
public record Template(Text text, Map<String, Expr> placeholders, Place place) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");

    static Template plain(Text text, Place place) {
        return new Template(text, Map.of(), place);
    }

    static Template of(FormulaText zh, FormulaText en) {
        Map<String, Expr> placeholders = new LinkedHashMap<>();
        for (FormulaText each : List.of(zh, en)) {
            for (Matcher found = PLACEHOLDER.matcher(each.text()); found.find(); ) {
                placeholders.putIfAbsent(found.group(), Formulas.expression(each.slice(found.start(1), found.end(1))));
            }
        }
        return new Template(new Text(zh.text(), en.text()), placeholders, zh.place());
    }
}
