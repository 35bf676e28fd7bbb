package org.clausecheck.engine.internal.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.eval.Definition;
import org.clausecheck.engine.internal.eval.Symbol;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.engine.internal.schema.Schema;
import org.clausecheck.io.Problems;
import org.jspecify.annotations.Nullable;

/** The symbols of each concrete fact type. A rule on an abstract type gives each type that extends it its own. */
public final class Symbols {
    private final Schema schema;
    private final Map<FactType, Map<String, Symbol>> byType = new LinkedHashMap<>();
    /** The inputs of libraries that the pack has its own symbol for, by the library's symbol. */
    private final Map<FactType, Map<String, Symbol>> renamed = new HashMap<>();

    private final List<Symbol> all = new ArrayList<>();
    private final Map<Symbol, List<Symbol>> readers = new HashMap<>();

    Symbols(Schema schema, Problems problems) {
        this.schema = schema;
        for (FactType type : schema.types()) {
            if (!type.isAbstract() && type.family() != Family.FORCES) {
                type.fields().forEach(field -> addInputs(type, field, problems));
            }
        }
    }

    public List<Symbol> all() {
        return all;
    }

    public Map<String, Symbol> of(FactType type) {
        return byType.getOrDefault(type, Map.of());
    }

    /** The types in which a subject of this type can be written. Its formulas see their symbols too. */
    public List<FactType> ownersOf(FactType type) {
        return switch (type.family()) {
            case BUILDING -> List.of();
            case PART -> schema.ownersOf(type);
            default -> List.of(schema.building());
        };
    }

    /** The type's own symbol of that name, if it has one. */
    public Optional<Symbol> find(FactType type, String name) {
        return Optional.ofNullable(of(type).get(name));
    }

    /** The ids of the symbols whose values can change with any of these. */
    public BitSet dependentsOf(Collection<Symbol> changed) {
        BitSet dependents = new BitSet();
        Deque<Symbol> waiting = new ArrayDeque<>(changed);
        while (!waiting.isEmpty()) {
            for (Symbol reader : readersOf(waiting.remove())) {
                if (!dependents.get(reader.id())) {
                    dependents.set(reader.id());
                    waiting.add(reader);
                }
            }
        }
        return dependents;
    }

    /** The symbols whose own formulas read one. */
    List<Symbol> readersOf(Symbol symbol) {
        return readers.getOrDefault(symbol, List.of());
    }

    /** Once all definitions are typed. */
    void link() {
        for (Symbol symbol : all) {
            for (Definition definition : symbol.definitions()) {
                symbol.uses().addAll(definition.uses());
            }
            for (Symbol read : symbol.uses().symbols()) {
                readers.computeIfAbsent(read, fresh -> new ArrayList<>()).add(symbol);
            }
        }
    }

    /** What a name means in a formula of the pack, or of one of its libraries. */
    @Nullable
    Symbol named(FactType type, String name, boolean inLibrary) {
        Symbol shared = inLibrary ? renamed.getOrDefault(type, Map.of()).get(name) : null;
        return shared == null ? of(type).get(name) : shared;
    }

    Symbol derived(FactType type, String name, boolean inLibrary) {
        Symbol known = named(type, name, inLibrary);
        return known == null ? add(type, name, null) : known;
    }

    private void addInputs(FactType type, Field field, Problems problems) {
        int position = type.positionOf(field.key());
        List<Symbol.Input> inputs = new ArrayList<>(List.of(new Symbol.Input(field, position, -1)));
        if (schema.holdsForces(field)) {
            FactType forces = schema.type(field.target());
            forces.fields()
                    .forEach(column -> inputs.add(new Symbol.Input(column, position, forces.positionOf(column.key()))));
        }
        for (Symbol.Input input : inputs) {
            Field declared = input.declaration();
            if (of(type).containsKey(declared.symbol()) || Names.isReserved(declared.symbol())) {
                problems.add(
                        "doubly-defined",
                        declared.place(),
                        "%s 已有符号 %s，或它是保留字。",
                        "%s has a symbol %s already, or that name is reserved.",
                        type,
                        declared.symbol());
            } else {
                Symbol symbol = add(type, declared.symbol(), input);
                symbol.setType(typeOf(type, declared));
                if (declared.isFromLibrary()
                        && !declared.meaning().librarySymbol().equals(declared.symbol())) {
                    renamed.computeIfAbsent(type, fresh -> new HashMap<>())
                            .put(declared.meaning().librarySymbol(), symbol);
                }
            }
        }
    }

    private Symbol add(FactType type, String name, Symbol.@Nullable Input input) {
        Map<String, Symbol> own = byType.computeIfAbsent(type, fresh -> new LinkedHashMap<>());
        Symbol symbol = new Symbol(all.size(), own.size(), name, type, input);
        own.put(name, symbol);
        all.add(symbol);
        return symbol;
    }

    private Type typeOf(FactType owner, Field field) {
        if (schema.holdsForces(field)) {
            return new Type.Combinations(new Type.Reference(List.of(owner)));
        }
        Type element =
                switch (field.kind()) {
                    case NUMBER, INTEGER -> new Type.Amount(field.unit());
                    case BOOLEAN -> Type.Plain.BOOLEAN;
                    case CHOICE ->
                        new Type.Option(
                                new LinkedHashSet<>(schema.choiceOf(field).keys()), schema.choiceOf(field));
                    case REFERENCE, PART -> new Type.Reference(schema.concrete(schema.type(field.target())));
                };
        return field.isList() ? new Type.Many(element) : element;
    }

    /** The input that a symbol is handed to other packs as; empty unless it is an export. */
    public Optional<Symbol> exportedBy(Symbol symbol) {
        return symbol.definitions().stream()
                        .anyMatch(definition -> definition.call() instanceof Call.Let let && let.isExport())
                ? Optional.ofNullable(symbol.owner()
                                .field(symbol.name().substring(Call.Let.EXPORT.length()))
                                .map(field -> of(symbol.owner()).get(field.symbol()))
                                .orElseGet(() ->
                                        named(symbol.owner(), symbol.name().substring(Call.Let.EXPORT.length()), true)))
                        .filter(input -> input.input() != null
                                && input.input().declaration().isFromLibrary())
                : Optional.empty();
    }
}
