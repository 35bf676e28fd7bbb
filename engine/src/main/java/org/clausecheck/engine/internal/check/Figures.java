package org.clausecheck.engine.internal.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.clausecheck.domain.Figure;
import org.clausecheck.domain.Named;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.internal.compile.Exhibit;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.eval.Context;
import org.clausecheck.engine.internal.eval.Note;
import org.clausecheck.engine.internal.eval.Notes;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Symbol;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.eval.node.Read;
import org.clausecheck.engine.internal.pack.Call;

/** Works out the values that a pack shows without judging them. */
final class Figures {
    private static final int DIGITS = 4;

    private Figures() {}

    /** The indexes of their subjects are added to {@code subjectsByNotes}, as a figure may rest on readings and assumptions. */
    static List<Figure> of(Run run, Predicate<String> isCovered, IdentityHashMap<Notes, BitSet> subjectsByNotes) {
        List<Figure> figures = new ArrayList<>();
        Context context = run.context();
        boolean showsAny = run.program().exhibits().stream().anyMatch(exhibit -> exhibit.call() instanceof Call.Figure);
        for (Subject subject : showsAny ? run.design().subjects() : List.<Subject>of()) {
            for (Exhibit exhibit : run.exhibitsOf(subject)) {
                context.resume(null);
                context.takeNotes();
                if (exhibit.call() instanceof Call.Figure call
                        && isCovered.test(exhibit.rule().clause())
                        && exhibit.appliesTo(context.scopeOf(subject))) {
                    context.note(exhibit.rule().readings().stream()
                            .map(Note::reading)
                            .toList());
                    figures.add(figureOf(run, call, (Read) exhibit.values().get(0), context.scopeOf(subject)));
                    subjectsByNotes
                            .computeIfAbsent(context.takeNotes(), fresh -> new BitSet())
                            .set(subject.index());
                }
            }
        }
        return figures;
    }

    private static Figure figureOf(Run run, Call.Figure call, Read read, Scope scope) {
        double value = read.value(scope);
        Notes notes = scope.context().notes();
        Symbol symbol = read.symbols().get(0);
        List<Named> missing = Double.isNaN(value)
                ? notes.of(Note.Kind.MISSING).stream()
                        .map(note -> new Named(note.key(), note.text()))
                        .toList()
                : List.of();
        Text reasons = Text.join(
                new Text("；", "; "),
                Stream.of(Note.Kind.MISSING, Note.Kind.OUTSIDE, Note.Kind.FAILED)
                        .flatMap(kind -> notes.of(kind).stream())
                        .map(Note::text)
                        .toList());
        return new Figure(
                run.citation().standard(),
                new Named(symbol.name(), symbol.label()),
                scope.subject().id(),
                Double.isNaN(value) || !(symbol.type() instanceof Type.Amount)
                        ? null
                        : symbol.type().unit().fromBase(value),
                Double.isNaN(value)
                        ? Text.of(
                                "%s（%s）",
                                "%s (%s)",
                                (missing.isEmpty() ? Status.OUTSIDE_SCOPE : Status.NEEDS_DATA).label(),
                                reasons)
                        : symbol.type().shown(value, DIGITS),
                call.basis(),
                missing);
    }
}
