package org.clausecheck.app;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Works in a workbook as its user would. */
final class Sheets {
    private Sheets() {}

    static Path edit(Path file, Consumer<XSSFWorkbook> change) {
        try (XSSFWorkbook workbook = Files.exists(file) ? open(file) : new XSSFWorkbook()) {
            change.accept(workbook);
            try (OutputStream out = Files.newOutputStream(file)) {
                workbook.write(out);
            }
            return file;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static XSSFWorkbook open(Path file) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
    }

    /** Adds rows whose cells are separated by commas. */
    static void fill(Sheet sheet, String csv) {
        csv.lines().forEach(line -> {
            Row row = sheet.createRow(sheet.getLastRowNum() + 1);
            Stream.of(line.split(","))
                    .forEach(cell ->
                            row.createCell(row.getPhysicalNumberOfCells()).setCellValue(cell));
        });
    }

    /** In the column of a key, in a row counted from the header as 0. */
    static Cell cell(Workbook workbook, String sheet, int row, String key) {
        for (Cell header : workbook.getSheet(sheet).getRow(0)) {
            if (header.getStringCellValue().endsWith("\n" + key)
                    || header.getStringCellValue().equals(key)) {
                return workbook.getSheet(sheet)
                        .getRow(row)
                        .getCell(header.getColumnIndex(), Row.MissingCellPolicy.CREATE_NULL_AS_BLANK);
            }
        }
        throw new AssertionError("No column " + key + " in " + sheet);
    }

    /** The cell, emptied for something new. */
    static Cell blank(Workbook workbook, String sheet, int row, String key) {
        Cell cell = cell(workbook, sheet, row, key);
        cell.setBlank();
        return cell;
    }

    /** Adds a column of the user's own, and returns its cell in a row. */
    static Cell ownCell(Sheet sheet, String header, int row) {
        int column = sheet.getRow(0).getLastCellNum();
        sheet.getRow(0).createCell(column).setCellValue(header);
        return sheet.getRow(row).createCell(column);
    }
}
