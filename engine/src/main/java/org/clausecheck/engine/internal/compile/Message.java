package org.clausecheck.engine.internal.compile;

import java.util.Map;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.unit.Digits;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Notes;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.formula.Keys;

/** A {@link Template} whose placeholders are typed. */
public record Message(Text text, Map<String, Node> placeholders) {
    /** The text with the values put in. Leaves the context's notes as they were. */
    public Text render(Scope scope) {
        Notes before = scope.context().notes();
        String zh = text.zh();
        String en = text.en();
        for (Map.Entry<String, Node> placeholder : placeholders.entrySet()) {
            Node node = placeholder.getValue();
            Text value = node.type().isScalar()
                    ? shown(node.value(scope), node.type(), 4)
                    : Text.same(
                            node.target(scope) instanceof Scope other
                                    ? other.subject().id()
                                    : "?");
            zh = zh.replace(placeholder.getKey(), value.zh());
            en = en.replace(placeholder.getKey(), value.en());
        }
        scope.context().setNotes(before);
        return new Text(zh, en);
    }

    /** A value in the reader's words. */
    public static Text shown(double value, Type type, int digits) {
        if (Double.isNaN(value)) {
            return Text.same("?");
        } else if (type instanceof Type.Option option) {
            return option.choice() == null
                    ? Text.same(Keys.of(value))
                    : option.choice().labelOf(Keys.of(value));
        } else if (type == Type.Plain.BOOLEAN) {
            return value != 0 ? new Text("是", "yes") : new Text("否", "no");
        }
        return Text.same(Digits.of(value, type.unit(), digits));
    }
}
