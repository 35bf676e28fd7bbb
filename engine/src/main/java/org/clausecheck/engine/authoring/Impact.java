package org.clausecheck.engine.authoring;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Verdict;
import org.clausecheck.engine.syntax.Operator;
import org.jspecify.annotations.Nullable;

/**
 * What a change of rules does to one design.
 *
 * @param flips the findings that appear, vanish, or change status or force
 * @param moves the largest changes in utilisation, largest first
 */
public record Impact(String design, Verdict before, Verdict after, List<Pair> flips, List<Pair> moves) {
    private static final int LARGEST_MOVES = 10;

    /** One finding under the old and the new rules; null where it does not arise. */
    public record Pair(@Nullable Finding before, @Nullable Finding after) {
        public Finding either() {
            return after != null ? after : requireNonNull(before);
        }

        double move() {
            Double from = before == null ? null : before.utilisation();
            Double to = after == null ? null : after.utilisation();
            return from == null || to == null || Operator.same(from, to) ? 0 : Math.abs(to - from);
        }

        boolean flips() {
            return before == null
                    || after == null
                    || before.status() != after.status()
                    || before.isViolation() != after.isViolation();
        }
    }

    public static Impact of(String design, Report before, Report after) {
        Map<String, Pair> pairs = new LinkedHashMap<>();
        after.findings().forEach(finding -> pairs.put(finding.id(), new Pair(null, finding)));
        before.findings()
                .forEach(finding -> pairs.merge(
                        finding.id(), new Pair(finding, null), (current, old) -> new Pair(finding, current.after())));
        return new Impact(
                design,
                before.verdict(),
                after.verdict(),
                pairs.values().stream().filter(Pair::flips).toList(),
                pairs.values().stream()
                        .filter(pair -> pair.move() > 0)
                        .sorted(Comparator.comparingDouble(Pair::move).reversed())
                        .limit(LARGEST_MOVES)
                        .toList());
    }
}
