package org.clausecheck.engine.internal.lint;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.clausecheck.domain.Handling;
import org.clausecheck.domain.Place;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.eval.Symbol;
import org.clausecheck.engine.internal.eval.Uses;
import org.clausecheck.engine.internal.pack.Match;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.engine.internal.pack.Rule;
import org.clausecheck.io.Problems;

/** Finds what a pack states and no finding can depend on. */
final class UseLint {
    private final Program program;
    private final Pack pack;
    private final Problems problems;
    private final Uses used;

    UseLint(Program program, Problems problems) {
        this.program = program;
        this.pack = program.pack();
        this.problems = problems;
        Uses direct = new Uses();
        program.requirements().forEach(requirement -> direct.addAll(requirement.uses()));
        program.exhibits().forEach(exhibit -> direct.addAll(exhibit.uses()));
        program.exports().forEach(symbol -> direct.add(symbol, false));
        this.used = direct.transitive();
    }

    void run() {
        findUnusedDefinitions();
        findUnreadInputs();
        pack.tables().values().stream()
                .filter(table -> !used.tables().contains(table) && isOwn(table.place()))
                .forEach(table -> problems.add(
                        "unused-table", table.place(), "没有规则查表 %s。", "No rule looks up table %s.", table.id()));
        Set<String> defined = program.symbols().all().stream()
                .filter(symbol -> symbol.input() == null)
                .map(Symbol::name)
                .collect(Collectors.toSet());
        pack.symbolNames().stream()
                .filter(row -> !defined.contains(row.symbol()) && isOwn(row.place()))
                .forEach(row -> problems.add(
                        "unused-symbol",
                        row.place(),
                        "没有规则定义符号 %s。请删去此行。",
                        "No rule defines the symbol %s. Remove this row.",
                        row.symbol()));
        Set<Handling> decided = Set.of(Handling.CHECKED, Handling.DERIVED);
        pack.readings().values().stream()
                .filter(reading -> !used.readings().contains(reading.id()))
                .filter(reading -> Optional.ofNullable(pack.clauses().get(reading.clause()))
                        .filter(clause -> decided.contains(clause.handling()))
                        .isPresent())
                .forEach(reading -> problems.add(
                        "unused-reading",
                        Place.of(pack.folder().own().resolve("readings.yaml").toString()),
                        "没有结论会引用 %s。请在依据它的规则上加 @readings。",
                        "No finding would name %s. Add @readings to the rules that rest on it.",
                        reading.id()));
    }

    private void findUnusedDefinitions() {
        Set<Place> needed = used.symbols().stream()
                .flatMap(symbol -> symbol.definitions().stream())
                .map(definition -> definition.call().place())
                .collect(Collectors.toSet());
        used.functions().forEach(function -> needed.add(function.place()));
        BiConsumer<String, Place> check = (name, place) -> {
            if (!needed.contains(place) && isOwn(place)) {
                problems.add(
                        "unused-symbol",
                        place,
                        "%s 已定义，但没有任何要求用到它。请使用或删去。",
                        "%s is defined, and no requirement depends on it. Use it or remove it.",
                        name);
            }
        };
        program.symbols()
                .all()
                .forEach(symbol -> symbol.definitions()
                        .forEach(definition ->
                                check.accept(symbol.name(), definition.call().place())));
        pack.rules()
                .forEach(rule -> rule.functions()
                        .forEach(function -> check.accept(function.definition().name(), function.place())));
    }

    private void findUnreadInputs() {
        Set<Field> read = used.symbols().stream()
                .map(Symbol::input)
                .filter(Objects::nonNull)
                .map(Symbol.Input::declaration)
                .collect(Collectors.toCollection(HashSet::new));
        Set<FactType> matched = new HashSet<>();
        for (Rule rule : pack.rules()) {
            for (Match match : rule.when()) {
                matched.addAll(pack.schema().concrete(pack.schema().type(match.type())));
                read.addAll(new WhenTests(pack.schema(), rule, match).fields());
            }
        }
        for (Symbol symbol : program.symbols().all()) {
            Field field = symbol.input() == null ? null : symbol.input().declaration();
            boolean partIsJudged = field != null
                    && field.kind() == Field.Kind.PART
                    && matched.stream().anyMatch(type -> type.is(pack.schema().type(field.target())));
            if (field != null
                    && !read.contains(field)
                    && !partIsJudged
                    && !field.key().equals(Subject.STOREY)
                    && !(field.isFromLibrary() && describesBuilding(symbol.owner()))) {
                problems.add(
                        "unread-input",
                        field.place(),
                        "没有规则读取输入 %s，用户填了也不起作用。请使用或删去。",
                        "No rule reads the input %s, so a user would give it in vain. Use it or remove it.",
                        field.key());
            }
            if (field != null
                    && field.isNumeric()
                    && (field.min().isEmpty() || field.max().isEmpty())) {
                problems.add(
                        "missing-bounds",
                        field.place(),
                        "输入 %s 缺少下限或上限，写错单位时无法发现。请加上 @DecimalMin、@Positive、@DecimalMax 等约束。",
                        "The input %s lacks a lower or an upper bound, so a wrong unit would go unnoticed. Add one, such as @DecimalMin, @Positive or @DecimalMax.",
                        field.key());
            }
        }
    }

    private boolean isOwn(Place place) {
        return !pack.folder().isShared(place);
    }

    /** A building is described once, whichever of its standards reads what. */
    private boolean describesBuilding(FactType type) {
        return type.family() == Family.BUILDING
                || type.family() == Family.STOREY
                || (type.family() == Family.PART
                        && pack.schema()
                                .ownersOf(type)
                                .equals(List.of(pack.schema().building())));
    }
}
