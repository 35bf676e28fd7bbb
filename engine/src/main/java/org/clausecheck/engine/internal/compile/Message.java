package org.clausecheck.engine.internal.compile;

import java.util.Map;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Notes;
import org.clausecheck.engine.internal.eval.Scope;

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
                    ? node.type().shown(node.value(scope), 4)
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
}
