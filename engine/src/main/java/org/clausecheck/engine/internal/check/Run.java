package org.clausecheck.engine.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Status;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.compile.Requirement;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.drools.RuleBase;
import org.clausecheck.engine.internal.drools.Session;
import org.clausecheck.engine.internal.eval.Context;
import org.clausecheck.io.ParallelChunks;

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

    public Run(Program program, RuleBase ruleBase, Design design) {
        this(
                program,
                ruleBase,
                design,
                ParallelChunks.threadsFor(design.subjects().size()));
    }

    public Run(Program program, RuleBase ruleBase, Design design, int threads) {
        this.program = program;
        this.ruleBase = ruleBase;
        this.context = program.newContext(design);
        this.first = new FiringRound(program, context);
        this.threads = threads;
    }

    public Program program() {
        return program;
    }

    public Context context() {
        return context;
    }

    /** The findings of the requirements that are wanted, in the standard's order. Call it once. */
    public List<Finding> judge(Predicate<Requirement> wanted) {
        return gather(wanted).sorted();
    }

    Findings gather(Predicate<Requirement> wanted) {
        Design design = context.design();
        try (Session session = ruleBase.open(design)) {
            session.fire(first);
            if (session.matchesViolations()) {
                return gatherInRounds(session, wanted);
            }
        }
        // The session is closed first, as the collector would keep copying its matches.
        Findings findings = new Findings(program.pack(), design);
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

    private List<List<LiveFinding>> examine(FiringRound briefing, Predicate<Requirement> judged) {
        List<Function<List<Subject>, List<LiveFinding>>> examiners = new ArrayList<>();
        for (Context own : context.forThreads(threads)) {
            examiners.add(new Examiner(own, briefing, judged)::examine);
        }
        return ParallelChunks.map(context.design().subjects(), examiners);
    }
}
