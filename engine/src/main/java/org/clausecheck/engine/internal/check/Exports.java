package org.clausecheck.engine.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.unit.Digits;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.eval.Context;
import org.clausecheck.engine.internal.eval.Definition;
import org.clausecheck.engine.internal.eval.Note;
import org.clausecheck.engine.internal.eval.Notes;
import org.clausecheck.engine.internal.eval.Supplied;
import org.clausecheck.engine.internal.eval.Symbol;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.eval.Uses;
import org.clausecheck.engine.internal.formula.Keys;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.engine.syntax.Operator;
import org.clausecheck.io.Problems;

/** Hands each pack of a design the values that the others export, before anything is judged. */
final class Exports {
    private final List<Run> runs;
    private final Set<Symbol> delivered = new HashSet<>();
    private final Set<Symbol> awaited = new HashSet<>();

    /** The main pack's run first, as its exports count before those of the rest. */
    private Exports(List<Run> runs) {
        this.runs = runs;
    }

    static void among(List<Run> runs) {
        Exports exports = new Exports(runs);
        for (Run run : runs) {
            Uses read = new Uses();
            run.program().requirements().forEach(requirement -> read.addAll(requirement.uses()));
            run.program().exhibits().forEach(exhibit -> read.addAll(exhibit.uses()));
            read.transitive().symbols().stream()
                    .filter(Exports::mayBeExported)
                    .forEach(input -> exports.deliver(run, input));
        }
    }

    private static boolean mayBeExported(Symbol symbol) {
        Family family = symbol.owner().family();
        return symbol.input() != null && (family == Family.BUILDING || family == Family.STOREY);
    }

    private void deliver(Run receiver, Symbol input) {
        if (delivered.contains(input)) {
            return;
        }
        Map<String, Supplied> bySubject = new HashMap<>();
        for (Run giver : runs) {
            for (Symbol export :
                    giver.equals(receiver) ? List.<Symbol>of() : giver.program().exports()) {
                if (export.owner().family() == input.owner().family()
                        && keyOf(giver.program().symbols().exportedBy(export).orElseThrow())
                                .equals(keyOf(input))) {
                    deliverWhatIsRead(giver, export, input);
                    // One that lies outside its pack's standard leaves the word to the next.
                    valuesOf(giver, export)
                            .forEach((subject, value) -> bySubject.merge(
                                    subject, value, (earlier, later) -> isOutside(earlier) ? later : earlier));
                }
            }
        }
        for (Subject subject : subjectsOf(receiver, input)) {
            Supplied value = bySubject.get(subject.id());
            if (value != null) {
                supply(receiver, subject, input, inTermsOf(input, value));
            }
        }
        delivered.add(input);
    }

    private void deliverWhatIsRead(Run giver, Symbol export, Symbol input) {
        if (!awaited.add(input)) {
            throw Problems.refusal(
                    "circular-symbol",
                    export.definitions().get(0).call().place(),
                    "各规则包的 export 互相依赖，%s 无法求值。请去掉其中一个。",
                    "The exports of these packs depend on each other, so %s has no value. Remove one of them.",
                    keyOf(input));
        }
        export.uses().transitive().symbols().stream()
                .filter(Exports::mayBeExported)
                .forEach(read -> deliver(giver, read));
        awaited.remove(input);
    }

    /** In a context of its own, which would otherwise remember inputs as absent that are yet to be delivered. */
    private static Map<String, Supplied> valuesOf(Run giver, Symbol export) {
        Context context = giver.context().forThreads(2).get(1);
        Pack pack = giver.program().pack();
        Map<String, Supplied> values = new HashMap<>();
        for (Subject subject : subjectsOf(giver, export)) {
            Definition definition = context.sheetOf(subject).definitionOf(export);
            if (definition != null) {
                double value = context.scopeOf(subject).value(export);
                Notes notes = context.takeNotes();
                values.put(
                        subject.id(),
                        new Supplied(
                                value,
                                Stream.of(Note.Kind.values())
                                        .flatMap(kind -> notes.of(kind).stream())
                                        .map(giver.citation()::exported)
                                        .toList(),
                                (pack.manifest().cite().isEmpty()
                                                ? pack.id()
                                                : pack.manifest().cite()) + " " + definition.source()));
            }
        }
        return values;
    }

    /** Packs may have keys of their own for one option. */
    private static Supplied inTermsOf(Symbol input, Supplied value) {
        if (Double.isNaN(value.value()) || !(input.type() instanceof Type.Option option) || option.choice() == null) {
            return value;
        }
        String key = Keys.of(value.value());
        return option.choice()
                .recognise(key)
                .map(own -> new Supplied(Keys.code(own), value.notes(), value.source()))
                .orElseGet(() -> new Supplied(
                        Double.NaN,
                        List.of(Note.of(
                                Note.Kind.OUTSIDE,
                                Text.of(
                                        "该标准没有涵盖%s为“%s”的情形",
                                        "this standard does not cover a design whose '%s' is '%s'",
                                        input.label(),
                                        key))),
                        value.source()));
    }

    /** What the design states stands only where the export has no value. */
    private static void supply(Run receiver, Subject subject, Symbol input, Supplied value) {
        Double stated = subject.input(requireNonNull(input.input()).field()) instanceof Double number ? number : null;
        if (stated != null && Double.isNaN(value.value())) {
            return;
        }
        List<Note> notes = new ArrayList<>(value.notes());
        if (stated != null && !Operator.same(stated, value.value())) {
            notes.add(Note.of(
                    Note.Kind.CAUTION,
                    Text.of(
                            "%1$s：设计填的是%2$s，而按 %4$s 为%3$s，取后者",
                            "%1$s: the design states %2$s, but %4$s gives %3$s, which is taken",
                            input.label(),
                            input.type().shown(stated, Digits.USUAL),
                            input.type().shown(value.value(), Digits.USUAL),
                            value.source())));
        }
        receiver.context().sheetOf(subject).fix(input, new Supplied(value.value(), notes, value.source()));
    }

    private static boolean isOutside(Supplied value) {
        return Double.isNaN(value.value())
                && value.notes().stream()
                        .noneMatch(note -> note.kind() == Note.Kind.MISSING || note.kind() == Note.Kind.FAILED);
    }

    private static List<Subject> subjectsOf(Run run, Symbol symbol) {
        return run.design().ofTypes(List.of(symbol.owner())).stream()
                .mapToObj(run.design().subjects()::get)
                .toList();
    }

    private static String keyOf(Symbol input) {
        return requireNonNull(input.input()).declaration().key();
    }
}
