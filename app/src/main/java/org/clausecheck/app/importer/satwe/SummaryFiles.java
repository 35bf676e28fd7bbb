package org.clausecheck.app.importer.satwe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.app.importer.model.Analysis;
import org.clausecheck.app.importer.model.Entry;
import org.clausecheck.app.importer.model.OutFile;
import org.clausecheck.domain.Text;

/** Reads the storey results of {@code wdisp.out}, {@code wzq.out} and {@code wv02q.out}. */
record SummaryFiles(Analysis analysis) {
    static final Text LISTED_STOREY =
            new Text("wmass.out 中列有的楼层（各文件应出自同一次计算）", "a storey that wmass.out lists, from the same run");

    private static final Pattern DRIFT = Pattern.compile("1/\\s*(\\d{1,6})");

    /** The drift of a storey in one load case. */
    private record Drift(String key, int storey, int denominator, int line) {}

    static Entry storeyOf(Analysis analysis, StoreyTable.Row row, OutFile file) {
        return storeyOf(analysis, row.storey(), row.line(), file);
    }

    private static Entry storeyOf(Analysis analysis, int storey, int line, OutFile file) {
        Entry entry = analysis.storeys().get(String.valueOf(storey));
        if (entry == null) {
            throw file.unknown(line, LISTED_STOREY);
        }
        return entry;
    }

    /** Each storey gets its worst drift of all earthquake cases, eccentric and skew ones too, and of all wind cases. */
    void readDrifts(OutFile file) {
        List<OutFile.Hit> cases = file.all("===\\s*工况\\s*\\d+\\s*===(.*)");
        List<Drift> drifts = new ArrayList<>();
        Map<String, String> titles = new TreeMap<>();
        for (int i = 0; i < cases.size(); i++) {
            String title = cases.get(i).group(1);
            if (!title.matches(".*(规定水平力|竖向).*") && title.matches(".*(地震|风).*")) {
                String key = title.contains("风") ? "windDrift" : "seismicDrift";
                List<Drift> ofCase = drifts(
                        file,
                        key,
                        cases.get(i).line(),
                        i + 1 < cases.size() ? cases.get(i + 1).line() : file.size());
                drifts.addAll(ofCase);
                titles.merge(key, title, String::concat);
                if (ofCase.stream().map(Drift::storey).distinct().count()
                        < analysis.storeys().size()) {
                    analysis.gaps()
                            .list(
                                    "wdisp.out 的这些工况缺少 wmass.out 中的部分楼层，文件可能不完整或出自另一次计算，位移角可能偏小：%s",
                                    "These load cases of wdisp.out lack storeys that wmass.out has, so the file may be cut short or from another run, and drifts understated: %s",
                                    file.source(cases.get(i).line()));
                }
            }
        }
        if (cases.isEmpty()) {
            throw file.unknown(0, new Text("“=== 工况 ===”标题", "load cases headed === 工况 ==="));
        }
        titles.forEach((key, all) -> {
            if (all.contains("X") != all.contains("Y")) {
                analysis.gaps()
                        .add(Text.of(
                                "wdisp.out 中只有 %s 向的%s工况，文件可能不完整，位移角可能偏小",
                                "wdisp.out has cases only along %s for %s, so it may be cut short, and drifts understated",
                                all.contains("X") ? "X" : "Y",
                                key.equals("windDrift") ? new Text("风荷载", "wind") : new Text("地震", "the earthquake")));
            }
        });
        drifts.stream()
                .sorted(Comparator.comparingInt(Drift::denominator).reversed())
                .forEach(drift -> storeyOf(analysis, drift.storey(), drift.line(), file)
                        .put(drift.key(), "1/" + drift.denominator(), file.source(drift.line())));
    }

    /** A storey has two lines: its number and displacement, then its drift. */
    private static List<Drift> drifts(OutFile file, String key, int from, int to) {
        int header = file.all("^\\s*Floor\\s+Tower", from, to).stream()
                .findFirst()
                .filter(hit -> file.line(hit.line() + 1).contains("/h"))
                .orElseThrow(() -> file.unknown(from, new Text("含层间位移角的表头", "a header with the drift ratio")))
                .line();
        int columns = file.line(header).strip().split("\\s+", -1).length;
        List<Drift> drifts = new ArrayList<>();
        int storey = -1;
        for (int line = header + 2; line < to; line++) {
            List<String> cells = StoreyTable.words(file.line(line));
            if (!cells.isEmpty() && cells.get(0).matches("\\d{1,9}")) {
                Matcher drift = DRIFT.matcher(file.line(line + 1));
                storey = cells.size() == columns ? Integer.parseInt(cells.get(0)) : storey;
                if (storey < 0
                        || cells.size() > columns
                        || cells.size() < columns - 1
                        || !drift.find()
                        || Integer.parseInt(drift.group(1)) == 0) {
                    throw file.unknown(
                            line,
                            new Text(
                                    "一层的两行：位移，以及写成 1/n 的位移角",
                                    "a storey's two lines: its displacement, then its drift as 1/n"));
                }
                drifts.add(new Drift(key, storey, Integer.parseInt(drift.group(1)), line++));
            }
        }
        return drifts;
    }

    void readShears(OutFile file) {
        List<OutFile.Hit> titles = file.all("各层\\s*([XY])\\s*方向的作用力\\s*\\(CQC\\)");
        if (titles.isEmpty()) {
            throw file.unknown(0, new Text("“各层 X 方向的作用力(CQC)”", "the table 各层 X 方向的作用力(CQC)"));
        }
        for (OutFile.Hit title : titles) {
            StoreyTable table = new StoreyTable(file, title.line());
            sum(
                    table,
                    file,
                    row -> "shear" + title.group(1),
                    "V" + title.group(1).toLowerCase(Locale.ROOT));
        }
        file.first("各楼层地震剪力系数调整情况")
                .map(title -> new StoreyTable(file, title.line()))
                // Of several towers the least factor counts, and so comes last.
                .ifPresent(table -> Stream.of("X", "Y")
                        .forEach(direction -> table.rows().stream()
                                .sorted(Comparator.comparingDouble(row -> -table.number(row, direction + "向调整系数")))
                                .forEach(row -> storeyOf(analysis, row, file)
                                        .put(
                                                "shearFactor" + direction,
                                                table.number(row, direction + "向调整系数"),
                                                "",
                                                table.source(row)))));
        readPeriods(file);
    }

    /** The first mode that moves mostly along each axis, in the last table: YJK prints that of rigid floors before it. */
    private void readPeriods(OutFile file) {
        List<OutFile.Hit> tables = file.all("振型号\\s+周\\s*期\\s+转\\s*角");
        String number = "\\s*" + OutFile.NUMBER + "\\s*";
        List<OutFile.Hit> modes = tables.isEmpty()
                ? List.of()
                : file.all(
                        "^\\s*\\d+\\s" + number + "\\s\\S+\\s+[\\d.]+\\s*\\(" + number + "\\+" + number + "\\)",
                        tables.get(tables.size() - 1).line(),
                        file.size());
        for (int axis = 2; axis <= 3; axis++) {
            int share = axis;
            modes.stream()
                    .filter(mode -> mode.number(share) >= 0.5)
                    .findFirst()
                    .ifPresent(mode -> analysis.building()
                            .put(share == 2 ? "periodX" : "periodY", mode.number(1), "s", file.source(mode.line())));
        }
    }

    /** Of the overturning tables, that of the code's method, at the storey above the level of fixity. */
    void readFrameShares(OutFile file, int fixedStorey) {
        Optional<OutFile.Hit> moments = file.first("^\\W*规定水平力下?框架柱.*倾覆(力矩|弯矩)(\\(抗规\\))?\\W*$");
        Optional<OutFile.Hit> shears = file.first("^\\W*框架柱地震剪力百分比\\W*$");
        if (moments.isEmpty() && shears.isEmpty()) {
            throw file.unknown(0, new Text("框架柱倾覆力矩或剪力的表", "the frame's overturning moments or shears"));
        }
        shears.map(title -> new StoreyTable(file, title.line()))
                .ifPresent(table -> sum(table, file, row -> "frameShear" + row.direction(), "柱剪力"));
        moments.map(title -> new StoreyTable(file, title.line())).ifPresent(table -> {
            Map<String, Double> sums = new HashMap<>();
            table.rows().stream().filter(row -> row.storey() == fixedStorey).forEach(row -> {
                double total = table.columns().contains("合计")
                        ? table.number(row, "合计")
                        : IntStream.range(0, table.columns().size())
                                .mapToDouble(column -> table.number(row, column))
                                .sum();
                Map.of("overturning", total, "frameOverturning", table.number(row, "框架柱")).entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .forEach(moment -> analysis.building()
                                .put(
                                        moment.getKey() + row.direction(),
                                        Math.abs(sums.merge(
                                                moment.getKey() + row.direction(), moment.getValue(), Double::sum)),
                                        "kN*m",
                                        table.source(row)));
            });
        });
    }

    /** Adds up the towers of each storey. */
    private void sum(StoreyTable table, OutFile file, Function<StoreyTable.Row, String> key, String column) {
        Map<String, Double> sums = new HashMap<>();
        table.rows()
                .forEach(row -> storeyOf(analysis, row, file)
                        .put(
                                key.apply(row),
                                sums.merge(
                                        key.apply(row) + row.storey(),
                                        Math.abs(table.number(row, column)),
                                        Double::sum),
                                "kN",
                                table.source(row)));
    }
}
