package org.clausecheck.engine.internal.lint;

import org.clausecheck.engine.input.Constraint;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.io.Problems;

/** Finds constraints that no value meets, or that are never asked. */
record ConstraintLint(Program program, Problems problems) {
    void run() {
        for (FactType type : program.pack().schema().types()) {
            type.fields().forEach(field -> check(type, field));
        }
    }

    private void check(FactType type, Field field) {
        if (field.bounds().least(field.unit()) > field.bounds().greatest(field.unit())
                || field.fewestItems() > field.mostItems()
                || (field.constraint(Constraint.Kind.ASSERT_TRUE).isPresent()
                        && field.constraint(Constraint.Kind.ASSERT_FALSE).isPresent())) {
            problems.add(
                    "constraint",
                    field.place(),
                    "没有任何值能同时满足 %s 的各项约束。请核对上下限。",
                    "No value meets all the constraints on %s. Check its limits.",
                    field.key());
        }
        if (type.family() == Family.FORCES && field.crossCheck() != null) {
            problems.add(
                    "constraint",
                    field.place(),
                    "@Holds 对荷载组合的列不起作用。请把它写在内力列表上，形如 all(... for c in forces)。",
                    "@Holds has no effect on a column of load combinations. Put it on the list of forces, as all(... for c in forces).");
        }
    }
}
