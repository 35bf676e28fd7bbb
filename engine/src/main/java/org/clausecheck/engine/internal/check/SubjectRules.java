package org.clausecheck.engine.internal.check;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.engine.internal.compile.Exhibit;
import org.clausecheck.engine.internal.compile.Plan;
import org.clausecheck.engine.internal.compile.Requirement;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.eval.Definition;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.io.Problems;
import org.jspecify.annotations.Nullable;

/** The definitions and requirements that some firings hand to a subject. Subjects that the same rules matched share one. */
final class SubjectRules {
    private final List<Plan> plans;
    private final @Nullable Definition[] definitions;
    private final List<Requirement> requirements;
    private final IdentityHashMap<Plan, SubjectRules> extended = new IdentityHashMap<>(4);

    SubjectRules() {
        this(List.of(), new Definition[0], List.of());
    }

    private SubjectRules(List<Plan> plans, @Nullable Definition[] definitions, List<Requirement> requirements) {
        this.plans = plans;
        this.definitions = definitions;
        this.requirements = requirements;
    }

    static RefusedException definedTwice(Subject subject, Definition definition, Definition earlier) {
        return Problems.refusal(
                "doubly-defined",
                definition.call().place(),
                "对 %s，符号 %s 有两个定义，另一个在 %s。请使各规则的 when 互不重叠，且每个对象只匹配一次。",
                "For %s the symbol %s has two definitions; the other is at %s. Make the rules' when exclude each other, and match a subject once.",
                subject,
                definition.symbol().name(),
                earlier.call().place());
    }

    /** By the slots of their symbols. */
    @Nullable
    Definition[] definitions() {
        return definitions;
    }

    List<Exhibit> exhibits() {
        return plans.stream().flatMap(plan -> plan.exhibits().stream()).toList();
    }

    List<Requirement> requirements() {
        return requirements;
    }

    /** This and one firing more. {@code subject} is named if the two disagree. */
    SubjectRules with(Plan plan, Subject subject) {
        SubjectRules known = extended.get(plan);
        if (known == null) {
            known = extend(plan, subject);
            extended.put(plan, known);
        }
        return known;
    }

    @SuppressWarnings("ReferenceEquality") // A program makes each plan once.
    private SubjectRules extend(Plan plan, Subject subject) {
        // A join may fire thousands of times for one subject. Twice is enough to show that it is judged twice.
        if (plans.stream().filter(earlier -> earlier == plan).count() > 1) {
            return this;
        }
        @Nullable Definition[] all = definitions.clone();
        for (Definition definition : plan.definitions()) {
            int slot = definition.symbol().slot();
            all = slot < all.length ? all : Arrays.copyOf(all, 2 * slot + 1);
            Definition earlier = all[slot];
            // Two withs agree if they name the same facts, which only the firings can tell.
            if (earlier != null
                    && earlier != definition
                    && !(earlier.call() instanceof Call.Bind && definition.call() instanceof Call.Bind)) {
                throw definedTwice(subject, definition, earlier);
            }
            all[slot] = definition;
        }
        return new SubjectRules(
                Stream.concat(plans.stream(), Stream.of(plan)).toList(),
                all,
                Stream.concat(requirements.stream(), plan.requirements().stream())
                        .toList());
    }
}
