package org.clausecheck.engine.internal.pack;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.unit.Quantity;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.formula.Keys;
import org.clausecheck.engine.internal.schema.Schema;
import org.clausecheck.engine.syntax.FormulaPrinter;
import org.clausecheck.io.Csv;
import org.clausecheck.io.Problems;
import org.clausecheck.io.SourceText;
import org.jspecify.annotations.Nullable;

/** {@code stock.csv}: the inputs that a remedy may change, and the sizes and grades in which they come. */
public record Stock(IdentityHashMap<Field, List<Double>> steps) {
    static final String FILE = "stock.csv";

    static Stock read(@Nullable SourceText source, Schema schema, List<Rule> rules, Problems problems) {
        Stock stock = new Stock(new IdentityHashMap<>());
        if (source == null) {
            return stock;
        }
        Csv csv = Csv.read(source).requireColumns("inputs", "steps");
        for (Csv.Row row : csv.rows()) {
            for (String name : words(csv.cell(row, "inputs"))) {
                List<Field> fields = schema.types().stream()
                        .flatMap(type -> type.fields().stream()
                                .filter(field ->
                                        name.equals(field.key()) || name.equals(type.key() + "." + field.key())))
                        .filter(field -> !field.isList()
                                && (field.isNumeric() || field.kind() == Field.Kind.CHOICE)
                                && !decidesWhichRulesApply(field, schema, rules))
                        .toList();
                if (fields.isEmpty()) {
                    problems.add(
                            "stock",
                            row.place(),
                            "“%s”不是可调整的输入。请写数或选项的键（如 plateThickness 或 limb.thickness），且它不能出现在规则的 when 中。",
                            "'%s' is no input that can be varied. Write the key of a number or a choice, as plateThickness or limb.thickness, that no rule has in its when.",
                            name);
                }
                fields.forEach(field -> stock.steps.put(
                        field,
                        words(csv.cell(row, "steps")).stream()
                                .flatMap(step -> valueOf(step, field, schema, row.place(), problems).stream())
                                .toList()));
            }
        }
        return stock;
    }

    /** In base units or as the codes of options, in the file's order; empty if the input is not to be varied. */
    public List<Double> stepsOf(Field field) {
        return steps.getOrDefault(field, List.of());
    }

    /** A remedy is tried on the rules that applied, so it must not change which those are. */
    private static boolean decidesWhichRulesApply(Field field, Schema schema, List<Rule> rules) {
        Pattern key = Pattern.compile("\\b" + Pattern.quote(field.key()) + "\\b");
        for (Rule rule : rules) {
            for (Match match : rule.when()) {
                if (!match.constraints().isEmpty()
                        && schema.find(match.type())
                                .flatMap(type -> type.field(field.key()))
                                .filter(own -> own.place().compareTo(field.place()) == 0)
                                .isPresent()
                        && match.constraints().stream()
                                .anyMatch(test ->
                                        key.matcher(FormulaPrinter.print(test)).find())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Empty too for a size outside the input's own range, since one row serves many inputs. */
    private static Optional<Double> valueOf(String step, Field field, Schema schema, Place place, Problems problems) {
        Optional<Double> value = field.isNumeric()
                ? Quantity.parse(step)
                        .filter(quantity -> quantity.fits(field.unit()))
                        .map(quantity -> quantity.toBase(field.unit()))
                : schema.choiceOf(field).recognise(step).map(key -> (double) Keys.code(key));
        if (value.isEmpty()) {
            problems.add(
                    "stock",
                    place,
                    "“%s”不是 %s 可取的值。各档之间用空格隔开。",
                    "'%s' is no value for %s. Separate the steps by spaces.",
                    step,
                    field.key());
        }
        return value.filter(size -> !field.isNumeric() || field.admits(size));
    }

    private static List<String> words(String cell) {
        return Stream.of(cell.split("[\\s　、]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
