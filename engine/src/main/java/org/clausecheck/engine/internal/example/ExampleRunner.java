package org.clausecheck.engine.internal.example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.unit.Digits;
import org.clausecheck.domain.unit.Quantity;
import org.clausecheck.engine.internal.check.Run;
import org.clausecheck.engine.internal.check.SharedItem;
import org.clausecheck.engine.internal.check.explain.WorkingWriter;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.compile.Requirement;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.drools.RuleBase;
import org.clausecheck.engine.internal.eval.CombinationSet;
import org.clausecheck.engine.internal.eval.Context;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Note;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Symbol;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.formula.Keys;
import org.clausecheck.engine.internal.load.LoadedPack;
import org.clausecheck.engine.syntax.Operator;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Spelling;
import org.jspecify.annotations.Nullable;

/** Runs one example through the real engine. */
public final class ExampleRunner {
    /** Worked values are given to five digits. */
    private static final double TOLERANCE = 1e-4;

    private final Program program;
    private final Design design;
    private final Context context;

    private record Found(Scope scope, Symbol symbol) {}

    private ExampleRunner(Program program, Design design, Context context) {
        this.program = program;
        this.design = design;
        this.context = context;
    }

    /** Refuses an example whose design has faults. */
    public static Design designOf(Example example, LoadedPack pack) {
        return pack.read(example.design(), () -> "", new Problems());
    }

    public static List<Mismatch> run(Example example, LoadedPack pack) {
        return run(example, designOf(example, pack), pack.program(), pack.ruleBase());
    }

    public static List<Mismatch> run(Example example, Design design, Program program, RuleBase ruleBase) {
        Run run = new Run(program, ruleBase, design);
        ExampleRunner trial = new ExampleRunner(program, design, run.context());
        example.pins().forEach(trial::pin);
        List<String> checks = example.expectations().stream()
                .filter(Example.Claim::isAboutCheck)
                .map(Example.Claim::key)
                .toList();
        List<Finding> findings =
                run.judge(requirement -> checks.stream().anyMatch(check -> check.startsWith(requirement.check())));
        SharedItem.joinAmong(findings);
        return example.expectations().stream()
                .flatMap(claim ->
                        (claim.isAboutCheck() ? trial.ofCheck(claim, findings) : trial.ofSymbol(claim)).stream())
                .toList();
    }

    private void pin(Example.Claim claim) {
        Found found = find(claim, scopeOf(claim), claim.key());
        found.scope().pin(found.symbol(), parse(claim, found.symbol().type()));
    }

    private Optional<Mismatch> ofCheck(Example.Claim claim, List<Finding> findings) {
        scopeOf(claim);
        Optional<Finding> found = findings.stream()
                .filter(finding -> finding.subject().equals(claim.subject())
                        && finding.check().equals(claim.key()))
                .findFirst();
        if (found.isEmpty()) {
            boolean exists = program.requirements().stream()
                    .anyMatch(requirement -> requirement.check().equals(claim.key())
                            || requirement.nationals().stream()
                                    .anyMatch(national ->
                                            claim.key().equals(national.call().idOf(requirement.check()))));
            return exists && claim.value().equals("none")
                    ? Optional.empty()
                    : Optional.of(Mismatch.of(
                            claim,
                            exists
                                    ? new Text("none（没有结论）", "none (no finding)")
                                    : new Text("规则中没有这个检查项", "no rule has this check")));
        }
        Finding finding = found.get();
        List<String> traits = traitsOf(finding);
        Double utilisation = finding.utilisation();
        boolean met = claim.status().equals(finding.status().key())
                && Arrays.stream(claim.value().split("\\s+", -1))
                        .skip(1)
                        .allMatch(word -> word.matches("\\d[\\d.e-]*")
                                ? utilisation != null && isClose(utilisation, Double.parseDouble(word))
                                : traits.contains(word));
        if (met) {
            return Optional.empty();
        }
        String actual = finding.status().key()
                + (utilisation == null ? " " : " " + Digits.of(utilisation, Digits.USUAL) + " ")
                + String.join(" ", traits);
        return Optional.of(
                new Mismatch(claim, Text.of("%s；%s", "%s; %s", actual, finding.message()), finding::working));
    }

    /** The words, besides its utilisation, that an expectation may add to a finding's status. */
    private static List<String> traitsOf(Finding finding) {
        List<String> traits = new ArrayList<>(
                List.of(finding.force().key(), finding.cautions().isEmpty() ? "no-caution" : "caution"));
        if (finding.combination() != null) {
            traits.add("@" + finding.combination());
        }
        if (finding.sameAs() != null) {
            traits.add("repeated");
        }
        if (!finding.assumptions().isEmpty()) {
            traits.add("assumed");
        }
        traits.addAll(finding.readings());
        finding.missing().forEach(input -> traits.add(input.key()));
        return traits;
    }

    private Optional<Mismatch> ofSymbol(Example.Claim claim) {
        String[] parts = claim.key().split("\\s*@", 2);
        Scope root = scopeOf(claim);
        Context.Combination combination = enter(claim, root, parts.length > 1 ? parts[1] : "");
        Found found = find(claim, root, parts[0]);
        Type type = found.symbol().type();
        if (found.symbol().isPerCombination() && combination == null) {
            throw Problems.refusal(
                    "example",
                    claim.place(),
                    "%s 随荷载组合而变，而 %s 没有荷载组合。",
                    "%s differs by load combination, and %s has none.",
                    claim.key(),
                    claim.subject());
        }
        double actual = found.scope().value(found.symbol());
        List<Text> doubts = Stream.of(Note.Kind.MISSING, Note.Kind.OUTSIDE, Note.Kind.FAILED)
                .flatMap(kind -> context.notes().of(kind).stream())
                .map(Note::text)
                .toList();
        context.takeNotes();
        if (claim.value().equals("unknown")
                ? Double.isNaN(actual)
                : type instanceof Type.Amount ? isClose(actual, parse(claim, type)) : actual == parse(claim, type)) {
            return Optional.empty();
        }
        Text shown = Double.isNaN(actual)
                ? Text.of("unknown（%s）", "unknown (%s)", Text.join(new Text("；", "; "), doubts))
                : type.shown(actual, Digits.USUAL + 1);
        return Optional.of(new Mismatch(claim, shown, () -> {
            context.resume(combination);
            return new WorkingWriter(root).write(found.scope(), found.symbol());
        }));
    }

    /** Enters the named combination, or else the first, of those that the subject's requirements run over. */
    private Context.@Nullable Combination enter(Example.Claim claim, Scope scope, String id) {
        context.resume(null);
        Stream<Node> sweeps = program.requirements().stream()
                .filter(each -> each.subject() == scope.subject().type())
                .map(Requirement::sweep)
                .filter(Objects::nonNull);
        Stream<@Nullable Object> own = Stream.iterate(scope.subject(), Objects::nonNull, Subject::owner)
                .flatMap(subject -> program.symbols().find(subject.type(), "forces").stream()
                        .map(forces -> context.scopeOf(subject).target(forces)));
        Optional<CombinationSet> forces = Stream.concat(own, sweeps.map(sweep -> sweep.target(scope)))
                .filter(CombinationSet.class::isInstance)
                .map(CombinationSet.class::cast)
                .findFirst();
        int row =
                id.isEmpty() ? 0 : forces.map(swept -> swept.table().rowOf(id)).orElse(-1);
        if (row < 0) {
            throw Problems.refusal(
                    "example", claim.place(), "%s 没有荷载组合 %s。", "%s has no load combination %s.", claim.subject(), id);
        }
        forces.ifPresent(swept -> swept.enter(row));
        context.takeNotes();
        return context.combination();
    }

    /** Of a member that is its own single part, the part, which sees the member's symbols too. */
    private Scope scopeOf(Example.Claim claim) {
        return design.subjects().stream()
                .filter(subject -> subject.id().equals(claim.subject()))
                .reduce((earlier, later) -> later)
                .map(context::scopeOf)
                .orElseThrow(() -> Problems.refusal(
                        "example",
                        claim.place(),
                        "算例的设计中没有“%s”。%s",
                        "The example's design has no '%s'. %s",
                        claim.subject(),
                        Spelling.hint(
                                claim.subject(),
                                design.subjects().stream().map(Subject::id).toList())));
    }

    private Found find(Example.Claim claim, Scope from, String path) {
        String[] names = path.split("\\.", 2);
        for (Subject subject = from.subject(); subject != null; subject = subject.owner()) {
            Symbol symbol = program.symbols().of(subject.type()).get(names[0]);
            Scope scope = subject == from.subject() ? from : from.alongside(subject);
            if (symbol != null && names.length == 1 && symbol.type().isScalar()) {
                return new Found(scope, symbol);
            } else if (symbol != null
                    && names.length > 1
                    && !symbol.type().isScalar()
                    && scope.target(symbol) instanceof Scope next) {
                return find(claim, next, names[1]);
            }
        }
        throw Problems.refusal(
                "example",
                claim.place(),
                "%s 上没有可取值的符号 %s。%s",
                "%s has no symbol %s with a value. %s",
                from.subject(),
                names[0],
                Spelling.hint(
                        names[0], program.symbols().of(from.subject().type()).keySet()));
    }

    private static double parse(Example.Claim claim, Type type) {
        String text = claim.value();
        if (type instanceof Type.Option option && option.keys().contains(text)) {
            return Keys.code(text);
        } else if (type == Type.Plain.BOOLEAN && text.matches("true|false")) {
            return text.equals("true") ? 1 : 0;
        }
        return Quantity.parse(text)
                .filter(quantity ->
                        !(type instanceof Type.Option) && type != Type.Plain.BOOLEAN && quantity.fits(type.unit()))
                .map(quantity -> quantity.toBase(type.unit()))
                .orElseThrow(() -> Problems.refusal(
                        "example",
                        claim.place(),
                        "%s 是%s，不能取“%s”。",
                        "%s is %s, and cannot be '%s'.",
                        claim.key(),
                        type.describe(),
                        text));
    }

    private static boolean isClose(double actual, double expected) {
        return Math.abs(actual - expected) <= (expected == 0 ? Operator.TOLERANCE : TOLERANCE * Math.abs(expected));
    }
}
