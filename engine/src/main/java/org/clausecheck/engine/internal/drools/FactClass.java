package org.clausecheck.engine.internal.drools;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clausecheck.domain.internal.fact.Fact;
import org.clausecheck.domain.internal.fact.Part;
import org.clausecheck.engine.input.Constraint;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.formula.Keys;

/** The class that Drools made of a declared type. It carries the type's Bean Validation constraints. */
public final class FactClass {
    /** Of an input that a {@code when} may test. */
    private record Setter(int position, Field.Kind kind, Method method) {}

    private final Constructor<? extends Fact> constructor;
    private final List<Setter> setters = new ArrayList<>();

    FactClass(FactType type, Class<? extends Fact> beanClass) {
        try {
            this.constructor = beanClass.getConstructor();
            for (Field field : type.fields()) {
                if (field.has(Field.Trait.REQUIRED)
                        && !field.isList()
                        && field.kind() != Field.Kind.NUMBER
                        && field.kind() != Field.Kind.PART) {
                    setters.add(new Setter(
                            type.positionOf(field.key()),
                            field.kind(),
                            beanClass.getMethod(
                                    "setO" + valueProperty(field).substring(1), GeneratedDrl.javaType(field))));
                }
            }
        } catch (NoSuchMethodException broken) {
            throw new IllegalStateException("The compiled rules do not fit " + type, broken);
        }
    }

    public Class<? extends Fact> beanClass() {
        return constructor.getDeclaringClass();
    }

    /** The property that stands for an input's value, or for any one element of a list. */
    public static String valueProperty(Field field) {
        return GeneratedDrl.property(field.key());
    }

    /** The property that stands for a list as a whole, if anything constrains that. */
    public static Optional<String> listProperty(Field field) {
        return field.isList()
                        && (field.has(Field.Trait.REQUIRED)
                                || field.constraint(Constraint.Kind.SIZE).isPresent())
                ? Optional.of("all" + field.key())
                : Optional.empty();
    }

    /** The property that carries an input's {@code @Holds}. */
    public static String holdsProperty(Field field) {
        return "with" + field.key();
    }

    /** A fact with none of its inputs. */
    public Fact blank() {
        try {
            return constructor.newInstance();
        } catch (ReflectiveOperationException broken) {
            throw new IllegalStateException("No fact can be made of " + beanClass(), broken);
        }
    }

    Fact factOf(Subject subject) {
        try {
            Fact fact = blank();
            fact.standFor(subject.index(), GeneratedDrl.literal(subject.id()));
            if (fact instanceof Part part) {
                part.setOwner(
                        GeneratedDrl.literal(requireNonNull(subject.owner()).id()));
            }
            for (Setter setter : setters) {
                setter.method().invoke(fact, property(setter.kind(), requireNonNull(subject.input(setter.position()))));
            }
            return fact;
        } catch (ReflectiveOperationException broken) {
            throw new IllegalStateException("No fact can be made of " + subject, broken);
        }
    }

    private static Object property(Field.Kind kind, Object input) {
        return switch (kind) {
            case INTEGER -> ((Double) input).intValue();
            case BOOLEAN -> (Double) input != 0;
            case CHOICE -> GeneratedDrl.literal(Keys.of((Double) input));
            default -> GeneratedDrl.literal(((Subject) input).id());
        };
    }
}
