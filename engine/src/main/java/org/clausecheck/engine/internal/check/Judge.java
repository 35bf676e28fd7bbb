package org.clausecheck.engine.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.internal.compile.Condition;
import org.clausecheck.engine.internal.compile.Message;
import org.clausecheck.engine.internal.compile.Requirement;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.eval.CombinationSet;
import org.clausecheck.engine.internal.eval.Context;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Note;
import org.clausecheck.engine.internal.eval.Notes;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.column.Rows;
import org.clausecheck.engine.internal.eval.column.Sweep;
import org.clausecheck.engine.internal.pack.Call;
import org.jspecify.annotations.Nullable;

/** Judges one requirement for one subject, over all its load combinations. */
public final class Judge {
    private final Requirement requirement;
    private final Scope scope;
    private final Context context;

    private Judge(Requirement requirement, Scope scope) {
        this.requirement = requirement;
        this.scope = scope;
        this.context = scope.context();
    }

    public static Outcome judge(Requirement requirement, Scope scope) {
        return new Judge(requirement, scope).judge();
    }

    /** Under one load combination, which stays the current one. */
    public static Outcome judgeRow(Requirement requirement, Scope scope, CombinationSet forces, int row) {
        scope.context().takeNotes();
        forces.enter(row);
        return new Judge(requirement, scope).judgeOnce(requirement.within(), row);
    }

    private Outcome judge() {
        context.takeNotes();
        context.note(requirement.readings());
        Node sweep = requirement.sweep();
        if (sweep == null) {
            return judgeOnce(requirement.before(), -1);
        }
        Outcome settled = settle(requirement.before(), -1);
        if (settled != null) {
            return settled;
        }
        if (!(sweep.target(scope) instanceof CombinationSet forces)) {
            return outcome(context.notes().doubt(), -1, null);
        }
        // The building's own cautions concern no one finding.
        for (Subject holder = forces.holder().subject();
                holder != null && holder.owner() != null;
                holder = holder.owner()) {
            List<Text> cautions = holder.provenance().cautions();
            for (int i = 0; i < cautions.size(); i++) {
                context.note(Note.of(Note.Kind.CAUTION, cautions.get(i)));
            }
        }
        Node formula = requirement.formula();
        Outcome swept = formula == null ? null : Sweep.attempt(forces, rows -> judgeTogether(formula, rows));
        context.resume(null);
        return swept == null ? judgeInTurn(forces) : swept;
    }

    /** The usual case, in which nothing is unknown and no guard or caution is set off. */
    private Outcome judgeTogether(Node formula, Rows all) {
        Rows rows = all;
        Condition excludingFirst = null;
        for (Condition condition : requirement.within()) {
            Notes before = context.notes();
            double[] holds = rows.sharedColumn(condition.test(), scope);
            if (condition.effect() == Call.Effect.WHERE) {
                excludingFirst = excludingFirst == null && holds[0] == 0 ? condition : excludingFirst;
                rows = rows.where(holds, true);
                if (rows == null) {
                    return outcome(Status.NOT_APPLICABLE, 0, excludingFirst);
                }
            } else if (rows.where(holds, condition.effect() == Call.Effect.CAUTION) != null) {
                throw Sweep.abandon();
            } else if (condition.effect() == Call.Effect.CAUTION) {
                context.setNotes(before);
            }
        }
        Rows.Verdicts verdicts = rows.verdicts(formula, scope);
        int governing = governingOf(verdicts, rows.size());
        boolean failed = Rows.at(verdicts.holds(), governing) == 0;
        return new Outcome(
                failed ? Status.FAIL : Status.PASS,
                Rows.at(verdicts.utilisations(), governing),
                rows.row(governing),
                null,
                context.notes());
    }

    /** The position of the worst failure, or else of the highest utilisation; the first of equals. */
    private static int governingOf(Rows.Verdicts verdicts, int size) {
        double[] holds = verdicts.holds();
        double[] utilisations = verdicts.utilisations();
        int governing = 0;
        double worst = Double.NEGATIVE_INFINITY;
        if (holds.length == 1 && holds[0] != 0) {
            for (int i = 0; i < Math.min(size, utilisations.length); i++) {
                if (utilisations[i] > worst) {
                    governing = i;
                    worst = utilisations[i];
                }
            }
            return governing;
        }
        boolean failed = false;
        for (int i = 0; i < size; i++) {
            boolean fails = Rows.at(holds, i) == 0;
            double severity = Outcome.severity(Rows.at(utilisations, i), fails);
            if (fails == failed ? severity > worst : fails) {
                governing = i;
                failed = fails;
                worst = severity;
            }
        }
        return governing;
    }

    private Outcome judgeInTurn(CombinationSet forces) {
        Notes shared = context.notes();
        Notes all = shared;
        Outcome governing = null;
        for (int row = 0; row < forces.size(); row++) {
            forces.enter(row);
            context.setNotes(shared);
            Outcome outcome = judgeOnce(requirement.within(), row);
            all = all.plus(outcome.notes());
            governing = governing == null || outcome.governs(governing) ? outcome : governing;
        }
        context.resume(null);
        return requireNonNull(governing).withNotes(all);
    }

    private Outcome judgeOnce(List<Condition> conditions, int row) {
        Outcome settled = settle(conditions, row);
        Node formula = requirement.formula();
        if (settled != null) {
            return settled;
        } else if (formula == null) {
            return ask(requireNonNull(requirement.question()), row);
        }
        double holds = formula.judge(scope);
        if (Double.isNaN(holds)) {
            return outcome(context.notes().doubt(), row, null);
        }
        return new Outcome(
                holds != 0 ? Status.PASS : Status.FAIL, context.deciding().utilisation(), row, null, context.notes());
    }

    /** A question cannot be put without its numbers. Of several combinations, that with the largest first is shown. */
    private Outcome ask(Message question, int row) {
        double[] values = question.placeholders().values().stream()
                .filter(node -> node.type().isScalar())
                .mapToDouble(node -> node.value(scope))
                .toArray();
        if (Arrays.stream(values).anyMatch(Double::isNaN)) {
            return outcome(context.notes().doubt(), row, null);
        }
        return new Outcome(Status.MANUAL, values.length == 0 ? Double.NaN : values[0], row, null, context.notes());
    }

    /** Null if the conditions let the formula be judged. One that is false settles it even if another is unknown. */
    private @Nullable Outcome settle(List<Condition> conditions, int row) {
        Condition unknown = null;
        Notes clear = context.notes();
        for (int i = 0; i < conditions.size(); i++) {
            Condition condition = conditions.get(i);
            Notes before = context.takeNotes();
            double holds = condition.test().value(scope);
            // Nothing fails a requirement that may not apply.
            Notes own = unknown == null ? context.notes() : context.notes().without(Note.Kind.FAILED);
            if (condition.effect() == Call.Effect.CAUTION) {
                context.setNotes(
                        holds == 1
                                ? before.plus(Note.of(
                                        Note.Kind.CAUTION,
                                        requireNonNull(condition.message()).render(scope)))
                                : before);
                continue;
            }
            context.setNotes(before.plus(own));
            if (Double.isNaN(holds)) {
                unknown = unknown == null ? condition : unknown;
            } else if (holds != 0) {
                clear = clear.plus(own);
            } else if (condition.effect() == Call.Effect.WHERE || condition.effect() == Call.Effect.ONLY_IF) {
                return new Outcome(
                        condition.effect() == Call.Effect.ONLY_IF ? null : Status.NOT_APPLICABLE,
                        Double.NaN,
                        row,
                        condition,
                        clear.plus(own));
            } else if (unknown == null) {
                return outcome(
                        condition.effect() == Call.Effect.FAIL_UNLESS ? Status.FAIL : Status.OUTSIDE_SCOPE,
                        row,
                        condition);
            }
        }
        return unknown == null ? null : outcome(context.notes().doubt(), row, unknown);
    }

    private Outcome outcome(Status status, int row, @Nullable Condition settledBy) {
        return new Outcome(status, Double.NaN, row, settledBy, context.notes());
    }
}
