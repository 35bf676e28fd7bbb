package org.clausecheck.engine.internal.pack;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.input.Declaration;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.input.Field;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Spelling;

/** Joins a pack's types and rules with those of its libraries, and leaves out what it has no use for. */
final class Linker {
    /** For a pack that declares no building or storey of its own. */
    private static final Map<String, String> SINGLES =
            Map.of(Family.BUILDING.typeName(), "Project", Family.STOREY.typeName(), "Level");

    record Linked(List<Declaration> declarations, List<Rule> rules) {}

    private final Notation notation;
    private final Problems problems;
    private final Map<String, Declaration> ofLibraries = new LinkedHashMap<>();
    private final Map<String, List<Field>> ofSingles = new TreeMap<>();
    private final List<Declaration> own = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final Map<String, Set<String>> groupsByType = new HashMap<>();

    Linker(Notation notation, Problems problems) {
        this.notation = notation;
        this.problems = problems;
    }

    void add(Origin origin, List<Declaration> declarations, List<Rule> ofFile) {
        rules.addAll(ofFile);
        for (Declaration declaration : declarations) {
            if (origin != Origin.LIBRARY) {
                own.add(declaration);
            } else if (SINGLES.containsKey(declaration.parent())) {
                ofSingles
                        .computeIfAbsent(declaration.parent(), fresh -> new ArrayList<>())
                        .addAll(declaration.fields());
            } else {
                ofLibraries.merge(declaration.name(), declaration, Linker::joined);
            }
        }
    }

    Linked link(Place pack) {
        ofSingles.keySet().stream()
                .filter(base ->
                        own.stream().noneMatch(declared -> declared.parent().equals(base)))
                .forEach(base -> own.add(new Declaration(
                        requireNonNull(SINGLES.get(base)), base, Text.EMPTY, false, List.of(), List.of(), pack)));
        List<Declaration> linked = new ArrayList<>();
        for (Declaration declared : own) {
            Declaration shared = ofLibraries.get(declared.name());
            linked.add(completed(shared == null ? declared : joined(shared, declared)));
        }
        addWhatIsNeeded(linked);
        notation.refuseUnused(problems);
        Set<String> present = linked.stream().map(Declaration::name).collect(Collectors.toSet());
        return new Linked(
                linked,
                rules.stream().flatMap(rule -> applied(rule, linked, present)).toList());
    }

    private static Declaration joined(Declaration first, Declaration later) {
        return new Declaration(
                later.name(),
                later.parent(),
                later.label().isEmpty() ? first.label() : later.label(),
                later.isAbstract(),
                Stream.concat(first.includes().stream(), later.includes().stream())
                        .toList(),
                Stream.concat(first.fields().stream(), later.fields().stream()).toList(),
                later.place());
    }

    /** The libraries' types that those so far extend, hold or refer to, and those that a design can list. */
    private void addWhatIsNeeded(List<Declaration> linked) {
        for (int before = -1; before != linked.size(); ) {
            before = linked.size();
            Set<String> present = linked.stream().map(Declaration::name).collect(Collectors.toSet());
            Set<String> targets = linked.stream()
                    .flatMap(type -> type.fields().stream())
                    .filter(field -> field.kind() != Field.Kind.CHOICE)
                    .map(Field::target)
                    .collect(Collectors.toSet());
            Set<String> parents = linked.stream().map(Declaration::parent).collect(Collectors.toSet());
            ofLibraries.values().stream()
                    .filter(type -> !present.contains(type.name()))
                    .filter(type -> targets.contains(type.name())
                            || parents.contains(type.name())
                            || (!type.isAbstract()
                                    && (targets.contains(type.parent())
                                            || Family.LISTED.stream()
                                                    .anyMatch(family ->
                                                            family.typeName().equals(type.parent())))))
                    .forEach(type -> linked.add(completed(type)));
        }
    }

    /** With the inputs that it takes from libraries, in the pack's notation. */
    private Declaration completed(Declaration type) {
        List<Field> fields = new ArrayList<>();
        Set<String> groups = new HashSet<>();
        ofSingles
                .getOrDefault(type.parent(), List.of())
                .forEach(field -> fields.add(notation.applyTo(field, List.of(type.name(), type.parent()))));
        type.includes().forEach(group -> include(group, type, groups, fields));
        type.fields().forEach(field -> fields.add(notation.applyTo(field, List.of(type.name()))));
        groupsByType.put(type.name(), groups);
        return type.withFields(fields);
    }

    private void include(String name, Declaration in, Set<String> groups, List<Field> fields) {
        Declaration group = ofLibraries.get(name);
        if (group == null) {
            problems.add(
                    "declaration",
                    in.place(),
                    "本规则包所用的库中没有“%s”。%s",
                    "No library that this pack uses has '%s'. %s",
                    name,
                    Spelling.hint(name, ofLibraries.keySet()));
        } else if (groups.add(name)) {
            Stream.concat(Stream.of(group.parent()).filter(ofLibraries::containsKey), group.includes().stream())
                    .forEach(inner -> include(inner, in, groups, fields));
            group.fields().forEach(field -> fields.add(notation.applyTo(field, List.of(in.name(), name))));
        }
    }

    /** A library's rule on a group stands once more for each type that includes it. */
    private Stream<Rule> applied(Rule rule, List<Declaration> linked, Set<String> present) {
        if (rule.origin() != Origin.LIBRARY) {
            return Stream.of(rule);
        }
        boolean hasItsTypes = rule.when().stream()
                .map(Match::type)
                .allMatch(type -> present.contains(type) || !ofLibraries.containsKey(type));
        Stream<Rule> onIncluding = linked.stream()
                .map(Declaration::name)
                .filter(type -> rule.when().size() == 1
                        && groupsByType
                                .getOrDefault(type, Set.of())
                                .contains(rule.when().get(0).type()))
                .map(rule::matching);
        return Stream.concat(Stream.of(rule).filter(any -> hasItsTypes), onIncluding);
    }
}
