package org.clausecheck.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.clausecheck.domain.Verdict;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.internal.check.LiveFinding;
import org.clausecheck.engine.internal.check.LiveReport;
import org.clausecheck.engine.internal.check.Run;
import org.clausecheck.engine.internal.check.chart.InteractionTracer;
import org.clausecheck.engine.internal.check.chart.SectionDrawer;
import org.clausecheck.engine.internal.check.remedy.RelatedRequirements;
import org.clausecheck.engine.internal.check.remedy.Remedies;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.engine.internal.pack.RuleText;
import org.clausecheck.engine.result.Interaction;
import org.clausecheck.engine.result.Remedy;
import org.clausecheck.engine.result.Section;

/** A report whose design and rules are still at hand, so that more can be asked of it. The findings passed to it must be its own. Safe to share between threads. */
public final class CheckResult implements Report {
    private final LiveReport report;

    CheckResult(LiveReport report) {
        this.report = report;
    }

    /** The ids of the building, the storeys, the entries and their parts. */
    public List<String> subjects() {
        return subjectsOfAll().map(Subject::id).distinct().toList();
    }

    /** From the bottom up. */
    public List<String> storeys() {
        return subjectsOfAll()
                .filter(subject -> subject.type().family() == Family.STOREY)
                .map(Subject::id)
                .distinct()
                .toList();
    }

    /** By the id of each failure; an empty list says that no single change is enough. */
    public Map<String, List<Remedy>> remedies(List<Finding> failures) {
        Map<String, List<Remedy>> found = new HashMap<>();
        failures.stream()
                .map(CheckResult::live)
                .collect(Collectors.groupingBy(LiveFinding::run))
                .forEach((run, own) -> {
                    Remedies remedies =
                            new Remedies(run.program(), run.context(), new RelatedRequirements(run, report.stage()));
                    synchronized (run.context()) {
                        run.context().resume(null);
                        own.forEach(failure -> found.computeIfAbsent(failure.id(), id -> remedies.of(failure)));
                    }
                });
        return found;
    }

    /** Empty unless the finding turns on both an axial force and a moment. */
    public Optional<Interaction> interaction(Finding finding) {
        synchronized (live(finding).scope().context()) {
            return InteractionTracer.of(live(finding));
        }
    }

    /** Of the finding's subject; empty if its pack draws none, or sizes are missing. */
    public Optional<Section> section(Finding finding) {
        Run run = live(finding).run();
        synchronized (run.context()) {
            return new SectionDrawer(run).of(live(finding).scope().subject());
        }
    }

    /** Whether a finding holds a drift against a limit. */
    public boolean comparesDrift(Finding finding) {
        return live(finding).comparesDrift();
    }

    /** By {@link ClauseResult#cited clause}, what the rules match that are about subjects of the kinds that these are, whether they matched or not. */
    public Map<String, List<String>> conditionsFor(Predicate<String> subjects) {
        Map<String, List<String>> conditions = new HashMap<>();
        for (Run run : report.runs()) {
            Set<FactType> types = run.design().subjects().stream()
                    .filter(subject -> subjects.test(subject.id()))
                    .map(Subject::type)
                    .collect(Collectors.toSet());
            run.program().requirements().stream()
                    .filter(requirement -> types.contains(requirement.subject())
                            && requirement.demand().kind() != Call.Kind.DESCRIPTION)
                    .forEach(requirement -> conditions
                            .computeIfAbsent(run.citation().cite(requirement.clause()), fresh -> new ArrayList<>())
                            .add(RuleText.when(requirement.rule())));
        }
        conditions.replaceAll((clause, all) -> all.stream().distinct().toList());
        return conditions;
    }

    /** The first at which a clause is checked. */
    public Stage stageOf(ClauseResult clause) {
        return report.runs().stream()
                .map(run -> run.program().pack())
                .filter(pack -> pack.id().equals(clause.standard()))
                .map(pack -> requireNonNull(pack.clauses().get(clause.clause())).stage())
                .findFirst()
                .orElseThrow();
    }

    @Override
    public Verdict verdict() {
        return report.verdict();
    }

    @Override
    public String productVersion() {
        return report.productVersion();
    }

    @Override
    public String designName() {
        return report.designName();
    }

    @Override
    public String designSha256() {
        return report.designSha256();
    }

    @Override
    public Standard standard() {
        return report.standard();
    }

    @Override
    public List<Standard> standards() {
        return report.standards();
    }

    @Override
    public List<Named> generalCodesNotChecked() {
        return report.generalCodesNotChecked();
    }

    @Override
    public List<String> only() {
        return report.only();
    }

    @Override
    public List<CheckScope> scopes() {
        return report.scopes();
    }

    @Override
    public Stage stage() {
        return report.stage();
    }

    @Override
    public List<Finding> findings() {
        return report.findings();
    }

    @Override
    public List<ClauseResult> clauses() {
        return report.clauses();
    }

    @Override
    public List<Named> notDescribed() {
        return report.notDescribed();
    }

    @Override
    public List<Figure> figures() {
        return report.figures();
    }

    @Override
    public List<Remark> assumptions() {
        return report.assumptions();
    }

    @Override
    public List<Remark> cautions() {
        return report.cautions();
    }

    @Override
    public List<Remark> trusted() {
        return report.trusted();
    }

    @Override
    public List<Reading> readings() {
        return report.readings();
    }

    private Stream<Subject> subjectsOfAll() {
        return report.runs().stream().flatMap(run -> run.design().subjects().stream());
    }

    private static LiveFinding live(Finding finding) {
        if (finding instanceof LiveFinding live) {
            return live;
        }
        throw new IllegalArgumentException(finding.id() + " is no finding of this check");
    }
}
