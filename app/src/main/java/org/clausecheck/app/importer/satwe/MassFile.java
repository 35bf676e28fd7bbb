package org.clausecheck.app.importer.satwe;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.clausecheck.app.importer.model.Analysis;
import org.clausecheck.app.importer.model.Entry;
import org.clausecheck.app.importer.model.OutFile;
import org.clausecheck.domain.Text;

/** Reads {@code wmass.out}: the building's parameters, its storeys and its stiffness against its weight. */
final class MassFile {
    /** The programs weigh a tonne as 10 kN. */
    private static final double KN_PER_TONNE = 10;

    private static final Map<String, String> SYSTEMS = Map.of(
            "剪力墙", "wall", "框剪", "frame-wall", "框架-剪力墙", "frame-wall", "框筒", "frame-core", "框架-核心筒", "frame-core");
    private static final Map<String, String> INTENSITIES =
            Map.of("6", "6", "7", "7(0.10g)", "7.5", "7(0.15g)", "8", "8(0.20g)", "8.5", "8(0.30g)", "9", "9");

    private final OutFile file;
    private final Analysis analysis;
    private final int basements;
    private double heightAboveGround;
    private double designWeight;

    MassFile(OutFile file, Analysis analysis) {
        this.file = file;
        this.analysis = analysis;
        this.basements = file.setting("地下室层数")
                .map(hit -> (int) file.number(hit.group(1), hit.line()))
                .orElseThrow(() -> file.unknown(0, new Text("总信息中的“地下室层数”", "the general parameters, with 地下室层数")));
    }

    /** Returns the storey just above the level of fixity. {@code fixedAtTop} says which end of a storey the program counts. */
    int read(boolean fixedAtTop) {
        readStoreys();
        readWeights();
        readParameters();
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
                        "模型有多个塔：每层取各塔的最大层高和位移角，重力和剪力取各塔之和。分塔的条文请分塔导入。",
                        "The model has several towers. A storey has their greatest height and drift, and the sum of their weights and shears. Import each tower alone to check it by itself.");
            }
        });
    }

    private void readWeights() {
        file.first("塔号.*恒载质量").ifPresent(header -> {
            StoreyTable table = new StoreyTable(file, header.line());
            int live = table.columns().indexOf("活载质量");
            int wholeLive = table.columns().lastIndexOf("活载质量");
            Map<Integer, Double> weights = new HashMap<>();
            for (StoreyTable.Row row : table.rows()) {
                double dead = table.number(row, "恒载质量")
                        + (table.columns().contains("附加质量")
                                        && row.cells().size() == table.columns().size()
                                ? table.number(row, "附加质量")
                                : 0);
                double weight =
                        weights.merge(row.storey(), KN_PER_TONNE * (dead + table.number(row, "活载质量")), Double::sum);
                SummaryFiles.storeyOf(analysis, row, file).put("weight", weight, "kN", table.source(row));
                // Where only the representative half of the live load is printed, the whole is twice that.
                designWeight += row.storey() > basements
                        ? KN_PER_TONNE * (1.2 * dead + 1.4 * (wholeLive > live ? 1 : 2) * table.number(row, wholeLive))
                        : 0;
            }
        });
    }

    private void readParameters() {
        Entry building = analysis.building();
        file.setting("结构(?:体系|类别)")
                .filter(hit -> SYSTEMS.containsKey(hit.group(1).replace("结构", "")))
                .ifPresent(hit -> building.put(
                        "system",
                        requireNonNull(SYSTEMS.get(hit.group(1).replace("结构", ""))),
                        file.source(hit.line())));
        file.setting("结构(?:体系|类别)")
                .filter(hit -> !building.values().containsKey("system"))
                .ifPresent(hit -> analysis.notice(
                        "结构体系“%s”（%s）没有对应的选项，请自行填写。",
                        "The system '%s' (%s) has no counterpart, and is left to be given.",
                        hit.group(1),
                        file.source(hit.line())));
        file.setting("地震烈度").ifPresent(hit -> {
            String written = hit.group(1).replace(" ", "");
            String degree = Entry.text(file.number(written.replaceFirst("\\(.*", ""), hit.line())
                    + (written.matches(".*\\(0\\.(15|30?)g\\)") ? 0.5 : 0));
            building.put(
                    "intensity",
                    Optional.ofNullable(INTENSITIES.get(degree))
                            .orElseThrow(
                                    () -> file.unknown(hit.line(), new Text("6 至 9 度的烈度", "an intensity from 6 to 9"))),
                    file.source(hit.line()));
        });
        number("结构重要性系数", building, "importanceFactor");
        number("全楼地震力放大系数", analysis.method(), "seismicFactor");
        number("周期折减系数", analysis.method(), "periodFactor");
        number("结构的阻尼比", analysis.method(), "damping");
        file.setting("(?:是否)?考虑\\s*P-(?i:delt)")
                .ifPresent(hit -> analysis.method()
                        .put("secondOrder", String.valueOf(!hit.group(1).matches("否|不考虑")), file.source(hit.line())));
    }

    private void number(String label, Entry entry, String key) {
        file.setting(label)
                .ifPresent(hit -> entry.put(
                        key,
                        file.number(hit.group(1), hit.line())
                                / (file.line(hit.line()).contains("%") ? 100 : 1),
                        "",
                        file.source(hit.line())));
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
