package org.clausecheck.app.importer.satwe;

import java.util.Map;
import org.clausecheck.app.importer.model.Analysis;
import org.clausecheck.app.importer.model.OutFile;

/** Reads from {@code wmass.out} what kind of structure it is, and how it was analysed. */
record GeneralSettings(Settings settings, OutFile file, Analysis analysis) {
    private static final Map<String, String> SYSTEMS = Map.of(
            "剪力墙",
            "wall",
            "框剪",
            "frame-wall",
            "框架-剪力墙",
            "frame-wall",
            "框筒",
            "frame-core",
            "框架-核心筒",
            "frame-core",
            "框架",
            "frame",
            "钢框架",
            "frame",
            "钢框架-中心支撑",
            "frame-brace",
            "钢框架-偏心支撑",
            "frame-eccentric-brace",
            "筒中筒",
            "tube-in-tube");

    /** PKPM's 钢砼 is short for reinforced concrete, and does not mean steel with concrete. */
    private static final Map<String, String> MATERIALS =
            Map.of("(钢筋混凝土|钢筋砼|钢砼)(结构)?", "concrete", "钢[与和-](混凝土|砼)混合结构", "composite", "([有无]填充墙的?)?钢结构", "steel");

    void read() {
        settings.find("结构(?:体系|类别)").ifPresent(this::readSystem);
        settings.choice("结构材料信息", analysis.building(), "structureMaterial", MATERIALS);
        settings.number("结构重要性系数", analysis.building(), "importanceFactor");
        settings.flag("(?:是否)?考虑(?:结构)?整体缺陷", analysis.building(), "notionalLoads");
        settings.find("(?:是否)?考虑\\s*P-(?i:delt)")
                .ifPresent(hit -> analysis.method()
                        .put("secondOrder", String.valueOf(!hit.group(1).matches("否|不考虑")), file.source(hit.line())));
    }

    private void readSystem(OutFile.Hit hit) {
        String system = SYSTEMS.get(hit.group(1).replace("结构", ""));
        if (system == null) {
            analysis.notice(
                    "结构体系“%s”（%s）没有对应的选项，请自行填写。",
                    "The system '%s' (%s) has no counterpart, and is left to be given.",
                    hit.group(1),
                    file.source(hit.line()));
        } else {
            analysis.building().put("system", system, file.source(hit.line()));
        }
    }
}
