package org.clausecheck.app.cli;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.clausecheck.app.report.Page;
import org.clausecheck.app.report.Wording;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.authoring.ClauseOutline;
import org.clausecheck.engine.authoring.PackOutline;
import org.clausecheck.engine.authoring.RuleOutline;
import org.clausecheck.engine.input.Field;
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
        PackOutline pack = rules.folder().outline(standard);
        ClauseOutline outline = pack.clause(id)
                .orElseThrow(() -> Problems.refusal(
                        "scope",
                        Place.NOWHERE,
                        "%s 中没有第 %s 条。%s",
                        "%s has no clause %s. %s",
                        standard,
                        id,
                        Spelling.hint(
                                id,
                                pack.clauses().stream().map(ClauseOutline::id).toList())));
        Page page = Main.of(spec).page();
        page.line(0, "%s（%s）%s", "%s (%s) %s", id, outline.handling().key(), outline.gist());
        section(page, new Text("规则", "Rules"), outline.rules(), rule -> rule(rule, page));
        section(page, new Text("用到的输入", "Inputs"), outline.inputs(), input -> input(input, page));
        section(page, new Text("表格", "Tables"), outline.tables(), table -> {
            page.line(0, table.id() + "  " + table.file());
            Stream.concat(Stream.of(table.header()), table.rows().stream())
                    .forEach(row -> page.line(1, String.join(", ", row)));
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

    private static void rule(RuleOutline rule, Page page) {
        page.line(0, "%s  %s", "%s  %s", rule.title().isEmpty() ? rule.name() : rule.title(), rule.place());
        if (!rule.when().isEmpty()) {
            page.line(1, "适用于 %s", "for %s", rule.when());
        }
        rule.lines()
                .forEach(line -> page.line(
                        1,
                        switch (line.kind()) {
                            case REQUIREMENT, DESCRIPTION ->
                                "[" + line.number() + "] " + line.head() + ": " + line.text();
                            case QUESTION ->
                                "[" + line.number() + "] " + line.head() + ": "
                                        + line.question().in(page.language());
                            case DEFINITION, ASSUMPTION -> "[" + line.number() + "] " + line.text();
                            case CONDITION, OTHER -> line.text();
                        }));
    }

    private static void input(ClauseOutline.Input input, Page page) {
        Field field = input.field();
        page.line(
                0,
                "%s.%s%s  %s  %s",
                "%s.%s%s  %s  %s",
                input.owner().key(),
                field.key(),
                field.symbol().equals(field.key()) ? "" : " (" + field.symbol() + ")",
                field.name(),
                field.kind() == Field.Kind.CHOICE
                        ? String.join(" | ", input.options())
                        : field.unit().symbol());
    }
}
