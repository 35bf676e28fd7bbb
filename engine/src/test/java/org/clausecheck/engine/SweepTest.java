package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.domain.Status;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.internal.check.Run;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.design.ForceTable;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.example.Example;
import org.clausecheck.engine.internal.load.LoadedPack;
import org.clausecheck.engine.internal.schema.Schema;
import org.clausecheck.io.Problems;
import org.clausecheck.testing.Product;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Judging a column of load combinations at once, or on several threads, must say just what judging one by one says. */
class SweepTest {
    private static final int EXAMPLES = Boolean.getBoolean("thorough") ? Integer.MAX_VALUE : 60;
    private static final double[] FACTORS = {1, 1, 0, -1, 0.3, -0.4, 1.7, 6, 60};

    private final Random random = new Random(20261220);

    static Stream<String> standardsWithForces() {
        return Product.standards().stream().filter(standard -> {
            Schema schema = ShippedPacks.LIBRARY.load(standard).pack().schema();
            return schema.types().stream()
                    .anyMatch(
                            type -> !type.isAbstract() && schema.forcesOf(type).isPresent());
        });
    }

    @ParameterizedTest
    @MethodSource("standardsWithForces")
    void columnsAndRowsGiveTheSameFindings(String standard) {
        LoadedPack pack = ShippedPacks.LIBRARY.load(standard);
        List<Example> examples = new ArrayList<>(ShippedPacks.examples(standard));
        Collections.shuffle(examples, random);
        List<Design> designs = Stream.concat(
                        Product.fixtures(standard, "faulty").stream().map(Product::tree),
                        examples.stream().map(Example::design))
                .map(tree -> pack.read(tree, () -> "", new Problems()))
                .filter(design -> multiplyCombinations(design, pack.pack().schema()))
                .limit(EXAMPLES)
                .toList();
        assertThat(designs).isNotEmpty();
        for (Design design : designs) {
            Run byRows = new Run(pack.program(), pack.ruleBase(), design);
            byRows.context().goRowByRow();
            assertThat(digest(new Run(pack.program(), pack.ruleBase(), design))).isEqualTo(digest(byRows));
        }
    }

    @ParameterizedTest
    @MethodSource("org.clausecheck.testing.Product#standards")
    void severalThreadsGiveTheFindingsOfOne(String standard) {
        LoadedPack pack = ShippedPacks.LIBRARY.load(standard);
        Design design =
                pack.read(Product.tree(Product.fixtures(standard, "faulty").get(0)), () -> "", new Problems());
        assertThat(digest(new Run(pack.program(), pack.ruleBase(), design, 3)))
                .isNotEmpty()
                .isEqualTo(digest(new Run(pack.program(), pack.ruleBase(), design, 1)));
    }

    private static List<Object> digest(Run run) {
        return run.judge(requirement -> true).stream()
                .<Object>map(finding -> Arrays.asList(
                        finding.id(),
                        finding.status(),
                        finding.combination(),
                        finding.utilisation(),
                        finding.readings(),
                        finding.assumptions(),
                        finding.cautions(),
                        finding.missing(),
                        finding.status() == Status.PASS ? "" : finding.message()))
                .toList();
    }

    /** Says whether the design has any. */
    private boolean multiplyCombinations(Design design, Schema schema) {
        boolean found = false;
        for (Subject subject : design.subjects()) {
            for (int field = 0; field < subject.type().fields().size(); field++) {
                if (subject.input(field) instanceof ForceTable table) {
                    subject.setInput(
                            field,
                            multiplied(
                                    table,
                                    schema.type(
                                            subject.type().fields().get(field).target())));
                    found = true;
                }
            }
        }
        return found;
    }

    /** Four rows for each, with ties, changes of sign, overloads and now and then a value left out. */
    private ForceTable multiplied(ForceTable table, FactType type) {
        int rows = table.ids().size();
        List<String> ids = new ArrayList<>(table.ids());
        // A late character, so that the ids stay sorted.
        IntStream.range(rows, 4 * rows).forEach(row -> ids.add("\uFFFD" + row));
        double[][] columns = new double[table.columns().length][ids.size()];
        for (int column = 0; column < columns.length; column++) {
            for (int row = 0; row < ids.size(); row++) {
                double value = table.columns()[column][row % rows];
                boolean kept = row < rows
                        || type.fields().get(column).unit().dimension().force() == 0;
                columns[column][row] = kept
                        ? value
                        : random.nextInt(100) == 0 ? Double.NaN : value * FACTORS[random.nextInt(FACTORS.length)];
            }
        }
        return new ForceTable(ids, columns, Collections.nCopies(ids.size(), ""));
    }
}
