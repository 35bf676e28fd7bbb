package org.clausecheck.engine.internal.intake;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.schema.Schema;
import org.clausecheck.io.Limit;
import org.clausecheck.io.NaturalOrder;
import org.clausecheck.io.Spelling;

/** Makes sure that ids are unique, and resolves the references between subjects. */
final class References {
    private final Schema schema;
    private final StoreyRanges storeys;
    private final Faults faults;

    private final Map<FactType, Field[]> references = new HashMap<>();
    private final Map<String, List<Subject>> byId = new HashMap<>();
    private final List<Subject> withoutStorey = new ArrayList<>();
    private boolean hasSlashedEntry;

    References(Schema schema, StoreyRanges storeys, Faults faults) {
        this.schema = schema;
        this.storeys = storeys;

        this.faults = faults;
    }

    void resolve(List<Binder.Bound> all) {
        all.forEach(this::register);
        // Storeys first, as other references may leave theirs unsaid.
        for (boolean ofStorey : new boolean[] {true, false}) {
            for (Binder.Bound bound : all) {
                for (Field field : references.computeIfAbsent(bound.subject().type(), References::referencesOf)) {
                    if (field.key().equals(Subject.STOREY) == ofStorey) {
                        resolve(bound, field);
                    }
                }
            }
        }
    }

    private static Field[] referencesOf(FactType type) {
        return type.fields().stream()
                .filter(field -> field.kind() == Field.Kind.REFERENCE)
                .toArray(Field[]::new);
    }

    private void register(Binder.Bound bound) {
        Subject subject = bound.subject();
        List<Subject> namesakes = byId.computeIfAbsent(subject.id(), fresh -> new ArrayList<>(1));
        hasSlashedEntry |=
                subject.type().family() != Family.PART && subject.id().indexOf('/') >= 0;
        if (namesakes.isEmpty()) {
            namesakes.add(subject);
            return;
        }
        // Storeys are numbered apart, and a member that is its own single part shares its id with it.
        boolean clashes = namesakes.stream()
                .anyMatch(other -> isStorey(other) == isStorey(subject)
                        && (!subject.isWithin(other) || other.type().family() == Family.BUILDING));
        Subject owner = subject.owner();
        boolean followsOwner = owner != null
                && subject.type().family() == Family.PART
                && namesakes.stream().noneMatch(other -> other.owner() == owner);
        if (clashes && !followsOwner) {
            faults.add(
                    "id",
                    bound.entry().placeOf("id"),
                    bound.path(),
                    "编号“%s”重复。请改用互不相同的 id。",
                    "The id '%s' is used twice. Give each its own.",
                    subject.id());
        }
        namesakes.add(subject);
    }

    private static boolean isStorey(Subject subject) {
        return subject.type().family() == Family.STOREY;
    }

    private void resolve(Binder.Bound bound, Field field) {
        Tree value = bound.entry().get(field.key());
        if (value == null || (value instanceof Tree.Scalar name && schema.standsForNothing(field, name.text()))) {
            return;
        }
        String path = bound.path() + "." + field.key();
        Subject from = bound.subject();
        Function<Tree.Scalar, Optional<Subject>> find = name -> find(from, schema.type(field.target()), name, path);
        from.setInput(
                from.type().positionOf(field.key()),
                field.isList()
                        ? faults.words(value, path).stream()
                                .flatMap(name -> find.apply(name).stream())
                                .toArray(Subject[]::new)
                        : faults.scalar(value, path).flatMap(find).orElse(null));
        if (field.key().equals(Subject.STOREY) && from.storey() == null && withoutStorey.size() < Limit.FAULTS.most()) {
            withoutStorey.add(from);
        }
    }

    private Optional<Subject> find(Subject from, FactType type, Tree.Scalar name, String path) {
        // Only a part has its owner's id before its own, so most references are found just as they are written.
        List<Subject> literal =
                type.family() == Family.PART || hasSlashedEntry ? List.of() : byId.getOrDefault(name.text(), List.of());
        for (Subject subject : literal) {
            if (subject.type().is(type)) {
                return Optional.of(subject);
            }
        }
        List<String> spellings = spellings(from, name.text());
        for (String id : spellings) {
            for (Subject subject : byId.getOrDefault(id, List.of())) {
                if (subject.type().is(type)) {
                    return Optional.of(subject);
                }
            }
        }
        if (type.family() == Family.STOREY && storeys.named(name.text()).size() > 1) {
            faults.add(
                    "reference",
                    name.place(),
                    path,
                    "“%s”是多个楼层。请把它写在 storeys（楼层范围）中，而不是 storey（楼层）中。",
                    "'%s' is several storeys. Write it under storeys, and not under storey.",
                    name.text());
        } else if (spellings.stream().noneMatch(faults::isWithinRefused) && !lacksItsStorey(from)) {
            List<String> known = byId.values().stream()
                    .flatMap(List::stream)
                    .filter(subject -> subject.type().is(type))
                    .map(Subject::id)
                    .sorted(NaturalOrder::compare)
                    .limit(2000)
                    .toList();
            faults.add(
                    "reference",
                    name.place(),
                    path,
                    "没有编号为“%s”的%s。请列出它，或改正编号。%s",
                    "There is no %2$s with the id '%1$s'. List it, or correct the id. %3$s",
                    name.text(),
                    type.named().name(),
                    Spelling.hint(name.text(), known));
        }
        return Optional.empty();
    }

    /** Storeys are resolved first. Where that failed, W1 cannot be told to mean the copy on this storey. */
    private boolean lacksItsStorey(Subject from) {
        return withoutStorey.stream().anyMatch(from::isWithin);
    }

    /** The ids that a reference may mean, the nearest first: a sibling part, the id itself, its copy on a storey. */
    private List<String> spellings(Subject from, String written) {
        List<String> ids = new ArrayList<>();
        for (Subject around = from; around != null; around = around.owner()) {
            ids.add(around.id() + "/" + written);
        }
        ids.add(written);
        Subject storey = from.storey();
        int slash = written.contains("/") ? written.indexOf('/') : written.length();
        String member = written.substring(0, slash);
        if (storey != null) {
            int above = member.endsWith("@below") ? -1 : member.endsWith("@above") ? 1 : 0;
            String mark = above == 0 ? member : member.substring(0, member.lastIndexOf('@'));
            storeys.offset(storey.id(), above).ifPresent(id -> ids.add(mark + "@" + id + written.substring(slash)));
        }
        return ids;
    }
}
