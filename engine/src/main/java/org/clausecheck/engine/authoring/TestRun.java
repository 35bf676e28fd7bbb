package org.clausecheck.engine.authoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Working;
import org.clausecheck.engine.internal.example.Example;
import org.clausecheck.engine.internal.example.ExampleReader;
import org.clausecheck.engine.internal.example.ExampleRunner;
import org.clausecheck.engine.internal.example.Mismatch;
import org.clausecheck.engine.internal.load.LoadedPack;
import org.clausecheck.io.Problems;

/**
 * The result of running a pack's examples.
 *
 * @param problems examples that could not be read or run
 */
public record TestRun(String standard, int passed, List<Failure> failures, List<Problem> problems) {
    /** An example with the expectations that it missed. */
    public record Failure(String example, List<Missed> mismatches) {}

    /** One expectation, where it stands, and what the rules gave instead. */
    public record Missed(
            Place place, String subject, String key, String expected, Text actual, Supplier<Working> working) {}

    /** {@code only} narrows the run to the examples whose names begin with these chapters, sections or clauses. */
    static TestRun of(LoadedPack pack, List<String> only) {
        Problems problems = new Problems();
        List<Failure> failures = new ArrayList<>();
        int passed = 0;
        for (Example example : ExampleReader.read(pack.pack(), problems)) {
            if (only.isEmpty()
                    || only.stream()
                            .anyMatch(prefix -> example.name().matches(Pattern.quote(prefix) + "([-./ ].*)?"))) {
                Optional<List<Mismatch>> mismatches = problems.attempt(() -> ExampleRunner.run(example, pack));
                mismatches
                        .filter(missed -> !missed.isEmpty())
                        .ifPresent(missed -> failures.add(new Failure(
                                example.name(),
                                missed.stream().map(TestRun::missed).toList())));
                passed += mismatches.filter(List::isEmpty).isPresent() ? 1 : 0;
            }
        }
        if (passed == 0 && failures.isEmpty() && problems.isEmpty()) {
            problems.add(
                    "missing-example",
                    Place.of(pack.pack().folder().own().toString()),
                    "没有可运行的算例。",
                    "There is no example to run.");
        }
        return new TestRun(pack.pack().id(), passed, failures, problems.sorted());
    }

    public boolean isClean() {
        return failures.isEmpty() && problems.isEmpty();
    }

    private static Missed missed(Mismatch mismatch) {
        Example.Claim claim = mismatch.claim();
        return new Missed(
                claim.place(), claim.subject(), claim.key(), claim.value(), mismatch.actual(), mismatch.working());
    }
}
