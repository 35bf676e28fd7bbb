package org.clausecheck.app.importer.etabs;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.clausecheck.app.importer.model.Analysis;
import org.clausecheck.app.importer.model.Census;
import org.clausecheck.app.importer.model.Course;
import org.clausecheck.app.importer.model.Entry;
import org.clausecheck.app.importer.model.Pier;
import org.clausecheck.app.importer.plan.Leg;
import org.clausecheck.app.importer.plan.Panel;
import org.clausecheck.app.spreadsheet.Grid;
import org.clausecheck.domain.Text;
import org.clausecheck.io.Problems;

/**
 * Reads the table Pier Section Properties. It gives any pier as one rectangle, so a pier of several areas is taken as
 * straight only where the model's panels show that it is.
 */
final class PierSections {
    private static final EtabsUnits.Kind LENGTH = EtabsUnits.Kind.LENGTH;

    /** In mm: tables are rounded. */
    private static final double SAME_THICKNESS = 0.06;

    private static final double SAME_LENGTH = 20;
    private static final Text MAY_BE_BENT = new Text(
            "该墙肢由多块墙板组成，可能有转折或间断，而表格只给出一个等效矩形；请确认它是直的，或连同模型的 .e2k 文件一起导入",
            "This pier is made of several areas and may be bent or broken, while the table gives only an equivalent rectangle; confirm that it is straight, or import it with the model's .e2k file");
    private static final Text WITH_COLUMNS = new Text(
            "模型中该墙肢含柱：尺寸和内力都含柱的部分，请核对并补充端柱",
            "In the model this pier includes columns, which its sizes and forces take in; check them and describe the end columns");

    private final Analysis analysis;
    private final WallAreas walls;
    private final List<Double> thicknesses;
    private final Map<WallAreas.Label, List<Pier>> piers = new LinkedHashMap<>();

    /** {@code thicknesses} are those of the model's wall properties, in mm. */
    PierSections(Analysis analysis, WallAreas walls, List<Double> thicknesses) {
        this.analysis = analysis;
        this.walls = walls;
        this.thicknesses = thicknesses;
    }

    /** For each label its one pier, or its legs. */
    Map<WallAreas.Label, List<Pier>> read(List<EtabsTable> tables, Problems problems) {
        Map<List<String>, List<String>> seen = new HashMap<>();
        tables.forEach(table -> table.forEachRow(row -> {
            List<String> earlier =
                    seen.putIfAbsent(List.of(table.name(row, "Story"), table.name(row, "Pier")), row.cells());
            if (earlier == null) {
                piers.put(new WallAreas.Label(table.text(row, "Story"), table.text(row, "Pier")), piersOf(table, row));
            } else if (!earlier.equals(row.cells())) {
                problems.add(
                        "layout",
                        table.placeOf(row),
                        "该墙肢已有一行不同的截面。请只保留一次计算的表。",
                        "This pier has another, different row. Keep the tables of one run only.");
            }
        }));
        problems.refuseIfAny();
        readStoreys(tables);
        piers.values().forEach(analysis.piers()::addAll);
        walls.labelled()
                .forEach((label, panels) -> analysis.census()
                        .notRead(
                                Census.Kind.PANEL,
                                piers.containsKey(label) ? 0 : panels.size(),
                                new Text(
                                        "其墙肢不在 Pier Section Properties 中",
                                        "their pier is not in Pier Section Properties")));
        walls.unlabelled()
                .values()
                .forEach(panels -> analysis.census()
                        .notRead(
                                Census.Kind.PANEL,
                                panels.size(),
                                new Text("没有墙肢标签，ETABS 不输出其内力", "they have no pier label, so ETABS gives no forces")));
        return piers;
    }

    /** A pier that changes over its storey has its smaller sizes. */
    private List<Pier> piersOf(EtabsTable table, Grid.Row row) {
        String storey = table.text(row, "Story");
        String name = table.text(row, "Pier");
        ToDoubleFunction<String> size = column -> table.number(row, column, LENGTH);
        double thickness = Math.min(size.applyAsDouble("Thickness Bottom"), size.applyAsDouble("Thickness Top"));
        double length = Math.min(size.applyAsDouble("Width Bottom"), size.applyAsDouble("Width Top"));
        WallAreas.Label label = new WallAreas.Label(storey, name);
        List<Panel> panels = walls.labelled().getOrDefault(label, List.of());
        List<Leg> legs = Leg.ofPier(panels);
        boolean isOneArea = table.textIfAny(row, table.either("# Area Objects", "Num Area Obj", "NumAreaObj"))
                .matches("[01]?");
        if (!isOneArea && legs.size() > 1) {
            return withConcrete(new ModelPiers(walls, analysis).of(label, storey, name, legs), table, row);
        }
        analysis.census().read(Census.Kind.PANEL, panels.size());
        boolean isStraight = isOneArea
                || (legs.size() == 1
                        && !walls.isIncomplete(label)
                        && Math.abs(legs.get(0).line().length() - length) <= SAME_LENGTH);
        // The rectangle has the pier's whole area, so after a bend or a step its thickness is seldom that of any wall
        // property.
        boolean isDefined = thicknesses.stream().anyMatch(defined -> Math.abs(defined - thickness) <= SAME_THICKNESS);
        double least = isStraight && !isOneArea ? legs.get(0).thickness() : Double.NaN;
        boolean isStepped = panels.stream().anyMatch(panel -> panel.thickness() > least);
        boolean isThicknessReal = isOneArea || isDefined || !Double.isNaN(least);
        Pier pier = new Pier(
                storey,
                name,
                isThicknessReal || isStraight
                        ? Course.Line.around(
                                size.applyAsDouble("CG Bottom X"),
                                size.applyAsDouble("CG Bottom Y"),
                                table.number(row, table.either("AxisAngle", "Axis Angle"), EtabsUnits.Kind.ANGLE),
                                length)
                        : new Course.Nodes(name + " start", name + " end", Double.NaN, false),
                isStepped ? Math.min(least, thickness) : isThicknessReal ? thickness : Double.NaN,
                length,
                table.source(row));
        pier.anchor(name, thickness);
        walls.cautionOfOpenings(pier, panels);
        if (isStepped
                || Stream.of("Thickness ", "Width ")
                        .anyMatch(each ->
                                Math.abs(size.applyAsDouble(each + "Bottom") - size.applyAsDouble(each + "Top")) > 1)) {
            ModelPiers.cautionOfLeastSizes(pier, analysis);
        }
        if (!isStraight) {
            pier.doubtOutline(MAY_BE_BENT);
            analysis.notices()
                    .list(
                            "这些墙肢由多块墙板组成，表格看不出它们是不是直的；把同一模型的 .e2k 放在同一目录中再导入即可确定：%s。",
                            "These piers are made of several areas, and the tables do not show that they are straight; import them with the same model's .e2k in their folder: %s.",
                            pier.toString());
        }
        if (!isThicknessReal) {
            pier.caution(Text.of(
                    "表中的 %s mm 可能只是等效厚度，故墙厚留待填写",
                    "The table's %s mm may be only an equivalent thickness, so the thickness is left to be given",
                    Entry.text(thickness)));
        }
        if (!table.textIfAny(row, table.either("# Line Objects", "Num Line Obj", "NumLineObj"))
                .matches("0?")) {
            pier.doubtOutline(WITH_COLUMNS);
        }
        return withConcrete(List.of(pier), table, row);
    }

    private static List<Pier> withConcrete(List<Pier> piers, EtabsTable table, Grid.Row row) {
        piers.stream()
                .filter(pier -> table.textIfAny(row, "Material").matches("C\\d\\d")
                        && (piers.size() == 1 || !pier.inputs().values().containsKey("concrete")))
                .forEach(pier -> pier.inputs().put("concrete", table.text(row, "Material"), table.source(row)));
        return piers;
    }

    /** Storeys that no model gave are found from the piers' levels. */
    private void readStoreys(List<EtabsTable> tables) {
        record Level(String storey, double top, double height, String source) {}
        if (piers.values().stream()
                .flatMap(List::stream)
                .allMatch(pier -> analysis.storeys().containsKey(pier.storey()))) {
            return;
        }
        analysis.storeys().clear();
        analysis.notice(
                "楼层及层高由墙肢的标高推得，没有墙肢的楼层未列出。",
                "Storeys and their heights come from the piers' levels; one with no pier is not listed.");
        Map<String, Level> tallest = new LinkedHashMap<>();
        tables.forEach(table -> table.forEachRow(row -> {
            double top = table.number(row, "CG Top Z", LENGTH);
            Level level = new Level(
                    table.text(row, "Story"), top, top - table.number(row, "CG Bottom Z", LENGTH), table.source(row));
            tallest.merge(level.storey(), level, (one, other) -> other.height() > one.height() ? other : one);
        }));
        tallest.values().stream()
                .sorted(Comparator.comparingDouble(Level::top))
                .forEach(level -> analysis.storey(level.storey()).put("height", level.height(), "mm", level.source()));
    }
}
