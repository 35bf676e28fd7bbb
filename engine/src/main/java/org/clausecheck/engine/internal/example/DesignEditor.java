package org.clausecheck.engine.internal.example;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.schema.Schema;
import org.clausecheck.io.Problems;

/** Applies an example's {@code given} to the design that it starts from. */
record DesignEditor(Schema schema, Problems problems) {
    private static final List<Family> LISTED =
            List.of(Family.MEMBER, Family.CONNECTION, Family.INSPECTION, Family.STOREY);

    /** A key that is another subject's id changes, adds or removes that; the rest are inputs of {@code subject}. */
    Tree.Mapping apply(Tree.Mapping design, String subject, Tree.Mapping given) {
        Tree.Mapping edited = design;
        Map<String, Tree> own = new LinkedHashMap<>();
        for (Map.Entry<String, Tree> entry : given.entries().entrySet()) {
            String key = entry.getKey();
            Tree value = entry.getValue();
            Optional<Family> family = familyOf(edited, key);
            if (family.isPresent() && value.isBlank()) {
                String section = family.get().section();
                edited = edited.with(
                        section,
                        new Tree.Sequence(
                                edited.items(section).stream()
                                        .filter(item -> !item.id().equals(key))
                                        .toList(),
                                value.place()));
            } else if (value instanceof Tree.Mapping inputs
                    && (family.isPresent() || key.equals(Subject.BUILDING) || key.contains("/"))) {
                edited = change(edited, key, inputs);
            } else if (value instanceof Tree.Mapping inputs
                    && familyOfNew(inputs).isPresent()) {
                String section = familyOfNew(inputs).orElseThrow().section();
                Tree added = inputs.with("id", new Tree.Scalar(key, value.place()));
                edited = edited.with(
                        section,
                        new Tree.Sequence(
                                Stream.concat(edited.items(section).stream(), Stream.of(added))
                                        .toList(),
                                value.place()));
            } else {
                own.put(key, value);
            }
        }
        return own.isEmpty() ? edited : change(edited, subject, new Tree.Mapping(own, given.place()));
    }

    private static Optional<Family> familyOf(Tree.Mapping design, String id) {
        return LISTED.stream()
                .filter(family -> design.items(family.section()).stream()
                        .anyMatch(item -> item.id().equals(id)))
                .findFirst();
    }

    private Optional<Family> familyOfNew(Tree.Mapping entry) {
        return schema.types().stream()
                .filter(type -> type.key().equals(entry.text("type")))
                .map(FactType::family)
                .filter(LISTED::contains)
                .findFirst();
    }

    private Tree.Mapping change(Tree.Mapping design, String subject, Tree.Mapping inputs) {
        return within(design, List.of(subject.split("/", -1)), inputs).orElseGet(() -> {
            problems.add("example", inputs.place(), "算例的设计中没有“%s”。", "The example's design has no '%s'.", subject);
            return design;
        });
    }

    /** Follows a path of ids, or of the keys of single parts, and changes what it leads to. */
    private Optional<Tree.Mapping> within(Tree.Mapping entry, List<String> path, Tree.Mapping inputs) {
        if (path.isEmpty()) {
            return Optional.of(overlaid(entry, inputs));
        }
        String step = path.get(0);
        List<String> rest = path.subList(1, path.size());
        for (String key : entry.entries().keySet()) {
            List<Tree> items = new ArrayList<>(entry.items(key));
            for (int i = 0; i < items.size(); i++) {
                int index = i;
                if (items.get(i) instanceof Tree.Mapping item
                        && (item.id().equals(step) || step.equals(key + "-" + (i + 1)))) {
                    return within(item, rest, inputs).map(changed -> {
                        items.set(index, changed);
                        return entry.with(key, new Tree.Sequence(items, entry.placeOf(key)));
                    });
                }
            }
        }
        boolean single = step.equals(Subject.BUILDING)
                || schema.types().stream()
                        .anyMatch(type -> type.field(step)
                                .filter(field -> field.kind() == Field.Kind.PART)
                                .isPresent());
        return single
                ? within(entry.mapping(step), rest, inputs).map(changed -> entry.with(step, changed))
                : Optional.empty();
    }

    /** A force written straight on the subject goes to its first load combination. */
    private Tree.Mapping overlaid(Tree.Mapping entry, Tree.Mapping inputs) {
        List<String> forces = inputs.entries().keySet().stream()
                .filter(key -> schema.concrete(schema.base(Family.FORCES)).stream()
                        .anyMatch(type -> type.positionOf(key) >= 0))
                .toList();
        Tree.Mapping rest = entry.overlaid(inputs.without(forces));
        List<Tree> rows = new ArrayList<>(rest.items("forces"));
        if (forces.isEmpty() || rows.isEmpty() || !(rows.get(0) instanceof Tree.Mapping first)) {
            return entry.overlaid(inputs);
        }
        rows.set(
                0,
                first.overlaid(inputs.without(inputs.without(forces).entries().keySet())));
        return rest.with("forces", new Tree.Sequence(rows, inputs.place()));
    }
}
