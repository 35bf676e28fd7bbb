package org.clausecheck.engine.internal.eval.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.internal.eval.Context;
import org.clausecheck.engine.internal.eval.Display;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Note;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.formula.Keys;
import org.clausecheck.engine.internal.table.Table;
import org.clausecheck.engine.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** {@code table(id, column, ...)}. */
public final class Lookup extends Node {
    private final Table table;
    private final Node column;
    private final List<Node> arguments;
    private final boolean[] areKeys;
    private final int salt = System.identityHashCode(this);

    public Lookup(Type type, Expr written, Table table, Node column, List<Node> arguments) {
        super(type, written);
        this.table = table;
        this.column = column;
        this.arguments = arguments;
        this.areKeys = new boolean[arguments.size()];
        IntStream.range(0, areKeys.length)
                .forEach(i -> areKeys[i] = arguments.get(i).type() instanceof Type.Option);
    }

    /** A look-up by one key reads best as the function that stands for it, such as {@code grade_of(steel)}. */
    public Node calledAs(Expr.Apply call) {
        return arguments.size() == 1 ? new Lookup(type(), call, table, column, arguments) : this;
    }

    @Override
    public double value(Scope scope) {
        double key = column.value(scope);
        double[] values = new double[arguments.size()];
        double sum = key;
        for (int i = 0; i < values.length; i++) {
            values[i] = arguments.get(i).value(scope);
            sum += values[i];
        }
        if (Double.isNaN(sum)) {
            return Double.NaN;
        }
        Context.@Nullable TableAnswer[] answers = scope.context().tableAnswers();
        int place = Math.floorMod(salt + Arrays.hashCode(values) * 31 + (int) key, answers.length);
        Context.TableAnswer asked = answers[place];
        if (asked == null || asked.asker() != this || asked.key() != key || !Arrays.equals(asked.values(), values)) {
            int output = table.outputNamed(Keys.of(key));
            Table.Answer answer =
                    output < 0 ? new Table.Answer(Double.NaN, false) : table.lookUp(output, values, areKeys);
            asked = new Context.TableAnswer(this, key, values, answer.value(), noteOn(answer));
            answers[place] = asked;
        }
        if (asked.note() != null) {
            scope.context().note(asked.note());
        }
        return asked.answer();
    }

    private @Nullable Note noteOn(Table.Answer answer) {
        if (Double.isNaN(answer.value())) {
            return Note.of(
                    Note.Kind.OUTSIDE,
                    Text.of("表 %s 对这种情况没有给出数值", "table %s gives no value for this case", table.id()));
        }
        return answer.unsourced()
                ? Note.of(
                        Note.Kind.CAUTION,
                        Text.of(
                                "表 %s 中所用的数值凭记忆录入，未经核对",
                                "The value used from table %s was recalled from memory and has no source", table.id()))
                : null;
    }

    @Override
    public Expr show(Scope scope, Display display) {
        if (!display.inSymbols()) {
            return super.show(scope, display);
        }
        List<Expr> shown = new ArrayList<>(List.of(new Expr.Quoted(table.id(), place()), column.show(scope, display)));
        arguments.forEach(argument -> shown.add(argument.show(scope, display)));
        return written() instanceof Expr.Apply call && !call.function().equals("table")
                ? call
                : new Expr.Apply("table", shown, place());
    }
}
