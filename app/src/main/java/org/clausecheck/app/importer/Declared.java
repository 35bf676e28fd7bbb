package org.clausecheck.app.importer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clausecheck.app.importer.model.Entry;
import org.clausecheck.app.importer.model.Forces;
import org.clausecheck.app.importer.model.Notices;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Tree;
import org.clausecheck.domain.unit.Quantity;
import org.clausecheck.engine.InputModel;
import org.clausecheck.engine.input.Constraint;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Field;
import org.clausecheck.io.Provenance;
import org.clausecheck.io.YesOrNo;

/** Writes what was read as inputs of a pack: just those that it declares, and only values that it allows. */
record Declared(InputModel model, Notices notices) {
    static Tree.Scalar scalar(String text) {
        return new Tree.Scalar(text, Place.NOWHERE);
    }

    static Tree.Mapping mapping(String key, String value) {
        return Tree.Mapping.empty(Place.NOWHERE).with(key, scalar(value));
    }

    static Tree list(Stream<? extends Tree> items) {
        return new Tree.Sequence(items.map(Tree.class::cast).toList(), Place.NOWHERE);
    }

    /** A value that the pack would refuse is left to be given, so that the rest can be checked. */
    Tree.Mapping inputs(FactType type, Entry entry, List<Text> cautions) {
        Map<String, Tree> values = new LinkedHashMap<>();
        List<Text> all = new ArrayList<>(cautions);
        entry.values()
                .forEach((key, value) -> type.field(key).ifPresent(field -> {
                    if (allows(field, value)) {
                        values.put(key, scalar(value));
                    } else {
                        all.add(Text.of(
                                "模型中的%s为 %s，不在本标准规则的取值范围内，留待填写",
                                "%s is %s in the model, which the rules of this standard do not allow, so it is left to be given",
                                field.name(),
                                value));
                        notices.list(
                                "这些值不在本标准规则的取值范围内，留待填写：%s。",
                                "The rules of this standard do not allow these values, so they are left to be given: %s.",
                                key + " " + value + " (" + entry.sources().getOrDefault(key, "") + ")");
                    }
                }));
        Map<String, String> sources = new LinkedHashMap<>(entry.sources());
        sources.keySet().removeIf(key -> entry.values().containsKey(key) && !values.containsKey(key));
        Provenance provenance = new Provenance(sources, all);
        if (!all.isEmpty()) {
            values.put("caution", scalar(provenance.cautionText()));
        }
        if (!sources.isEmpty()) {
            values.put("source", scalar(provenance.sourceText()));
        }
        return new Tree.Mapping(values, Place.NOWHERE);
    }

    Tree forces(FactType type, Forces forces) {
        Map<String, Tree> row = new LinkedHashMap<>(Map.of("id", scalar(forces.id())));
        row.put("situation", scalar(forces.situation()));
        List<Double> values = List.of(forces.axial(), forces.inPlane(), forces.outOfPlane(), forces.shear());
        List<String> keys = List.of("N", "Mx", "My", "V");
        for (int i = 0; i < keys.size(); i++) {
            String unit = keys.get(i).startsWith("M") ? "kN*m" : "kN";
            double value = values.get(i);
            type.field(keys.get(i))
                    .filter(field -> !Double.isNaN(value))
                    .ifPresent(field -> row.put(
                            field.key(),
                            scalar(Entry.text(value) + (field.unit().symbol().equals(unit) ? "" : " " + unit))));
        }
        if (!forces.source().isEmpty()) {
            row.put("source", scalar(forces.source()));
        }
        return new Tree.Mapping(row, Place.NOWHERE);
    }

    private boolean allows(Field field, String value) {
        if (field.kind() == Field.Kind.CHOICE) {
            return model.choiceOf(field).recognise(value).isPresent();
        }
        if (field.kind() == Field.Kind.BOOLEAN) {
            return YesOrNo.of(value)
                    .flatMap(yes -> field.constraint(yes ? Constraint.Kind.ASSERT_FALSE : Constraint.Kind.ASSERT_TRUE))
                    .isEmpty();
        }
        return !field.isNumeric()
                || Quantity.parse(value)
                        .map(quantity -> quantity.toBase(field.unit()))
                        .filter(field::admits)
                        .isPresent();
    }
}
