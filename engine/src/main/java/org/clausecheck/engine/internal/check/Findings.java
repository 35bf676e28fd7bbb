package org.clausecheck.engine.internal.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Status;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.design.Ranking;
import org.clausecheck.engine.internal.eval.Notes;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.io.NaturalOrder;
import org.clausecheck.io.Problems;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the findings of a run, check by check, so that a million of them are put in order without comparing text.
 * What a report says of them as a whole is noted as they come, which saves going through them again.
 */
final class Findings {

    /** The findings of one check under one clause. */
    private static final class Series {
        private final String clause;
        private final String check;

        /** The ranks of the subjects that have a finding of this check, under whatever clause. */
        private final BitSet judged;

        private final List<LiveFinding> findings = new ArrayList<>();
        private Status governing = Status.NOT_DESCRIBED;
        private int lastRank;
        private boolean inOrder = true;
        private @Nullable Notes lastNotes;
        private BitSet subjectsWithLastNotes = new BitSet();

        Series(String clause, String check, BitSet judged) {
            this.clause = clause;
            this.check = check;
            this.judged = judged;
        }
    }

    private final Pack pack;
    private final Ranking ranking;
    private final Map<String, BitSet> judgedByCheck = new HashMap<>();
    private final Map<List<String>, Series> byKey = new HashMap<>();
    private final IdentityHashMap<Object, Series> bySource = new IdentityHashMap<>();
    private final IdentityHashMap<Notes, BitSet> subjectsByNotes = new IdentityHashMap<>();

    Findings(Pack pack, Design design) {
        this.pack = pack;
        this.ranking = design.ranking();
    }

    /** Refuses a second finding for the same subject and check. */
    void add(LiveFinding finding) {
        Series series = seriesOf(finding);
        int rank = rankOf(finding);
        if (series.judged.get(rank)) {
            throw judgedTwice(finding);
        }
        series.judged.set(rank);
        series.findings.add(finding);
        series.inOrder &= rank >= series.lastRank;
        series.lastRank = rank;
        series.governing = graver(finding.status(), series.governing);
        if (finding.notes() != series.lastNotes) {
            series.lastNotes = finding.notes();
            series.subjectsWithLastNotes = subjectsByNotes.computeIfAbsent(finding.notes(), fresh -> new BitSet());
        }
        series.subjectsWithLastNotes.set(finding.subjectIndex());
    }

    /** By clause in the standard's order, then by check and by subject. */
    List<Finding> sorted() {
        Map<String, List<Series>> byClause =
                byKey.values().stream().collect(Collectors.groupingBy(series -> series.clause));
        List<Finding> sorted = new ArrayList<>(byKey.values().stream()
                .mapToInt(series -> series.findings.size())
                .sum());
        Stream.concat(
                        byClause.keySet().stream()
                                .filter(clause -> !pack.clauses().containsKey(clause))
                                .sorted(),
                        pack.clauses().keySet().stream())
                .map(byClause::get)
                .filter(Objects::nonNull)
                .flatMap(ofClause ->
                        ofClause.stream().sorted(Comparator.comparing(series -> series.check, NaturalOrder::compare)))
                .forEachOrdered(series -> {
                    if (!series.inOrder) {
                        series.findings.sort(Comparator.comparingInt(this::rankOf));
                    }
                    sorted.addAll(series.findings);
                });
        return Collections.unmodifiableList(sorted);
    }

    /** The status that governs each clause that has findings. */
    Map<String, Status> byClause() {
        return byKey.values().stream()
                .collect(Collectors.toMap(series -> series.clause, series -> series.governing, Findings::graver));
    }

    /** The indexes of the subjects whose findings have each set of notes, of which a tower has only a few hundred. */
    IdentityHashMap<Notes, BitSet> subjectsByNotes() {
        return subjectsByNotes;
    }

    private static Status graver(Status one, Status other) {
        return one.outranks(other) ? one : other;
    }

    private Series seriesOf(LiveFinding finding) {
        Series series = bySource.get(finding.source());
        if (series == null) {
            series = byKey.computeIfAbsent(
                    List.of(finding.clause(), finding.check()),
                    key -> new Series(
                            finding.clause(),
                            finding.check(),
                            judgedByCheck.computeIfAbsent(finding.check(), check -> new BitSet())));
            bySource.put(finding.source(), series);
        }
        return series;
    }

    private int rankOf(LiveFinding finding) {
        return ranking.rankOf(finding.subjectIndex());
    }

    private RefusedException judgedTwice(LiveFinding finding) {
        LiveFinding other = byKey.values().stream()
                .flatMap(series -> series.findings.stream())
                .filter(each -> rankOf(each) == rankOf(finding) && each.check().equals(finding.check()))
                .findFirst()
                .orElseThrow();
        return Problems.refusal(
                "doubly-defined",
                finding.place(),
                "对 %s，检查项 %s 判定了两次，另一处在 %s。请改用不同的编号，或使规则对每个对象只匹配一次。",
                "For %s the check %s is judged twice; the other is at %s. Give each its own id, or let the rule match a subject once.",
                finding.subject(),
                finding.check(),
                other.place());
    }
}
