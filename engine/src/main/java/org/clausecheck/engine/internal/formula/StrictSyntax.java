package org.clausecheck.engine.internal.formula;

import java.util.function.IntFunction;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.clausecheck.domain.RefusedException;
import org.jspecify.annotations.Nullable;

/** Makes an ANTLR parser stop at its first error, where it would print and guess. */
public final class StrictSyntax extends BaseErrorListener {
    private final IntFunction<RefusedException> refusalAt;

    private StrictSyntax(IntFunction<RefusedException> refusalAt) {
        this.refusalAt = refusalAt;
    }

    /** {@code refusalAt} is given the offset of the first character that cannot be read. */
    public static <P extends Parser> P of(Lexer lexer, P parser, IntFunction<RefusedException> refusalAt) {
        StrictSyntax listener = new StrictSyntax(refusalAt);
        lexer.removeErrorListeners();
        lexer.addErrorListener(listener);
        parser.removeErrorListeners();
        parser.addErrorListener(listener);
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
        return parser;
    }

    @Override
    public void syntaxError(
            Recognizer<?, ?> recognizer,
            @Nullable Object offending,
            int line,
            int column,
            String message,
            @Nullable RecognitionException cause) {
        throw refusalAt.apply(
                offending instanceof Token token ? token.getStartIndex() : ((Lexer) recognizer)._tokenStartCharIndex);
    }
}
