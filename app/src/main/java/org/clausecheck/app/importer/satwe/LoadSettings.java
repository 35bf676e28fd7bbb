package org.clausecheck.app.importer.satwe;

import java.util.List;
import java.util.Map;
import org.clausecheck.app.importer.model.Analysis;
import org.clausecheck.app.importer.model.Entry;
import org.clausecheck.app.importer.model.OutFile;
import org.clausecheck.domain.Text;

/** Reads the wind, the factors of the combinations and the reduction of live load from {@code wmass.out}. */
record LoadSettings(Settings settings, OutFile file, Analysis analysis) {
    private static final List<Map.Entry<String, String>> REDUCTIONS = List.of(
            Map.entry("2-+3", "liveReduction2to3"),
            Map.entry("4-+5", "liveReduction4to5"),
            Map.entry("6-+8", "liveReduction6to8"),
            Map.entry("9-+20", "liveReduction9to20"),
            Map.entry("20层以上|>\\s*20", "liveReductionOver20"));
    private static final int LINES_OF_REDUCTIONS = 12;

    void read() {
        Entry building = analysis.building();
        settings.number("(?:活荷重力荷载代表值组合系数|重力荷载代表值效应的活荷组合值系数)", building, "seismicLiveFactor");
        settings.number("考虑结构(?:设计)?(?:使用|工作)年限的活荷载调整系数", building, "liveLoadLifeFactor");
        if (settings.find("风荷载计算信息", "不计算.*").isEmpty()) {
            readWind();
        }
        settings.find("采用自定义组合", "是")
                .or(() -> settings.find("使用建模自定义组合模板", "是"))
                .ifPresentOrElse(
                        override -> settings.noticeOverridden(override, new Text("分项系数", "load factors")),
                        this::readFactors);
        settings.flag("柱、墙活荷载是否折减", building, "liveLoadReduced");
        if ("true".equals(building.values().get("liveLoadReduced"))) {
            settings.find("按建模菜单\\S*计算活荷载折减系数", "是")
                    .or(() -> settings.find("考虑楼面活荷载折减方式", "(?!传统).*"))
                    .ifPresentOrElse(
                            override ->
                                    settings.noticeOverridden(override, new Text("活荷载折减系数", "reductions of live load")),
                            this::readReductions);
        }
    }

    private void readWind() {
        settings.number("(?:风荷载计算用阻尼比|风荷载作用下结构的阻尼比)", analysis.method(), "windDamping");
        settings.number("(?:舒适度验算用阻尼比|风荷载作用下舒适度验算阻尼比)", analysis.method(), "comfortDamping");
        settings.find("使用指定风荷载数据", "是")
                .or(() -> settings.find("保留分析模型上自定义的风荷载", "是"))
                .ifPresentOrElse(
                        override -> settings.noticeOverridden(override, new Text("基本风压", "wind pressures")),
                        () -> settings.find("修正后的基本风压")
                                .ifPresent(hit -> settings.number(hit, analysis.building(), "windPressure", "kN/m2")));
    }

    private void readFactors() {
        Entry building = analysis.building();
        settings.number("恒载分项系数", building, "deadLoadFactor");
        settings.number("活载分项系数", building, "liveLoadFactor");
        settings.number("风荷载分项系数", building, "windLoadFactor");
        if ("none".equals(building.values().get("earthquakeAxes"))) {
            return;
        }
        settings.number("重力荷载分项系数", building, "seismicGravityFactor");
        settings.number("水平地震(?:力|作用)分项系数", building, "horizontalSeismicFactor");
        settings.flag("(?:风荷载是否参与地震组合|地震与风同时组合)", building, "windWithEarthquake");
        settings.find("竖向地震(?:力|作用)分项系数")
                .filter(hit -> "true".equals(building.values().get("verticalAnalysed")))
                .ifPresent(hit -> analysis.notice(
                        "%s 未说明该系数用于竖向地震为主还是为辅的组合，故未采用。",
                        "%s does not say whether the vertical earthquake leads or accompanies, so that factor is not taken.",
                        settings.mass().quoted(hit.line())));
    }

    private void readReductions() {
        file.first("^\\s*计算截面以上的?层数").ifPresent(header -> {
            for (Map.Entry<String, String> reduction : REDUCTIONS) {
                file
                        .all(
                                "^\\s*(?:" + reduction.getKey() + ")\\s+(\\S+)\\s*$",
                                header.line(),
                                header.line() + LINES_OF_REDUCTIONS)
                        .stream()
                        .findFirst()
                        .ifPresentOrElse(
                                hit -> settings.number(hit, analysis.building(), reduction.getValue(), ""),
                                () -> settings.mass().notUnderstood(header.line()));
            }
        });
    }
}
