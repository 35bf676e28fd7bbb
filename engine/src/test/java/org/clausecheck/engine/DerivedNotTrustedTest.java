package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.compile.Requirement;
import org.clausecheck.engine.internal.eval.Symbol;
import org.clausecheck.engine.internal.example.Example;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.engine.internal.schema.Schema;
import org.clausecheck.testing.Product;
import org.clausecheck.testing.Trees;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded properties of every pack: a verdict follows a design's figures, and not its blanks, its claims or the way it lists its storeys. */
class DerivedNotTrustedTest {
    private static final String STANDARDS = "org.clausecheck.testing.Product#standards";

    /** {@code -Dthorough} takes every case instead of a seeded sample. */
    private static final boolean THOROUGH = Boolean.getBoolean("thorough");

    private static final int BLANKS = THOROUGH ? Integer.MAX_VALUE : 200;
    private static final int COLUMNS = THOROUGH ? Integer.MAX_VALUE : 5;
    private static final int CLAIMS = THOROUGH ? Integer.MAX_VALUE : 100;

    /** The keys that give a design its structure. */
    private static final Set<String> STRUCTURE = Set.of("id", "type", "format", "standard", "name", "note", "use");

    /** Declarations that the storeys' figures can belie in any pack, whether or not it writes a {@code derive} for them. */
    private static final Set<String> REGULARITY = Set.of("weakStorey", "irregularPlan", "irregularElevation");

    private static final String ADDED = "ADDED";

    private final Random random = new Random(20261225);

    /** An example, with the requirements that it expects something of. */
    private record Case(Example example, List<String> clauses, Set<Symbol> read) {
        boolean reads(String key) {
            return read.stream()
                    .anyMatch(symbol -> symbol.input() != null
                            && symbol.input().declaration().keys().contains(key));
        }
    }

    private record Blank(Case from, String key, Tree value) {
        boolean isGivenByTheExample() {
            return value.place().file().equals(from.example().place().file())
                    && value.place().line() >= from.example().place().line();
        }
    }

    /** An input that the rest of a design limits. */
    private record Limited(Symbol symbol, Field field, Call.Limit limit) {}

    private record Claim(Case from, Limited input) {}

    private static List<Case> cases(String standard) {
        Program program = ShippedPacks.LIBRARY.load(standard).program();
        IdentityHashMap<Requirement, Set<Symbol>> reads = new IdentityHashMap<>();
        Map<String, List<Requirement>> byCheck =
                program.requirements().stream().collect(Collectors.groupingBy(Requirement::check));
        List<Case> cases = new ArrayList<>();
        for (Example example : ShippedPacks.examples(standard)) {
            List<Requirement> own = example.expectations().stream()
                    .flatMap(claim -> byCheck.getOrDefault(claim.key(), List.of()).stream())
                    .toList();
            if (example.pins().isEmpty() && !own.isEmpty()) {
                cases.add(new Case(
                        example,
                        own.stream().map(Requirement::clause).distinct().toList(),
                        own.stream()
                                .flatMap(each ->
                                        reads
                                                .computeIfAbsent(
                                                        each,
                                                        fresh -> fresh.uses()
                                                                .transitive()
                                                                .symbols())
                                                .stream())
                                .collect(Collectors.toSet())));
            }
        }
        return cases;
    }

    /** By id; empty if the design is refused, which is a safe outcome. */
    private static Optional<Map<String, Finding>> findings(Tree.Mapping design, List<String> clauses) {
        try {
            Map<String, Finding> byId = new LinkedHashMap<>();
            Product.check(design, clauses).findings().forEach(finding -> byId.put(finding.id(), finding));
            return Optional.of(byId);
        } catch (RefusedException refused) {
            assertThat(refused.problems())
                    .noneMatch(problem -> problem.place().file().endsWith(".drl"));
            return Optional.empty();
        }
    }

    private static String statusIn(Map<String, Finding> findings, String id) {
        Finding finding = findings.get(id);
        return finding == null ? "none" : finding.status().key();
    }

    private <T> List<T> shuffled(Collection<T> all) {
        List<T> shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, random);
        return shuffled;
    }

    @ParameterizedTest
    @MethodSource(STANDARDS)
    void blankingAnInputNeverMakesAViolation(String standard) {
        List<Blank> all = new ArrayList<>();
        for (Case from : cases(standard)) {
            Map<String, Blank> byKey = new TreeMap<>();
            Trees.map(from.example().design(), (key, value) -> {
                if (!STRUCTURE.contains(key) && !value.isBlank() && from.reads(key)) {
                    Blank blank = new Blank(from, key, value);
                    byKey.merge(key, blank, (first, next) -> first.isGivenByTheExample() ? first : next);
                }
                return value;
            });
            all.addAll(byKey.values());
        }
        // What an example itself gives is most likely to be what makes it pass.
        List<Blank> blanks = shuffled(all).stream()
                .sorted(Comparator.comparing(blank -> !blank.isGivenByTheExample()))
                .limit(BLANKS)
                .toList();
        IdentityHashMap<Case, Optional<Map<String, Finding>>> reports = new IdentityHashMap<>();
        Breaches breaches = new Breaches(standard);
        for (Blank blank : blanks) {
            Case from = blank.from();
            Tree.Mapping design = from.example().design();
            List<Finding> violations = findings(Trees.without(design, blank.value()), from.clauses()).stream()
                    .flatMap(after -> after.values().stream())
                    .filter(Finding::isViolation)
                    .toList();
            for (Finding violation : violations) {
                reports.computeIfAbsent(from, fresh -> findings(design, from.clauses()))
                        .filter(before -> !failed(before, violation))
                        .ifPresent(before -> breaches.add(
                                "blank " + blank.key(),
                                violation,
                                statusIn(before, violation.id()),
                                from.example().place()));
            }
        }
        assertThat(blanks).isNotEmpty();
        assertThat(breaches.lines()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource(STANDARDS)
    void blankingAnInputThroughoutAComplyingDesignNeverMakesAViolation(String standard) {
        Map<String, Set<String>> clausesByKey = new TreeMap<>();
        for (Requirement requirement :
                ShippedPacks.LIBRARY.load(standard).program().requirements()) {
            requirement.uses().transitive().symbols().stream()
                    .flatMap(symbol -> Stream.ofNullable(symbol.input()))
                    .flatMap(input -> input.declaration().keys().stream())
                    .forEach(key -> clausesByKey
                            .computeIfAbsent(key, fresh -> new TreeSet<>())
                            .add(requirement.clause()));
        }
        Breaches breaches = new Breaches(standard);
        for (Path fixture : Product.fixtures(standard, "complying")) {
            Tree.Mapping design = Product.tree(fixture);
            shuffled(clausesByKey.keySet()).stream()
                    .filter(key ->
                            !STRUCTURE.contains(key) && !without(design, key).equals(design))
                    .limit(COLUMNS)
                    .forEach(key -> findings(without(design, key), List.copyOf(clausesByKey.get(key))).stream()
                            .flatMap(after -> after.values().stream())
                            .filter(Finding::isViolation)
                            .forEach(violation ->
                                    breaches.add("blank " + key, violation, "complying", fixture.getFileName())));
        }
        assertThat(breaches.lines()).isEmpty();
    }

    private static Tree.Mapping without(Tree.Mapping design, String removed) {
        return Trees.map(design, (key, value) -> key.equals(removed) ? null : value);
    }

    /** A national code's finding only appears where the standard's own passes, so it is the same failure. */
    private static boolean failed(Map<String, Finding> before, Finding violation) {
        return Stream.of(violation.id(), violation.id().replaceFirst("/GB\\d+$", ""))
                .map(before::get)
                .anyMatch(finding -> finding != null && finding.status() == Status.FAIL);
    }

    @ParameterizedTest
    @MethodSource(STANDARDS)
    void statingADerivableInputMoreFavourablyNeverCuresAFailure(String standard) {
        Program program = ShippedPacks.LIBRARY.load(standard).program();
        Schema schema = program.pack().schema();
        List<Limited> inputs = program.symbols().all().stream()
                .flatMap(symbol -> limited(symbol).stream())
                .toList();
        List<Claim> claims = cases(standard).stream()
                .filter(from -> from.example().expectations().stream()
                        .anyMatch(claim -> claim.status().equals("fail")))
                .flatMap(from -> inputs.stream()
                        .filter(input -> from.read().contains(input.symbol()))
                        .map(input -> new Claim(from, input)))
                .toList();
        Breaches breaches = new Breaches(standard);
        for (Claim claim : shuffled(claims).stream().limit(CLAIMS).toList()) {
            Limited input = claim.input();
            Example example = claim.from().example();
            List<String> clauses = claim.from().clauses();
            // A bound stands in for nothing, so it shows only where it has overruled what the example states.
            Tree.Mapping derived =
                    input.limit().standsIn() ? stating(example.design(), schema, input, "") : example.design();
            List<Finding> failures = findings(derived, clauses).stream()
                    .flatMap(before -> before.values().stream())
                    .filter(finding -> finding.status() == Status.FAIL)
                    .filter(finding -> input.limit().standsIn() || isOverruled(input, finding))
                    .toList();
            if (!failures.isEmpty()) {
                findings(stating(example.design(), schema, input, mostFavourable(input, schema)), clauses)
                        .ifPresent(after -> failures.stream()
                                .filter(failure -> !failed(after, failure))
                                .forEach(failure -> breaches.add(
                                        "state " + input.field().key(),
                                        failure,
                                        statusIn(after, failure.id()),
                                        example.place())));
            }
        }
        assertThat(inputs).isNotEmpty();
        assertThat(breaches.lines()).isEmpty();
    }

    private static Optional<Limited> limited(Symbol symbol) {
        Symbol.Input input = symbol.input();
        if (input == null) {
            return Optional.empty();
        }
        Field field = input.declaration();
        return Stream.concat(
                        symbol.definitions().stream()
                                .flatMap(definition -> Stream.ofNullable(
                                        definition.call() instanceof Call.Let let ? let.limit() : null)),
                        REGULARITY.contains(field.key()) ? Stream.of(new Call.Limit(true, true)) : Stream.empty())
                .findFirst()
                .map(limit -> new Limited(symbol, field, limit));
    }

    private static boolean isOverruled(Limited input, Finding finding) {
        return finding.cautions().stream()
                .anyMatch(caution ->
                        caution.en().startsWith(input.symbol().label().en() + ": the design states"));
    }

    private static String mostFavourable(Limited input, Schema schema) {
        Field field = input.field();
        boolean least = input.limit().isLeast();
        if (field.kind() == Field.Kind.BOOLEAN) {
            return String.valueOf(!least);
        } else if (field.kind() == Field.Kind.CHOICE) {
            List<String> keys = schema.choiceOf(field).keys();
            return keys.get(least ? 0 : keys.size() - 1);
        }
        String number = !least
                ? field.max()
                : field.bounds().withMin() ? field.min() : String.valueOf(Double.parseDouble(field.min()) + 0.01);
        return field.has(Field.Trait.UNIT_REQUIRED)
                ? number + " " + field.unit().symbol()
                : number;
    }

    /** With the input set on every subject that has it. Empty text leaves it out. */
    private static Tree.Mapping stating(Tree.Mapping design, Schema schema, Limited input, String text) {
        Tree.Mapping changed =
                design.with("building", stating(design.mapping("building"), schema.building(), schema, input, text));
        for (Family family : Family.LISTED) {
            Tree listed = design.get(family.section());
            if (listed != null) {
                changed = changed.with(
                        family.section(),
                        each(
                                listed,
                                entry -> schema.concrete(schema.base(family)).stream()
                                        .filter(type -> family == Family.STOREY
                                                || type.key().equals(entry.text("type")))
                                        .findFirst()
                                        .map(type -> stating(entry, type, schema, input, text))
                                        .orElse(entry)));
            }
        }
        return changed;
    }

    private static Tree.Mapping stating(Tree.Mapping fact, FactType type, Schema schema, Limited input, String text) {
        FactType owner = input.symbol().owner();
        boolean hasIt = type.is(owner);
        Tree.Mapping changed = fact;
        for (Field field : schema.writableOn(type)) {
            if (field.kind() == Field.Kind.PART && !schema.holdsForces(field)) {
                FactType part = schema.type(field.target());
                hasIt |= field.has(Field.Trait.SPREAD) && part.is(owner);
                Tree parts = fact.get(field.key());
                if (parts != null) {
                    changed = changed.with(field.key(), each(parts, one -> stating(one, part, schema, input, text)));
                }
            }
        }
        return hasIt
                ? changed.without(input.field().keys()).with(input.field().key(), new Tree.Scalar(text, fact.place()))
                : changed;
    }

    private static Tree each(Tree facts, UnaryOperator<Tree.Mapping> change) {
        if (facts instanceof Tree.Sequence list) {
            return new Tree.Sequence(
                    list.items().stream().map(item -> each(item, change)).toList(), list.place());
        }
        return facts instanceof Tree.Mapping fact ? change.apply(fact) : facts;
    }

    @ParameterizedTest
    @MethodSource(STANDARDS)
    void aRoofStructureOrABasementChangesNoFindingThatDoesNotDependOnIt(String standard) {
        Breaches breaches = new Breaches(standard);
        for (Path fixture : Product.fixtures(standard, THOROUGH ? "" : "complying")) {
            Tree.Mapping design = Product.tree(fixture);
            List<Tree> storeys = design.items("storeys");
            if (storeys.isEmpty()) {
                continue;
            }
            // A stair head is light, soft and weak, twists, and has neither frame nor wall.
            Tree.Mapping stairHead = storey(
                    design,
                    "height 3000, weight 1, shearX 1, shearY 1, frameShearX 0, frameShearY 0, displacementRatio 1.7, driftRatio 1.7,"
                            + " lateralStiffnessX 1000, lateralStiffnessY 1000, shearCapacityX 10, shearCapacityY 10");
            Map<String, List<Tree>> variants = new TreeMap<>(Map.of(
                    "add roof", joined(storeys, List.of(stairHead)),
                    "add marked-roof", joined(storeys, List.of(stairHead.overlaid(storey(design, "aboveRoof true")))),
                    "add basement", joined(List.of(storey(design, "height 3600, basement true")), storeys)));
            Map<String, Finding> before = findings(design, List.of()).orElseThrow();
            variants.forEach((change, changed) -> {
                Map<String, Finding> after = findings(
                                design.with("storeys", new Tree.Sequence(changed, design.place())), List.of())
                        .orElseThrow();
                Stream.concat(before.values().stream(), after.values().stream())
                        .filter(finding -> finding.subject().equals(ADDED)
                                ? finding.status() == Status.FAIL
                                : !statusIn(before, finding.id()).equals(statusIn(after, finding.id())))
                        .forEach(finding -> breaches.add(
                                change,
                                finding,
                                statusIn(before, finding.id()) + " to " + statusIn(after, finding.id()),
                                fixture.getFileName()));
            });
        }
        assertThat(breaches.lines()).isEmpty();
    }

    /** From keys and values such as {@code height 3000, basement true}. */
    private static Tree.Mapping storey(Tree.Mapping design, String inputs) {
        Map<String, Tree> entries = new LinkedHashMap<>();
        for (String input : ("id " + ADDED + ", " + inputs).split(", ", -1)) {
            String[] words = input.split(" ", 2);
            entries.put(words[0], new Tree.Scalar(words[1], design.place()));
        }
        return new Tree.Mapping(entries, design.place());
    }

    private static List<Tree> joined(List<Tree> lower, List<Tree> upper) {
        return Stream.concat(lower.stream(), upper.stream()).toList();
    }
}
