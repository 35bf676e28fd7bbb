package org.clausecheck.engine.internal.schema;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.engine.input.Choice;
import org.clausecheck.engine.input.Declaration;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.input.Field;
import org.clausecheck.io.Placeholders;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Spelling;

/** All the fact types and choices of a pack. */
public final class Schema {

    /** Keys that mean the same on every fact of a design file. */
    public static final List<String> COMMON_KEYS =
            List.of("id", "type", "use", "note", "source", "caution", "storeys", "byStorey");

    private final Map<String, FactType> types = new LinkedHashMap<>();
    private final Map<String, Choice> choices;
    private final List<Declaration> declarations;
    private final Map<FactType, List<FactType>> concrete = new ConcurrentHashMap<>();
    private final Map<FactType, List<FactType>> owners = new ConcurrentHashMap<>();

    public Schema(List<Declaration> declarations, Map<String, Choice> choices, Place pack, Problems problems) {
        this.choices = choices;
        this.declarations = declarations;
        for (Family family : Family.values()) {
            types.put(family.typeName(), new FactType(types.size(), family));
        }
        declare(declarations, problems);
        types.values().forEach(type -> checkFields(type, problems));
        if (concrete(base(Family.BUILDING)).size() != 1
                || concrete(base(Family.STOREY)).size() > 1) {
            problems.add(
                    "declaration",
                    pack,
                    "规则包应恰有一个继承 Building 的类型，至多一个继承 Storey 的类型。",
                    "A pack must declare exactly one type that extends Building, and at most one that extends Storey.");
        }
    }

    public List<Declaration> declarations() {
        return declarations;
    }

    public Collection<FactType> types() {
        return types.values();
    }

    public Optional<FactType> find(String name) {
        return Optional.ofNullable(types.get(name));
    }

    /** What another pack's type is here: that of the same name, or else the building or the storey, whatever each pack calls them. */
    public Optional<FactType> counterpartOf(FactType other) {
        boolean isSingle =
                other.parent() != null && (other.family() == Family.BUILDING || other.family() == Family.STOREY);
        return isSingle ? concrete(base(other.family())).stream().findFirst() : find(other.name());
    }

    public FactType type(String name) {
        return find(name).orElseThrow();
    }

    public FactType base(Family family) {
        return type(family.typeName());
    }

    public FactType building() {
        return concrete(base(Family.BUILDING)).get(0);
    }

    /** The types that facts can have and that are, or extend, this one. */
    public List<FactType> concrete(FactType type) {
        return concrete.computeIfAbsent(
                type,
                fresh -> types.values().stream()
                        .filter(each -> !each.isAbstract() && each.is(type))
                        .toList());
    }

    /** The types in which a part can be written. */
    public List<FactType> ownersOf(FactType part) {
        return owners.computeIfAbsent(
                part,
                fresh -> types.values().stream()
                        .filter(type -> !type.isAbstract())
                        .filter(type -> type.fields().stream()
                                .anyMatch(field -> field.kind() == Field.Kind.PART && part.is(type(field.target()))))
                        .toList());
    }

    /** The inputs that a design may write on a fact: its own, then those that it spreads over its parts. */
    public List<Field> writableOn(FactType type) {
        Stream<Field> spread = type.fields().stream()
                .filter(field -> field.has(Field.Trait.SPREAD))
                .flatMap(field -> type(field.target()).fields().stream());
        return Stream.concat(type.fields().stream(), spread.filter(field -> type.positionOf(field.key()) < 0))
                .filter(field -> !field.has(Field.Trait.EXPORTED))
                .toList();
    }

    public Collection<Choice> choices() {
        return choices.values();
    }

    public Choice choiceOf(Field field) {
        return requireNonNull(choices.get(field.target()));
    }

    public boolean holdsForces(Field field) {
        return field.kind() == Field.Kind.PART && type(field.target()).family() == Family.FORCES;
    }

    /** The field that holds a type's load combinations, if it has one. */
    public Optional<Field> forcesOf(FactType type) {
        return type.fields().stream().filter(this::holdsForces).findFirst();
    }

    /** Parents first, and else by name, so that the order of the files changes nothing. */
    private void declare(List<Declaration> declarations, Problems problems) {
        List<Declaration> waiting = new ArrayList<>(declarations);
        waiting.sort(Comparator.comparing(Declaration::name));
        for (int before = -1; before != waiting.size(); ) {
            before = waiting.size();
            for (Iterator<Declaration> each = waiting.iterator(); each.hasNext(); ) {
                Declaration declaration = each.next();
                FactType parent = types.get(declaration.parent());
                if (parent != null && parent.family() != Family.VIOLATION) {
                    each.remove();
                    if (types.putIfAbsent(declaration.name(), new FactType(types.size(), declaration, parent))
                            != null) {
                        problems.add(
                                "declaration",
                                declaration.place(),
                                "类型 %s 已经存在。请另取名称。",
                                "The type %s exists already. Choose another name.",
                                declaration.name());
                    }
                }
            }
        }
        waiting.forEach(declaration -> problems.add(
                "declaration",
                declaration.place(),
                "%s 应继承 Building、Storey、Member、Connection、Inspection、Part、Forces 或它们的子类型。",
                "%s must extend Building, Storey, Member, Connection, Inspection, Part, Forces, or a type that does.",
                declaration.name()));
    }

    private void checkFields(FactType type, Problems problems) {
        Set<String> keys = new HashSet<>(COMMON_KEYS);
        keys.add("owner");
        for (Field field : type.fields()) {
            if (!keys.add(field.key()) || !field.meaning().aliases().stream().allMatch(keys::add)) {
                problems.add(
                        "doubly-defined",
                        field.place(),
                        "%s 已有名为 %s 的输入，或该名称为保留字。",
                        "%s has an input %s already, or that name is reserved.",
                        type,
                        field.key());
            }
            boolean ofType = field.kind() == Field.Kind.REFERENCE || field.kind() == Field.Kind.PART;
            Set<String> known = ofType ? types.keySet() : choices.keySet();
            if ((ofType || field.kind() == Field.Kind.CHOICE) && !known.contains(field.target())) {
                problems.add(
                        "declaration",
                        field.place(),
                        "没有名为“%s”的类型或选项表。%s",
                        "There is no type or choice list '%s'. %s",
                        field.target(),
                        Spelling.hint(field.target(), known));
            } else if (field.kind() == Field.Kind.PART && !canBePart(type(field.target()), field)) {
                problems.add(
                        "declaration",
                        field.place(),
                        "%s 不能写在别的对象里。请改用 String 和 refers，或让它继承 Part。",
                        "%s cannot be written inside another fact. Use a String with refers, or let it extend Part.",
                        field.target());
            } else if (type.family() == Family.FORCES
                    && (ofType
                            || field.isList()
                            || !field.meaning().aliases().isEmpty()
                            || field.has(Field.Trait.TRUSTED))) {
                problems.add(
                        "declaration",
                        field.place(),
                        "荷载组合只能含数值、选项和是否，且不能有别名或 @Trusted。",
                        "A load combination holds only numbers, choices and yes or no, with no aliases and no @Trusted.");
            }
        }
    }

    private static boolean canBePart(FactType part, Field field) {
        return part.family() == Family.PART || (part.family() == Family.FORCES && field.isList() && !part.isAbstract());
    }

    /** Whether text is only what people type into a field that they leave empty. */
    public boolean standsForNothing(Field field, String text) {
        if (text.isEmpty() || Character.isDigit(text.charAt(text.length() - 1))) {
            return false;
        }
        return field.isNumeric()
                ? Placeholders.isNoNumber(text)
                : Placeholders.isDash(text)
                        && (field.kind() != Field.Kind.CHOICE
                                || choiceOf(field).recognise(text).isEmpty());
    }
}
