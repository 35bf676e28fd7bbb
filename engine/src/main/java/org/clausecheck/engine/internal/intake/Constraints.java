package org.clausecheck.engine.internal.intake;

import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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

    /** What has been asked about the fields of one type, by their keys. */
    private record Answers(Map<String, Passed> passed, Map<String, Boolean> required) {}

    private final Validator validator;
    private final RuleBase ruleBase;
    private final Map<FactType, Answers> answers = new ConcurrentHashMap<>();

    public Constraints(Validator validator, RuleBase ruleBase) {
        this.validator = validator;
        this.ruleBase = ruleBase;
    }

    /** Each pack needs its own, because a validator holds on to the classes that it has seen. */
    public static Validator newValidator() {
        return Validation.byProvider(HibernateValidator.class)
                .configure()
                .ignoreXmlConfiguration()
                .messageInterpolator(new ParameterMessageInterpolator())
                .buildValidatorFactory()
                .getValidator();
    }

    boolean isRequired(FactType type, Field field) {
        Map<String, Boolean> required = answersOf(type).required();
        Boolean known = required.get(field.key());
        return known != null ? known : required.computeIfAbsent(field.key(), key -> !accepts(type, field, null));
    }

    /** {@code value} is in the field's own unit. */
    boolean isPlausible(FactType type, Field field, double value) {
        Map<String, Passed> passed = answersOf(type).passed();
        Passed known = passed.get(field.key());
        if (known != null && value >= known.low() && value <= known.high()) {
            return true;
        }
        boolean plausible =
                accepts(type, field, field.kind() == Field.Kind.INTEGER ? (Object) (int) value : (Object) value);
        if (plausible) {
            passed.merge(
                    field.key(),
                    new Passed(value, value),
                    (one, other) -> new Passed(Math.min(one.low(), other.low()), Math.max(one.high(), other.high())));
        }
        return plausible;
    }

    private Answers answersOf(FactType type) {
        return answers.computeIfAbsent(
                type, fresh -> new Answers(new ConcurrentHashMap<>(), new ConcurrentHashMap<>()));
    }

    private boolean accepts(FactType type, Field field, @Nullable Object value) {
        return validator
                .validateValue(ruleBase.classOf(type).beanClass(), FactClass.propertyOf(field), value)
                .isEmpty();
    }
}
