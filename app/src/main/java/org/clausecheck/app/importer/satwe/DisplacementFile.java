package org.clausecheck.app.importer.satwe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.app.importer.model.Analysis;
import org.clausecheck.app.importer.model.Entry;
import org.clausecheck.app.importer.model.OutFile;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Text;

/** Reads {@code wdisp.out}: each storey's drifts, and its ratios of the largest displacement and drift to the mean. */
final class DisplacementFile {
    private static final Pattern DRIFT = Pattern.compile("1/\\s*(\\d{1,6})");
    private static final Pattern PLAIN_EARTHQUAKE = Pattern.compile("\\s*([XY])\\s*方向地震作用下");
    /** Half of the last printed digit, of a displacement in mm and of a ratio. */
    private static final double ROUNDING = 0.005;
    /** Below this mean, in mm, two decimals say too little of a ratio. */
    private static final double LEAST_TELLING_MEAN = 0.1;

    private final Summary summary;
    private final OutFile file;
    private final Analysis analysis;

    /** From its title's line up to the next case. */
    private record LoadCase(String title, int line, int end) {}

    /** One of a storey's two lines, with its cells by header. */
    private record Line(int storey, int number, Map<String, String> cells) {}

    /** A storey's displacement is on one line, and its drift on the next. */
    private record Row(Line displacement, Line drift) {}

    /** The greatest {@code severity} of a storey and key counts. */
    private record Result(String key, Line at, double severity, String value) {}

    DisplacementFile(Summary summary) {
        this.summary = summary;
        this.file = summary.file();
        this.analysis = summary.analysis();
    }

    void read() {
        List<OutFile.Hit> titles = file.all("===\\s*工况\\s*\\d+\\s*===(.*)");
        if (titles.isEmpty()) {
            throw file.unknown(0, new Text("“=== 工况 ===”标题", "load cases headed === 工况 ==="));
        }
        List<LoadCase> cases = IntStream.range(0, titles.size())
                .mapToObj(i -> new LoadCase(
                        titles.get(i).group(1),
                        titles.get(i).line(),
                        i + 1 < titles.size() ? titles.get(i + 1).line() : file.size()))
                .filter(each -> !each.title().contains("竖向"))
                .toList();
        List<LoadCase> earthquakes = titled(cases, "(?!.*(规定水平力|风)).*地震.*");
        readDrifts(earthquakes, "seismicDrift", new Text("地震", "the earthquake"));
        readDrifts(titled(cases, "(?!.*规定水平力).*风.*"), "windDrift", new Text("风荷载", "wind"));
        summary.readOrNotice(() -> readMeanDrifts(earthquakes));
        summary.readOrNotice(() -> readRatios(titled(cases, ".*规定水平力.*")));
    }

    private static List<LoadCase> titled(List<LoadCase> cases, String regex) {
        return cases.stream().filter(each -> each.title().matches(regex)).toList();
    }

    /** Eccentric and skew cases count too. */
    private void readDrifts(List<LoadCase> cases, String key, Text action) {
        List<Result> drifts = new ArrayList<>();
        for (LoadCase each : cases) {
            List<Row> rows = rows(each, "/h");
            for (Row row : rows) {
                Matcher drift = DRIFT.matcher(file.line(row.drift().number()));
                int denominator = drift.find() ? Integer.parseInt(drift.group(1)) : 0;
                if (denominator == 0) {
                    throw notTwoLines(row.displacement().number());
                }
                drifts.add(new Result(key, row.displacement(), -denominator, "1/" + denominator));
            }
            if (lacksStoreys(rows)) {
                analysis.gaps()
                        .list(
                                "wdisp.out 的这些工况缺少 wmass.out 中的部分楼层，文件可能不完整或出自另一次计算，位移角可能偏小：%s",
                                "These load cases of wdisp.out lack storeys that wmass.out has, so the file may be cut short or from another run, and drifts understated: %s",
                                file.source(each.line()));
            }
        }
        if (hasAxis(cases, "X") != hasAxis(cases, "Y")) {
            analysis.gaps()
                    .add(Text.of(
                            "wdisp.out 中只有 %s 向的%s工况，文件可能不完整，位移角可能偏小",
                            "wdisp.out has cases only along %s for %s, so it may be cut short, and drifts understated",
                            hasAxis(cases, "X") ? "X" : "Y",
                            action));
        }
        putWorst(drifts);
    }

    /** Of the plain X and Y cases, which are those of the storey shears. */
    private void readMeanDrifts(List<LoadCase> earthquakes) {
        List<Result> means = new ArrayList<>();
        for (LoadCase each : earthquakes) {
            Matcher plain = PLAIN_EARTHQUAKE.matcher(each.title());
            for (Row row : plain.lookingAt() ? rows(each, "Ave-") : List.<Row>of()) {
                double mean = Math.abs(number(row.drift(), "Ave-"));
                if (mean > 0) {
                    means.add(new Result("meanDrift" + plain.group(1), row.drift(), mean, Entry.text(mean) + " mm"));
                }
            }
        }
        putWorst(means);
    }

    private void readRatios(List<LoadCase> prescribed) {
        if (prescribed.isEmpty()) {
            return;
        }
        List<Result> ratios = new ArrayList<>();
        boolean whole = hasAxis(prescribed, "X") && hasAxis(prescribed, "Y");
        for (LoadCase each : prescribed) {
            List<Row> rows = rows(each, "Ratio-");
            whole &= !lacksStoreys(rows);
            for (Row row : rows) {
                ratio("displacementRatio", row.displacement()).ifPresent(ratios::add);
                ratio("driftRatio", row.drift()).ifPresent(ratios::add);
            }
        }
        List<LoadCase> eccentric = titled(prescribed, ".*偏心.*");
        if (!whole || (!eccentric.isEmpty() && !hasBothSigns(eccentric))) {
            analysis.notice(
                    "wdisp.out 的规定水平力工况缺少某个方向或部分楼层，文件可能不完整，故未导入扭转位移比。",
                    "The prescribed-force cases of wdisp.out lack a direction or some storeys. It may be cut short, so the torsional ratios are not imported.");
            return;
        }
        List<Result> worst = putWorst(ratios);
        if (eccentric.isEmpty()) {
            analysis.gaps()
                    .add(
                            new Text(
                                    "wdisp.out 的规定水平力工况未计偶然偏心，扭转位移比可能偏小",
                                    "The prescribed-force cases of wdisp.out have no accidental eccentricity, so the torsional ratios may be understated"));
        }
        if (!titled(prescribed, ".*非强刚.*").isEmpty()) {
            analysis.notice(
                    "扭转位移比取自未强制采用刚性楼板假定的模型。",
                    "The torsional ratios are those of a model whose floors are not all taken as rigid.");
        }
        worst.stream()
                .filter(ratio -> ratio.severity() > number(ratio.at(), "Ratio-"))
                .forEach(ratio -> analysis.notices()
                        .list(
                                "位移很小时软件把位移比印成 1.00；这些行的位移比改由所印的最大值和平均值算出：%s。",
                                "The program prints a ratio of 1.00 where a storey moves very little. On these lines it is worked out from the printed largest and mean values: %s.",
                                file.source(ratio.at().number())));
    }

    /** Where a storey moves very little, 1.00 is printed whatever the ratio. Above ground it is then the least that the rounded displacements allow. */
    private Optional<Result> ratio(String key, Line line) {
        double ratio = number(line, "Ratio-");
        if (ratio <= 1) {
            double mean = Math.abs(number(line, "Ave-"));
            if (mean < LEAST_TELLING_MEAN || isBasement(line)) {
                return Optional.empty();
            }
            ratio = Math.max(
                    1, Math.floor(100 * (Math.abs(number(line, "Max-")) - ROUNDING) / (mean + ROUNDING)) / 100);
        }
        return Optional.of(new Result(key, line, ratio, Entry.text(ratio)));
    }

    private boolean isBasement(Line line) {
        return "true"
                .equals(summary.storey(line.storey(), line.number()).values().get("basement"));
    }

    private static boolean hasAxis(List<LoadCase> cases, String axis) {
        return cases.stream().anyMatch(each -> each.title().contains(axis));
    }

    private static boolean hasBothSigns(List<LoadCase> eccentric) {
        return Stream.of("X", "Y")
                .allMatch(axis -> titled(eccentric, ".*" + axis + ".*").size() > 1);
    }

    private boolean lacksStoreys(List<Row> rows) {
        return rows.stream().map(row -> row.drift().storey()).distinct().count()
                < analysis.storeys().size();
    }

    private List<Result> putWorst(List<Result> results) {
        Map<String, Result> worst = new LinkedHashMap<>();
        for (Result result : results) {
            summary.storey(result.at().storey(), result.at().number());
            worst.merge(
                    result.key() + result.at().storey(),
                    result,
                    (earlier, later) -> earlier.severity() > later.severity() ? earlier : later);
        }
        for (Result result : worst.values()) {
            summary.storey(result.at().storey(), result.at().number())
                    .put(result.key(), result.value(), file.source(result.at().number()));
        }
        return List.copyOf(worst.values());
    }

    /** The columns change with the case. {@code wanted} is part of a header that the second line must have. */
    private List<Row> rows(LoadCase loading, String wanted) {
        int header = file.all("^\\s*Floor\\s+Tower", loading.line(), loading.end()).stream()
                .findFirst()
                .filter(hit -> file.line(hit.line() + 1).contains(wanted))
                .orElseThrow(() -> file.unknown(loading.line(), new Text("含层间位移角的表头", "a header with the drift ratio")))
                .line();
        List<String> upper = List.of(file.line(header).strip().split("\\s+", -1));
        List<String> lower = StoreyTable.words(file.line(header + 1));
        List<Row> rows = new ArrayList<>();
        int storey = -1;
        for (int line = header + 2; line < loading.end(); line++) {
            List<String> cells = StoreyTable.words(file.line(line));
            if (!cells.isEmpty() && cells.get(0).matches("\\d{1,9}")) {
                // A further tower leaves the storey's number blank.
                int blank = upper.size() - cells.size();
                storey = blank == 0 ? Integer.parseInt(cells.get(0)) : storey;
                if (storey < 0 || blank < 0 || blank > 1) {
                    throw notTwoLines(line);
                }
                Line displacement = new Line(storey, line, byHeader(upper.subList(blank, upper.size()), cells));
                line++;
                List<String> below = StoreyTable.words(file.line(line).replaceAll("1/\\s+", "1/"));
                rows.add(new Row(displacement, new Line(storey, line, byHeader(lower, below))));
            }
        }
        return rows;
    }

    /** Empty unless there is a cell for each header. */
    private static Map<String, String> byHeader(List<String> headers, List<String> cells) {
        Map<String, String> row = new LinkedHashMap<>();
        for (int i = 0; headers.size() == cells.size() && i < cells.size(); i++) {
            row.put(headers.get(i), cells.get(i));
        }
        return row;
    }

    /** The value under the first header that begins so. */
    private double number(Line line, String header) {
        return file.number(
                line.cells().entrySet().stream()
                        .filter(cell -> cell.getKey().startsWith(header))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(""),
                line.number());
    }

    private RefusedException notTwoLines(int line) {
        return file.unknown(
                line,
                new Text("一层的两行：位移，以及写成 1/n 的位移角", "a storey's two lines: its displacement, then its drift as 1/n"));
    }
}
