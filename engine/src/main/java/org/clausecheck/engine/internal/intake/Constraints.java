package org.clausecheck.engine.internal.intake;

import static java.util.Objects.requireNonNull;

import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.IdentityHashMap;
import org.clausecheck.engine.internal.drools.FactClass;
import org.clausecheck.engine.internal.drools.RuleBase;
import org.clausecheck.engine.internal.schema.FactType;
import org.clausecheck.engine.internal.schema.Field;
import org.clausecheck.engine.internal.schema.Schema;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.jspecify.annotations.Nullable;

/**
 * Asks Bean Validation about the constraints on a pack's declared types. Starting it takes longer than checking a
 * wall, so it is asked only about what a declaration does not plainly allow. Safe to share between threads.
 */
public final class Constraints {
    private record Bounds(double low, double high) {}

    private final RuleBase ruleBase;
    private final IdentityHashMap<Field, Bounds> bounds = new IdentityHashMap<>();

    /** Each pack needs its own, because a validator holds on to the classes that it has seen. */
    private @Nullable Validator validator;

    public Constraints(Schema schema, RuleBase ruleBase) {
        this.ruleBase = ruleBase;
        for (FactType type : schema.types()) {
            for (Field field : type.ownFields()) {
                bounds.put(
                        field,
                        new Bounds(
                                field.min().isEmpty() ? -Double.MAX_VALUE : Double.parseDouble(field.min()),
                                field.max().isEmpty() ? Double.MAX_VALUE : Double.parseDouble(field.max())));
            }
        }
    }

    boolean isRequired(FactType type, Field field) {
        return field.has(Field.Trait.REQUIRED) && !accepts(type, field, null);
    }

    /** {@code value} is in the field's own unit. */
    boolean isPlausible(FactType type, Field field, double value) {
        Bounds declared = requireNonNull(bounds.get(field));
        return (value >= declared.low() && value <= declared.high())
                || accepts(type, field, field.kind() == Field.Kind.INTEGER ? (Object) (int) value : (Object) value);
    }

    private synchronized boolean accepts(FactType type, Field field, @Nullable Object value) {
        if (validator == null) {
            validator = Validation.byProvider(HibernateValidator.class)
                    .configure()
                    .ignoreXmlConfiguration()
                    .messageInterpolator(new ParameterMessageInterpolator())
                    .buildValidatorFactory()
                    .getValidator();
        }
        return validator
                .validateValue(ruleBase.classOf(type).beanClass(), FactClass.propertyOf(field), value)
                .isEmpty();
    }
}
