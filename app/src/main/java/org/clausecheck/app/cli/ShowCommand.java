package org.clausecheck.app.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.clausecheck.app.report.Page;
import org.clausecheck.app.report.Wording;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.eval.Symbol;
import org.clausecheck.engine.internal.example.ExampleReader;
import org.clausecheck.engine.internal.outline.ClauseOutline;
import org.clausecheck.engine.internal.outline.RuleText;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.engine.internal.pack.Clause;
import org.clausecheck.engine.internal.pack.Rule;
import org.clausecheck.engine.internal.schema.Schema;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code clausecheck rules show}. */
@Command(
        name = "show",
        description = "Shows a clause: its gist, formulas, inputs, tables, readings, examples and source file.")
final class ShowCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private RulesOption rules;

    @Parameters(index = "0", paramLabel = "STANDARD")
    private String standard;

    @Parameters(index = "1", paramLabel = "CLAUSE")
    private String id;

    @Override
    public Integer call() {
        Program program = rules.library().program(standard);
        Clause clause = program.pack().clauses().get(id);
        if (clause == null) {
            throw Problems.refusal(
                    "scope",
                    Place.NOWHERE,
                    "%s 中没有第 %s 条。%s",
                    "%s has no clause %s. %s",
                    standard,
                    id,
                    Spelling.hint(id, program.pack().clauses().keySet()));
        }
        ClauseOutline outline = ClauseOutline.of(program, ExampleReader.read(program.pack(), new Problems()), clause);
        Page page = Main.of(spec).page();
        page.line(0, "%s（%s）%s", "%s (%s) %s", clause.id(), clause.handling().key(), clause.gist());
        section(page, new Text("规则", "Rules"), outline.rules(), rule -> rule(rule, page));
        section(
                page,
                new Text("用到的输入", "Inputs"),
                outline.inputs(),
                symbol -> input(symbol, program.pack().schema(), page));
        section(page, new Text("表格", "Tables"), outline.tables(), table -> {
            page.line(0, table.id() + "  " + table.place().file());
            Stream.concat(Stream.of(table.csv().header()), table.csv().rows().stream())
                    .forEach(row -> page.line(1, String.join(", ", row.cells())));
        });
        section(
                page,
                new Text("勘误与解释", "Readings"),
                outline.readings(),
                reading -> page.line(
                        0, "%s（%s）%s", "%s (%s) %s", reading.id(), Wording.confidence(reading), reading.text()));
        section(
                page,
                new Text("算例", "Examples"),
                outline.examples(),
                example -> page.line(0, example.name() + "  " + example.place()));
        page.flush();
        return Exit.CLEAN;
    }

    private static <T> void section(Page page, Text title, List<T> items, Consumer<T> writer) {
        if (!items.isEmpty()) {
            page.heading("%s", "%s", title);
            items.forEach(writer);
        }
    }

    private static void rule(Rule rule, Page page) {
        page.line(0, "%s  %s", "%s  %s", rule.title().isEmpty() ? rule.name() : rule.title(), rule.place());
        if (!rule.when().isEmpty()) {
            page.line(1, "适用于 %s", "for %s", RuleText.when(rule));
        }
        rule.body().forEach(call -> {
            if (call instanceof Call.Demand demand) {
                page.line(
                        1,
                        "[%s] %s: %s",
                        "[%s] %s: %s",
                        demand.check(),
                        RuleText.verbOf(demand),
                        demand.formula() == null
                                ? requireNonNull(demand.title()).text()
                                : RuleText.of(call));
            } else {
                page.line(1, (call instanceof Call.Let let ? "[" + let.source() + "] " : "") + RuleText.of(call));
            }
        });
    }

    private static void input(Symbol symbol, Schema schema, Page page) {
        Field field = requireNonNull(symbol.input()).declaration();
        String detail = field.kind() == Field.Kind.CHOICE
                ? String.join(" | ", schema.choiceOf(field).keys())
                : field.unit().symbol();
        page.line(
                0,
                "%s.%s%s  %s  %s",
                "%s.%s%s  %s  %s",
                symbol.owner().key(),
                field.key(),
                field.symbol().equals(field.key()) ? "" : " (" + field.symbol() + ")",
                field.name(),
                detail);
    }
}
