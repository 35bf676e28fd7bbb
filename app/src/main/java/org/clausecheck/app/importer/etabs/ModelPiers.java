package org.clausecheck.app.importer.etabs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.clausecheck.app.importer.model.Analysis;
import org.clausecheck.app.importer.model.Census;
import org.clausecheck.app.importer.model.Pier;
import org.clausecheck.app.importer.plan.Leg;
import org.clausecheck.app.importer.plan.Panel;
import org.clausecheck.domain.Text;

/** Makes piers of a model's wall panels, and counts the panels that are in none. */
record ModelPiers(WallAreas walls, Analysis analysis) {
    private static final Text INCOMPLETE = new Text(
            "该墙肢有未能读入的墙板（弧形、倾斜或没有截面），其尺寸和形状不完整",
            "Some panels of this pier are curved, leaning or without a section, so its sizes and shape are incomplete");

    /** Where no table lists the piers. One with no label is named after its first panel. */
    void readAll(Map<String, Double> heights) {
        walls.labelled()
                .forEach((label, panels) ->
                        analysis.piers().addAll(of(label, label.storey(), label.name(), Leg.ofPier(panels))));
        walls.unlabelled().forEach((storey, panels) -> {
            List<Leg> legs = Leg.ofStorey(panels, requireNonNull(heights.get(storey)));
            for (int i = 0; i < legs.size(); i++) {
                String first = legs.get(i).panels().get(0).name();
                long earlier = legs.subList(0, i).stream()
                        .filter(leg -> leg.panels().get(0).name().equals(first))
                        .count();
                Pier pier = legs.get(i).asPier(storey, "area-" + first + (earlier == 0 ? "" : "-" + (earlier + 1)));
                walls.cautionOfOpenings(pier, legs.get(i).panels());
                analysis.piers().add(pier);
                analysis.notices()
                        .list(
                                "这些墙没有墙肢标签，按其墙板命名；加上标签后 ETABS 才会输出其内力：%s。",
                                "These walls have no pier label, and are named after their panels; ETABS gives their forces only once they have one: %s.",
                                pier.toString());
            }
            count(panels, legs);
        });
    }

    /** A pier for each leg of a label. */
    List<Pier> of(WallAreas.Label label, String storey, String name, List<Leg> legs) {
        List<Pier> piers = new ArrayList<>();
        for (Leg leg : legs) {
            Pier pier = leg.asPier(storey, legs.size() == 1 ? name : name + "." + (piers.size() + 1));
            walls.cautionOfOpenings(pier, leg.panels());
            if (leg.panels().stream().anyMatch(panel -> panel.thickness() > leg.thickness())) {
                cautionOfLeastSizes(pier, analysis);
            }
            if (walls.isIncomplete(label)) {
                pier.doubtOutline(INCOMPLETE);
            }
            piers.add(pier);
        }
        if (legs.size() > 1) {
            analysis.notices()
                    .list(
                            "这些墙肢标签有转折、间断或洞口，已按直段拆开：%s。",
                            "These pier labels are bent, or broken by a gap or an opening, and are split into their straight legs: %s.",
                            name + "@" + storey);
        }
        count(walls.labelled().getOrDefault(label, List.of()), legs);
        return piers;
    }

    static void cautionOfLeastSizes(Pier pier, Analysis analysis) {
        pier.caution(new Text(
                "该墙肢的厚度或长度沿高度或长度有变化，按最小的尺寸验算",
                "This pier's thickness or length varies over its height or along it, and its least sizes are checked"));
        analysis.notices()
                .list(
                        "这些墙肢的厚度或长度有变化，取最小的尺寸：%s。",
                        "These piers vary in thickness or length, and have their least sizes: %s.", pier.toString());
    }

    private void count(List<Panel> panels, List<Leg> legs) {
        int used = (int)
                legs.stream().flatMap(leg -> leg.panels().stream()).distinct().count();
        analysis.census().read(Census.Kind.PANEL, used);
        analysis.census()
                .notRead(Census.Kind.LINTEL, panels.size() - used, new Text("不贯通层高", "they do not span their storey"));
    }
}
