package org.clausecheck.app.importer.satwe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.clausecheck.app.importer.model.Entry;
import org.clausecheck.app.importer.model.OutFile;
import org.clausecheck.domain.Text;

/** Reads from {@code wv02q.out} the factors by which the frame's shears were raised: the 0.2V0 adjustment. */
record FrameFactors(Summary summary, OutFile file) {
    private static final String STOREY = "^\\s*(?:层号:|第)\\s*(\\d{1,6})\\s*(?:塔号:|层,)";
    private static final int LINES_AFTER_STOREY = 6;

    private record Factor(Entry storey, String key, double value, int line) {}

    void read() {
        List<Factor> factors = new ArrayList<>();
        for (String axis : List.of("X", "Y")) {
            String label = "Coef_" + axis.toLowerCase(Locale.ROOT);
            for (OutFile.Hit hit : file.all(label + "\\(Col\\)\\s*(?:=\\s*(\\S*))?")) {
                // PKPM puts the value after its label, and YJK under it.
                boolean beside = hit.match().group(1) != null;
                int line = beside ? hit.line() : hit.line() + 1;
                double value = file.number(beside ? hit.group(1) : under(label, hit.line()), line);
                factors.add(new Factor(storeyAbove(hit.line()), "frameFactor" + axis, value, line));
            }
        }
        // Of several towers the least factor counts, and so comes last.
        factors.stream()
                .filter(factor -> factor.value() > 0)
                .sorted(Comparator.comparingDouble(factor -> -factor.value()))
                .forEach(factor -> factor.storey().put(factor.key(), factor.value(), "", file.source(factor.line())));
        file.first("以自定义系数为准")
                .filter(hit -> !factors.isEmpty())
                .ifPresent(hit -> summary.analysis()
                        .notice(
                                "框架剪力调整系数是软件算得的值（%s）；若计算时另行指定了系数，请改填。",
                                "The factors on the frame's shears are those that the program worked out (%s). If the run had factors of your own, give those.",
                                file.source(hit.line())));
    }

    private String under(String label, int header) {
        List<String> labels = StoreyTable.words(file.line(header));
        List<String> cells = StoreyTable.words(file.line(header + 1));
        return cells.size() == labels.size() && labels.contains(label) ? cells.get(labels.indexOf(label)) : "";
    }

    private Entry storeyAbove(int line) {
        OutFile.Hit heading = file.all(STOREY, Math.max(line - LINES_AFTER_STOREY, 0), line).stream()
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> file.unknown(line, new Text("层号和塔号", "the storey and the tower")));
        return summary.storey((int) heading.number(1), heading.line());
    }
}
