package org.clausecheck.engine.internal.constraint;

import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A formula over a subject's inputs must not be false. The compiled class names only the input that carries the
 * formula, so that an edit of the formula needs no compiler.
 */
@Constraint(validatedBy = HoldsValidator.class)
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
public @interface Holds {
    /** The key of the input. */
    String value();

    String message() default "does not hold";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
}
