package org.clausecheck.app.importer.satwe;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.clausecheck.app.importer.model.Analysis;
import org.clausecheck.app.importer.model.Entry;
import org.clausecheck.app.importer.model.OutFile;
import org.clausecheck.domain.Text;

/** Reads {@code wmass.out}: the storeys, their weights and the stiffness against them, and through other readers the rest. */
final class MassFile {
    /** The programs weigh a tonne as 10 kN. */
    private static final double KN_PER_TONNE = 10;

    /** Only for working back the stiffness, whose ratio to the weight does not depend on it. */
    private static final double USUAL_LIVE_SHARE = 0.5;

    private final Summary summary;
    private final OutFile file;
    private final Analysis analysis;
    private final int basements;
    private double heightAboveGround;
    private double designWeight;

    MassFile(Summary summary) {
        this.summary = summary;
        this.file = summary.file();
        this.analysis = summary.analysis();
        this.basements = file.setting("地下室层数")
                .map(hit -> (int) file.number(hit.group(1), hit.line()))
                .orElseThrow(() -> file.unknown(0, new Text("总信息中的“地下室层数”", "the general parameters, with 地下室层数")));
    }

    /** Returns the storey just above the level of fixity. {@code fixedAtTop} says which end of a storey the program counts. */
    int read(boolean fixedAtTop) {
        readStoreys();
        Settings settings = new Settings(summary);
        new GeneralSettings(settings, file, analysis).read();
        new SeismicSettings(settings, file, analysis).read();
        new LoadSettings(settings, file, analysis).read();
        file.first("塔号.*恒载质量").ifPresent(header -> readWeights(new StoreyTable(file, header.line())));
        new StoreyRegularity(summary).read();
        readStiffness();
        file.all("顶点最大加速度\\(m/s2\\)\\s*=\\s*" + OutFile.NUMBER).stream()
                .max(Comparator.comparingDouble(hit -> hit.number(1)))
                .filter(hit -> hit.number(1) > 0)
                .ifPresent(hit ->
                        analysis.building().put("topAcceleration", hit.number(1), "m/s2", file.source(hit.line())));
        analysis.notice(
                "模型地上部分高 %s m，可能含出屋面结构，故未用作房屋高度。",
                "The model stands %s m above its basements. That may include roof structures, so it is not taken as the building's height.",
                Entry.text(heightAboveGround));
        return file.setting("嵌固端所在层号")
                .map(hit -> {
                    int above = (int) file.number(hit.group(1), hit.line()) + (fixedAtTop ? 1 : 0);
                    analysis.building()
                            .put(
                                    "fixityDepth",
                                    Math.max(basements + 1 - Math.max(above, 1), 0),
                                    "",
                                    file.source(hit.line()));
                    return Math.max(above, 1);
                })
                .orElse(basements + 1);
    }

    private void readStoreys() {
        StoreyTable table = new StoreyTable(
                file,
                file.first("塔号.*层高.*累计高度")
                        .orElseThrow(() -> file.unknown(0, new Text("各层层高的表", "the table of storey heights")))
                        .line());
        SortedMap<Integer, List<StoreyTable.Row>> towers =
                new TreeMap<>(table.rows().stream().collect(Collectors.groupingBy(StoreyTable.Row::storey)));
        towers.forEach((storey, rows) -> {
            StoreyTable.Row tallest = Collections.max(rows, Comparator.comparingDouble(row -> table.number(row, "层高")));
            analysis.storey(String.valueOf(storey))
                    .put("height", 1000 * table.number(tallest, "层高"), "mm", table.source(tallest))
                    .put("basement", String.valueOf(storey <= basements), table.source(tallest));
            heightAboveGround += storey > basements ? table.number(tallest, "层高") : 0;
            if (rows.size() > 1) {
                analysis.notice(
                        "模型有多个塔：每层的层高、位移角、位移比和受剪承载力比取各塔中最不利的，重力、剪力、刚度和承载力取各塔之和。分塔的条文请分塔导入。",
                        "The model has several towers. A storey has the least favourable of their heights, drifts and ratios, and the sums of their weights, shears, stiffnesses and capacities. Import each tower alone to check it by itself.");
            }
        });
    }

    private void readWeights(StoreyTable table) {
        int wholeLive = table.columns().lastIndexOf("活载质量");
        // PKPM prints only the part of the live load that counts in the seismic weight.
        double printedShare = wholeLive > table.columns().indexOf("活载质量")
                ? 1
                : Double.parseDouble(analysis.building().values().getOrDefault("seismicLiveFactor", "0"));
        Map<String, Double> sums = new HashMap<>();
        for (StoreyTable.Row row : table.rows()) {
            double dead = KN_PER_TONNE * table.number(row, "恒载质量");
            double added = table.columns().contains("附加质量")
                            && row.cells().size() == table.columns().size()
                    ? KN_PER_TONNE * table.number(row, "附加质量")
                    : 0;
            double live =
                    KN_PER_TONNE * table.number(row, wholeLive) / (printedShare > 0 ? printedShare : USUAL_LIVE_SHARE);
            Map<String, Double> loads = new LinkedHashMap<>();
            loads.put("weight", dead + added + KN_PER_TONNE * table.number(row, "活载质量"));
            loads.put("deadLoad", dead);
            if (printedShare > 0) {
                loads.put("liveLoad", live);
            }
            loads.forEach((key, load) -> summary.storey(row)
                    .put(key, sums.merge(key + row.storey(), load, Double::sum), "kN", table.source(row)));
            if (row.storey() > basements) {
                designWeight += 1.2 * (dead + added) + 1.4 * live;
                analysis.building()
                        .put("totalDeadLoad", sums.merge("dead", dead, Double::sum), "kN", table.source(row));
                if (printedShare > 0) {
                    analysis.building()
                            .put("totalLiveLoad", sums.merge("live", live, Double::sum), "kN", table.source(row));
                }
            }
        }
    }

    /** Only the ratio is printed. The stiffness is recovered with the least height and weight that the program can have used. */
    private void readStiffness() {
        for (String direction : List.of("X", "Y")) {
            file.all(direction + "向刚重比\\s*EJd/GH\\*\\*2\\s*=\\s*" + OutFile.NUMBER).stream()
                    .min(Comparator.comparingDouble(hit -> hit.number(1)))
                    .filter(hit -> designWeight > 0)
                    .ifPresent(hit -> {
                        analysis.building()
                                .put(
                                        "stiffness" + direction,
                                        hit.number(1) * designWeight * heightAboveGround * heightAboveGround,
                                        "kN*m2",
                                        file.source(hit.line()))
                                .put("totalGravityLoad", designWeight, "kN", file.source(hit.line()));
                        analysis.notice(
                                "等效侧向刚度由最小的刚重比、地上高度和 1.2 恒 + 1.4 活反算。",
                                "The lateral stiffness is worked back from the least printed ratio, the height above the basements, and 1.2 dead + 1.4 live.");
                    });
        }
    }
}
