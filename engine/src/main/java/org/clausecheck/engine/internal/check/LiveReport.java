package org.clausecheck.engine.internal.check;

import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.ClauseResult;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Handling;
import org.clausecheck.domain.Named;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Reading;
import org.clausecheck.domain.Remark;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Stage;
import org.clausecheck.domain.Standard;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Verdict;
import org.clausecheck.engine.CheckOptions;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.drools.RuleBase;
import org.clausecheck.engine.internal.eval.Note;
import org.clausecheck.engine.internal.eval.Notes;
import org.clausecheck.engine.internal.pack.Clause;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.io.Problems;

/** The {@link Report} of one run. */
public record LiveReport(
        Verdict verdict,
        String productVersion,
        String designName,
        String designSha256,
        Standard standard,
        List<String> only,
        Stage stage,
        List<Finding> findings,
        List<ClauseResult> clauses,
        List<Named> notDescribed,
        List<Remark> assumptions,
        List<Remark> cautions,
        List<Reading> readings,
        Insight insight)
        implements Report {
    public static final String PRODUCT_VERSION = "0.1.0";

    public static Report of(
            Program program, RuleBase ruleBase, Standard standard, Design design, CheckOptions options) {
        Pack pack = program.pack();
        requireKnown(options.only(), pack);
        Set<String> inScope = pack.clauses().values().stream()
                .filter(clause -> ClauseCoverage.exclusion(clause, options).isEmpty())
                .map(Clause::id)
                .collect(Collectors.toSet());
        Run run = new Run(program, ruleBase, design);
        Findings gathered = run.gather(requirement -> inScope.contains(requirement.clause()));
        List<Finding> findings = gathered.sorted();
        ClauseCoverage ledger = new ClauseCoverage(program, design, options, gathered.byClause());
        IdentityHashMap<Notes, BitSet> subjectsByNotes = gathered.subjectsByNotes();
        Set<String> cited = subjectsByNotes.keySet().stream()
                .flatMap(notes -> notes.of(Note.Kind.READING).stream())
                .map(Note::key)
                .collect(Collectors.toSet());
        return new LiveReport(
                verdictOf(findings, ledger.results()),
                PRODUCT_VERSION,
                design.name(),
                design.sha256(),
                standard,
                options.only(),
                options.stage(),
                findings,
                ledger.results(),
                ledger.notDescribed(),
                Stream.concat(
                                declarations(design),
                                remarks(design, subjectsByText(subjectsByNotes, Note.Kind.ASSUMPTION)).stream())
                        .toList(),
                cautions(design, subjectsByNotes),
                pack.readings().values().stream()
                        .filter(reading -> cited.contains(reading.id()))
                        .toList(),
                new Insight(run, options.stage()));
    }

    private static void requireKnown(List<String> only, Pack pack) {
        Problems problems = new Problems();
        only.stream()
                .filter(prefix -> pack.clauses().values().stream().noneMatch(clause -> clause.isWithin(prefix)))
                .forEach(prefix -> problems.add(
                        "scope",
                        Place.NOWHERE,
                        "%s 中没有编号为“%s”的章、节或条。范围写成 3,6.2 的形式。",
                        "%s has no chapter, section or clause '%s'. Write a scope like 3,6.2.",
                        pack.id(),
                        prefix));
        problems.refuseIfAny();
    }

    private static Verdict verdictOf(List<Finding> findings, List<ClauseResult> clauses) {
        if (findings.stream().anyMatch(Finding::isViolation)) {
            return Verdict.VIOLATIONS;
        }
        boolean undecided =
                findings.stream().anyMatch(finding -> finding.status().isUndecided())
                        || clauses.stream()
                                .anyMatch(clause -> clause.status() != Status.NOT_APPLICABLE
                                        && clause.handling() == Handling.PENDING);
        boolean nothingChecked = findings.stream()
                .noneMatch(finding -> finding.status() == Status.PASS || finding.status() == Status.FAIL);
        return undecided || nothingChecked ? Verdict.INCOMPLETE : Verdict.NO_VIOLATIONS;
    }

    /** Those on the file and on the import as a whole come first. An importer's stand here even if no finding has them. */
    private static List<Remark> cautions(Design design, IdentityHashMap<Notes, BitSet> subjectsByNotes) {
        SortedMap<Text, BitSet> subjects = subjectsByText(subjectsByNotes, Note.Kind.CAUTION);
        for (Subject subject : design.subjects().subList(1, design.subjects().size())) {
            for (Text caution : subject.provenance().cautions()) {
                subjects.computeIfAbsent(caution, fresh -> new BitSet()).set(subject.index());
            }
        }
        return Stream.concat(
                        Stream.concat(design.notices().stream(), design.building().provenance().cautions().stream())
                                .map(text -> new Remark(text, List.of(Subject.BUILDING))),
                        remarks(design, subjects).stream())
                .toList();
    }

    private static Stream<Remark> declarations(Design design) {
        return design.declaredNone().stream()
                .sorted(Comparator.comparing(FactType::key))
                .map(type -> new Remark(
                        Text.of(
                                "设计声明没有%s（%s）",
                                "The design declares that it has no %s (%s)",
                                type.named().name(),
                                type.key()),
                        List.of(Subject.BUILDING)));
    }

    private static SortedMap<Text, BitSet> subjectsByText(
            IdentityHashMap<Notes, BitSet> subjectsByNotes, Note.Kind kind) {
        SortedMap<Text, BitSet> subjects =
                new TreeMap<>(Comparator.comparing(Text::en).thenComparing(Text::zh));
        subjectsByNotes.forEach((notes, ids) -> notes.of(kind)
                .forEach(note -> subjects.computeIfAbsent(note.text(), fresh -> new BitSet())
                        .or(ids)));
        return subjects;
    }

    private static List<Remark> remarks(Design design, SortedMap<Text, BitSet> subjects) {
        return subjects.entrySet().stream()
                .map(entry -> new Remark(entry.getKey(), design.ranking().idsOf(entry.getValue())))
                .toList();
    }
}
