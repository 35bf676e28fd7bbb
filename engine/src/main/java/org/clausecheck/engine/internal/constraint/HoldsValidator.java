package org.clausecheck.engine.internal.constraint;

import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.eval.Scope;
import org.jspecify.annotations.Nullable;

/** Evaluates the formula of a {@link Holds}. One that lacks an input is valid, as null is for the standard constraints. */
public final class HoldsValidator implements ConstraintValidator<Holds, SubjectInputs> {
    private String input = "";

    @Override
    public void initialize(Holds holds) {
        input = holds.value();
    }

    @Override
    public boolean isValid(@Nullable SubjectInputs inputs, ConstraintValidatorContext context) {
        if (inputs == null) {
            return true;
        }
        Scope scope = inputs.scope();
        boolean valid = true;
        for (Program.CrossCheck check :
                inputs.program().crossChecksOf(scope.subject().type())) {
            if (check.field().key().equals(input)) {
                valid = check.condition().value(scope) != 0;
            }
        }
        scope.context().takeNotes();
        return valid;
    }
}
