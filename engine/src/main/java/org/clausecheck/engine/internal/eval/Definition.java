package org.clausecheck.engine.internal.eval;

import java.util.ArrayList;
import java.util.List;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.engine.internal.pack.Chain;
import org.clausecheck.engine.internal.pack.Rule;
import org.jspecify.annotations.Nullable;

/** One rule's {@code let}, {@code assume} or {@code with} for a symbol. */
public final class Definition {
    private final Symbol symbol;
    private final Rule rule;
    private final Chain chain;
    private final Call call;
    private final List<Note> notes = new ArrayList<>();
    private final Uses uses = new Uses();
    private @Nullable Node node;

    public Definition(Symbol symbol, Rule rule, Chain chain, Call call) {
        this.symbol = symbol;
        this.rule = rule;
        this.chain = chain;
        this.call = call;
        rule.readings().forEach(id -> notes.add(Note.reading(id)));
        uses.readings().addAll(rule.readings());
        if (call instanceof Call.Let let && let.assumption() != null) {
            notes.add(Note.of(Note.Kind.ASSUMPTION, let.assumption()));
        }
    }

    public Symbol symbol() {
        return symbol;
    }

    public Rule rule() {
        return rule;
    }

    public Chain chain() {
        return chain;
    }

    public Call call() {
        return call;
    }

    public Uses uses() {
        return uses;
    }

    public String source() {
        return call instanceof Call.Let let ? let.source() : rule.clause();
    }

    /** Null for a {@code with}, whose value is the fact that matched. */
    public @Nullable Node node() {
        return node;
    }

    public void setNode(Node node) {
        this.node = node;
    }

    /** Adds what the definition itself rests on to the notes of a context. */
    public void noteIn(Context context) {
        if (!notes.isEmpty()) {
            context.note(notes);
        }
    }

    /** Null unless it is a {@code derive} or a {@code bound}. */
    Call.@Nullable Limit limit() {
        return call instanceof Call.Let let ? let.limit() : null;
    }

    /** Whether the standard computes the symbol, so that a given value overrides it. */
    public boolean isComputed() {
        return call instanceof Call.Let let && let.assumption() == null;
    }
}
