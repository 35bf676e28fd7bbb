package org.clausecheck.engine.internal.drools;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.clausecheck.domain.internal.fact.Fact;
import org.clausecheck.domain.internal.fact.Part;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.formula.Keys;
import org.clausecheck.engine.internal.schema.FactType;
import org.clausecheck.engine.internal.schema.Field;

/** The class that Drools made of a declared type. It carries the type's Bean Validation constraints. */
public final class FactClass {
    private final Class<? extends Fact> beanClass;
    /** Of the inputs that a {@code when} may test, by their position. */
    private final Map<Integer, java.lang.reflect.Method> setters = new TreeMap<>();

    FactClass(FactType type, Class<? extends Fact> beanClass) {
        this.beanClass = beanClass;
        Map<String, java.lang.reflect.Method> methods = new HashMap<>();
        Arrays.stream(beanClass.getMethods()).forEach(method -> methods.put(method.getName(), method));
        for (Field field : type.fields()) {
            if (field.has(Field.Trait.REQUIRED)
                    && !field.isList()
                    && field.kind() != Field.Kind.NUMBER
                    && field.kind() != Field.Kind.PART) {
                setters.put(
                        type.positionOf(field.key()),
                        requireNonNull(methods.get("setO" + propertyOf(field).substring(1))));
            }
        }
    }

    public Class<? extends Fact> beanClass() {
        return beanClass;
    }

    public static String propertyOf(Field field) {
        return GeneratedDrl.property(field.key());
    }

    Fact factOf(Subject subject) {
        try {
            Fact fact = beanClass.getConstructor().newInstance();
            fact.setId(GeneratedDrl.literal(subject.id()));
            if (fact instanceof Part part) {
                part.setOwner(
                        GeneratedDrl.literal(requireNonNull(subject.owner()).id()));
            }
            for (Map.Entry<Integer, java.lang.reflect.Method> setter : setters.entrySet()) {
                setter.getValue()
                        .invoke(
                                fact,
                                property(
                                        subject.type().fields().get(setter.getKey()),
                                        requireNonNull(subject.input(setter.getKey()))));
            }
            return fact;
        } catch (ReflectiveOperationException broken) {
            throw new IllegalStateException("No fact can be made of " + subject, broken);
        }
    }

    private static Object property(Field field, Object input) {
        return switch (field.kind()) {
            case INTEGER -> ((Double) input).intValue();
            case BOOLEAN -> (Double) input != 0;
            case CHOICE -> GeneratedDrl.literal(Keys.of((Double) input));
            default -> GeneratedDrl.literal(((Subject) input).id());
        };
    }
}
