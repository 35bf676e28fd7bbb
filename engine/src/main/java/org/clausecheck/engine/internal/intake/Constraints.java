package org.clausecheck.engine.internal.intake;

import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.drools.FactClass;
import org.clausecheck.engine.internal.drools.RuleBase;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.jspecify.annotations.Nullable;

/**
 * Asks Bean Validation about the constraints on a pack's declared types. Starting it takes longer than checking a
 * wall, so it is asked only about what a declaration does not plainly allow. Safe to share between threads.
 */
public final class Constraints {

    private final RuleBase ruleBase;
    private final Map<String, Double> bounds = new ConcurrentHashMap<>();

    /** Each pack needs its own, because a validator holds on to the classes that it has seen. */
    private @Nullable Validator validator;

    public Constraints(RuleBase ruleBase) {
        this.ruleBase = ruleBase;
    }

    boolean isRequired(FactType type, Field field) {
        return field.has(Field.Trait.REQUIRED) && !accepts(type, field, null);
    }

    /** {@code value} is in the field's own unit. */
    boolean isPlausible(FactType type, Field field, double value) {

        return (value >= bound(field.min(), -Double.MAX_VALUE) && value <= bound(field.max(), Double.MAX_VALUE))
                || accepts(type, field, field.kind() == Field.Kind.INTEGER ? (Object) (int) value : (Object) value);
    }

    private double bound(String declared, double otherwise) {
        return declared.isEmpty() ? otherwise : bounds.computeIfAbsent(declared, Double::valueOf);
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
