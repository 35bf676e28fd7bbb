package org.clausecheck.engine.internal.eval.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.clausecheck.domain.Keyed;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.internal.eval.Display;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Note;
import org.clausecheck.engine.internal.eval.Notes;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.eval.column.Rows;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.engine.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** A sum, extreme, count, {@code any}, {@code all} or {@code first} over a list. */
public final class Aggregate extends Node {
    /** The working shows this many terms of a sum; of a longer one, only the total. */
    private static final int SHOWN_TERMS = 8;

    private static final List<Note> EMPTY =
            List.of(Note.of(Note.Kind.OUTSIDE, new Text("没有可供取值的对象", "there is nothing to take the value from")));

    /** What is made of the elements. */
    public enum Kind implements Keyed {
        SUM,
        MAX,
        MIN,
        COUNT,
        ANY,
        ALL,
        FIRST
    }

    private final Kind kind;
    private final Loop loop;
    private final Node body;

    public Aggregate(Type type, Expr written, Kind kind, Loop loop, Node body) {
        super(type, written);
        this.kind = kind;
        this.loop = loop;
        this.body = body;
    }

    /** The same, shown as the shorthand that it stands for. */
    public Node writtenAs(Expr shorthand) {
        return new Aggregate(type(), shorthand, kind, loop, body);
    }

    @Override
    public double value(Scope scope) {
        if (kind == Kind.ANY || kind == Kind.ALL) {
            return joined(scope, false);
        }
        Double swept = kind == Kind.FIRST ? null : loop.bySweep(scope, rows -> total(scope, rows));
        if (swept != null) {
            return swept;
        }
        double[] total = {0};
        int[] count = {0};
        boolean known = loop.runKnown(scope, index -> {
            double term = kind == Kind.COUNT ? 1 : body.value(scope);
            total[0] = count[0]++ == 0 ? term : with(total[0], term);
            return kind == Kind.FIRST;
        });
        if (known && count[0] == 0 && kind != Kind.SUM && kind != Kind.COUNT) {
            scope.context().note(EMPTY);
            return Double.NaN;
        }
        return known ? total[0] : Double.NaN;
    }

    @Override
    public @Nullable Object target(Scope scope) {
        List<Optional<Object>> first = new ArrayList<>();
        boolean known = loop.runKnown(scope, index -> first.add(Optional.ofNullable(body.target(scope))));
        if (known && first.isEmpty()) {
            scope.context().note(EMPTY);
        }
        return known && !first.isEmpty() ? first.get(0).orElse(null) : null;
    }

    @Override
    public double judge(Scope scope) {
        return kind == Kind.ANY || kind == Kind.ALL ? joined(scope, true) : super.judge(scope);
    }

    @Override
    public Expr show(Scope scope, Display display) {
        if (!type().isScalar()) {
            return written();
        }
        Set<Integer> telling = telling(scope);
        List<Expr> terms = new ArrayList<>();
        loop.runKnown(scope, index -> {
            if (telling.contains(index)) {
                terms.add(body.show(scope, display));
            }
            return terms.size() == telling.size();
        });
        if (display.inSymbols() || terms.isEmpty()) {
            return super.show(scope, display);
        }
        return terms.stream()
                .reduce((sum, term) -> new Expr.Binary(Operator.PLUS, sum, term, place()))
                .orElseThrow();
    }

    private double with(double total, double term) {
        return kind == Kind.MAX ? Math.max(total, term) : kind == Kind.MIN ? Math.min(total, term) : total + term;
    }

    private double total(Scope scope, Rows rows) {
        if (kind == Kind.COUNT) {
            return rows.size();
        }
        double[] terms = rows.column(body, scope);
        double total = terms[0];
        for (int i = 1; i < rows.size(); i++) {
            total = with(total, Rows.at(terms, i));
        }
        return total;
    }

    /** The elements that explain the result: the terms of a short sum, or the one that governs. */
    private Set<Integer> telling(Scope scope) {
        double result = judge(scope);
        double utilisation = scope.context().deciding().utilisation();
        List<Integer> found = new ArrayList<>();
        if (kind != Kind.COUNT && !Double.isNaN(result)) {
            loop.runKnown(scope, index -> {
                if (kind == Kind.SUM
                        || (body.judge(scope) == result
                                && Double.compare(scope.context().deciding().utilisation(), utilisation) == 0)) {
                    found.add(index);
                }
                return found.size() > (kind == Kind.SUM ? SHOWN_TERMS : 0);
            });
        }
        return found.size() > SHOWN_TERMS ? Set.of() : Set.copyOf(found);
    }

    private double joined(Scope scope, boolean judging) {
        Junction junction = new Junction(scope.context(), kind == Kind.ALL, judging);
        boolean listed = loop.run(scope, new Loop.Visitor() {
            @Override
            public boolean visit(int index) {
                return junction.add(body, scope);
            }

            @Override
            public void doubt(Notes reasons) {
                junction.doubt(reasons);
            }
        });
        if (!listed) {
            junction.doubt(scope.context().notes());
        }
        return junction.result();
    }
}
