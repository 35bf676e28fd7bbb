package org.clausecheck.app.importer.satwe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clausecheck.app.importer.model.Course;
import org.clausecheck.app.importer.model.OutFile;
import org.clausecheck.domain.Text;

/** Reads YJK's {@code wwnlN.out}, the forces of a storey's piers in each load case. */
final class LoadCaseFile {
    private static final Pattern HEADER =
            Pattern.compile("N-WC\\s*=\\s*(\\d+)\\s+Node-i\\s*=\\s*(\\d+)[\\s,]+Node-j\\s*=\\s*(\\d+)[\\s,]+DL\\s*=\\s*"
                    + OutFile.NUMBER + ".*Angle\\s*=\\s*" + OutFile.NUMBER);
    private static final Pattern ROW = Pattern.compile("\\s*(\\*?)\\s*\\(\\s*([^()]*?)\\s*\\)((?:\\s*[-+\\d.*].*)?)");
    private static final Pattern NEXT_SECTION = Pattern.compile("内力输出|\\(iCase\\)\\s+M-|轴力之和|调整[前后]内力");

    private final OutFile file;
    private final List<OutFile.Hit> headers;
    private final Map<String, LoadCases> piers = new LinkedHashMap<>();

    LoadCaseFile(OutFile file) {
        this.file = file;
        file.first("^\\s*单位\\s*:(.*)")
                .filter(units -> !units.group(1).matches("(?i)\\s*(m[\\s,、]+)?kN[\\s,、]+kN[-*·.]?m\\b.*"))
                .ifPresent(units -> {
                    throw file.unknown(units.line(), Text.of("单位 %s", "the units %s", "m, kN, kN-m"));
                });
        this.headers = file.all("^\\s*\\(iCase\\)(.*)");
        List<OutFile.Hit> records = file.all(StoreyPrintout.RECORD);
        for (int i = 0; i < records.size(); i++) {
            if (records.get(i).group(1).equals("WC")) {
                read(
                        records.get(i).line(),
                        i + 1 < records.size() ? records.get(i + 1).line() : file.size());
            }
        }
    }

    /** PKPM has a file of this name in another layout. */
    static boolean isLaidOutAsKnown(OutFile file) {
        return file.first("^\\s*\\(iCase\\).*Mx-Btm").isPresent()
                && file.first("\\(\\s*DL\\)").isPresent();
    }

    OutFile file() {
        return file;
    }

    /** By their numbers. */
    Map<String, LoadCases> piers() {
        return piers;
    }

    private void read(int from, int to) {
        Matcher pier = HEADER.matcher(file.line(from));
        if (!pier.find() || piers.containsKey(pier.group(1))) {
            throw file.unknown(
                    from,
                    Text.of("每个墙肢一条 %s", "for each pier one %s", "N-WC =1 Node-i=1,Node-j=2,DL=2.000(m),Angle=0.000"));
        }
        List<String> columns = headers.stream()
                .filter(header -> header.line() < from)
                .reduce((earlier, later) -> later)
                .map(header -> StoreyTable.words(header.group(1)))
                .filter(names -> names.containsAll(LoadCases.COLUMNS))
                .orElseThrow(() ->
                        file.unknown(from, Text.of("此前的表头 %s", "a header before this with %s", LoadCases.COLUMNS)));
        Map<String, LoadCases.Row> adjusted = new LinkedHashMap<>();
        Map<String, LoadCases.Row> starred = new LinkedHashMap<>();
        List<Integer> unread = new ArrayList<>();
        for (int line = from + 1;
                line < to && !NEXT_SECTION.matcher(file.line(line)).find();
                line++) {
            Matcher row = ROW.matcher(file.line(line));
            if (row.matches()
                    ? (row.group(1).isEmpty() ? adjusted : starred)
                                    .putIfAbsent(row.group(2), rowOf(row.group(3), columns, line))
                            != null
                    : !file.line(line).matches("[\\s*=-]*")
                            && !StoreyTable.words(file.line(line)).equals(columns)) {
                unread.add(line);
            }
        }
        // A starred row is the one before the adjustments; it counts only if there is no other.
        Map<String, LoadCases.Row> cases = new LinkedHashMap<>(starred);
        cases.putAll(adjusted);
        piers.put(
                pier.group(1),
                new LoadCases(
                        new Course.Nodes(pier.group(2), pier.group(3), file.number(pier.group(5), from), true),
                        1000 * file.number(pier.group(4), from),
                        cases,
                        starred,
                        unread,
                        file.source(from)));
    }

    private LoadCases.Row rowOf(String text, List<String> columns, int line) {
        // A wide negative number touches the one before it.
        List<String> cells = StoreyTable.words(text.replaceAll("(?<=[\\d.])-", " -"));
        if (cells.size() != columns.size()) {
            throw file.unknown(line, new Text("表头各列的内力", "a force for each column of the header"));
        }
        return new LoadCases.Row(
                LoadCases.COLUMNS.stream()
                        .map(column -> file.number(cells.get(columns.indexOf(column)), line))
                        .toList(),
                file.source(line));
    }
}
