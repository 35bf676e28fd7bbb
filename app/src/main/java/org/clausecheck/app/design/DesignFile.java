package org.clausecheck.app.design;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.clausecheck.app.spreadsheet.CsvFolder;
import org.clausecheck.app.spreadsheet.SheetsReader;
import org.clausecheck.app.spreadsheet.WorkbookWriter;
import org.clausecheck.app.spreadsheet.Workbooks;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.CheckOptions;
import org.clausecheck.engine.CheckResult;
import org.clausecheck.engine.ClauseCheck;
import org.clausecheck.engine.DesignDocument;
import org.clausecheck.engine.InputModel;
import org.clausecheck.io.AtomicFile;
import org.clausecheck.io.Background;
import org.clausecheck.io.FileNames;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Sha256;
import org.clausecheck.io.SizePrecheck;
import org.clausecheck.io.SourceText;

/** Reads and writes designs as YAML, JSON, workbooks and folders of CSV files. */
public final class DesignFile {
    private static final int HEAD = 1 << 16;

    /** In bytes, so before a full-width colon in any encoding, or after a byte-order mark. */
    private static final Pattern DESIGN_KEY = Pattern.compile(
            "(?m)(?:^|[{,\\xBF\\xFE\\xFF]) *\"?(format|standard|building|storeys|members|details|connections)\"? *[:\\x1A\\x80-\\xFF]");

    private DesignFile() {}

    public static CheckResult check(Path path, ClauseCheck checker, CheckOptions options) {
        return checker.examine(read(path, path.toString(), checker, options.also()), options);
    }

    /** Refuses a file that cannot be read without faults. */
    public static DesignDocument readWhole(Path path, ClauseCheck checker, List<String> also) {
        DesignDocument design = read(path, path.toString(), checker, also);
        if (!design.problems().isEmpty()) {
            throw new RefusedException(design.problems());
        }
        return design;
    }

    /** {@code name} stands for the file in messages, and its ending tells JSON from YAML. A workbook may have the columns of the standards in {@code also}. */
    public static DesignDocument read(Path path, String name, ClauseCheck checker, List<String> also) {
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
                    .map(file -> FileNames.of(file) + Sha256.of(SourceText.bytesOf(file)))
                    .collect(Collectors.joining());
            return SheetsReader.read(CsvFolder.read(files), Place.of(name), () -> Sha256.of(hashes), checker, also);
        }
        SizePrecheck.ifLarge(path, name);
        byte[] bytes = SourceText.bytesOf(path);
        if (Workbooks.isWorkbook(name, bytes)) {
            return SheetsReader.read(
                    Workbooks.read(path, name),
                    Place.of(name),
                    new Background<>("hash", () -> Sha256.of(bytes)),
                    checker,
                    also);
        }
        return checker.read(name, bytes);
    }

    /** Whether a file is a design or a part of one, even one with faults. A report names its standard in another way. */
    public static boolean isDesign(Path file) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) == 0) {
            return false;
        }
        String name = FileNames.of(file).toLowerCase(Locale.ROOT);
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

    /** In the format that a file's name asks for. */
    public static AtomicFile.Content content(Tree.Mapping design, Path file, InputModel model, Language language) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".xlsx")) {
            return out -> new WorkbookWriter(model, language).write(design, out);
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
