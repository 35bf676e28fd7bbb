package org.clausecheck.engine.internal.eval.node;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** The ways from a subject to others that need no symbol. */
public final class Navigation extends Node {
    private final Function<Scope, @Nullable Object> way;

    private Navigation(Type type, Expr written, Function<Scope, @Nullable Object> way) {
        super(type, written);
        this.way = way;
    }

    public static Node self(Type type, Expr written) {
        return new Navigation(type, written, scope -> scope);
    }

    public static Node building(Type type, Expr written) {
        return new Navigation(
                type, written, scope -> scope.alongside(scope.context().design().building()));
    }

    /** {@code from} is null for the subject itself. */
    public static Node owner(Type type, Expr written, @Nullable Node from) {
        return new Navigation(
                type,
                written,
                scope -> (from == null ? scope : from.target(scope)) instanceof Scope part
                        ? part.alongside(requireNonNull(part.subject().owner()))
                        : null);
    }

    public static Node position(Expr written, @Nullable Node from) {
        return new Navigation(
                Type.Amount.PURE,
                written,
                scope -> (from == null ? scope : from.target(scope)) instanceof Scope item
                        ? (Object) (double) item.subject().position()
                        : null);
    }

    /** Every subject of some types. */
    public static Node all(Expr written, List<FactType> types) {
        return new Navigation(new Type.Many(new Type.Reference(types)), written, scope -> {
            Scope[] all = scope.context().allOf(types);
            return scope.variation() == null
                    ? all
                    : Arrays.stream(all)
                            .map(each -> scope.alongside(each.subject()))
                            .toArray(Scope[]::new);
        });
    }

    /** The current element of a loop. */
    public static Node local(Type type, Expr written, int variable) {
        return new Navigation(type, written, scope -> scope.context().locals()[variable]);
    }

    @Override
    public double value(Scope scope) {
        return way.apply(scope) instanceof Double number ? number : Double.NaN;
    }

    @Override
    public @Nullable Object target(Scope scope) {
        return way.apply(scope);
    }
}
