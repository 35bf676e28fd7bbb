package org.clausecheck.engine.internal.intake;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.input.Choice;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.schema.Schema;
import org.clausecheck.io.Limit;
import org.clausecheck.io.Provenance;
import org.clausecheck.io.Spelling;
import org.jspecify.annotations.Nullable;

/** Makes subjects of the entries of a design file, and of the parts written inside them. */
final class Binder {
    /** A subject, with what it was made from. */
    record Bound(Subject subject, Tree.Mapping entry, String path) {}

    private static final List<String> COMMON_KEYS = List.of("id", "type", "use", "note", "source", "caution");

    private final Schema schema;
    private final Details details;
    private final Values values;
    private final Faults faults;
    private final List<Bound> bound = new ArrayList<>();
    private final Map<FactType, Set<String>> keys = new HashMap<>();
    private final ForceLists forceLists;
    private final Map<FactType, Map<String, String>> keysByAlias = new HashMap<>();
    private final List<Design.ForeignOption> foreignOptions = new ArrayList<>();

    Binder(Details details, Values values) {
        this.schema = values.schema();
        this.details = details;
        this.values = values;
        this.faults = values.faults();
        this.forceLists = new ForceLists(values);
    }

    /** {@code known} are the keys that the entry may have. */
    static void reportAbsent(Field field, Tree.Mapping entry, Collection<String> known, String path, Faults faults) {
        if (faults.explainsLack(entry, field, known::contains)) {
            return;
        }
        faults.add(
                "required",
                entry.place(),
                path,
                "缺少必填项 %s（%s）。请补上。",
                "%s (%s) is required. Add it.",
                field.key(),
                field.name());
    }

    /** Each subject before its parts. References are left for {@link References}. */
    List<Bound> bound() {
        return bound;
    }

    List<Design.ForeignOption> foreignOptions() {
        return foreignOptions;
    }

    /** Until this is called, no subject has load combinations. */
    void readForces() {
        forceLists.read();
    }

    /** The type that an entry names, among those that extend {@code expected}; it need not name the only one.  It may be any pack's. */
    Optional<FactType> namedType(Tree.Mapping entry, FactType expected, String path) {
        List<FactType> candidates = values.vocabulary().typesFor(expected);
        String typed = Spelling.plain(entry.text("type"));
        boolean implied = typed.isEmpty()
                && candidates.size() == 1
                && expected.family() != Family.MEMBER
                && expected.family() != Family.CONNECTION;
        for (FactType candidate : candidates) {
            if (implied || typed.equals(candidate.key())) {
                return Optional.of(candidate);
            }
        }
        Optional<FactType> type = candidates.stream()
                .filter(each -> !typed.isEmpty()
                        && typed.equals(Spelling.plain(each.named().name().zh())))
                .findFirst();
        if (candidates.isEmpty()) {
            faults.add(
                    "type",
                    entry.place(),
                    path,
                    "本标准的规则不检查任何%s。请删去该项。",
                    "The rules of this standard check no %s. Remove the entry.",
                    expected.named().name());
        } else if (type.isEmpty() && !(typed.isEmpty() && faults.isIncomplete(entry))) {
            faults.add(
                    "type",
                    entry.placeOf("type"),
                    path + ".type",
                    "type 应为以下之一：%s。",
                    "The type must be one of: %s.",
                    candidates.stream().map(FactType::key).collect(Collectors.joining(", ")));
        }
        return type;
    }

    /** Empty if only other packs of the design have it. */
    Optional<FactType> ownType(FactType named) {
        return schema.counterpartOf(named).filter(type -> !type.isAbstract());
    }

    Subject bind(Subject subject, Tree.Mapping written, String path) {
        FactType type = subject.type();
        Tree.Mapping entry = withoutAliases(written, type, path);
        bound.add(new Bound(subject, entry, path));
        // Parts that inherit their owner's parts are not in the count that was made beforehand.
        Limit.SUBJECTS.require(bound.size(), entry.place());
        subject.setProvenance(Provenance.parse(entry.text("source"), entry.text("caution")));
        faults.refuseSwallowedKey(entry, path);
        faults.refuseOtherKeys(
                entry,
                keys.computeIfAbsent(type, this::keysOf),
                () -> values.vocabulary().writableOn(type),
                path);
        for (int position = 0; position < type.fields().size(); position++) {
            Field field = type.fields().get(position);
            Tree value = values.given(field, entry);

            if (field.has(Field.Trait.SPREAD)) {
                subject.setInput(position, spread(subject, field, entry, path));
            } else if (value == null && field.has(Field.Trait.IMPLIED)) {
                subject.setInput(
                        position,
                        part(subject, field, Tree.Mapping.empty(entry.place()), 1, path + "." + field.key())
                                .orElse(null));
            } else if (value == null && values.constraints().isRequired(type, position)) {
                reportAbsent(field, entry, keys.computeIfAbsent(type, this::keysOf), path, faults);
            } else if (value != null) {
                String at = path + "." + field.key();
                boolean counted = !field.isList() || values.acceptsCount(type, field, value, at);
                Object input = field.kind() == Field.Kind.REFERENCE ? null : read(subject, field, value, at);
                // A list of the wrong length is no further fault to a @Holds that reads it.
                subject.setInput(position, counted ? input : null);
            }
        }
        return subject;
    }

    private Tree.Mapping withoutAliases(Tree.Mapping entry, FactType type, String path) {
        Tree.Mapping renamed = entry;
        for (Map.Entry<String, String> alias :
                keysByAlias.computeIfAbsent(type, this::aliasesOf).entrySet()) {
            Tree value = entry.get(alias.getKey());
            if (value != null && renamed.get(alias.getValue()) != null) {
                faults.add(
                        "duplicate-key",
                        value.place(),
                        path + "." + alias.getKey(),
                        "%s 与 %s 是同一个输入。请只保留一个。",
                        "%s and %s are the same input. Keep one.",
                        alias.getKey(),
                        alias.getValue());
            } else if (value != null) {
                renamed = renamed.without(List.of(alias.getKey())).with(alias.getValue(), value);
            }
        }
        return renamed;
    }

    private Map<String, String> aliasesOf(FactType type) {
        Map<String, String> aliases = new TreeMap<>();
        schema.writableOn(type)
                .forEach(field -> field.meaning().aliases().forEach(alias -> aliases.put(alias, field.key())));
        return aliases;
    }

    private Set<String> keysOf(FactType type) {
        Set<String> known = new LinkedHashSet<>(COMMON_KEYS);
        values.vocabulary().writableOn(type).forEach(field -> known.addAll(field.keys()));
        return known;
    }

    private @Nullable Object read(Subject subject, Field field, Tree value, String path) {
        if (schema.holdsForces(field)) {
            forceLists.add(subject, field, value, path);
            return null;
        } else if (field.kind() == Field.Kind.PART) {
            return field.isList()
                    ? parts(subject, field, faults.items(value, path), Tree.Mapping.empty(value.place()), path)
                    : faults.mapping(value, path)
                            .flatMap(entry -> part(subject, field, details.apply(entry, path), 1, path))
                            .orElse(null);
        } else if (field.isList()) {
            double[] list = faults.words(value, path).stream()
                    .mapToDouble(item -> values.read(subject.type(), field, item, path))
                    .toArray();
            // An empty list of measurements must not pass as all within their limits.
            return list.length == 0 && !field.has(Field.Trait.NONE_IF_ABSENT) ? null : list;
        }
        Optional<Choice.Option> foreign = values.foreignOption(subject.type(), field, value)
                .filter(any -> !values.constraints()
                        .isRequired(subject.type(), subject.type().positionOf(field.key())));
        if (foreign.isPresent()) {
            foreignOptions.add(
                    new Design.ForeignOption(subject, field, foreign.get().label()));
            return null;
        }
        double scalar = values.read(subject.type(), field, value, path);
        return Double.isNaN(scalar) ? null : scalar;
    }

    private Subject[] spread(Subject owner, Field field, Tree.Mapping entry, String path) {
        FactType type = schema.type(field.target());
        Tree.Mapping shared = entry.without(entry.entries().keySet().stream()
                .filter(key -> type.positionOf(key) < 0 || owner.type().positionOf(key) >= 0)
                .toList());
        String at = path + "." + field.key();
        Tree list = entry.get(field.key());
        List<Tree> listed = faults.items(list, at);
        if (list == null || list instanceof Tree.Sequence) {
            values.acceptsCount(owner.type(), field, Math.max(listed.size(), 1), entry.placeOf(field.key()), at);
        }
        if (listed.isEmpty()) {
            return new Subject[] {
                bind(
                        new Subject(type, owner.id(), owner, owner.keyPath(), 1),
                        shared.with("source", new Tree.Scalar(entry.text("source"), entry.place())),
                        path)
            };
        }
        schema.forcesOf(type)
                .map(forces -> shared.get(forces.key()))
                .ifPresent(forces -> faults.add(
                        "shape",
                        forces.place(),
                        path,
                        "列出 %s 后，内力应分别写在其中每一项里。",
                        "Once %s are listed, each has its own forces. Move these into them.",
                        field.key()));
        return parts(owner, field, listed, shared, at);
    }

    private Subject[] parts(Subject owner, Field field, List<Tree> items, Tree.Mapping shared, String path) {
        List<Subject> parts = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            int position = i + 1;
            String at = path + "["
                    + (items.get(i).id().isEmpty() ? position : items.get(i).id()) + "]";
            faults.mapping(items.get(i), at)
                    .flatMap(item -> part(owner, field, shared.overlaid(details.apply(item, at)), position, at))
                    .ifPresent(parts::add);
        }
        return parts.toArray(Subject[]::new);
    }

    private Optional<Subject> part(Subject owner, Field field, Tree.Mapping entry, int position, String path) {
        String name = !entry.id().isEmpty() ? entry.id() : field.isList() ? field.key() + "-" + position : field.key();
        Optional<FactType> named = namedType(entry, schema.type(field.target()), path);
        if (named.isEmpty()) {
            faults.markRefused(owner.id() + "/" + name);
        }
        return named.flatMap(this::ownType)
                .map(type -> bind(
                        new Subject(
                                type, owner.id() + "/" + name, owner, owner.keyPath() + "." + field.key(), position),
                        entry,
                        path));
    }
}
