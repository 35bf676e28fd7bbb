package org.clausecheck.engine.internal.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.internal.eval.Definition;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Symbol;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.engine.internal.pack.Match;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.engine.internal.pack.Rule;
import org.clausecheck.engine.internal.pack.SymbolName;
import org.clausecheck.io.Problems;

/** What all the formulas of a pack share while they are being typed. */
final class TypingContext {
    /** A function, with the rule that defines it. */
    record Macro(Call.Let let, Rule rule) {}

    private record Watch(List<Symbol> replaced, BitSet affected) {}

    private final Pack pack;
    private Mutator mutator;
    private final Problems problems = new Problems();
    private final Problems weaknesses = new Problems();
    private final Symbols symbols;
    private final Map<String, Macro> macros = new TreeMap<>();

    /** By type and symbol. A pack's own row replaces a common one. */
    private final Map<String, SymbolName> symbolNames = new HashMap<>();

    private final Map<String, Boolean> sharedFiles = new HashMap<>();
    private final List<Symbol> inProgress = new ArrayList<>();
    private final Set<Symbol> started = new HashSet<>();
    private final Deque<Runnable> deferred = new ArrayDeque<>();
    private final List<Watch> watches = new ArrayList<>();
    private int loopVariables;
    private boolean mentioning;

    TypingContext(Pack pack, Mutator mutator) {
        this.pack = pack;
        this.mutator = mutator;
        this.symbols = new Symbols(pack.schema(), problems);
        for (SymbolName row : pack.symbolNames()) {
            symbolNames.put(row.type() + " " + row.symbol(), row);
        }
    }

    Pack pack() {
        return pack;
    }

    Mutator mutator() {
        return mutator;
    }

    Problems problems() {
        return problems;
    }

    Problems weaknesses() {
        return weaknesses;
    }

    Symbols symbols() {
        return symbols;
    }

    Map<String, Macro> macros() {
        return macros;
    }

    int newLoopVariable() {
        return loopVariables++;
    }

    int loopVariables() {
        return loopVariables;
    }

    /** For an equation, which can be typed only after its unknown. */
    void later(Runnable typing) {
        deferred.add(typing);
    }

    /** The ids of the symbols that depend on these; filled by {@link #finish}. */
    BitSet affectedBy(List<Symbol> replaced) {
        Watch watch = new Watch(replaced, new BitSet());
        watches.add(watch);
        return watch.affected();
    }

    /** Types a name that is asked about and not evaluated, which an input's own default may do without a circle. */
    Node mention(Supplier<Node> typing) {
        mentioning = true;
        Node node = typing.get();
        mentioning = false;
        return node;
    }

    /** Types a symbol's definitions, unless that is done. {@code reader} is where it is read. */
    Type typeOf(Symbol symbol, Place reader) {
        if (mentioning && symbol.input() != null && inProgress.contains(symbol)) {
            return symbol.type();
        } else if (inProgress.contains(symbol)) {
            String circle = inProgress.subList(inProgress.indexOf(symbol), inProgress.size()).stream()
                    .map(Symbol::name)
                    .collect(Collectors.joining(" -> "));
            problems.add(
                    "circular-symbol",
                    reader,
                    "符号循环定义：%s -> %s。需要迭代求解时请用 solve。",
                    "These symbols define each other: %s -> %s. Use solve for an equation.",
                    circle,
                    symbol.name());
            return Type.Plain.ANY;
        }
        if (started.add(symbol)) {
            boolean wasMentioning = mentioning;
            mentioning = false;
            inProgress.add(symbol);
            define(symbol);
            mentioning = wasMentioning;
            inProgress.remove(inProgress.size() - 1);
        }
        return symbol.type();
    }

    /** Types the equations, then works out which symbols depend on a load combination or on a replaced symbol. */
    void finish() {
        while (!deferred.isEmpty()) {
            deferred.remove().run();
        }
        // What is typed after this validates inputs, which examples do not exercise.
        mutator = Mutator.NONE;
        symbols.link();
        Deque<Symbol> waiting = symbols.all().stream()
                .filter(Symbol::isPerCombination)
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!waiting.isEmpty()) {
            for (Symbol reader : symbols.readersOf(waiting.remove())) {
                if (!reader.isPerCombination() && reader.uses().perCombination().isPresent()) {
                    reader.markPerCombination();
                    waiting.add(reader);
                }
            }
        }
        for (Watch watch : watches) {
            watch.affected().or(symbols.dependentsOf(watch.replaced()));
        }
    }

    private void define(Symbol symbol) {
        Type type = symbol.type();
        Types types = new Types(problems);
        for (Definition definition : symbol.definitions()) {
            Type own;
            if (definition.call() instanceof Call.Let let) {
                Node node = new Typer(this, symbol.owner(), definition.uses(), let.source(), symbol)
                        .type(let.definition().body());
                definition.setNode(node);
                own = node.type();
            } else {
                Match match = definition.rule().binding(((Call.Bind) definition.call()).variable());
                Type one =
                        new Type.Reference(pack.schema().concrete(pack.schema().type(match.type())));
                own = match.kind() == Match.Kind.COLLECT ? new Type.Many(one) : one;
            }
            type = types.common(type, own, definition.call().place());
        }
        Optional<Symbol> exported = symbols.exportedBy(symbol);
        if (exported.isPresent()) {
            symbol.setLabel(exported.get().label());
            symbol.setType(types.common(
                    exported.get().type(),
                    type,
                    symbol.definitions().get(0).call().place()));
        } else {
            symbol.setType(symbol.input() == null ? named(symbol, type, types) : type);
        }
    }

    /** Gives a derived symbol its name and display unit, from the row for the nearest of its types. */
    private Type named(Symbol symbol, Type type, Types types) {
        for (FactType owner = symbol.owner(); ; owner = owner.parent()) {
            String wanted = owner == null ? "" : owner.name();
            SymbolName row = symbolNames.get(wanted + " " + symbol.name());
            if (row != null) {
                symbol.setLabel(row.name());
                Unit unit = row.unit();
                return unit == null ? type : types.common(new Type.Amount(unit), type, row.place());
            }
            if (owner == null) {
                return type;
            }
        }
    }

    /** Whether a formula there is a library's, or common. */
    boolean isShared(Place place) {
        return sharedFiles.computeIfAbsent(place.file(), file -> pack.folder().isShared(place));
    }

    /** For what no example can have an expectation of. */
    void withoutMutation(Runnable typing) {
        Mutator usual = mutator;
        mutator = Mutator.NONE;
        typing.run();
        mutator = usual;
    }
}
