package org.clausecheck.app.spreadsheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.Styles;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Text;
import org.clausecheck.io.Problems;
import org.clausecheck.io.StorageTrouble;
import org.slf4j.LoggerFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** Streams the sheets of an xlsx file into grids. */
public final class Workbooks {
    private Workbooks() {}

    /** By its name, or by beginning as a zip or an old Office file does. Does not load POI. */
    public static boolean isWorkbook(String name, byte[] bytes) {
        return name.toLowerCase(Locale.ROOT).matches(".*\\.xls[xm]?")
                || isOldOfficeFile(bytes)
                || (bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3);
    }

    /** {@code name} stands for the file in messages. */
    public static List<Grid> read(Path file, String name) {
        return read(file, name, sheet -> Optional.of(row -> true));
    }

    /** Whether it has the sheet that every design has. One that cannot be opened may, so that counts too. */
    public static boolean mayBeDesign(Path file) {
        return new Problems()
                .attempt(() -> !read(
                                file,
                                file.toString(),
                                sheet -> Optional.<Predicate<Grid.Row>>of(row -> false)
                                        .filter(any -> Layout.isNamed(sheet, Layout.DESIGN)))
                        .isEmpty())
                .orElse(true);
    }

    /** {@code wanted} gives, for the name of each sheet that is to be read, which of its rows to keep. */
    public static List<Grid> read(Path file, String name, Function<String, Optional<Predicate<Grid.Row>>> wanted) {
        try (InputStream in = Files.newInputStream(file)) {
            if (isOldOfficeFile(in.readNBytes(2))) {
                throw Problems.refusal(
                        "workbook",
                        Place.of(name),
                        "这是旧式 .xls 或加了密码的工作簿，无法读取。请去掉密码，另存为 .xlsx。",
                        "This is an old .xls or an encrypted workbook, which cannot be read. Remove any password, and save it as .xlsx.");
            }
            return Reader.sheets(file, name, wanted);
        } catch (RefusedException refused) {
            throw refused;
        } catch (IOException | RuntimeException damaged) {
            LoggerFactory.getLogger(Workbooks.class).debug("Unreadable workbook", damaged);
            Optional<Text> trouble = StorageTrouble.of(damaged).map(StorageTrouble::text);
            if (trouble.isPresent()) {
                throw new RefusedException("unreadable", Place.of(name), trouble.get());
            }
            throw Problems.refusal(
                    "workbook",
                    Place.of(name),
                    "不是完好的 .xlsx 工作簿。请用 Excel 打开后另存为 .xlsx。",
                    "This is no sound .xlsx workbook. Open it in Excel and save it as .xlsx.");
        }
    }

    private static boolean isOldOfficeFile(byte[] bytes) {
        return bytes.length > 1 && (bytes[0] & 0xFF) == 0xD0 && (bytes[1] & 0xFF) == 0xCF;
    }

    /** Apart, so that POI is loaded only when a workbook is read. */
    private static final class Reader {
        static List<Grid> sheets(Path file, String name, Function<String, Optional<Predicate<Grid.Row>>> wanted)
                throws IOException {
            try (OfficePackage office = OfficePackage.toRead(file, name)) {
                XSSFReader workbook = new XSSFReader(office.opened());
                SharedStrings strings = new ReadOnlySharedStringsTable(office.opened(), false);
                Styles styles = workbook.getStylesTable();
                List<Grid> grids = new ArrayList<>();
                long counted = 0;
                for (XSSFReader.SheetIterator sheets = workbook.getSheetIterator(); sheets.hasNext(); ) {
                    try (InputStream xml = sheets.next()) {
                        Optional<Predicate<Grid.Row>> kept = wanted.apply(sheets.getSheetName());
                        if (kept.isPresent()) {
                            SheetCells cells = new SheetCells(
                                    Place.ofCell(name, sheets.getSheetName(), 1, 1), counted, kept.get());
                            XMLReader parser = XMLHelper.newXMLReader();
                            parser.setContentHandler(cells.handler(styles, strings));
                            parser.parse(new InputSource(xml));
                            cells.addComments(sheets.getSheetComments());
                            grids.add(cells.grid(sheets.getSheetName()));
                            counted = cells.count();
                        }
                    }
                }
                return grids;
            } catch (OpenXML4JException | SAXException | ParserConfigurationException damaged) {
                throw new IOException(damaged);
            }
        }
    }
}
