package org.clausecheck.engine.internal.compile;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Symbol;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.eval.node.Constant;
import org.clausecheck.engine.internal.eval.node.Navigation;
import org.clausecheck.engine.internal.eval.node.Read;
import org.clausecheck.engine.internal.schema.Schema;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.io.Spelling;
import org.jspecify.annotations.Nullable;

/** Resolves a name: on the subject, then on what the subject is written in, and so on out to the building. */
final class Names {
    private static final Set<String> RESERVED = Set.of("this", "building", "owner", "position", "pi", "true", "false");

    private final TypingContext context;
    private final FactType subject;
    private final Consumer<Symbol> onRead;

    Names(TypingContext context, FactType subject, Consumer<Symbol> onRead) {
        this.context = context;
        this.subject = subject;
        this.onRead = onRead;
    }

    static boolean isReserved(String name) {
        return RESERVED.contains(name);
    }

    /** A name with nothing before it. */
    Node plain(Expr.Name name) {
        Schema schema = context.pack().schema();
        return switch (name.name()) {
            case "true", "false" ->
                new Constant(Type.Plain.BOOLEAN, name, name.name().equals("true") ? 1 : 0);
            case "pi" -> new Constant(Type.Amount.PURE, name, Math.PI);
            case "this" -> Navigation.self(new Type.Reference(List.of(subject)), name);
            case "building" -> Navigation.building(new Type.Reference(List.of(schema.building())), name);
            default ->
                typeNamed(name)
                        .<Node>map(type -> Navigation.all(name, schema.concrete(type)))
                        .orElseGet(() -> on(null, List.of(subject), name));
        };
    }

    /** The fact type that a name stands for, unless the subject has a symbol so named. */
    Optional<FactType> typeNamed(Expr expr) {
        return expr instanceof Expr.Name name
                        && name.target() == null
                        && !context.symbols().of(subject).containsKey(name.name())
                ? context.pack().schema().find(name.name())
                : Optional.empty();
    }

    /** A name on what {@code holder} leads to, or on the scope itself if that is null. */
    Node on(@Nullable Node holder, List<FactType> types, Expr.Name name) {
        if (name.name().equals("position")) {
            return Navigation.position(name, holder);
        }
        List<FactType> searched = new ArrayList<>();
        Node way = holder;
        List<FactType> level = types;
        // A part that can be written inside itself would lead outwards for ever.
        for (int depth = 0; !level.isEmpty() && depth < 8; depth++) {
            List<Symbol> found = new ArrayList<>(level.size());
            for (FactType type : level) {
                Symbol symbol = context.symbols().named(type, name.name(), context.isShared(name.place()));
                if (symbol != null) {
                    found.add(symbol);
                }
            }
            if (found.size() == level.size()) {
                return read(way, found, name);
            } else if (!found.isEmpty()) {
                return Typer.fault(
                        context,
                        "unknown-symbol",
                        name,
                        "%s 只在 %s 上有定义，而这里可能是 %s 中的任何一种。",
                        "%s is defined only for %s, and this may be any of %s.",
                        name.name(),
                        found.stream().map(Symbol::owner).toList(),
                        level);
            }
            searched.addAll(level);
            Set<FactType> owners = new LinkedHashSet<>();
            for (FactType type : level) {
                owners.addAll(context.symbols().ownersOf(type));
            }
            level = List.copyOf(owners);
            way = Navigation.owner(new Type.Reference(level), name, way);
            if (name.name().equals("owner") && !level.isEmpty()) {
                return way;
            }
        }
        return Typer.fault(
                context,
                "unknown-symbol",
                name,
                "%s 上没有符号 %s。%s",
                "%s has no symbol %s. %s",
                types.stream().map(FactType::name).collect(Collectors.joining(", ")),
                name.name(),
                Spelling.hint(
                        name.name(),
                        searched.stream()
                                .flatMap(type -> context.symbols().of(type).keySet().stream())
                                .collect(Collectors.toCollection(TreeSet::new))));
    }

    private Node read(@Nullable Node holder, List<Symbol> symbols, Expr.Name name) {
        Type type = Type.Plain.ANY;
        for (Symbol symbol : symbols) {
            onRead.accept(symbol);
            type = new Types(context.problems()).common(type, context.typeOf(symbol, name.place()), name.place());
        }
        // A library's formula is printed in the pack's notation.
        String shown = symbols.get(0).name();
        return new Read(
                type,
                shown.equals(name.name()) ? name : new Expr.Name(name.target(), shown, name.place()),
                holder,
                symbols);
    }
}
