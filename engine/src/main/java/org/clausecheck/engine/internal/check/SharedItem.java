package org.clausecheck.engine.internal.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.internal.pack.Manifest;

/** Findings of several clauses that state one requirement of one subject, with one outcome. The {@code leader} has the strongest force. */
public record SharedItem(LiveFinding leader, List<Text> alsoCited) {
    /** {@code findings} are in the report's order, which settles a tie. */
    public static void joinAmong(List<Finding> findings) {
        Map<List<Object>, List<LiveFinding>> alike = new HashMap<>();
        for (Finding each : findings) {
            if (each instanceof LiveFinding finding
                    && !finding.states().isEmpty()
                    && finding.status() != Status.NOT_APPLICABLE) {
                alike.computeIfAbsent(
                                List.of(
                                        finding.subjectType().key(),
                                        finding.subject(),
                                        finding.states(),
                                        finding.status()),
                                fresh -> new ArrayList<>())
                        .add(finding);
            }
        }
        alike.values().forEach(SharedItem::join);
    }

    private static void join(List<LiveFinding> alike) {
        LiveFinding strongest = Collections.min(alike, Comparator.comparing(Finding::force));
        LiveFinding leader = alike.stream()
                .filter(each ->
                        each.force() == strongest.force() && each.standard().equals(strongest.standard()))
                .max(Comparator.comparing(Finding::utilisation, Comparator.nullsFirst(Comparator.naturalOrder())))
                .orElse(strongest);
        // The passes of one standard are different formulas, and each keeps its place in the book.
        List<LiveFinding> others = alike.stream()
                .filter(other -> !other.equals(leader))
                .filter(other ->
                        other.status() != Status.PASS || !other.standard().equals(leader.standard()))
                .toList();
        SharedItem item = new SharedItem(
                leader,
                others.stream()
                        .map(other -> other.standard().equals(leader.standard())
                                ? Text.same(other.citedCheck())
                                : citationOf(other))
                        .distinct()
                        .toList());
        leader.joinTo(item);
        others.forEach(other -> other.joinTo(item));
    }

    private static Text citationOf(LiveFinding finding) {
        Manifest manifest = finding.run().program().pack().manifest();
        return manifest.cite().isEmpty()
                ? Text.of("《%s》%s", "%s, %s", manifest.title(), finding.clause())
                : Text.same(manifest.cite() + " " + finding.clause());
    }
}
