package org.clausecheck.engine.internal.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clausecheck.domain.Force;
import org.clausecheck.domain.Keyed;
import org.clausecheck.domain.Place;
import org.clausecheck.engine.input.Choice;
import org.clausecheck.engine.internal.formula.FormulaText;
import org.clausecheck.engine.internal.formula.Formulas;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.io.Csv;
import org.clausecheck.io.Problems;
import org.clausecheck.io.SourceText;

/**
 * A table of fabrication or acceptance tolerances. Each row becomes a requirement on the inspections that name its
 * item: every value of the list {@code measured} lies between the formulas {@code lower} and {@code upper}.
 */
final class ToleranceTable {
    /** The choice list that the rows' items join. */
    private static final String ITEMS = "inspection-item";

    private final Csv csv;
    private final List<List<Call>> rows = new ArrayList<>();

    ToleranceTable(SourceText source, Registers registers) {
        this.csv = Csv.read(source).requireColumns("check", "item", "measured", "lower", "upper", "zh", "en");
        for (Csv.Row row : csv.rows()) {
            registers.addOption(ITEMS, new Choice.Option(csv.cell(row, "item"), csv.text(row), List.of(), row.place()));
        }
    }

    /** Fills {@link #rows}. Cached rules have them already, and need not start the parser. */
    void parseFormulas(Problems problems) {
        for (Csv.Row row : csv.rows()) {
            problems.attempt(() -> calls(csv, row)).ifPresent(rows::add);
        }
    }

    List<List<Call>> rows() {
        return rows;
    }

    private static List<Call> calls(Csv csv, Csv.Row row) {
        Place place = row.place();
        String lower = csv.cell(row, "lower");
        String upper = csv.cell(row, "upper");
        String where = csv.cell(row, "where");
        String force = csv.cell(row, "force");
        Optional<Force> known = force.isEmpty() ? Optional.of(Force.SHALL) : Keyed.byKey(Force.class, force);
        if ((lower.isEmpty() && upper.isEmpty()) || known.isEmpty()) {
            throw Problems.refusal(
                    "table",
                    place,
                    "此行应有 lower 或 upper；force 应为 must、shall、should、may 或留空。",
                    "This row needs a lower or an upper limit, and its force must be must, shall, should, may or empty.");
        }
        String measured = csv.cell(row, "measured");
        String bounds =
                (lower.isEmpty() ? "" : "(" + lower + ") <= ") + "x" + (upper.isEmpty() ? "" : " <= (" + upper + ")");
        String pick = "item == '" + csv.cell(row, "item") + "'";
        String formula = "all(" + bounds + " for x in " + measured + ")";
        List<Call> calls = new ArrayList<>();
        calls.add(new Call.Condition(Call.Effect.ONLY_IF, parse(pick, place, 0), null, place));
        if (!where.isEmpty()) {
            calls.add(new Call.Condition(Call.Effect.WHERE, parse(where, place, pick.length()), null, place));
        }
        calls.add(new Call.Demand(
                Call.Kind.REQUIREMENT,
                known.get(),
                csv.cell(row, "check"),
                parse(formula, place, pick.length() + where.length()),
                Template.plain(csv.text(row), place),
                place));
        return calls;
    }

    /** The formulas of a row are laid end to end, so that each constant has a place of its own. */
    private static Expr parse(String formula, Place row, int offset) {
        return Formulas.expression(FormulaText.at(formula, new Place(row.file(), row.line(), offset + 1)));
    }
}
