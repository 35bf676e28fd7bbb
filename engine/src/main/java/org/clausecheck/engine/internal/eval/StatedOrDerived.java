package org.clausecheck.engine.internal.eval;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.internal.formula.Keys;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.engine.syntax.Operator;

/** Settles an input that a design may state and that a formula limits: the less favourable value governs. */
final class StatedOrDerived {
    private static final int DIGITS = 4;

    private StatedOrDerived() {}

    /** Leaves in the context's notes only what the value rests on. */
    static double settle(Scope scope, Symbol input, Definition definition, Call.Limit limit) {
        Context context = scope.context();
        Double stated = scope.given(input) instanceof Double number ? number : null;
        if (stated == null && !limit.standsIn()) {
            context.noteMissing(scope, input);
            return Double.NaN;
        }
        Notes before = context.notes();
        definition.noteIn(context);
        double derived = requireNonNull(definition.node()).value(scope);
        if (stated == null) {
            if (Double.isNaN(derived) && context.notes().doubt() == Status.OUTSIDE_SCOPE) {
                // What cannot be derived for this subject is left for the design to state.
                context.setNotes(before);
                context.noteMissing(scope, input);
            }
            return derived;
        }
        int order = Double.isNaN(derived) ? 0 : compare(derived, stated, input.type());
        boolean derivedGoverns = limit.isLeast() ? order > 0 : order < 0;
        if (!derivedGoverns) {
            context.setNotes(before);
            if (Double.isNaN(derived)) {
                scope.noteTrust(input, stated);
            }
        }
        if (derivedGoverns || (order != 0 && limit.standsIn())) {
            context.note(Note.of(
                    Note.Kind.CAUTION,
                    Text.of(
                            limit.standsIn()
                                    ? "%s：设计填的是 %s，由其他数据推得 %s，按较不利的 %s 验算"
                                    : "%s：设计填的是 %s，超出其他数据所允许的 %s，按 %s 验算",
                            limit.standsIn()
                                    ? "%s: the design states %s and its other data give %s; the less favourable, %s, is checked"
                                    : "%s: the design states %s, beyond the %s that its other data allow; %s is checked",
                            input.label(),
                            input.type().shown(stated, DIGITS),
                            input.type().shown(derived, DIGITS),
                            input.type().shown(derivedGoverns ? derived : stated, DIGITS))));
        }
        return derivedGoverns ? derived : stated;
    }

    /** Yes is more than no, and choices go by the order of their list.  */
    private static int compare(double derived, double stated, Type type) {
        if (type instanceof Type.Option option) {
            List<String> keys = List.copyOf(option.keys());
            return Integer.compare(keys.indexOf(Keys.of(derived)), keys.indexOf(Keys.of(stated)));
        }
        return Operator.same(derived, stated) ? 0 : Double.compare(derived, stated);
    }
}
