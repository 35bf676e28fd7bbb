package org.clausecheck.engine.internal.eval.node;

import java.util.function.ToDoubleFunction;
import org.clausecheck.engine.internal.eval.CombinationSet;
import org.clausecheck.engine.internal.eval.Context;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Notes;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.eval.column.Rows;
import org.clausecheck.engine.internal.eval.column.Sweep;
import org.jspecify.annotations.Nullable;

/** Runs over a list of subjects, of values or of load combinations, keeping those that pass a filter. */
public record Loop(int variable, Node source, @Nullable Node filter) {
    /** What is done for each element that is kept. */
    interface Visitor {
        /** Says whether to stop. */
        boolean visit(int index);

        /** The filter could not be decided for an element. */
        void doubt(Notes reasons);
    }

    /** False if the list itself is unknown. */
    boolean run(Scope scope, Visitor visitor) {
        Object list = source.target(scope);
        if (list == null) {
            return false;
        }
        Context context = scope.context();
        Object outerElement = context.locals()[variable];
        Context.Combination outerCombination = context.combination();
        boolean outerReadForces = context.swapReadForces(false);
        int size = list instanceof CombinationSet swept
                ? swept.size()
                : list instanceof Scope[] subjects ? subjects.length : ((double[]) list).length;
        for (int i = 0; i < size; i++) {
            if (list instanceof CombinationSet swept) {
                swept.enter(i);
                context.locals()[variable] = swept.holder();
            } else {
                context.locals()[variable] =
                        list instanceof Scope[] subjects ? subjects[i] : (Object) ((double[]) list)[i];
            }
            double kept = filter == null ? 1 : filter.value(scope);
            if (Double.isNaN(kept)) {
                visitor.doubt(context.notes());
            } else if (kept != 0 && visitor.visit(i)) {
                break;
            }
        }
        context.locals()[variable] = outerElement;
        context.resume(outerCombination);
        // What a loop over combinations reads belongs to those, not to the current one.
        boolean readForces = context.swapReadForces(false) && !(list instanceof CombinationSet);
        context.swapReadForces(outerReadForces || readForces);
        return true;
    }

    /** What is made of the load combinations that are kept; null if they must be visited one by one, or none is kept. */
    @Nullable
    Double bySweep(Scope scope, ToDoubleFunction<Rows> total) {
        if (!(source.type() instanceof Type.Combinations) || !(source.target(scope) instanceof CombinationSet forces)) {
            return null;
        }
        @Nullable Object[] locals = scope.context().locals();
        Object outerElement = locals[variable];
        locals[variable] = forces.holder();
        Double result = Sweep.attempt(forces, all -> {
            Rows kept = filter == null ? all : all.where(all.column(filter, scope), true);
            if (kept == null) {
                throw Sweep.abandon();
            }
            return total.applyAsDouble(kept);
        });
        locals[variable] = outerElement;
        return result;
    }

    /** Runs {@code visit}, and says whether the list and every filter on the way were known. */
    boolean runKnown(Scope scope, java.util.function.IntPredicate visit) {
        boolean[] known = {true};
        return run(scope, new Visitor() {
                    @Override
                    public boolean visit(int index) {
                        return visit.test(index);
                    }

                    @Override
                    public void doubt(Notes reasons) {
                        known[0] = false;
                    }
                })
                && known[0];
    }
}
