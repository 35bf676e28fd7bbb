package org.clausecheck.engine.internal.schema;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.engine.input.Choice;
import org.clausecheck.engine.input.Declaration;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.io.Problems;

/** Lays one pack's types, inputs and options over another's, adding only what that lacks. */
final class SchemaUnion {
    private SchemaUnion() {}

    static Schema of(Schema first, Schema added) {
        Map<String, Declaration> declarations = new LinkedHashMap<>();
        first.declarations().forEach(declaration -> declarations.put(declaration.name(), declaration));
        for (FactType type : added.types()) {
            FactType parent = type.parent();
            Optional<FactType> same = first.counterpartOf(type);
            boolean isSingle = type.family() == Family.BUILDING || type.family() == Family.STOREY;
            if (parent == null || (type.isAbstract() && (isSingle || same.isPresent()))) {
                continue;
            }
            Declaration base = same.map(known -> declarations.get(known.name()))
                    .orElseGet(() -> new Declaration(
                            type.name(),
                            isSingle ? type.family().typeName() : parent.name(),
                            type.named().name(),
                            type.isAbstract(),
                            List.of(),
                            List.of(),
                            type.place()));
            Set<String> keys = new HashSet<>();
            for (Declaration each = base; each != null; each = declarations.get(each.parent())) {
                each.fields().forEach(field -> keys.addAll(field.keys()));
            }
            declarations.put(
                    base.name(),
                    new Declaration(
                            base.name(),
                            base.parent(),
                            base.label(),
                            base.isAbstract() && type.isAbstract(),
                            List.of(),
                            Stream.concat(
                                            base.fields().stream(),
                                            type.fields().stream().filter(field -> !keys.contains(field.key())))
                                    .toList(),
                            base.place()));
        }
        return new Schema(
                List.copyOf(declarations.values()), choicesOf(first, added), Place.NOWHERE, Problems.discarded());
    }

    private static Map<String, Choice> choicesOf(Schema first, Schema added) {
        Map<String, Choice> choices = new TreeMap<>();
        Stream.concat(first.choices().stream(), added.choices().stream())
                .forEach(choice -> choices.merge(
                        choice.name(),
                        choice,
                        (known, more) -> new Choice(
                                known.name(),
                                Stream.concat(
                                                known.options().stream(),
                                                more.options().stream()
                                                        .filter(option -> known.recognise(option.key())
                                                                .isEmpty()))
                                        .toList())));
        return choices;
    }
}
