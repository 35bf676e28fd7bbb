package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.clausecheck.io.Limit;
import org.clausecheck.testing.Product;

/** Writes the smallest input that is over each limit. */
record Oversized(Path folder) {
    private static final String HEAD = "format: 1\nstandard: tube-bundle-wall\n";
    private static final String TOWER = HEAD + "storeys: [{id: 0..999, height: 3 m}]\n";

    /** The command that reads it. */
    List<Object> command(Limit limit) throws IOException {
        int over = limit.most() + 1;
        Path yaml = folder.resolve(limit + ".yaml");
        Path xlsx = folder.resolve(limit + ".xlsx");
        return switch (limit) {
            case FILE_MEGABYTES -> List.of("check", sparse(yaml, limit));
            case UNZIPPED_MEGABYTES -> List.of("check", claimingGigabytes(workbook(xlsx, "")));
            case DEPTH -> check(yaml, HEAD + "name: " + "[".repeat(over) + "]".repeat(over));
            case TEXT -> check(yaml, HEAD + "name: " + "x".repeat(over));
            case ITEMS -> check(folder.resolve(limit + ".json"), "{\"members\": [" + "0,".repeat(over) + "]}");
            case VALUES -> check(yaml, TOWER + walls(1, "note: [" + "0,".repeat(over / 1000 + 1) + "]"));
            case ALIASED_VALUES ->
                check(yaml, HEAD + "a0: &a0 [0]\n" + each(30, i -> "a%d: &a%1$d [*a%d, *a%2$d]\n".formatted(i, i - 1)));
            case CELLS ->
                List.of(
                        "check",
                        workbook(
                                xlsx,
                                each(
                                        over / 16_384 + 1,
                                        "<row r=\"%d\"><c r=\"XFD%1$d\"><v>1</v></c></row>"::formatted)));
            case STOREYS -> check(yaml, HEAD + "storeys: [{id: B1}, {id: 0..999}]");
            case ENTRIES -> check(yaml, TOWER + walls(over / 1000 + 1, ""));
            case SUBJECTS -> check(yaml, TOWER + walls(1, "cells: [" + "{},".repeat(over / 1000) + "]"));
            case COMBINATIONS -> check(yaml, HEAD + "members: [{id: W, type: wall, " + forces(over) + "}]");
            case ALL_COMBINATIONS ->
                check(yaml, TOWER + "details: {D: {" + forces(1000) + "}}\n" + walls(over / 1_000_000 + 1, "use: D"));
            case PRINTED_LINE ->
                List.of(
                        "import",
                        "yjk",
                        Product.write(folder.resolve("yjk/wmass.out"), "x".repeat(over)),
                        "--standard",
                        "tube-bundle-wall",
                        "-o",
                        folder.resolve("imported.yaml"));
            case RULE_FILE_MEGABYTES -> withRule("big.drl", "\n".repeat((limit.most() << 20) + 1));
            case TABLE_ROWS -> withRule("table-9.csv", "key n,value\n" + each(over, "%d,1\n"::formatted));
            case FORMULA_WORDS -> withFormula("1" + " + 1".repeat(over / 2));
            case FORMULA_BRACKETS -> withFormula("(".repeat(over) + "1" + ")".repeat(over));
            case FAULTS -> check(yaml, HEAD + "members: [" + "0,".repeat(2 * over) + "]");
        };
    }

    static String each(int count, IntFunction<String> text) {
        return IntStream.rangeClosed(1, count).mapToObj(text).collect(Collectors.joining());
    }

    /** A check of the starter design against the starter pack with one more file. */
    List<Object> withRule(String name, String text) {
        Path rules = folder.resolve("rules");
        assertThat(Command.run("rules", "new", "ties", rules).exit()).isZero();
        Product.write(rules.resolve("ties").resolve(name), text);
        return List.of(
                "check", Product.write(folder.resolve("tie.yaml"), "format: 1\nstandard: ties\n"), "--rules", rules);
    }

    List<Object> withFormula(String formula) {
        return withRule(
                "more.drl",
                "rule \"1.0.1 more\" @zh(\"甲\") @en(\"More\")\nwhen\n $tie : Tie()\nthen\n sheet.on($tie).shall(\"1.0.1/more\", \""
                        + formula + "\");\nend\n");
    }

    /** A workbook of one sheet, with these rows. */
    static Path workbook(Path file, String rows) throws IOException {
        ByteArrayOutputStream empty = new ByteArrayOutputStream();
        try (org.apache.poi.xssf.usermodel.XSSFWorkbook workbook = new org.apache.poi.xssf.usermodel.XSSFWorkbook()) {
            workbook.createSheet("design");
            workbook.write(empty);
        }
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(empty.toByteArray()));
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                        .replace("<sheetData/>", "<sheetData>" + rows + "</sheetData>")
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private static List<Object> check(Path file, String text) {
        return List.of("check", Product.write(file, text));
    }

    private static String walls(int count, String inputs) {
        return "members:\n" + each(count, i -> "- {id: W%d, type: wall, storeys: 0..999, %s}\n".formatted(i, inputs));
    }

    private static String forces(int count) {
        return "forces: [" + each(count, "{id: C%d},"::formatted) + "]";
    }

    private static Path sparse(Path file, Limit limit) throws IOException {
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.setLength(((long) limit.most() << 20) + 1);
        }
        return file;
    }

    /** Changes the size that the zip's directory gives for its last entry, which is quicker than zipping that much. */
    private static Path claimingGigabytes(Path zip) throws IOException {
        byte[] bytes = Files.readAllBytes(zip);
        int header = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(java.nio.ByteOrder.LITTLE_ENDIAN).putInt(header + 24, Integer.MAX_VALUE);
        return Files.write(zip, bytes);
    }
}
