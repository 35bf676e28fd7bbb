package org.clausecheck.app.report.office;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.clausecheck.app.report.Page;
import org.clausecheck.app.report.Wording;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Text;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STPageOrientation;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;

/** An A4 landscape document of headings, paragraphs and ruled tables, in the fonts that every Chinese Windows has. */
final class WordDocument {
    private static final int PAGE_WIDTH = 16838;
    private static final int PAGE_HEIGHT = 11906;
    private static final int MARGIN = 1100;
    private static final double BODY_POINTS = 10;

    private final XWPFDocument document = new XWPFDocument();
    private final Language language;

    WordDocument(Language language, Text title, Text footer) {
        this.language = language;
        XWPFParagraph heading = document.createParagraph();
        heading.setAlignment(ParagraphAlignment.CENTER);
        heading.setSpacingAfter(160);
        run(heading, title.in(language), 18, true);
        XWPFParagraph foot = document.createFooter(HeaderFooterType.DEFAULT).createParagraph();
        foot.setAlignment(ParagraphAlignment.CENTER);
        run(foot, footer.in(language) + "    ", 9, false);
        foot.getCTP().addNewFldSimple().setInstr("PAGE");
    }

    void heading(Text text) {
        XWPFParagraph paragraph = document.createParagraph();
        paragraph.setSpacingBefore(240);
        paragraph.setSpacingAfter(100);
        paragraph.setKeepNext(true);
        run(paragraph, text.in(language), 12, true);
    }

    void paragraph(Text text, int spaceBefore) {
        XWPFParagraph paragraph = document.createParagraph();
        paragraph.setSpacingBefore(spaceBefore);
        run(paragraph, text.in(language), BODY_POINTS, false);
    }

    /** {@code shares} of the width are in percent. A cell is a list of paragraphs. The header, unless empty, repeats on each page. */
    void table(List<Integer> shares, List<Text> header, List<List<List<Text>>> rows) {
        XWPFTable table = document.createTable(1, shares.size());
        table.setWidth(PAGE_WIDTH - 2 * MARGIN);
        table.setCellMargins(40, 80, 40, 80);
        table.getCTTbl().getTblPr().addNewTblLayout().setType(STTblLayoutType.FIXED);
        CTTblGrid grid = table.getCTTbl().addNewTblGrid();
        shares.forEach(share -> grid.addNewGridCol().setW(BigInteger.valueOf(widthOf(share))));
        if (!header.isEmpty()) {
            XWPFTableRow top = table.createRow();
            top.setRepeatHeader(true);
            fill(top, shares, header.stream().map(List::of).toList(), true);
        }
        rows.forEach(cells -> fill(table.createRow(), shares, cells, false));
        table.removeRow(0);
    }

    void write(OutputStream out) throws IOException {
        try (document) {
            CTSectPr section = document.getDocument().getBody().getSectPr();
            CTPageSz size = section.addNewPgSz();
            size.setW(BigInteger.valueOf(PAGE_WIDTH));
            size.setH(BigInteger.valueOf(PAGE_HEIGHT));
            size.setOrient(STPageOrientation.LANDSCAPE);
            CTPageMar margins = section.addNewPgMar();
            Stream.<Consumer<Object>>of(margins::setLeft, margins::setRight, margins::setTop, margins::setBottom)
                    .forEach(side -> side.accept(BigInteger.valueOf(MARGIN)));
            Stream.<Consumer<Object>>of(margins::setHeader, margins::setFooter)
                    .forEach(side -> side.accept(BigInteger.valueOf(MARGIN / 2)));
            margins.setGutter(BigInteger.ZERO);
            document.getProperties().getCoreProperties().setCreator("clausecheck");
            document.write(out);
        }
    }

    private void fill(XWPFTableRow row, List<Integer> shares, List<List<Text>> cells, boolean isHeader) {
        row.setCantSplitRow(true);
        for (int column = 0; column < cells.size(); column++) {
            XWPFTableCell cell = row.getCell(column);
            cell.setWidth(String.valueOf(widthOf(shares.get(column))));
            if (isHeader) {
                cell.setColor("E7ECF2");
            }
            List<Text> paragraphs = cells.get(column);
            for (int i = 0; i < paragraphs.size(); i++) {
                run(
                        i == 0 ? cell.getParagraphs().get(0) : cell.addParagraph(),
                        paragraphs.get(i).in(language),
                        BODY_POINTS,
                        isHeader);
            }
        }
    }

    private static int widthOf(int share) {
        return (PAGE_WIDTH - 2 * MARGIN) * share / 100;
    }

    private static void run(XWPFParagraph paragraph, String text, double points, boolean strong) {
        XWPFRun run = paragraph.createRun();
        run.setFontFamily("Times New Roman");
        run.setFontFamily(strong ? "黑体" : "宋体", XWPFRun.FontCharRange.eastAsia);
        run.setFontSize(points);
        run.setBold(strong);
        run.setText(Page.printable(Wording.typeset(text)));
    }
}
