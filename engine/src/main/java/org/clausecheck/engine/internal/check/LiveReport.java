package org.clausecheck.engine.internal.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.CheckScope;
import org.clausecheck.domain.ClauseResult;
import org.clausecheck.domain.Figure;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Named;
import org.clausecheck.domain.Reading;
import org.clausecheck.domain.Remark;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Stage;
import org.clausecheck.domain.Standard;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Verdict;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.io.NaturalOrder;

/** The {@link Report} on a design, with the runs of its packs still at hand. */
public record LiveReport(
        Verdict verdict,
        String productVersion,
        String designName,
        String designSha256,
        List<Standard> standards,
        List<Named> generalCodesNotChecked,
        List<String> only,
        List<CheckScope> scopes,
        Stage stage,
        List<Finding> findings,
        List<ClauseResult> clauses,
        List<Named> notDescribed,
        List<Figure> figures,
        List<Remark> assumptions,
        List<Remark> cautions,
        List<Remark> trusted,
        List<Reading> readings,
        List<Run> runs)
        implements Report {
    public static final String PRODUCT_VERSION = "0.1.0";

    /** {@code runs} and {@code standards} are in one order, the main pack's first. */
    public static LiveReport of(
            List<Run> runs, List<Standard> standards, List<Named> generalCodesNotChecked, Selection selection) {
        selection.requireKnown(runs.stream().map(run -> run.program().pack()).toList());
        runs.forEach(Run::match);
        if (runs.size() > 1) {
            Exports.among(runs);
        }
        Set<String> listedKinds = runs.stream()
                .flatMap(run -> run.design().types().stream())
                .flatMap(type -> Stream.iterate(type, Objects::nonNull, FactType::parent))
                .map(FactType::key)
                .collect(Collectors.toSet());
        List<PackOutcome> outcomes = runs.stream()
                .map(run -> PackOutcome.of(run, selection, listedKinds))
                .toList();
        List<Finding> findings =
                runs.size() == 1 ? outcomes.get(0).findings() : joined(outcomes, PackOutcome::findings);
        SharedItem.joinAmong(findings);
        Set<String> cited = Set.copyOf(joined(outcomes, PackOutcome::readings));
        Design design = runs.get(0).design();
        return new LiveReport(
                verdictOf(findings, outcomes),
                PRODUCT_VERSION,
                design.name(),
                design.sha256(),
                standards,
                generalCodesNotChecked,
                selection.only(),
                selection.scopes(),
                selection.stage(),
                findings,
                joined(outcomes, outcome -> outcome.coverage().results()),
                joined(outcomes, outcome -> outcome.coverage().notDescribed()).stream()
                        .filter(firstOf(Named::key))
                        .toList(),
                joined(outcomes, PackOutcome::figures).stream()
                        .filter(firstOf(figure -> List.of(figure.symbol(), figure.subject(), figure.result())))
                        .toList(),
                merged(outcomes, PackOutcome::assumptions),
                merged(outcomes, PackOutcome::cautions),
                merged(outcomes, PackOutcome::trusted),
                runs.stream()
                        .flatMap(LiveReport::readingsOf)
                        .filter(reading -> cited.contains(reading.id()))
                        .toList(),
                runs);
    }

    @Override
    public Standard standard() {
        return standards.get(0);
    }

    private static Verdict verdictOf(List<Finding> findings, List<PackOutcome> outcomes) {
        if (findings.stream().anyMatch(Finding::isViolation)) {
            return Verdict.VIOLATIONS;
        }
        boolean undecided = findings.stream()
                        .anyMatch(finding -> finding.status().isUndecided())
                || outcomes.stream().anyMatch(outcome -> outcome.coverage().lacksRules());
        boolean nothingChecked = findings.stream()
                .noneMatch(finding -> finding.status() == Status.PASS || finding.status() == Status.FAIL);
        return undecided || nothingChecked ? Verdict.INCOMPLETE : Verdict.NO_VIOLATIONS;
    }

    private static Stream<Reading> readingsOf(Run run) {
        return run.program().pack().readings().values().stream()
                .map(reading -> new Reading(
                        run.citation().readingId(reading.id()),
                        run.citation().cite(reading.clause()),
                        reading.confidence(),
                        reading.text()));
    }

    /** What several packs say stands once, with the subjects of them all. */
    private static List<Remark> merged(List<PackOutcome> outcomes, Function<PackOutcome, List<Remark>> remarks) {
        if (outcomes.size() == 1) {
            return remarks.apply(outcomes.get(0));
        }
        Map<Text, Remark> byText = new LinkedHashMap<>();
        joined(outcomes, remarks)
                .forEach(remark -> byText.merge(
                        remark.text(),
                        remark,
                        (first, again) -> new Remark(
                                first.text(),
                                Stream.concat(first.subjects().stream(), again.subjects().stream())
                                        .distinct()
                                        .sorted(NaturalOrder::compare)
                                        .toList())));
        return List.copyOf(byText.values());
    }

    private static <T> List<T> joined(List<PackOutcome> outcomes, Function<PackOutcome, ? extends Collection<T>> part) {
        List<T> all = new ArrayList<>();
        outcomes.forEach(outcome -> all.addAll(part.apply(outcome)));
        return Collections.unmodifiableList(all);
    }

    private static <T> Predicate<T> firstOf(Function<T, Object> key) {
        Set<Object> seen = new HashSet<>();
        return item -> seen.add(key.apply(item));
    }
}
