package org.clausecheck.app.fuzz;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.clausecheck.app.importer.Import;
import org.clausecheck.app.importer.Reimport;
import org.clausecheck.app.report.ReportOptions;
import org.clausecheck.app.report.format.ReportFormat;
import org.clausecheck.app.spreadsheet.Grid;
import org.clausecheck.app.spreadsheet.SheetsReader;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.unit.Quantity;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.CheckOptions;
import org.clausecheck.engine.ClauseCheck;
import org.clausecheck.engine.internal.formula.FormulaText;
import org.clausecheck.engine.internal.formula.Formulas;
import org.clausecheck.engine.internal.load.Installation;
import org.clausecheck.engine.internal.load.Library;
import org.clausecheck.engine.internal.table.TableReader;
import org.clausecheck.engine.syntax.FormulaPrinter;
import org.clausecheck.io.Csv;
import org.clausecheck.io.Problems;
import org.clausecheck.io.SourceText;
import org.clausecheck.io.StagedOutput;

/**
 * Jazzer's target; {@code .ci/fuzz} runs it. An input's first line names a parser, and the rest is what that reads:
 * for a folder, files that each begin with a line {@code === name}. Any outcome but a result or a refusal is a crash.
 */
public final class Fuzz {
    private static final ClauseCheck SHIPPED = ClauseCheck.withShippedRules();
    private static final String STANDARD = "tube-bundle-wall";
    private static final Pattern FILE = Pattern.compile("^=== ([\\w-]{1,30}\\.\\w{1,4})\n", Pattern.MULTILINE);
    private static final Path SEEDS =
            requireNonNull(Installation.current().home()).resolve("app/src/test/resources/fuzz");
    private static final Map<String, Consumer<String>> PARSERS = Map.of(
            "quantity",
            Fuzz::quantity,
            "formula",
            Fuzz::formula,
            "table",
            Fuzz::table,
            "rule",
            Fuzz::rule,
            "design",
            text -> report(SHIPPED.check("design.yaml", text.getBytes(StandardCharsets.UTF_8), CheckOptions.DEFAULT)),
            "sheets",
            Fuzz::sheets,
            "yjk",
            text -> imported(Import.Source.YJK, text),
            "pkpm",
            text -> imported(Import.Source.PKPM, text),
            "e2k",
            text -> imported(Import.Source.ETABS, text),
            "etabs",
            text -> imported(Import.Source.ETABS, text));

    private Fuzz() {}

    public static void fuzzerTestOneInput(byte[] input) {
        try {
            read(new String(input, StandardCharsets.UTF_8));
        } catch (RefusedException refused) {
            require(
                    !refused.problems().isEmpty()
                            && refused.problems().stream()
                                    .noneMatch(problem -> problem.message().zh().isBlank()
                                            || problem.message().en().isBlank()),
                    "a refusal gives its reason in both languages");
        }
    }

    /** False if the input names no parser. */
    static boolean read(String input) {
        String[] parts = input.split("\n", 2);
        Consumer<String> parser = PARSERS.get(parts[0]);
        if (parser == null || parts.length < 2) {
            return false;
        }
        parser.accept(parts[1]);
        return true;
    }

    static Path seeds() {
        return SEEDS;
    }

    private static void quantity(String text) {
        text.lines().forEach(line -> {
            Quantity.looksLikeDate(line);
            Quantity.parse(line)
                    .ifPresent(quantity -> require(!Double.isNaN(quantity.toBase(Unit.ONE)), "a quantity is a number"));
        });
    }

    /** A report shows the printed formula, so it must read as the one that was computed. */
    private static void formula(String text) {
        String printed = FormulaPrinter.print(Formulas.expression(FormulaText.at(text, Place.NOWHERE)));
        Problems problems = new Problems();
        problems.attempt(() -> Formulas.expression(FormulaText.at(printed, Place.NOWHERE)))
                .ifPresentOrElse(
                        again -> require(FormulaPrinter.print(again).equals(printed), "printing is stable: " + printed),
                        () -> require(
                                problems.sorted().get(0).kind().equals("limit"),
                                "a printed formula can be read: " + printed));
    }

    private static void table(String text) {
        TableReader.read("1", new SourceText("table-1.csv", text));
    }

    /** The calls of one rule, and tables, in a pack whose conditions never change and so are compiled once. */
    private static void rule(String text) {
        Map<String, String> files = new HashMap<>();
        try {
            filesOf(Files.readString(SEEDS.resolve("pack.txt")))
                    .forEach((name, content) -> files.put("bars/" + name, content));
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
        Map<String, String> given = filesOf(text);
        String calls = given.getOrDefault("calls.txt", "");
        if (calls.contains("end") || calls.contains("sheet")) {
            return;
        }
        files.merge("bars/rules.drl", calls, (rule, own) -> rule.replace("CALLS", own));
        Optional.ofNullable(given.get("table.csv")).ifPresent(table -> files.put("bars/table-1.csv", table));
        files.put("common/notes.txt", "");
        inFolder(files, rules -> {
            new Library(rules, Installation.current()).program("bars");
            report(ClauseCheck.withRules(rules)
                    .check("design.yaml", SourceText.bytesOf(rules.resolve("bars/design.yaml")), CheckOptions.DEFAULT));
        });
    }

    private static void sheets(String text) {
        SHIPPED.examine(
                SheetsReader.read(gridsOf(text), Place.of("design.xlsx"), () -> "", SHIPPED, List.of()),
                CheckOptions.DEFAULT);
    }

    private static void imported(Import.Source source, String text) {
        inFolder(filesOf(text), folder -> {
            Import made = Import.of(
                    source, folder, SHIPPED.inputModel(STANDARD, List.of()), Import.Answers.NONE, Language.EN);
            require(new Reimport(made.design(), made.design()).unmatched().isEmpty(), "an import matches itself");
        });
    }

    private static void report(Report report) {
        try {
            for (ReportFormat format : List.of(ReportFormat.TEXT, ReportFormat.JSON)) {
                format.write(
                        report,
                        new ReportOptions(Language.EN, true),
                        OutputStream.nullOutputStream(),
                        StandardCharsets.UTF_8);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static List<Grid> gridsOf(String text) {
        return filesOf(text).entrySet().stream()
                .map(file -> new Grid(
                        file.getKey().replaceFirst("\\..*", ""),
                        new Place(file.getKey(), 1, 1),
                        Csv.rowsOf(new SourceText(file.getKey(), file.getValue())).stream()
                                .map(row -> new Grid.Row(row.place().line(), row.cells()))
                                .toList()))
                .toList();
    }

    private static Map<String, String> filesOf(String text) {
        Map<String, String> files = new LinkedHashMap<>();
        List<java.util.regex.MatchResult> starts = FILE.matcher(text).results().toList();
        for (int i = 0; i < starts.size(); i++) {
            files.put(
                    starts.get(i).group(1),
                    text.substring(
                            starts.get(i).end(),
                            i + 1 < starts.size() ? starts.get(i + 1).start() : text.length()));
        }
        return files;
    }

    private static void inFolder(Map<String, String> files, Consumer<Path> reader) {
        try (StagedOutput folder = StagedOutput.folder(Path.of(System.getProperty("java.io.tmpdir"), "fuzz"))) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                Path path = folder.path().resolve(file.getKey());
                Files.createDirectories(path.getParent());
                Files.write(path, file.getValue().getBytes(StandardCharsets.UTF_8));
            }
            reader.accept(folder.path());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void require(boolean holds, String promise) {
        if (!holds) {
            throw new IllegalStateException("Broken promise: " + promise);
        }
    }
}
