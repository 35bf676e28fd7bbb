package org.clausecheck.engine.internal.compile;

import java.util.List;
import java.util.stream.Collectors;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.unit.Quantity;
import org.clausecheck.engine.input.Choice;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.eval.Uses;
import org.clausecheck.engine.internal.eval.node.Lookup;
import org.clausecheck.engine.internal.table.Column;
import org.clausecheck.engine.internal.table.Entry;
import org.clausecheck.engine.internal.table.Table;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.io.Spelling;

/** Types a call of {@code table}. */
record Lookups(TypingContext context, Uses uses) {
    Node type(Expr.Apply call, Typer typer) {
        String id = ((Expr.Quoted) call.arguments().get(0)).text();
        Table table = context.pack().tables().get(id);
        if (table == null) {
            return Typer.fault(
                    context,
                    "unknown-table",
                    call,
                    "没有文件 table-%s.csv。%s",
                    "There is no file table-%s.csv. %s",
                    id,
                    Spelling.hint(id, context.pack().tables().keySet()));
        }
        uses.tables().add(table);
        Node column = typer.type(call.arguments().get(1));
        List<Node> arguments =
                call.arguments().stream().skip(2).map(typer::scalar).toList();
        List<Integer> outputs = column.type() instanceof Type.Option option
                ? option.keys().stream()
                        .map(table::outputNamed)
                        .filter(index -> index >= 0)
                        .toList()
                : List.of();
        if (outputs.isEmpty() || arguments.size() != table.inputs().size()) {
            return Typer.fault(
                    context,
                    "unknown-table",
                    call,
                    "与表头不符。应写成 table('%s', '%s', %s)。",
                    "This does not fit the table's header. Write table('%s', '%s', %s).",
                    id,
                    names(table.outputs(), "' | '"),
                    names(table.inputs(), ", "));
        }
        Types types = new Types(context.problems());
        for (int i = 0; i < arguments.size(); i++) {
            checkArgument(table, i, arguments.get(i), types);
        }
        Type type = outputs.stream()
                .<Type>map(index -> table.outputs().get(index).holdsText()
                        ? new Type.Option(table.keysOf(index), null)
                        : new Type.Amount(table.outputs().get(index).unit()))
                .reduce((one, other) -> types.common(one, other, call.place()))
                .orElseThrow();
        return new Lookup(type, call, table, column, arguments);
    }

    private void checkArgument(Table table, int index, Node argument, Types types) {
        Column input = table.inputs().get(index);
        if (input.role() == Column.Role.KEY && !context.isShared(table.place())) {
            findStrayKeys(table, index, argument.type());
        }
        if (input.role() == Column.Role.KEY && argument.type() instanceof Type.Option option) {
            List<String> unlisted = context.isShared(table.place())
                    ? List.of()
                    : option.keys().stream()
                            .filter(key -> !table.lists(index, key))
                            .toList();
            if (!unlisted.isEmpty()) {
                context.weaknesses()
                        .add(
                                "table-gap",
                                table.place(),
                                "表 %s 的“%s”列没有 %s。请补上该行；标准确无规定时数值写 -。",
                                "Table %s has no row for %3$s in '%2$s'. Add it, with - as its value if the standard gives none.",
                                table.id(),
                                input.name(),
                                unlisted);
            }
        } else if (input.role() != Column.Role.KEY || argument.type() != Type.Plain.BOOLEAN) {
            types.common(new Type.Amount(input.unit()), argument.type(), argument.place());
        }
    }

    /** A misspelt key matches nothing, so its row would be lost without a word. */
    private void findStrayKeys(Table table, int index, Type argument) {
        Choice choice = argument instanceof Type.Option option ? option.choice() : null;
        List<String> known =
                choice != null ? choice.keys() : argument == Type.Plain.BOOLEAN ? List.of("true", "false") : List.of();
        if (known.isEmpty() && !(argument instanceof Type.Amount)) {
            return;
        }
        Column input = table.inputs().get(index);
        for (Table.Row row : table.rows()) {
            ((Entry.Options) row.entries().get(index))
                    .words().stream()
                            .filter(word -> !known.contains(word) && !known.contains(Spelling.halfWidth(word)))
                            .filter(word ->
                                    choice != null || Quantity.parse(word).isEmpty())
                            .forEach(word -> context.weaknesses()
                                    .add(
                                            "unknown-choice",
                                            new Place(
                                                    row.place().file(),
                                                    row.place().line(),
                                                    input.index() + 1),
                                            "“%s”不是“%s”列可取的值，此行因此查不到。%s",
                                            "'%s' is no value that '%s' can have, so this row is never found by it. %s",
                                            word,
                                            input.name(),
                                            Spelling.hint(word, known)));
        }
    }

    private static String names(List<Column> columns, String separator) {
        return columns.stream().map(Column::name).collect(Collectors.joining(separator));
    }
}
