package org.clausecheck.engine.internal.intake;

import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.clausecheck.engine.internal.drools.FactClass;
import org.clausecheck.engine.internal.drools.RuleBase;
import org.clausecheck.engine.internal.schema.FactType;
import org.clausecheck.engine.internal.schema.Field;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.jspecify.annotations.Nullable;

/** Asks Bean Validation about the constraints on a pack's declared types. Safe to share between threads. */
public final class Constraints {
    /** Bounds are intervals, so a value between two that passed needs no asking. A tower has millions of forces. */
    private record Passed(double low, double high) {}

    private record Property(FactType type, String key) {}

    private final Validator validator;
    private final Supplier<RuleBase> ruleBase;
    private final Map<Property, Passed> passed = new ConcurrentHashMap<>();
    private final Map<Property, Boolean> required = new ConcurrentHashMap<>();

    /** A validator for each pack, because it holds on to the classes that it has seen. */
    public Constraints(Supplier<RuleBase> ruleBase) {
        this.ruleBase = ruleBase;
        this.validator = Validation.byProvider(HibernateValidator.class)
                .configure()
                .ignoreXmlConfiguration()
                .messageInterpolator(new ParameterMessageInterpolator())
                .buildValidatorFactory()
                .getValidator();
    }

    boolean isRequired(FactType type, Field field) {
        return required.computeIfAbsent(new Property(type, field.key()), property -> !accepts(type, field, null));
    }

    /** {@code value} is in the field's own unit. */
    boolean isPlausible(FactType type, Field field, double value) {
        Property property = new Property(type, field.key());
        Passed known = passed.get(property);
        if (known != null && value >= known.low() && value <= known.high()) {
            return true;
        }
        boolean plausible =
                accepts(type, field, field.kind() == Field.Kind.INTEGER ? (Object) (int) value : (Object) value);
        if (plausible) {
            passed.merge(
                    property,
                    new Passed(value, value),
                    (one, other) -> new Passed(Math.min(one.low(), other.low()), Math.max(one.high(), other.high())));
        }
        return plausible;
    }

    private boolean accepts(FactType type, Field field, @Nullable Object value) {
        return validator
                .validateValue(ruleBase.get().classOf(type).beanClass(), FactClass.propertyOf(field), value)
                .isEmpty();
    }
}
