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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.engine.internal.program.Requirement;
import org.clausecheck.engine.internal.source.NaturalOrder;
import org.clausecheck.engine.internal.source.Problems;

/** Gathers the findings of a run, check by check, so that a million of them are put in order without comparing text. */
final class Findings {
    private record Key(String clause, String check) {}

    /** {@code judged} has the ranks of the subjects that have a finding of this check, under whatever clause. */
    private record Series(Key key, BitSet judged, List<Judgement> findings) {}

    private final Pack pack;

private final Design design;
    private final Map<String, BitSet> judgedByCheck = new HashMap<>();
    private final Map<Key, Series> byKey = new HashMap<>();
    private final IdentityHashMap<Object, Series> bySource = new IdentityHashMap<>();

    Findings(Pack pack, Design design) {
        this.pack = pack;
this.design = design;
}

    /** Refuses a second finding for the same subject and check. */
    void addAll(List<Judgement> findings) { findings.forEach(this::add); }

private void add(Judgement finding) {
        Series series = bySource.get(finding.source());
        if (series == null) {
            series = byKey.computeIfAbsent(
                    new Key(finding.clause(), finding.check()),
                    key -> new Series(
                            key, judgedByCheck.computeIfAbsent(key.check(), check -> new BitSet()), new ArrayList<>()));
            bySource.put(finding.source(), series);
        }
        if (series.judged().get(rankOf(finding))) {
            throw judgedTwice(finding);
        }
        series.judged().set(rankOf(finding));
        series.findings().add(finding);
    }

    /** By clause in the standard's order, then by check and by subject. */
    List<Finding> sorted() {
        Map<String, List<Series>> byClause = byKey.values().stream()
                .collect(Collectors.groupingBy(series -> series.key().clause()));
        List<Finding> sorted = new ArrayList<>();
        Stream.concat(
                        byClause.keySet().stream()
                                .filter(clause -> !pack.clauses().containsKey(clause))
                                .sorted(),
                        pack.clauses().keySet().stream())
                .map(byClause::get)
                .filter(Objects::nonNull)
                .flatMap(ofClause -> ofClause.stream()
                        .sorted(Comparator.comparing(series -> series.key().check(), NaturalOrder::compare)))
                .forEachOrdered(series -> {
                    
                    series.findings().sort(Comparator.comparingInt(this::rankOf));
                    sorted.addAll(series.findings());
                });
        return Collections.unmodifiableList(sorted);
    }

    private int rankOf(Judgement finding) {
        return design.ranks()[finding.subjectIndex()];
    }

    private RefusedException judgedTwice(Judgement finding) {
        Judgement other = byKey.values().stream()
                .flatMap(series -> series.findings().stream())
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
