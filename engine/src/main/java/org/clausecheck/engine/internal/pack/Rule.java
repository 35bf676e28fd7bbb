package org.clausecheck.engine.internal.pack;

import java.util.List;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;

/**
 * A rule as written. Its name begins with the clause that it encodes.
 *
 * @param functions what its {@code sheet.define} calls define, for every formula of the pack
 */
public record Rule(
        String name,
        Text title,
        List<String> readings,
        List<Match> when,
        List<Chain> chains,
        List<Call.Let> functions,
        Origin origin,
        Place place) {
    public String clause() {
        int space = name.indexOf(' ');
        return space < 0 ? name : name.substring(0, space);
    }

    /** The matches that bind a variable, in order. */
    public List<Match> bindings() {
        return when.stream().filter(match -> !match.variable().isEmpty()).toList();
    }

    /** The position of a variable among {@link #bindings}, or -1. */
    public int positionOf(String variable) {
        int position = 0;
        for (Match match : when) {
            if (!match.variable().isEmpty()) {
                if (match.variable().equals(variable)) {
                    return position;
                }
                position++;
            }
        }
        return -1;
    }

    public Match binding(String variable) {
        for (Match match : when) {
            if (match.variable().equals(variable)) {
                return match;
            }
        }
        throw new IllegalArgumentException(name + " binds no " + variable);
    }

    /** All that its {@code then} holds: the functions, then the calls on subjects. */
    public List<Call> body() {
        return Stream.<Call>concat(functions.stream(), calls(Call.class).stream())
                .toList();
    }

    /** Whether it gives findings. */
    public boolean demands() {
        for (Chain chain : chains) {
            for (Call call : chain.calls()) {
                if (call instanceof Call.Demand) {
                    return true;
                }
            }
        }
        return false;
    }

    public <C extends Call> List<C> calls(Class<C> kind) {
        return chains.stream().flatMap(chain -> chain.calls(kind).stream()).toList();
    }

    /** Whether its name must begin with a clause of the pack. One that only draws or exports belongs to none. */
    boolean needsClause() {
        boolean onlyServes = body().stream().anyMatch(Rule::serves)
                && functions.isEmpty()
                && (calls(Call.Let.class).stream().allMatch(Call.Let::isExport)
                        || !calls(Call.Drawing.class).isEmpty());
        return demands() || (origin == Origin.OWN && !onlyServes);
    }

    private static boolean serves(Call call) {
        return call instanceof Call.Drawing || (call instanceof Call.Let let && let.isExport());
    }

    /** The same, with another type in its one pattern. */
    Rule matching(String type) {
        Match only = when.get(0);
        return new Rule(
                name,
                title,
                readings,
                List.of(new Match(only.kind(), only.variable(), type, only.constraints(), only.place())),
                chains,
                functions,
                origin,
                place);
    }
}
