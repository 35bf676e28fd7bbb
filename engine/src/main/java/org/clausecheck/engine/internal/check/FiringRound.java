package org.clausecheck.engine.internal.check;

import java.util.Arrays;
import java.util.Objects;
import org.clausecheck.engine.internal.compile.Plan;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.drools.Session;
import org.clausecheck.engine.internal.eval.Context;
import org.clausecheck.engine.internal.eval.Definition;
import org.clausecheck.engine.internal.eval.Sheet;
import org.clausecheck.engine.internal.pack.RuleGroup;
import org.jspecify.annotations.Nullable;

/** One round of Drools' firings, gathered by subject. */
final class FiringRound implements Session.Listener {
    private final Program program;
    private final Context context;
    private final SubjectRules[] bySubject;

    /** Of the last firing, as Drools fires one rule for all its matches before the next. */
    private @Nullable RuleGroup lastRules;

    private @Nullable Plan[][] lastPlans = {};
    private boolean isEmpty = true;

    /** The definitions go to the sheets of {@code context}. */
    FiringRound(Program program, Context context) {
        this.program = program;
        this.context = context;
        this.bySubject = new SubjectRules[context.design().subjects().size()];
        Arrays.fill(bySubject, new SubjectRules());
    }

    @Override
    public void fired(RuleGroup rules, Object[] bound) {
        isEmpty = false;
        if (rules != lastRules) {
            lastRules = rules;
            lastPlans = new Plan[bound.length][program.pack().schema().types().size()];
        }
        for (int variable = 0; variable < bound.length; variable++) {
            if (bound[variable] instanceof Subject subject) {
                Plan plan = lastPlans[variable][subject.type().index()];
                if (plan == null) {
                    plan = program.planOf(rules, variable, subject.type());
                    lastPlans[variable][subject.type().index()] = plan;
                }
                hand(plan, subject, bound);
            }
        }
    }

    boolean isEmpty() {
        return isEmpty;
    }

    SubjectRules of(Subject subject) {
        return bySubject[subject.index()];
    }

    private void hand(Plan plan, Subject subject, Object[] bound) {
        SubjectRules handed = bySubject[subject.index()].with(plan, subject);
        bySubject[subject.index()] = handed;
        if (plan.definitions().isEmpty()) {
            return;
        }
        Sheet sheet = context.sheetOf(subject);
        for (Plan.Binding binding : plan.bindings()) {
            Definition definition = binding.definition();
            Object earlier = sheet.fix(definition.symbol(), bound[binding.variable()]);
            if (earlier != null && !Objects.deepEquals(earlier, bound[binding.variable()])) {
                throw SubjectRules.definedTwice(
                        subject,
                        definition,
                        Objects.requireNonNullElse(sheet.definitionOf(definition.symbol()), definition));
            }
        }
        sheet.setDefinitions(handed.definitions());
    }
}
