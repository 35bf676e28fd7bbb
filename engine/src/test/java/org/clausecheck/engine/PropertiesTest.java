package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Stage;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Step;
import org.clausecheck.domain.Tree;
import org.clausecheck.domain.unit.Quantity;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.compile.Requirement;
import org.clausecheck.engine.internal.example.Example;
import org.clausecheck.engine.internal.schema.Schema;
import org.clausecheck.testing.Product;
import org.clausecheck.testing.Trees;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded properties that hold for every pack. They start from its examples, which reach every requirement, and its fixtures. */
class PropertiesTest {
    private static final String STANDARDS = "org.clausecheck.testing.Product#standards";

    /** {@code -Dthorough} takes every case instead of a seeded sample, and judges every clause of each. */
    private static final boolean THOROUGH = Boolean.getBoolean("thorough");

    private static final int REMOVALS = THOROUGH ? Integer.MAX_VALUE : 800;
    private static final int PRINTED_EXAMPLES = THOROUGH ? Integer.MAX_VALUE : 250;
    private static final Map<String, String> OTHER_UNITS =
            Map.of("mm", "m", "m", "cm", "kN", "N", "kN*m", "N·mm", "MPa", "kN/m²", "mm2", "cm2", "h", "min");

    private final Random random = new Random(20261220);

    private record Removal(Example example, Tree input) {}

    private static List<Example> unpinned(String standard) {
        return ShippedPacks.examples(standard).stream()
                .filter(example -> example.pins().isEmpty())
                .toList();
    }

    private static List<Tree.Mapping> faulty(String standard) {
        return Product.fixtures(standard, "faulty").stream().map(Product::tree).toList();
    }

    /** The clauses that an example expects something of. */
    private static Report checkOwnClauses(Example example, String standard) {
        Set<String> checks =
                example.expectations().stream().map(Example.Claim::key).collect(Collectors.toSet());
        Program program = ShippedPacks.LIBRARY.load(standard).program();
        List<String> clauses = Stream.concat(
                        Stream.of(example.name().split("[-/ ]", 2)[0])
                                .filter(program.pack().clauses()::containsKey),
                        program.requirements().stream()
                                .filter(requirement -> checks.contains(requirement.check()))
                                .map(Requirement::clause))
                .distinct()
                .toList();
        return Product.check(example.design(), THOROUGH ? List.of() : clauses);
    }

    private static Optional<Report> checkUnlessRefused(Tree.Mapping design, List<String> clauses) {
        try {
            return Optional.of(Product.check(design, THOROUGH ? List.of() : clauses));
        } catch (RefusedException refused) {
            // Bad input is a safe outcome; a broken rule is not.
            assertThat(refused.problems())
                    .noneMatch(problem -> problem.place().file().endsWith(".drl"));
            return Optional.empty();
        }
    }

    /** The findings that failed, and that now pass or do not apply, with no assumption that they did not have. */
    private static List<String> quietlyCured(Report before, Tree.Mapping changed, Predicate<Finding> watched) {
        Map<String, Finding> failed = before.findings().stream()
                .filter(finding -> finding.status() == Status.FAIL)
                .filter(watched)
                .collect(Collectors.toMap(Finding::id, finding -> finding));
        List<String> clauses =
                failed.values().stream().map(Finding::clause).distinct().toList();
        return checkUnlessRefused(changed, clauses).stream()
                .flatMap(after -> after.findings().stream())
                .filter(finding -> failed.containsKey(finding.id())
                        && (finding.status() == Status.PASS || finding.status() == Status.NOT_APPLICABLE))
                .filter(finding -> failed.get(finding.id()).assumptions().containsAll(finding.assumptions()))
                .map(Finding::id)
                .toList();
    }

    @ParameterizedTest
    @MethodSource(STANDARDS)
    void removingAnInputNeverCuresAFailureUnlessTheAssumptionIsPrinted(String standard) {
        List<Removal> removals = new ArrayList<>();
        unpinned(standard).stream()
                .filter(example -> example.expectations().stream()
                        .anyMatch(claim -> claim.status().equals("fail")))
                .forEach(example ->
                        Trees.inputs(example.design()).forEach(input -> removals.add(new Removal(example, input))));
        Collections.shuffle(removals, random);
        // What an example itself gives is most likely to be what makes it fail.
        removals.sort(Comparator.comparing(removal ->
                !removal.input().place().file().equals(removal.example().place().file())
                        || removal.input().place().line()
                                < removal.example().place().line()));
        IdentityHashMap<Example, Report> reports = new IdentityHashMap<>();
        List<String> cured = new ArrayList<>();
        for (Removal removal : removals.subList(0, Math.min(REMOVALS, removals.size()))) {
            Report before = reports.computeIfAbsent(removal.example(), example -> checkOwnClauses(example, standard));
            quietlyCured(
                            before,
                            Trees.without(removal.example().design(), removal.input()),
                            PropertiesTest::restsOnNoOverride)
                    .forEach(id -> cured.add(id + " without " + removal.input().place()));
        }
        assertThat(removals).isNotEmpty();
        assertThat(cured).isEmpty();
    }

    /**
     * Without an override the standard's own value returns, and with it goes the caution that announced it. Likewise a stated
     * value stands once the figure that overruled it is gone.
     */
    private static boolean restsOnNoOverride(Finding finding) {
        return finding.cautions().stream()
                .noneMatch(caution -> Stream.of("is as the design gives it", "the design states", "The design says")
                        .anyMatch(caution.en()::contains));
    }

    @ParameterizedTest
    @MethodSource(STANDARDS)
    void scalingAFailingCombinationUpNeverMakesItPass(String standard) {
        List<String> cured = new ArrayList<>();
        for (Example example : unpinned(standard)) {
            Report before = checkOwnClauses(example, standard);
            for (String id : before.findings().stream()
                    .filter(finding -> finding.status() == Status.FAIL)
                    .map(Finding::combination)
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList()) {
                for (double factor : new double[] {1.01 + random.nextDouble(), 2 + 20 * random.nextDouble()}) {
                    quietlyCured(
                                    before,
                                    scaled(example.design(), standard, id, factor),
                                    finding -> id.equals(finding.combination()))
                            .forEach(finding -> cured.add(finding + " times " + factor + " in " + example.place()));
                }
            }
        }
        assertThat(cured).isEmpty();
    }

    private static Tree.Mapping scaled(Tree.Mapping design, String standard, String combination, double factor) {
        Schema schema = ShippedPacks.LIBRARY.load(standard).pack().schema();
        Set<String> forces = schema.concrete(schema.base(Family.FORCES)).stream()
                .flatMap(type -> type.fields().stream())
                .filter(field -> field.unit().dimension().force() > 0)
                .map(Field::key)
                .collect(Collectors.toSet());
        Trees.Change scale = (key, value) -> !forces.contains(key) || value.isBlank()
                ? value
                : Quantity.parse(((Tree.Scalar) value).text())
                        .map(quantity -> new Tree.Scalar(
                                quantity.number()
                                                .multiply(BigDecimal.valueOf(factor), MathContext.DECIMAL64)
                                                .toPlainString()
                                        + (quantity.unit() == null
                                                ? ""
                                                : " " + quantity.unit().symbol()),
                                value.place()))
                        .orElseThrow();
        return Trees.map(
                design,
                (key, value) -> key.equals("forces") && value instanceof Tree.Sequence rows
                        ? new Tree.Sequence(
                                rows.items().stream()
                                        .map(row -> row.id().equals(combination)
                                                ? Trees.map((Tree.Mapping) row, scale)
                                                : row)
                                        .toList(),
                                value.place())
                        : value);
    }

    @ParameterizedTest
    @MethodSource(STANDARDS)
    void theOrderOfMembersAndCombinationsAndTheirUnitsChangeNoFinding(String standard) {
        Map<String, List<Field>> fields = ShippedPacks.LIBRARY.load(standard).pack().schema().types().stream()
                .flatMap(type -> type.ownFields().stream())
                .collect(Collectors.groupingBy(Field::key));
        assertThat(faulty(standard)).isNotEmpty().allSatisfy(design -> {
            Tree.Mapping changed = Trees.map(design, (key, value) -> {
                if (value instanceof Tree.Sequence list
                        && Set.of("members", "connections", "inspections", "forces")
                                .contains(key)) {
                    List<Tree> items = new ArrayList<>(list.items());
                    Collections.shuffle(items, random);
                    return new Tree.Sequence(items, list.place());
                }
                return value instanceof Tree.Scalar scalar
                        ? restated(scalar, fields.getOrDefault(key, List.of()))
                        : value;
            });
            assertThat(changed).isNotEqualTo(design);
            assertThat(Product.digest(Product.check(changed))).isEqualTo(Product.digest(Product.check(design)));
        });
    }

    private static Tree restated(Tree.Scalar scalar, List<Field> namesakes) {
        List<Unit> units = namesakes.stream().map(Field::unit).distinct().toList();
        if (units.size() != 1 || !OTHER_UNITS.containsKey(units.get(0).symbol()) || scalar.isBlank()) {
            return scalar;
        }
        Quantity quantity = Quantity.parse(scalar.text()).orElseThrow();
        Unit other = Unit.parse(OTHER_UNITS.get(units.get(0).symbol())).orElseThrow();
        BigDecimal number = quantity.number()
                .multiply(Objects.requireNonNullElse(quantity.unit(), units.get(0))
                        .factor())
                .divide(other.factor(), MathContext.DECIMAL128);
        return new Tree.Scalar(number.stripTrailingZeros().toPlainString() + " " + other.symbol(), scalar.place());
    }

    @ParameterizedTest
    @MethodSource(STANDARDS)
    void theOrderOfRuleFilesChangesNoFinding(String standard, @TempDir Path rules) throws IOException {
        Product.copy(Product.RULES.resolve(standard), rules.resolve(standard));
        for (Path file : Product.files(rules.resolve(standard))) {
            if (file.toString().endsWith(".drl")) {
                Files.move(file, rules.resolve(standard).resolve(random.nextLong() + ".drl"));
            }
        }
        Tree.Mapping design = faulty(standard).get(0);
        Report shuffled = ClauseCheck.withRules(rules)
                .examine(Product.document(design), CheckOptions.DEFAULT.withStage(Stage.CONSTRUCTION));
        assertThat(Product.digest(shuffled)).isEqualTo(Product.digest(Product.check(design)));
    }

    @ParameterizedTest
    @MethodSource(STANDARDS)
    void thePrintedSubstitutionGivesThePrintedValue(String standard) {
        Set<Step> steps = new LinkedHashSet<>();
        List<Example> examples = new ArrayList<>(unpinned(standard));
        Collections.shuffle(examples, random);
        for (Example example : examples.subList(0, Math.min(PRINTED_EXAMPLES, examples.size()))) {
            Set<String> checks =
                    example.expectations().stream().map(Example.Claim::key).collect(Collectors.toSet());
            checkOwnClauses(example, standard).findings().stream()
                    .filter(finding -> checks.contains(finding.check()))
                    .forEach(finding -> steps.addAll(finding.working().steps()));
        }
        List<Step> numeric = steps.stream()
                .filter(step -> step.value() != null)
                .filter(step -> PrintedArithmetic.of(step).isPresent())
                .toList();
        assertThat(numeric.size()).isGreaterThan(steps.size() / 3);
        assertThat(numeric)
                .filteredOn(step -> !PrintedArithmetic.of(step)
                        .orElseThrow()
                        .gives(Unit.parse(step.unit()).orElseThrow().toBase(BigDecimal.valueOf(step.value()))))
                .isEmpty();
    }
}
