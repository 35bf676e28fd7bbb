package org.clausecheck.app.importer.satwe;

import java.util.Map;
import java.util.Optional;
import org.clausecheck.app.importer.model.Analysis;
import org.clausecheck.app.importer.model.Entry;
import org.clausecheck.app.importer.model.OutFile;
import org.clausecheck.domain.Text;

/** Reads the site, the earthquake and the seismic grades from {@code wmass.out}. */
record SeismicSettings(Settings settings, OutFile file, Analysis analysis) {
    private static final Map<String, String> INTENSITIES =
            Map.of("6", "6", "7", "7(0.10g)", "7.5", "7(0.15g)", "8", "8(0.20g)", "8.5", "8(0.30g)", "9", "9");
    private static final Map<String, String> SITES =
            Map.of("I0类?", "I0", "I1类?", "I1", "I类?", "I", "II类?", "II", "III类?", "III", "IV类?", "IV");
    private static final Map<String, String> GROUPS = Map.of("第?一组?", "1", "第?二组?", "2", "第?三组?", "3");
    private static final Map<String, String> GRADES =
            Map.of("0", "special", "1", "1", "2", "2", "3", "3", "4", "4", "5", "none");

    private static final String ACTIONS = "地震力计算信息";
    private static final String NO_ACTION = "不计算地震(作用|力)";
    private static final String HORIZONTAL = "计算(水平|X,Y两个方向的)地震(作用|力)";
    private static final String WITH_VERTICAL = "计算(水平.*竖向|X,Y,Z三个方向的)地震.*";

    /** The system and the material must have been read. */
    void read() {
        Entry building = analysis.building();
        settings.find("地震烈度").ifPresent(this::readIntensity);
        settings.choice("场地类别", building, "siteClass", SITES);
        settings.choice("设计地震分组", building, "designGroup", GROUPS);
        settings.choice(
                ACTIONS,
                building,
                "earthquakeAxes",
                Map.of(NO_ACTION, "none", HORIZONTAL, "both", WITH_VERTICAL, "both"));
        settings.choice(
                ACTIONS,
                building,
                "verticalAnalysed",
                Map.of(NO_ACTION, "false", HORIZONTAL, "false", WITH_VERTICAL, "true"));
        settings.number("全楼地震力放大系数", analysis.method(), "seismicFactor");
        settings.number("周期折减系数", analysis.method(), "periodFactor");
        settings.number("结构的阻尼比", analysis.method(), "damping");
        readGrades();
        if (settings.find(ACTIONS, NO_ACTION).isEmpty()) {
            readAction();
        }
    }

    private void readIntensity(OutFile.Hit hit) {
        String written = hit.group(1).replace(" ", "");
        String degree = Entry.text(file.number(written.replaceFirst("\\(.*", ""), hit.line())
                + (written.matches(".*\\(0\\.(15|30?)g\\)") ? 0.5 : 0));
        String intensity = Optional.ofNullable(INTENSITIES.get(degree))
                .orElseThrow(() -> file.unknown(hit.line(), new Text("6 至 9 度的烈度", "an intensity from 6 to 9")));
        analysis.building().put("intensity", intensity, file.source(hit.line()));
    }

    private void readAction() {
        Entry building = analysis.building();
        settings.flag("是否考虑偶然偏心", building, "accidentalEccentricity");
        settings.flag("是否考虑双向地震扭转效应", building, "twoWayEarthquake");
        settings.flag("是否扭转效应明显", building, "markedTorsion");
        settings.find("是否扭转效应明显", "否")
                .ifPresent(hit -> analysis.notice(
                        "“扭转效应不明显”取自计算参数（%s），并非软件判断的结果，请核实；长周期结构的最小剪重比与此有关。",
                        "That torsion is not marked is a setting of the run (%s), and no result. Make sure of it, as it lowers the least shear of a building with a long period.",
                        file.source(hit.line())));
        settings.number("斜交抗侧力构件方向的附加地震数", building, "skewDirections");
        settings.find("使用自定义地震影响系数曲线", "是")
                .or(() -> settings.find("(?:是否考虑|按照\\S*进行)性能设计", "是"))
                .ifPresentOrElse(
                        override -> settings.noticeOverridden(
                                override,
                                new Text("地震影响系数最大值和特征周期", "peaks of the spectrum and characteristic period")),
                        this::readSpectrum);
    }

    /** PKPM gives both peaks the same label, and tells them apart by name. */
    private void readSpectrum() {
        Entry building = analysis.building();
        settings.number("地震影响系数最大值(?!.*Rmax2)", building, "alphaMax");
        settings.number("(?:罕遇地震影响系数最大值|地震影响系数最大值(?=.*Rmax2))", building, "rareAlphaMax");
        settings.find("特征周期").ifPresent(hit -> settings.number(hit, building, "characteristicPeriod", "s"));
    }

    /** All three grades are printed, whatever members the model has. */
    private void readGrades() {
        Entry building = analysis.building();
        boolean steel = "steel".equals(building.values().get("structureMaterial"));
        settings.choice(steel ? "钢框架的抗震等级" : "框架的抗震等级", building, "frameSeismicGrade", GRADES);
        if (building.values().getOrDefault("system", "").matches("frame(-.*brace)?")) {
            return;
        }
        Optional<OutFile.Hit> walls = settings.find("剪力墙的抗震等级");
        Optional<String> ofSteelFrame = settings.find("钢框架的抗震等级").map(hit -> hit.group(1));
        if (steel && walls.isPresent() && !walls.map(hit -> hit.group(1)).equals(ofSteelFrame)) {
            analysis.notice(
                    "钢结构模型中剪力墙的抗震等级（%s）与钢框架的不同，无法判断墙采用哪一个，请自行填写。",
                    "In this steel model the walls' seismic grade (%s) is not the steel frame's. The files do not say which the walls take, so it is left to be given.",
                    file.source(walls.get().line()));
        } else {
            settings.choice("剪力墙的抗震等级", building, "seismicGrade", GRADES);
        }
    }
}
