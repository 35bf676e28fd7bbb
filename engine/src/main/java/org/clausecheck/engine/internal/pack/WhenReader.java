package org.clausecheck.engine.internal.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.engine.internal.formula.Formulas;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.io.Problems;
import org.drools.drl.ast.descr.BaseDescr;
import org.drools.drl.ast.descr.CollectDescr;
import org.drools.drl.ast.descr.ConditionalElementDescr;
import org.drools.drl.ast.descr.ExistsDescr;
import org.drools.drl.ast.descr.ExprConstraintDescr;
import org.drools.drl.ast.descr.NotDescr;
import org.drools.drl.ast.descr.PatternDescr;
import org.drools.drl.ast.descr.RuleDescr;

/** Reads a rule's {@code when}: patterns, {@code not}, {@code exists} and {@code collect}, and nothing else. */
final class WhenReader {
    private final DrlFile file;
    private final Problems problems;

    WhenReader(DrlFile file, Problems problems) {
        this.file = file;
        this.problems = problems;
    }

    List<Match> read(RuleDescr rule) {
        return rule.getLhs().getDescrs().stream()
                .flatMap(element -> problems.attempt(() -> read(element)).stream())
                .toList();
    }

    private Match read(BaseDescr element) {
        if (element instanceof PatternDescr pattern) {
            String variable = Objects.requireNonNullElse(pattern.getIdentifier(), "");
            boolean plainList = pattern.getObjectType().equals("List")
                    && pattern.getDescrs().isEmpty()
                    && !variable.isEmpty();
            return plainList && pattern.getSource() instanceof CollectDescr collect
                    ? match(Match.Kind.COLLECT, variable, collect.getInputPattern())
                    : match(Match.Kind.EACH, variable, pattern);
        }
        if (element instanceof NotDescr || element instanceof ExistsDescr) {
            List<? extends BaseDescr> inner = ((ConditionalElementDescr) element).getDescrs();
            if (inner.size() == 1 && inner.get(0) instanceof PatternDescr pattern) {
                return match(element instanceof NotDescr ? Match.Kind.NOT : Match.Kind.EXISTS, "", pattern);
            }
        }
        throw forbidden(element);
    }

    private Match match(Match.Kind kind, String variable, PatternDescr pattern) {
        if (pattern.getSource() != null
                || !pattern.getBehaviors().isEmpty()
                || pattern.isUnification()
                || pattern.isQuery()
                || !pattern.getAnnotations().isEmpty()
                || !variable.matches("(\\$\\w+)?")) {
            throw forbidden(pattern);
        }
        List<Expr> constraints = new ArrayList<>();
        for (BaseDescr constraint : pattern.getDescrs()) {
            if (!(constraint instanceof ExprConstraintDescr written)
                    || written.getType() == ExprConstraintDescr.Type.POSITIONAL) {
                throw forbidden(pattern);
            }
            try {
                constraints.add(Formulas.expression(file.formula(written.getExpression(), pattern)));
            } catch (RefusedException notAPlainTest) {
                throw forbidden(written);
            }
        }
        return new Match(kind, variable, pattern.getObjectType(), constraints, file.placeOf(pattern));
    }

    private RefusedException forbidden(BaseDescr element) {
        return Problems.refusal(
                "forbidden",
                file.placeOf(element),
                "when 只能写 $x : 类型(条件)、not、exists 和 $xs : List() from collect(类型(条件))。计算请写在 where 中。",
                "A when holds only $x : Type(tests), not, exists, and $xs : List() from collect(Type(tests)). Put calculations in where.");
    }
}
