package org.clausecheck.engine.internal.check;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Stage;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.internal.check.remedy.RelatedRequirements;
import org.clausecheck.engine.internal.check.remedy.Remedies;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.compile.Requirement;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.eval.Context;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.engine.internal.pack.Rule;
import org.clausecheck.engine.result.Remedy;

/** What can be asked of a check beyond its findings, for as long as its design and rules are at hand. Safe to share between threads. */
public record Insight(Run run, Stage stage) {
    /** Empty for a report that was read back from storage. */
    public static Optional<Insight> of(Report report) {
        return report instanceof LiveReport audit ? Optional.of(audit.insight()) : Optional.empty();
    }

    public Program program() {
        return run.program();
    }

    public Design design() {
        return run.context().design();
    }

    public static Subject subjectOf(Finding finding) {
        return ((LiveFinding) finding).scope().subject();
    }

    /** The ids of all the load combinations that a finding ran over. */
    public static List<String> combinationsOf(Finding finding) {
        return ((LiveFinding) finding).combinations();
    }

    /** By the id of each failure; an empty list says that no single change is enough. */
    public Map<String, List<Remedy>> remedies(List<Finding> failures) {
        if (failures.isEmpty()) {
            return Map.of();
        }
        Context context = run.context();
        Remedies remedies = new Remedies(program(), context, new RelatedRequirements(run, stage));
        synchronized (context) {
            context.resume(null);
            return failures.stream()
                    .collect(Collectors.toMap(
                            Finding::id, failure -> remedies.of((LiveFinding) failure), (first, again) -> first));
        }
    }

    public Optional<Interaction> interaction(Finding finding) {
        LiveFinding judgement = (LiveFinding) finding;
        synchronized (judgement.scope().context()) {
            return Interaction.of(program(), judgement);
        }
    }

    /** The rules with requirements whose subject is the kind of thing that one of these is, whether they matched or not. */
    public List<Rule> rulesFor(Collection<Subject> subjects) {
        Set<FactType> types = subjects.stream().map(Subject::type).collect(Collectors.toSet());
        Set<Place> seen = new HashSet<>();
        return program().requirements().stream()
                .filter(requirement -> types.contains(requirement.subject())
                        && requirement.demand().kind() != Call.Kind.DESCRIPTION)
                .map(Requirement::rule)
                .filter(rule -> seen.add(rule.place()))
                .toList();
    }
}
