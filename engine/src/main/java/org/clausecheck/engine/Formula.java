package org.clausecheck.engine;

import java.util.Optional;
import org.clausecheck.domain.Place;
import org.clausecheck.engine.internal.formula.FormulaText;
import org.clausecheck.engine.internal.formula.Formulas;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.io.Problems;

/** Reads the formulas of a {@link org.clausecheck.domain.Step}, for programs that typeset them. */
public final class Formula {
    private Formula() {}

    /** Empty if the text is no formula. */
    public static Optional<Expr> parse(String text) {
        return new Problems().attempt(() -> Formulas.expression(FormulaText.at(text, Place.NOWHERE)));
    }
}
