package org.clausecheck.app.design;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.clausecheck.app.spreadsheet.CsvFolder;
import org.clausecheck.app.spreadsheet.SheetsReader;
import org.clausecheck.app.spreadsheet.WorkbookWriter;
import org.clausecheck.app.spreadsheet.Workbooks;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.CheckOptions;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.intake.DesignReader;
import org.clausecheck.engine.internal.load.Library;
import org.clausecheck.engine.internal.load.LoadedPack;
import org.clausecheck.engine.internal.pack.PackFolder;
import org.clausecheck.io.AtomicFile;
import org.clausecheck.io.Background;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Sha256;
import org.clausecheck.io.SizePrecheck;
import org.clausecheck.io.SourceText;

/**
 * A design as read from YAML, JSON, a workbook or a folder of CSV files, not yet validated.
 *
 * @param problems the faults found in reading it, to which validation adds
 */
public record DesignFile(Tree.Mapping root, Supplier<String> sha256, Problems problems) {
    private static final int HEAD = 1 << 16;

    /** In bytes, so before a full-width colon in any encoding, or after a byte-order mark. */
    private static final Pattern DESIGN_KEY = Pattern.compile(
            "(?m)(?:^|[{,\\xBF\\xFE\\xFF]) *\"?(format|standard|building|storeys|members|details|connections)\"? *[:\\x1A\\x80-\\xFF]");

    public static DesignFile read(Path path, Library library) {
        return read(path, path.toString(), library);
    }

    /** {@code name} stands for the file in messages, and its ending tells JSON from YAML. */
    public static DesignFile read(Path path, String name, Library library) {
        Problems problems = new Problems();
        if (Files.isDirectory(path)) {
            List<Path> files = CsvFolder.filesOf(path);
            if (files.isEmpty()) {
                throw Problems.refusal(
                        "unreadable",
                        Place.of(name),
                        "该目录中没有设计文件（.yaml、.json、.xlsx 或 工程.csv）。请核对路径。",
                        "This folder holds no design: no .yaml, .json, .xlsx or design.csv. Check the path.");
            }
            String hashes = files.stream()
                    .map(file -> PackFolder.nameOf(file) + Sha256.of(SourceText.bytesOf(file)))
                    .collect(Collectors.joining());
            return new DesignFile(
                    SheetsReader.read(CsvFolder.read(files), Place.of(name), library, problems),
                    () -> Sha256.of(hashes),
                    problems);
        }
        SizePrecheck.ifLarge(path, name);
        byte[] bytes = SourceText.bytesOf(path);
        if (Workbooks.isWorkbook(name, bytes)) {
            return new DesignFile(
                    SheetsReader.read(Workbooks.read(path, name), Place.of(name), library, problems),
                    new Background<>("hash", () -> Sha256.of(bytes)),
                    problems);
        }
        Library.Parsed parsed = library.parse(name, bytes, problems);
        return new DesignFile(parsed.root(), parsed.sha256(), problems);
    }

    /** Whether a file is a design or a part of one, even one with faults. A report names its standard in another way. */
    public static boolean isDesign(Path file) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) == 0) {
            return false;
        }
        String name = PackFolder.nameOf(file).toLowerCase(Locale.ROOT);
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(HEAD);
        }
        if (name.endsWith(".csv")) {
            return CsvFolder.isDesign(requireNonNull(file.toAbsolutePath().getParent()));
        } else if (Workbooks.isWorkbook("", head)) {
            return name.matches(".*\\.(xls[xm]?|bak)") && Workbooks.mayBeDesign(file);
        }
        // Without its NULs, UTF-16 reads like any other text.
        String text = new String(head, StandardCharsets.ISO_8859_1).replace("\0", "");
        return !text.contains("\"productVersion\"")
                && !text.stripLeading().startsWith("<")
                && DESIGN_KEY
                                .matcher(text)
                                .results()
                                .map(key -> key.group(1))
                                .distinct()
                                .count()
                        > 1;
    }

    /** A design with nothing in it yet. */
    public static Tree.Mapping empty(String standard) {
        return Tree.Mapping.empty(Place.NOWHERE)
                .with("format", new Tree.Scalar(DesignReader.FORMAT, Place.NOWHERE))
                .with("standard", new Tree.Scalar(standard, Place.NOWHERE));
    }

    /** The pack of the standard that it names. */
    public LoadedPack pack(Library library) {
        return library.load(DesignReader.standardOf(root, library.standards(), problems));
    }

    public Report check(Library library, CheckOptions options) {
        return library.check(root, sha256, problems, options);
    }

    /** In the format that a file's name asks for. */
    public static AtomicFile.Content content(Tree.Mapping design, Path file, Program program, Language language) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".xlsx")) {
            return out -> new WorkbookWriter(program, language).write(design, out);
        } else if (name.endsWith(".json")) {
            return out -> TreeWriter.json(design, out);
        } else if (name.endsWith(".yaml") || name.endsWith(".yml")) {
            return out -> TreeWriter.yaml(design, out);
        }
        throw Problems.refusal(
                "output",
                Place.of(file.toString()),
                "文件名应以 .xlsx、.yaml 或 .json 结尾。",
                "The name must end in .xlsx, .yaml or .json.");
    }
}
