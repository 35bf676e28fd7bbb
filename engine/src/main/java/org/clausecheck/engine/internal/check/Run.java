package org.clausecheck.engine.internal.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.internal.compile.Exhibit;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.compile.Requirement;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.drools.RuleBase;
import org.clausecheck.engine.internal.drools.Session;
import org.clausecheck.engine.internal.eval.Context;
import org.clausecheck.engine.internal.eval.Note;
import org.clausecheck.engine.internal.eval.Notes;
import org.clausecheck.engine.internal.eval.Supplied;
import org.clausecheck.io.ParallelChunks;
import org.jspecify.annotations.Nullable;

/**
 * One design under one pack. Drools says which rules apply to what; their definitions are all in place before any
 * requirement is judged, so the order of rules changes nothing.
 */
public final class Run {
    private final Program program;
    private final RuleBase ruleBase;
    private final Context context;
    private final FiringRound first;
    private final int threads;
    private final Citation citation;
    private final List<Examiner> examined = new ArrayList<>();

    /** Open from the first firing until all is judged, if a rule builds on violations. */
    private @Nullable Session open;

    private boolean isMatched;

    public Run(Program program, RuleBase ruleBase, Design design) {
        this(
                program,
                ruleBase,
                design,
                ParallelChunks.threadsFor(design.subjects().size()));
    }

    public Run(Program program, RuleBase ruleBase, Design design, int threads) {
        this(program, ruleBase, design, threads, new Citation(program.pack().id(), ""));
    }

    public Run(Program program, RuleBase ruleBase, Design design, Citation citation) {
        this(
                program,
                ruleBase,
                design,
                ParallelChunks.threadsFor(design.subjects().size()),
                citation);
    }

    private Run(Program program, RuleBase ruleBase, Design design, int threads, Citation citation) {
        this.citation = citation;
        this.program = program;
        this.ruleBase = ruleBase;
        this.context = program.newContext(design);
        this.first = new FiringRound(program, context);
        this.threads = threads;
        for (Design.ForeignOption option : design.foreignOptions()) {
            Note outside = Note.of(
                    Note.Kind.OUTSIDE,
                    Text.of(
                            "该标准没有涵盖%s为“%s”的情形",
                            "this standard does not cover a design whose '%s' is '%s'",
                            option.field().name(),
                            option.label()));
            context.sheetOf(option.subject())
                    .fix(
                            program.symbols()
                                    .find(
                                            option.subject().type(),
                                            option.field().symbol())
                                    .orElseThrow(),
                            new Supplied(Double.NaN, List.of(outside), ""));
        }
    }

    public Program program() {
        return program;
    }

    public Citation citation() {
        return citation;
    }

    public Design design() {
        return context.design();
    }

    public Context context() {
        return context;
    }

    /** The findings of the requirements that are wanted, in the standard's order. Call it once. */
    public List<Finding> judge(Predicate<Requirement> wanted) {
        return gather(wanted).sorted();
    }

    /** Lets Drools hand each subject its definitions and requirements, unless that is done. */
    void match() {
        if (isMatched) {
            return;
        }
        isMatched = true;
        Session session = ruleBase.open(design());
        try {
            session.fire(first);
            open = session.matchesViolations() ? session : null;
        } finally {
            // Closed before anything is judged, as the collector would keep copying its matches.
            if (open == null) {
                session.close();
            }
        }
    }

    Findings gather(Predicate<Requirement> wanted) {
        match();
        if (open != null) {
            try (Session session = open) {
                open = null;
                return gatherInRounds(session, wanted);
            }
        }
        Findings findings = new Findings(program.pack(), design());
        examine(first, wanted).forEach(share -> share.forEach(findings::add));
        return findings;
    }

    /** Everything is judged, as a rule in scope may build on a violation of one that is not. */
    private Findings gatherInRounds(Session session, Predicate<Requirement> wanted) {
        Findings findings = new Findings(program.pack(), context.design());
        Findings all = new Findings(program.pack(), context.design());
        FiringRound round = first;
        while (!round.isEmpty()) {
            for (List<LiveFinding> share : examine(round, requirement -> true)) {
                share.forEach(all::add);
                share.stream().filter(each -> wanted.test(each.requirement())).forEach(findings::add);
                share.stream().filter(each -> each.status() == Status.FAIL).forEach(session::insertViolation);
            }
            round = new FiringRound(program, context);
            session.fire(round);
        }
        return findings;
    }

    /** All that Drools applied to a subject for what it is, wanted or not. */
    public List<Requirement> requirementsOn(Subject subject) {
        return first.of(subject).requirements();
    }

    /** Once all is judged: the indexes of the subjects whose passes rest on trust, by the notes that say so. */
    IdentityHashMap<Notes, BitSet> trusting() {
        IdentityHashMap<Notes, BitSet> all = new IdentityHashMap<>();
        examined.forEach(examiner -> examiner.trusting()
                .forEach((notes, subjects) ->
                        all.computeIfAbsent(notes, fresh -> new BitSet()).or(subjects)));
        return all;
    }

    /** Its figures and drawings, in the order of the rules. */
    public List<Exhibit> exhibitsOf(Subject subject) {
        return first.of(subject).exhibits().stream()
                .sorted(Comparator.comparing(exhibit -> exhibit.call().place()))
                .toList();
    }

    private List<List<LiveFinding>> examine(FiringRound round, Predicate<Requirement> judged) {
        List<Function<List<Subject>, List<LiveFinding>>> examiners = new ArrayList<>();
        for (Context own : context.forThreads(threads)) {
            Examiner examiner = new Examiner(this, own, round, judged);
            examined.add(examiner);
            examiners.add(examiner::examine);
        }
        return ParallelChunks.map(context.design().subjects(), examiners);
    }
}
