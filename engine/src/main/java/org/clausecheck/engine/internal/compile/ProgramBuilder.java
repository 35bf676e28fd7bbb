package org.clausecheck.engine.internal.compile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.eval.Definition;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Note;
import org.clausecheck.engine.internal.eval.Symbol;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.eval.Uses;
import org.clausecheck.engine.internal.eval.node.Read;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.engine.internal.pack.Chain;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.engine.internal.pack.Rule;
import org.clausecheck.engine.internal.pack.Template;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.io.Problems;

/** Gathers a pack's definitions, types them, and then types its requirements. */
final class ProgramBuilder {
    private static final Type LENGTH = new Type.Amount(Unit.parse("mm").orElseThrow());
    private static final int POSITION_OF_COUNT = 4;

    private final TypingContext context;
    private final Pack pack;
    private final Problems problems;
    private final IdentityHashMap<Chain, Map<FactType, Plan>> plans = new IdentityHashMap<>();
    private final List<Requirement> requirements = new ArrayList<>();
    private final Map<FactType, List<Program.CrossCheck>> crossChecks = new HashMap<>();
    private final Map<List<Object>, Node> variations = new HashMap<>();

    /** Checks that need to know which symbols depend on the load combination. */
    private final List<Runnable> finalChecks = new ArrayList<>();

    private interface ChainVisitor {
        void visit(Rule rule, Chain chain, FactType subject);
    }

    ProgramBuilder(TypingContext context) {
        this.context = context;
        this.pack = context.pack();
        this.problems = context.problems();
    }

    Program build() {
        pack.rules().forEach(rule -> rule.functions().forEach(function -> addFunction(rule, function)));
        forEachChain(this::gatherDefinitions);
        context.symbols().all().forEach(symbol -> context.typeOf(symbol, Place.NOWHERE));
        forEachChain((rule, chain, subject) -> {
            if (chain.calls(Call.Drawing.class).isEmpty()) {
                typeRequirements(rule, chain, subject);
            } else {
                context.withoutMutation(() -> typeRequirements(rule, chain, subject));
            }
        });
        context.finish();
        pack.schema().types().stream().filter(type -> !type.isAbstract()).forEach(this::typeCrossChecks);
        finalChecks.forEach(Runnable::run);
        problems.refuseIfAny();
        return new Program(
                pack,
                context.symbols(),
                plans,
                requirements,
                crossChecks,
                context.weaknesses().sorted(),
                context.loopVariables());
    }

    private void forEachChain(ChainVisitor visitor) {
        for (Rule rule : pack.rules()) {
            for (Chain chain : rule.chains()) {
                pack.schema()
                        .concrete(
                                pack.schema().type(rule.binding(chain.subject()).type()))
                        .forEach(type -> visitor.visit(rule, chain, type));
            }
        }
    }

    private void addFunction(Rule rule, Call.Let function) {
        String name = function.definition().name();
        if (function.definition().parameters() == null) {
            problems.add(
                    "syntax",
                    function.place(),
                    "define 用于函数，如 f(x) = ...。符号请用 sheet.on(...).let。",
                    "define is for a function, as in f(x) = ... Use sheet.on(...).let for a symbol.");
        } else if (Functions.BUILT_IN.contains(name)
                || context.macros().putIfAbsent(name, new TypingContext.Macro(function, rule)) != null) {
            problems.add(
                    "doubly-defined",
                    function.place(),
                    "函数 %s 已经存在。请另取名称。",
                    "The function %s exists already. Choose another name.",
                    name);
        }
    }

    private void gatherDefinitions(Rule rule, Chain chain, FactType subject) {
        List<Definition> definitions = new ArrayList<>();
        for (Call call : chain.calls()) {
            String name = call instanceof Call.Let let
                    ? let.definition().name()
                    : call instanceof Call.Bind bind ? bind.name() : null;
            if (name != null) {
                Symbol symbol = context.symbols().derived(subject, name, context.isShared(call.place()));
                checkDefinition(symbol, call);
                Definition definition = new Definition(symbol, rule, chain, call);
                symbol.definitions().add(definition);
                definitions.add(definition);
                if (call instanceof Call.Let let && let.isExport()) {
                    checkExport(symbol, let);
                }
            }
        }
        plans.computeIfAbsent(chain, fresh -> new HashMap<>())
                .put(subject, Plan.of(definitions, new ArrayList<>(), new ArrayList<>()));
    }

    private void checkDefinition(Symbol symbol, Call call) {
        if (Names.isReserved(symbol.name()) || (call instanceof Call.Bind && symbol.input() != null)) {
            problems.add(
                    "doubly-defined",
                    call.place(),
                    "%s 是保留字或已是输入。请另取名称。",
                    "%s is reserved, or is an input. Choose another name.",
                    symbol.name());
        } else if (call instanceof Call.Let let && let.definition().parameters() != null) {
            problems.add("syntax", call.place(), "函数请用 sheet.define 定义。", "Define a function with sheet.define.");
        } else if (call instanceof Call.Let let && let.limit() != null) {
            finalChecks.add(() -> refusePerCombination(symbol.uses(), call.place()));
            if (symbol.input() == null
                    || symbol.input().column() >= 0
                    || !symbol.type().isScalar()) {
                problems.add(
                        "unknown-symbol",
                        call.place(),
                        "derive 和 bound 用于单值输入，而 %s 没有这样的输入 %s。",
                        "derive and bound limit an input that has one value, and %s has no such input %s.",
                        symbol.owner(),
                        symbol.name());
            }
        } else if (call instanceof Call.Let let && let.assumption() != null && symbol.input() == null) {
            problems.add(
                    "unknown-symbol",
                    call.place(),
                    "assume 为缺失的输入给出缺省值，而 %s 没有输入 %s。",
                    "assume stands in for an absent input, and %s has no input %s.",
                    symbol.owner(),
                    symbol.name());
        }
    }

    private void typeRequirements(Rule rule, Chain chain, FactType subject) {
        Plan plan = requireNonNull(requireNonNull(plans.get(chain)).get(subject));
        List<Requirement> own = plan.requirements();
        List<Condition> before = new ArrayList<>();
        List<Condition> within = new ArrayList<>();
        Uses inherited = new Uses();
        inherited.readings().addAll(rule.readings());
        Node sweep = null;
        for (Call call : chain.calls()) {
            Uses uses = new Uses();
            Typer typer = new Typer(
                    context,
                    subject,
                    uses,
                    call instanceof Call.National national ? national.code() : rule.clause(),
                    null);
            if (sweep == null
                    || call instanceof Call.National
                    || call instanceof Call.Figure
                    || call instanceof Call.Drawing) {
                finalChecks.add(() -> refusePerCombination(uses, call.place()));
            }
            if (call instanceof Call.Sweep each) {
                sweep = typer.combinations(each.forces());
                inherited.addAll(uses);
            } else if (call instanceof Call.Condition condition) {
                Template message = condition.message();
                (sweep == null ? before : within)
                        .add(new Condition(
                                condition.effect(),
                                typer.truth(condition.test()),
                                message == null ? null : typer.message(message),
                                uses));
                inherited.addAll(uses);
            } else if (call instanceof Call.Demand demand) {
                Expr formula = demand.formula();
                Requirement requirement = new Requirement(
                        rule,
                        rule.clause(),
                        chain,
                        demand,
                        subject,
                        new ArrayList<>(before),
                        sweep,
                        new ArrayList<>(within),
                        formula == null ? null : typer.truth(formula),
                        formula == null ? typer.message(requireNonNull(demand.title())) : null,
                        rule.readings().stream().map(Note::reading).toList(),
                        new ArrayList<>(),
                        uses);
                uses.addAll(inherited);
                own.add(requirement);
                requirements.add(requirement);
            } else if (call instanceof Call.Figure || call instanceof Call.Drawing) {
                plan.exhibits().add(exhibit(rule, call, List.copyOf(before), typer, uses));
                uses.addAll(inherited);
            } else if (call instanceof Call.National national) {
                Node varied = shared(
                        national,
                        subject,
                        typer.varied(new Expr.With(null, national.replacements(), call.place()), national.suffix()));
                uses.readings().add(national.reading());
                for (Requirement requirement : own) {
                    requirement
                            .nationals()
                            .add(new Requirement.National(national, varied, List.of(Note.reading(national.reading()))));
                    requirement.uses().addAll(uses);
                }
            }
        }
    }

    private void checkExport(Symbol symbol, Call.Let call) {
        finalChecks.add(() -> refusePerCombination(symbol.uses(), call.place()));
        Family family = symbol.owner().family();
        if ((family != Family.BUILDING && family != Family.STOREY)
                || context.symbols()
                        .exportedBy(symbol)
                        .filter(input -> input.type().isScalar())
                        .isEmpty()) {
            problems.add(
                    "unknown-symbol",
                    call.place(),
                    "export 只能给出库中为建筑或楼层声明的单值输入，而 %s 不是。",
                    "export gives a single value that a library declares for the building or a storey, and %s is none.",
                    symbol.name().substring(Call.Let.EXPORT.length()));
        }
    }

    private Exhibit exhibit(Rule rule, Call call, List<Condition> before, Typer typer, Uses uses) {
        if (call instanceof Call.Figure figure) {
            Node value = typer.scalar(figure.symbol());
            if (!(value instanceof Read) && value.type() != Type.Plain.ANY) {
                problems.add(
                        "syntax",
                        call.place(),
                        "shows 只能写一个符号。请先用 let 定义它。",
                        "shows takes one symbol. Define it with let first.");
            }
            return new Exhibit(rule, call, before, List.of(value), null, uses);
        }
        Call.Drawing drawing = (Call.Drawing) call;
        List<Node> sizes = drawing.sizes().stream().map(typer::scalar).toList();
        for (int i = 0; i < sizes.size(); i++) {
            new Types(problems)
                    .common(
                            i == POSITION_OF_COUNT ? Type.Amount.PURE : LENGTH,
                            sizes.get(i).type(),
                            sizes.get(i).place());
        }
        Template caption = drawing.caption();
        return new Exhibit(rule, call, before, sizes, caption == null ? null : typer.message(caption), uses);
    }

    /** Calls that put the same symbols in the same places get one node, so that a subject is varied once for them all. */
    private Node shared(Call.National national, FactType subject, Node varied) {
        List<Object> key = new ArrayList<>(List.of(subject, national.suffix(), national.code()));
        for (Expr.Definition replacement : national.replacements()) {
            if (!(replacement.body() instanceof Expr.Name name) || name.target() != null) {
                return varied;
            }
            key.add(replacement.name());
            key.add(name.name());
        }
        return variations.computeIfAbsent(key, fresh -> varied);
    }

    private void refusePerCombination(Uses uses, Place place) {
        uses.perCombination()
                .ifPresent(symbol -> problems.add(
                        "combination",
                        place,
                        "%s 随荷载组合而变。请在此之前加 eachCombination()，或写成 max(... for c in forces)。",
                        "%s differs by load combination. Put eachCombination() before this, or write max(... for c in forces).",
                        symbol.name()));
    }

    private void typeCrossChecks(FactType type) {
        for (Field field : type.fields()) {
            Field.CrossCheck check = field.crossCheck();
            if (check != null) {
                Uses uses = new Uses();
                Node condition = new Typer(context, type, uses, "", null).truth(check.condition());
                crossChecks
                        .computeIfAbsent(type, fresh -> new ArrayList<>())
                        .add(new Program.CrossCheck(field, condition, check.remedy()));
                finalChecks.add(() -> refusePerCombination(uses, field.place()));
                uses.symbols().stream()
                        .filter(symbol -> symbol.input() == null)
                        .forEach(symbol -> problems.add(
                                "unknown-symbol",
                                field.place(),
                                "@Holds 在规则执行前检查，只能使用输入，而 %s 不是输入。",
                                "@Holds is checked before any rule runs, so it reads only inputs; %s is none.",
                                symbol.name()));
            }
        }
    }
}
