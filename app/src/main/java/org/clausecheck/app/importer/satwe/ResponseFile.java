package org.clausecheck.app.importer.satwe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.app.importer.model.OutFile;
import org.clausecheck.domain.Text;

/** Reads {@code wzq.out}: the modes, and the storeys' seismic shears with their factors. */
record ResponseFile(Summary summary) {
    private static final String NUMBER = "\\s*" + OutFile.NUMBER + "\\s*";
    private static final Pattern MODE = Pattern.compile(
            "\\s*\\d+\\s" + NUMBER + "\\s\\S+\\s+[\\d.]+\\s*\\(" + NUMBER + "\\+" + NUMBER + "\\)" + NUMBER);
    private static final double MOST_OF_A_MODE = 0.5;

    /** The period, and the shares of sway along each axis and of torsion. */
    private record Mode(double period, double alongX, double alongY, double torsion, String source) {}

    void read() {
        readShears();
        List<OutFile.Hit> tables = summary.file().all("振型号\\s+周\\s*期\\s+转\\s*角");
        if (!tables.isEmpty()) {
            readFundamentalPeriods(modes(tables.get(tables.size() - 1).line()));
            readPeriodsOfRatio(modes(tables.get(0).line()));
        }
        Stream.of("X", "Y").forEach(this::readParticipation);
    }

    private void readShears() {
        OutFile file = summary.file();
        List<OutFile.Hit> titles = file.all("各层\\s*([XY])\\s*方向的作用力\\s*\\(CQC\\)");
        if (titles.isEmpty()) {
            throw file.unknown(0, new Text("“各层 X 方向的作用力(CQC)”", "the table 各层 X 方向的作用力(CQC)"));
        }
        for (OutFile.Hit title : titles) {
            StoreyTable table = new StoreyTable(file, title.line());
            summary.sumForces(
                    table, row -> "shear" + title.group(1), "V" + title.group(1).toLowerCase(Locale.ROOT));
        }
        file.first("各楼层地震剪力系数调整情况")
                .map(title -> new StoreyTable(file, title.line()))
                // Of several towers the least factor counts, and so comes last.
                .ifPresent(table -> Stream.of("X", "Y")
                        .forEach(direction -> table.rows().stream()
                                .sorted(Comparator.comparingDouble(row -> -table.number(row, direction + "向调整系数")))
                                .forEach(row -> summary.storey(row)
                                        .put(
                                                "shearFactor" + direction,
                                                table.number(row, direction + "向调整系数"),
                                                "",
                                                table.source(row)))));
    }

    /** Up to the first line that is no mode, as a later one could not be known to be the first of its kind. */
    private List<Mode> modes(int header) {
        OutFile file = summary.file();
        List<Mode> modes = new ArrayList<>();
        for (int line = header + 1; line < file.size(); line++) {
            Matcher mode = MODE.matcher(file.line(line));
            if (mode.lookingAt()) {
                OutFile.Hit hit = new OutFile.Hit(line, mode.toMatchResult());
                modes.add(new Mode(hit.number(1), hit.number(2), hit.number(3), hit.number(4), file.source(line)));
            } else if (!file.line(line).matches("[\\s-]*")) {
                if (modes.isEmpty() || file.line(line).matches("\\s*\\d.*")) {
                    summary.notUnderstood(line);
                }
                break;
            }
        }
        return modes;
    }

    /** From the last table, which is that of the model that gives the forces. */
    private void readFundamentalPeriods(List<Mode> modes) {
        putFirst(modes, mode -> mode.alongX() >= MOST_OF_A_MODE, "periodX");
        putFirst(modes, mode -> mode.alongY() >= MOST_OF_A_MODE, "periodY");
    }

    /** From the first table, which in YJK is that of rigid floors, and the one whose ratio it prints. */
    private void readPeriodsOfRatio(List<Mode> modes) {
        Predicate<Mode> twists = mode -> mode.torsion() > MOST_OF_A_MODE;
        putFirst(modes, twists, "torsionPeriod");
        putFirst(modes, twists.negate(), "translationalPeriod");
        modes.stream()
                .filter(twists.negate())
                .findFirst()
                .ifPresent(mode ->
                        summary.analysis().building().put("torsionShare", 100 * mode.torsion(), "%", mode.source()));
    }

    private void putFirst(List<Mode> modes, Predicate<Mode> kind, String key) {
        modes.stream()
                .filter(kind)
                .findFirst()
                .ifPresent(mode -> summary.analysis().building().put(key, mode.period(), "s", mode.source()));
    }

    private void readParticipation(String axis) {
        List<OutFile.Hit> totals =
                summary.file().all("^\\s*" + axis + "\\s*(?:向平动振型参与质量系数总计|方向的有效质量系数)\\s*:\\s*(.*?)\\s*%?\\s*$");
        Map<Boolean, List<OutFile.Hit>> byUnderstood = totals.stream()
                .collect(Collectors.partitioningBy(hit -> hit.group(1).matches(OutFile.NUMBER)));
        byUnderstood.getOrDefault(false, List.of()).forEach(hit -> summary.notUnderstood(hit.line()));
        byUnderstood.getOrDefault(true, List.of()).stream()
                .min(Comparator.comparingDouble(hit -> hit.number(1)))
                .filter(hit -> hit.number(1) > 0)
                .ifPresent(hit -> summary.analysis()
                        .building()
                        .put(
                                "massParticipation" + axis,
                                hit.number(1),
                                "%",
                                summary.file().source(hit.line())));
    }
}
