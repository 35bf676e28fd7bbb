package org.clausecheck.app.spreadsheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.Comments;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * A long sheet of forces in which the user has done nothing. POI takes a kilobyte for each cell that it holds, so such a
 * sheet is emptied before the workbook is loaded, and its rows are streamed out anew.
 */
final class PlainSheet extends XMLFilterImpl {
    private final int header;
    private final Map<Integer, String> styles = new HashMap<>();
    private final StringBuilder formula = new StringBuilder();
    private final Set<String> formulas;
    private boolean isPlain = true;
    private boolean inFormula;
    private boolean isDropping;
    private int row;

    private PlainSheet(int header, Set<String> formulas) {
        this.header = header;
        this.formulas = formulas;
    }

    /**
     * Empties those of some sheets that have no formula, comment, merged cell or format of a single cell, and that no
     * formula refers to.
     *
     * @param headers by the name of each sheet that may be plain, the number of its header's row, from 1
     * @return for each sheet that was emptied, the style that each of its columns had
     */
    static Map<String, Map<Integer, Integer>> empty(OPCPackage opened, Map<String, Integer> headers)
            throws IOException {
        Map<String, Map<Integer, Integer>> emptied = new HashMap<>();
        if (headers.isEmpty()) {
            return emptied;
        }
        record Found(
                org.apache.poi.openxml4j.opc.PackagePart part,
                ByteArrayOutputStream rest,
                Map<Integer, String> styles) {}
        Map<String, Found> plain = new HashMap<>();
        Set<String> formulas = new HashSet<>();
        try {
            XSSFReader workbook = new XSSFReader(opened);
            try (InputStream xml = workbook.getWorkbookData()) {
                new PlainSheet(0, formulas).filter(xml);
            }
            for (XSSFReader.SheetIterator sheets = workbook.getSheetIterator(); sheets.hasNext(); ) {
                try (InputStream xml = sheets.next()) {
                    PlainSheet sheet = new PlainSheet(headers.getOrDefault(sheets.getSheetName(), 0), formulas);
                    ByteArrayOutputStream rest = sheet.filter(xml);
                    if (sheet.header > 0 && sheet.isPlain && !sheet.hasCommentIn(sheets.getSheetComments())) {
                        plain.put(sheets.getSheetName(), new Found(sheets.getSheetPart(), rest, sheet.styles));
                    }
                }
            }
        } catch (OpenXML4JException | SAXException | ParserConfigurationException | TransformerException damaged) {
            throw new IOException(damaged);
        }
        for (Map.Entry<String, Found> sheet : plain.entrySet()) {
            if (formulas.stream().noneMatch(text -> text.contains(sheet.getKey()) || text.contains("INDIRECT"))) {
                try (OutputStream out = sheet.getValue().part().getOutputStream()) {
                    sheet.getValue().rest().writeTo(out);
                }
                emptied.put(
                        sheet.getKey(),
                        sheet.getValue().styles().entrySet().stream()
                                .collect(Collectors.toMap(
                                        Map.Entry::getKey, style -> Integer.parseInt(style.getValue()))));
            }
        }
        return emptied;
    }

    @Override
    public void startElement(String uri, String name, String qualified, Attributes attributes) throws SAXException {
        if (name.equals("row")) {
            row = attributes.getValue("r") == null ? row + 1 : Integer.parseInt(attributes.getValue("r"));
            isDropping = row > header;
        } else if (name.equals("c") && isDropping && isPlain && header > 0) {
            String reference = attributes.getValue("r");
            String style = Objects.toString(attributes.getValue("s"), "0");
            isPlain = reference != null
                    && style.equals(styles.computeIfAbsent(
                            CellReference.convertColStringToIndex(reference.replaceAll("\\d", "")), first -> style));
        }
        inFormula = name.equals("f")
                || (name.equals("definedName")
                        && !String.valueOf(attributes.getValue("name")).startsWith("_xlnm"));
        isPlain &= !(inFormula || name.equals("mergeCell") || name.equals("hyperlink"));
        if (!isDropping) {
            super.startElement(uri, name, qualified, attributes);
        }
    }

    @Override
    public void characters(char[] text, int from, int length) throws SAXException {
        if (inFormula) {
            formula.append(text, from, length);
        }
        if (!isDropping) {
            super.characters(text, from, length);
        }
    }

    @Override
    public void endElement(String uri, String name, String qualified) throws SAXException {
        if (inFormula) {
            formulas.add(formula.toString());
            formula.setLength(0);
            inFormula = false;
        }
        if (!isDropping) {
            super.endElement(uri, name, qualified);
        }
        isDropping &= !name.equals("row");
    }

    /** All but the rows under the header. */
    private ByteArrayOutputStream filter(InputStream xml)
            throws SAXException, ParserConfigurationException, TransformerException {
        setParent(XMLHelper.newXMLReader());
        ByteArrayOutputStream rest = new ByteArrayOutputStream();
        XMLHelper.newTransformer().transform(new SAXSource(this, new InputSource(xml)), new StreamResult(rest));
        return rest;
    }

    private boolean hasCommentIn(@Nullable Comments comments) {
        Iterator<org.apache.poi.ss.util.CellAddress> cells =
                comments == null ? Collections.emptyIterator() : comments.getCellAddresses();
        while (cells.hasNext()) {
            if (cells.next().getRow() >= header) {
                return true;
            }
        }
        return false;
    }
}
