package org.clausecheck.engine.internal.intake;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.clausecheck.engine.input.Constraint;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.constraint.SubjectInputs;
import org.clausecheck.engine.internal.drools.FactClass;
import org.clausecheck.engine.internal.drools.RuleBase;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;

/**
 * Asks Bean Validation whether inputs meet the constraints on a pack's compiled types. Its answers are remembered,
 * as the members of a building repeat a few values. Safe to share between threads.
 */
public final class Constraints {
    /** Of each input, as a pack may serve many designs. */
    private static final int MOST_REMEMBERED = 256;

    /** The answers about one type, by the positions of its inputs. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Answers(boolean[] required, List<Set<Object>> accepted) {}

    private final RuleBase ruleBase;
    private final Validator validator;
    private final Map<FactType, Answers> answers = new ConcurrentHashMap<>();

    public Constraints(RuleBase ruleBase, Validator validator) {
        this.ruleBase = ruleBase;
        this.validator = validator;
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

    /** Reads the constraints of a type before they are needed. */
    public Constraints preparedFor(FactType type) {
        answersOn(type);
        return this;
    }

    /** Whether the input at a position may not be absent. */
    boolean isRequired(FactType type, int position) {
        return answersOn(type).required()[position];
    }

    /** The first constraint that a number in the input's own unit, or a yes or no, breaks. In a list it is one element. */
    Optional<Constraint> brokenByValue(FactType type, Field field, Object value) {
        Set<Object> accepted = answersOn(type).accepted().get(type.positionOf(field.key()));
        if (accepted.contains(value)) {
            return Optional.empty();
        }
        Optional<Constraint> broken = firstOf(field, validate(type, FactClass.valueProperty(field), value));
        if (broken.isEmpty() && accepted.size() < MOST_REMEMBERED) {
            accepted.add(value);
        }
        return broken;
    }

    /** Whether a list may have so many items. */
    boolean acceptsCount(FactType type, Field list, int count) {
        return FactClass.listProperty(list)
                .map(property ->
                        validate(type, property, Collections.nCopies(count, "")).isEmpty())
                .orElse(true);
    }

    /** Whether the {@code @Holds} of an input is met. */
    boolean holds(Field field, SubjectInputs inputs) {
        return validate(inputs.scope().subject().type(), FactClass.holdsProperty(field), inputs)
                .isEmpty();
    }

    private Set<? extends ConstraintViolation<?>> validate(FactType type, String property, Object value) {
        return validator.validateValue(ruleBase.classOf(type).beanClass(), property, value);
    }

    private static Optional<Constraint> firstOf(Field field, Set<? extends ConstraintViolation<?>> violations) {
        if (violations.isEmpty()) {
            return Optional.empty();
        }
        List<String> broken = violations.stream()
                .map(violation -> violation
                        .getConstraintDescriptor()
                        .getAnnotation()
                        .annotationType()
                        .getSimpleName())
                .toList();
        return Optional.of(field.constraints().stream()
                .filter(constraint -> broken.contains(constraint.kind().annotation()))
                .findFirst()
                .orElseThrow());
    }

    private Answers answersOn(FactType type) {
        Answers known = answers.get(type);
        return known != null ? known : answers.computeIfAbsent(type, this::askAboutBlank);
    }

    /** What a fact with no inputs violates is what the type requires. */
    private Answers askAboutBlank(FactType type) {
        List<String> lacking = validator.validate(ruleBase.classOf(type).blank()).stream()
                .map(violation -> violation.getPropertyPath().toString())
                .toList();
        boolean[] required = new boolean[type.fields().size()];
        for (int position = 0; position < required.length; position++) {
            Field field = type.fields().get(position);
            required[position] = lacking.contains(FactClass.listProperty(field).orElse(FactClass.valueProperty(field)));
        }
        return new Answers(
                required,
                type.fields().stream()
                        .<Set<Object>>map(field -> ConcurrentHashMap.newKeySet())
                        .toList());
    }
}
