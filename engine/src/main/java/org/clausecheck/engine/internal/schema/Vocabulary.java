package org.clausecheck.engine.internal.schema;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.clausecheck.engine.input.Choice;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Field;
import org.clausecheck.io.Problems;

/** All that the packs of one design know between them. Each reads its own part of the design, and passes over the rest. */
public final class Vocabulary {
    private final List<Schema> schemas;
    private final Schema union;

    /** The main pack's first, whose wording counts. Refuses packs that mean different things by one key. */
    public Vocabulary(List<Schema> schemas) {
        this.schemas = schemas;
        Problems problems = new Problems();
        for (int later = 1; later < schemas.size(); later++) {
            for (Schema earlier : schemas.subList(0, later)) {
                refuseConflicts(earlier, schemas.get(later), problems);
            }
        }
        problems.refuseIfAny();
        this.union = schemas.stream().reduce(SchemaUnion::of).orElseThrow();
    }

    public Schema union() {
        return union;
    }

    /** The inputs that some pack lets a design write on a fact of this type. */
    public List<Field> writableOn(FactType type) {
        return union.writableOn(union.counterpartOf(type).orElseThrow());
    }

    /** Those types of any pack that can stand where this one is expected. */
    public List<FactType> typesFor(FactType expected) {
        return union.concrete(union.counterpartOf(expected).orElseThrow());
    }

    /** The option that any pack takes a text to be, as an input of this type. */
    public Optional<Choice.Option> optionOf(FactType type, Field field, String text) {
        return schemas.stream()
                .flatMap(schema -> schema.counterpartOf(type).stream()
                        .flatMap(same -> schema.writableOn(same).stream())
                        .filter(other -> other.key().equals(field.key()) && other.kind() == Field.Kind.CHOICE)
                        .map(schema::choiceOf))
                .flatMap(choice -> choice.recognise(text).stream()
                        .flatMap(key -> choice.options().stream()
                                .filter(option -> option.key().equals(key))))
                .findFirst();
    }

    private static void refuseConflicts(Schema earlier, Schema later, Problems problems) {
        for (FactType type : later.types()) {
            Optional<FactType> same =
                    earlier.counterpartOf(type).filter(other -> !other.isAbstract() && !type.isAbstract());
            if (same.isPresent() && same.get().family() != type.family()) {
                problems.add(
                        "conflict",
                        type.place(),
                        "类型 %s 在 %s 是另一类对象，两个规则包不能同用。请给其中之一改名。",
                        "The type %s is another kind of fact at %s, so the two packs cannot be used together. Rename one.",
                        type,
                        same.get().place());
                continue;
            }
            for (Field other : same.map(earlier::writableOn).orElse(List.of())) {
                later.writableOn(type).stream()
                        .filter(field -> !Collections.disjoint(field.keys(), other.keys()) && !areAlike(field, other))
                        .forEach(field -> problems.add(
                                "conflict",
                                field.place(),
                                "输入 %s.%s 的量纲、单位或种类与 %s 的不同，两个规则包不能同用。请使二者一致，或给其中之一改名。",
                                "The input %s.%s has another dimension, unit or kind than at %s, so the two packs cannot be used together. Make them agree, or rename one.",
                                type.key(),
                                field.key(),
                                other.place()));
            }
        }
    }

    /** A bare number must mean the same to both, so their units must agree too. */
    private static boolean areAlike(Field one, Field other) {
        return one.isList() == other.isList()
                && (one.isNumeric()
                        ? other.isNumeric()
                                && one.unit().dimension().equals(other.unit().dimension())
                                && one.unit().factor().compareTo(other.unit().factor()) == 0
                        : one.kind() == other.kind()
                                && (one.kind() != Field.Kind.PART
                                        || one.target().equals(other.target())));
    }
}
