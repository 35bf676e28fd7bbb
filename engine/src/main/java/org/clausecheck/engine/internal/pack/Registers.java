package org.clausecheck.engine.internal.pack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.CheckScope;
import org.clausecheck.domain.Handling;
import org.clausecheck.domain.Keyed;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Reading;
import org.clausecheck.domain.Stage;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Tree;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.input.Choice;
import org.clausecheck.io.Csv;
import org.clausecheck.io.NaturalOrder;
import org.clausecheck.io.Problems;
import org.clausecheck.io.SourceText;
import org.clausecheck.io.Spelling;
import org.clausecheck.io.TreeReader;

/** Reads the lists that a pack keeps beside its rules: clauses, choices, symbol names and readings. */
final class Registers {
    private static final List<String> CONFIDENCES = List.of("certain", "likely", "open");

    private final PackFolder folder;
    private final Problems problems;
    private final Map<String, Clause> clauses = new LinkedHashMap<>();
    private final ChoiceLists choices = new ChoiceLists();
    private final Map<String, Reading> readings = new TreeMap<>(NaturalOrder::compare);
    private final List<SymbolName> symbolNames = new ArrayList<>();

    Registers(PackFolder folder, Problems problems) {
        this.folder = folder;
        this.problems = problems;
    }

    static Text textOf(Tree.Mapping entry) {
        return new Text(entry.text("zh"), entry.text("en"));
    }

    void read(String fileName, SourceText source) {
        if (folder.originOf(Place.of(source.file())) == Origin.LIBRARY
                && (fileName.endsWith("readings.yaml") || fileName.equals("clauses.csv"))) {
            problems.add(
                    "unknown-file",
                    Place.of(source.file()),
                    "库中没有条文和勘误。请把此文件移到规则包中。",
                    "A library has no clauses or readings. Move this file to a pack.");
        } else if (fileName.endsWith("readings.yaml")) {
            TreeReader.read(source, problems).entries().forEach(this::addReading);
        } else if (fileName.equals("clauses.csv")) {
            Csv csv = Csv.read(source).requireColumns("clause", "handling", "zh", "en");
            csv.rows().forEach(row -> addClause(csv, row));
        } else if (fileName.endsWith("choices.csv")) {
            Csv csv = Csv.read(source).requireColumns("choice", "key", "zh", "en");
            csv.rows().forEach(row -> addChoice(csv, row));
        } else if (fileName.endsWith("symbols.csv")) {
            Csv csv = Csv.read(source).requireColumns("symbol", "unit", "zh", "en");
            csv.rows().forEach(row -> addSymbol(csv, row));
        } else {
            problems.add(
                    "unknown-file",
                    Place.of(source.file()),
                    "规则包不会读取这个文件。CSV 文件应命名为 table-*.csv、tolerances-*.csv、*choices.csv、*symbols.csv、clauses.csv、notation.csv 或 stock.csv。",
                    "A pack would not read this file. Name a CSV file table-*.csv, tolerances-*.csv, *choices.csv, *symbols.csv, clauses.csv, notation.csv or stock.csv.");
        }
    }

    Map<String, Clause> clauses() {
        return clauses;
    }

    Map<String, Choice> choices() {
        return choices.build();
    }

    /** False if the list has it already. */
    boolean addOption(String list, Choice.Option option) {
        return choices.add(list, option, folder.originOf(option.place()));
    }

    Map<String, Reading> readings() {
        return readings;
    }

    List<SymbolName> symbolNames() {
        return symbolNames;
    }

    private void addClause(Csv csv, Csv.Row row) {
        String id = csv.cell(row, "clause");
        String stage = csv.cell(row, "stage");
        Clause clause = new Clause(
                id,
                keyed(Handling.class, csv.cell(row, "handling"), row),
                stage.isEmpty() ? Stage.DESIGN : keyed(Stage.class, stage, row),
                words(csv.cell(row, "scope")).stream()
                        .map(scope -> keyed(CheckScope.class, scope, row))
                        .collect(Collectors.toUnmodifiableSet()),
                words(csv.cell(row, "governs")),
                csv.text(row),
                row.place());
        if (clauses.putIfAbsent(id, clause) != null) {
            repeated(id, row.place());
        }
    }

    private void addChoice(Csv csv, Csv.Row row) {
        String key = csv.cell(row, "key");
        List<String> aliases = Arrays.stream(csv.cell(row, "aliases").split("\\|", -1))
                .filter(alias -> !alias.isBlank())
                .toList();
        if (!addOption(csv.cell(row, "choice"), new Choice.Option(key, csv.text(row), aliases, row.place()))) {
            repeated(key, row.place());
        }
    }

    private void addSymbol(Csv csv, Csv.Row row) {
        String written = csv.cell(row, "unit");
        Unit unit = written.isEmpty() ? null : Unit.parse(written).orElse(null);
        if (unit == null && !written.isEmpty()) {
            problems.add("units", row.place(), "不认识的单位“%s”。", "Unknown unit '%s'.", written);
        }
        symbolNames.add(
                new SymbolName(csv.cell(row, "symbol"), csv.cell(row, "type"), unit, csv.text(row), row.place()));
    }

    private void addReading(String id, Tree tree) {
        if (!(tree instanceof Tree.Mapping entry) || !CONFIDENCES.contains(entry.text("confidence"))) {
            problems.add(
                    "syntax",
                    tree.place(),
                    "%s 应包含 clause、confidence（certain、likely 或 open）、zh 和 en。",
                    "%s needs clause, confidence (certain, likely or open), zh and en.",
                    id);
            return;
        }
        problems.refuseOtherKeys(entry, List.of("clause", "confidence", "zh", "en"), id);
        if (readings.putIfAbsent(id, new Reading(id, entry.text("clause"), entry.text("confidence"), textOf(entry)))
                != null) {
            repeated(id, tree.place());
        }
    }

    private <E extends Enum<E> & Keyed> E keyed(Class<E> type, String key, Csv.Row row) {
        return Keyed.byKey(type, key).orElseGet(() -> {
            problems.add(
                    "syntax",
                    row.place(),
                    "不认识“%s”。%s",
                    "Unknown word '%s'. %s",
                    key,
                    Spelling.hint(
                            key,
                            Arrays.stream(type.getEnumConstants())
                                    .map(Keyed::key)
                                    .toList()));
            return type.getEnumConstants()[0];
        });
    }

    private void repeated(String id, Place place) {
        problems.add("doubly-defined", place, "“%s”列了两次。请只保留一个。", "'%s' is listed twice. Keep one.", id);
    }

    private static List<String> words(String cell) {
        return Stream.of(cell.split("[\\s|、]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
