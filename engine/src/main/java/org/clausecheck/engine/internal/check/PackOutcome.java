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
import org.clausecheck.domain.Figure;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Remark;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.eval.Note;
import org.clausecheck.engine.internal.eval.Notes;
import org.clausecheck.engine.internal.pack.Clause;
import org.clausecheck.engine.internal.pack.Pack;

/** What one pack makes of a design. */
record PackOutcome(
        List<Finding> findings,
        ClauseCoverage coverage,
        List<Figure> figures,
        List<Remark> assumptions,
        List<Remark> cautions,
        List<Remark> trusted,
        Set<String> readings) {
    /** {@code listedKinds} are the kinds of entry that any pack finds in the design. */
    static PackOutcome of(Run run, Selection selection, Set<String> listedKinds) {
        Pack pack = run.program().pack();
        Design design = run.design();
        Set<String> covered = pack.clauses().values().stream()
                .filter(clause -> selection.exclusionOf(pack, clause).isEmpty())
                .map(Clause::id)
                .collect(Collectors.toSet());
        Findings gathered = run.gather(requirement -> covered.contains(requirement.clause()));
        IdentityHashMap<Notes, BitSet> subjectsByNotes = gathered.subjectsByNotes();
        List<Figure> figures = Figures.of(
                run, clause -> covered.contains(clause) || !pack.clauses().containsKey(clause), subjectsByNotes);
        return new PackOutcome(
                gathered.sorted(),
                new ClauseCoverage(run, selection, gathered.byClause(), listedKinds),
                figures,
                Stream.concat(
                                declarations(design),
                                remarks(design, subjectsByText(subjectsByNotes, Note.Kind.ASSUMPTION)).stream())
                        .toList(),
                cautions(design, subjectsByNotes),
                remarks(design, subjectsByText(run.trusting(), Note.Kind.TRUSTED)),
                subjectsByNotes.keySet().stream()
                        .flatMap(notes -> notes.of(Note.Kind.READING).stream())
                        .map(note -> run.citation().readingId(note.key()))
                        .collect(Collectors.toSet()));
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
