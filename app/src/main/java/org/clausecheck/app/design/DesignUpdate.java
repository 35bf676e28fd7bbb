package org.clausecheck.app.design;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.clausecheck.app.importer.model.Notices;
import org.clausecheck.app.spreadsheet.WorkbookUpdate;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.InputModel;
import org.clausecheck.io.AtomicFile;
import org.clausecheck.io.SourceText;
import org.clausecheck.io.YamlComments;

/** Writes a changed design over the file that it was read from, with all in that file that is no part of the design. */
public final class DesignUpdate implements AtomicFile.Content {
    private final Path file;
    private final Tree.Mapping held;
    private final Tree.Mapping wanted;
    private final AtomicFile.Content afresh;
    private final WorkbookUpdate workbook;
    private final List<Text> notices = new ArrayList<>();

    /** {@code held} is what the file was read as. */
    public DesignUpdate(Path file, Tree.Mapping held, Tree.Mapping wanted, InputModel model, Language language) {
        this.file = file;
        this.held = held;
        this.wanted = wanted;
        this.afresh = DesignFile.content(wanted, file, model, language);
        this.workbook = new WorkbookUpdate(file, model);
    }

    public boolean isWorkbook() {
        return hasEnding("xlsx");
    }

    /** Once it is written: what the user should know of what was kept. */
    public List<Text> notices() {
        return notices;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        if (isWorkbook()) {
            workbook.write(held, wanted, out);
            if (!workbook.keptFormulas().isEmpty()) {
                notices.add(Text.of(
                        "这些单元格是你的公式，已保留，没有换成新的计算结果（括号中）；请核对：%s。",
                        "These cells hold your formulas, which are kept in place of the new run's values, shown in brackets; check them: %s.",
                        Notices.some(workbook.keptFormulas())));
            }
            if (!workbook.staleSheets().isEmpty()) {
                notices.add(Text.of(
                        "这些表中有的行已标为“#已删除”而保留着旧值，你的公式可能还在引用它们；请核对：%s。",
                        "In these sheets some rows are now marked #removed and keep their old values, which your formulas may still use; check them: %s.",
                        Notices.some(workbook.staleSheets())));
            }
            return;
        }
        SourceText earlier = SourceText.read(file);
        if (hasEnding("json")) {
            afresh.writeTo(out);
            if (Pattern.compile("(?m)(^|[,{}\\[\\]\\s])/[/*]")
                    .matcher(earlier.text())
                    .find()) {
                notices.add(new Text("JSON 中的注释只留在原文件中。", "Comments in JSON are only in the earlier file."));
            }
            return;
        }
        YamlComments comments = new YamlComments(earlier);
        if (comments.isEmpty()) {
            afresh.writeTo(out);
        } else {
            ByteArrayOutputStream plain = new ByteArrayOutputStream();
            afresh.writeTo(plain);
            out.write(comments.addedTo(plain.toString(StandardCharsets.UTF_8)).getBytes(StandardCharsets.UTF_8));
        }
    }

    private boolean hasEnding(String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + ending);
    }
}
