package org.clausecheck.app.importer.yjk;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.clausecheck.app.importer.model.Analysis;
import org.clausecheck.app.importer.model.Census;
import org.clausecheck.app.importer.model.Course;
import org.clausecheck.app.importer.model.Entry;
import org.clausecheck.app.importer.model.Pier;
import org.clausecheck.app.importer.plan.Leg;
import org.clausecheck.app.importer.plan.Panel;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Text;
import org.clausecheck.io.FileNames;
import org.clausecheck.io.Limit;
import org.clausecheck.io.StorageTrouble;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteConfig;

/** Reads the storeys and walls of YJK's model as it was drawn, {@code dtlmodel.ydb}. It has no forces. */
public final class ModelDatabase {
    private static final Map<String, String> SYSTEMS =
            Map.of("10102", "frame-wall", "10103", "frame-core", "10105", "wall");
    private static final Map<String, String> INTENSITIES = Map.of(
            "30201",
            "6",
            "30202",
            "7(0.10g)",
            "30203",
            "7(0.15g)",
            "30204",
            "8(0.20g)",
            "30205",
            "8(0.30g)",
            "30206",
            "9");
    private static final Map<String, Census.Kind> OTHER_MEMBERS = Map.of(
            "tblColSeg",
            Census.Kind.COLUMN,
            "tblBeamSeg",
            Census.Kind.BEAM,
            "tblSubBeam",
            Census.Kind.BEAM,
            "tblBraceSeg",
            Census.Kind.BRACE,
            "tblSlab",
            Census.Kind.FLOOR);
    private static final int PLAIN_SECTION = 1;

    /** A negative first node of an axis is the centre of an arc, and a negative grade one that the program chose. */
    private static final String WALLS = """
            SELECT wall.ID, wall.No_, one.X, one.Y, two.X, two.Y, section.B, section.Kind, axis.Jt1ID < 0,
                   wall.GridID IN (SELECT GridID FROM tblWallHole), wall.HDiffB, min(wall.HDiff1, wall.HDiff2),
                   abs(CAST(grade.ShapeVal AS REAL)), one.X + two.X + section.B IS NULL
            FROM tblWallSeg wall
            LEFT JOIN tblWallSect section ON section.ID = wall.SectID
            LEFT JOIN tblGrid grid ON grid.ID = wall.GridID
            LEFT JOIN tblAxis axis ON axis.ID = grid.AxisID
            LEFT JOIN tblJoint one ON one.ID = grid.Jt1ID
            LEFT JOIN tblJoint two ON two.ID = grid.Jt2ID
            LEFT JOIN tblProperty grade ON grade.ID = wall.ID AND grade.Name = 'HNTDJ'
            WHERE wall.StdFlrID = ? GROUP BY wall.ID ORDER BY wall.No_""";

    private final Connection database;
    private final String file;
    private final Analysis analysis = new Analysis();

    private ModelDatabase(Connection database, String file) {
        this.database = database;
        this.file = file;
    }

    public static Optional<Path> among(List<Path> files) {
        return files.stream()
                .filter(file -> FileNames.of(file).matches(files.size() == 1 ? "(?i).*\\.ydb" : "(?i)dtlmodel.*\\.ydb"))
                .findFirst();
    }

    public static Analysis read(Path path) {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        try (Connection database =
                config.createConnection("jdbc:sqlite:" + path.toAbsolutePath().toUri())) {
            return new ModelDatabase(database, FileNames.of(path)).read(Place.of(path.toString()));
        } catch (SQLException unreadable) {
            LoggerFactory.getLogger(ModelDatabase.class).debug("Unreadable database", unreadable);
            throw new RefusedException(
                    "layout",
                    Place.of(path.toString()),
                    StorageTrouble.of(unreadable)
                            .map(StorageTrouble::text)
                            .orElse(
                                    new Text(
                                            "不是 YJK 的模型数据库，或已损坏，或其版本的表结构不同。请改为指定“设计结果”目录。",
                                            "This is no model database of YJK, or is damaged, or has the tables of another version. Name the folder of results instead.")));
        }
    }

    private Analysis read(Place place) throws SQLException {
        Map<Integer, String> settings = new HashMap<>();
        each(
                "SELECT ID, ParaVal FROM tblProjectPara WHERE ID IN (101, 106, 302)",
                row -> settings.put(row.getInt(1), Objects.toString(row.getString(2), "")));
        Optional.ofNullable(SYSTEMS.get(settings.getOrDefault(101, "")))
                .ifPresent(system -> analysis.building().put("system", system, source("tblProjectPara", 101)));
        Optional.ofNullable(INTENSITIES.get(settings.getOrDefault(302, "")))
                .ifPresent(degree -> analysis.building().put("intensity", degree, source("tblProjectPara", 302)));
        String basements = settings.getOrDefault(106, "");
        each("SELECT ID, No_, StdFlrID, Height FROM tblFloor ORDER BY No_", floor -> {
            String storey = String.valueOf(floor.getInt(2));
            Limit.STOREYS.require(analysis.storeys().size() + 1L, place);
            double height = finite(floor, 4);
            Entry entry = analysis.storey(storey).put("height", height, "mm", source("tblFloor", floor.getLong(1)));
            if (basements.matches("\\d{1,3}")) {
                entry.put(
                        "basement",
                        String.valueOf(floor.getInt(2) <= Integer.parseInt(basements)),
                        source("tblProjectPara", 106));
            }
            readWalls(storey, floor.getLong(3), height);
        });
        for (Map.Entry<String, Census.Kind> members : OTHER_MEMBERS.entrySet()) {
            each(
                    "SELECT name FROM sqlite_master WHERE type = 'table' AND name = ?",
                    table -> each(
                            "SELECT count(*) FROM " + members.getKey() + " JOIN tblFloor USING (StdFlrID)",
                            count -> analysis.census().passOver(members.getValue(), count.getInt(1))),
                    members.getKey());
        }
        analysis.notice(
                "模型数据库没有内力；墙按节点定位，未计偏心，梁按节点间的梁段计数。要验算承载力，请导入“设计结果”目录。",
                "A model database has no forces. Walls are placed by their nodes, without eccentricities, and beams are counted by their segments. To check strength, import the folder of results.");
        return analysis;
    }

    private void readWalls(String storey, long typicalFloor, double height) throws SQLException {
        List<Panel> panels = new ArrayList<>();
        Map<Panel, Text> doubts = new HashMap<>();
        each(
                WALLS,
                wall -> {
                    Course.Line line =
                            new Course.Line(finite(wall, 3), finite(wall, 4), finite(wall, 5), finite(wall, 6));
                    if (wall.getBoolean(9) || wall.getBoolean(14) || line.length() < 1) {
                        analysis.census()
                                .notRead(
                                        Census.Kind.PANEL,
                                        1,
                                        new Text("弧形墙，或缺少节点或截面", "curved, or without nodes or a section"));
                        return;
                    }
                    Panel panel = new Panel(
                            "W" + wall.getInt(2),
                            line,
                            finite(wall, 7),
                            -height,
                            0,
                            finite(wall, 13) > 0 ? "C" + Entry.text(finite(wall, 13)) : "",
                            source("tblWallSeg", wall.getLong(1)));
                    panels.add(panel);
                    if (wall.getBoolean(10)) {
                        analysis.census()
                                .notRead(
                                        Census.Kind.WALL_OPENING,
                                        1,
                                        new Text("已在所在墙肢上加提示", "their piers carry a caution"));
                        doubts.put(
                                panel,
                                new Text(
                                        "模型在该墙上开有洞口，其长度未按洞口分开",
                                        "The model has an opening in this wall, and its length is not divided there"));
                    } else if (wall.getInt(8) != PLAIN_SECTION) {
                        doubts.put(
                                panel,
                                Text.of(
                                        "模型中该墙的截面类型为 %d，不是普通墙：只取了墙厚",
                                        "The model gives this wall a section of kind %d, which is no plain wall; only its thickness is taken",
                                        wall.getInt(8)));
                    } else if (finite(wall, 11) != 0 || finite(wall, 12) != 0) {
                        doubts.put(
                                panel,
                                new Text(
                                        "模型中该墙的顶或底不在楼层标高上，其高度不同于层高",
                                        "In the model this wall's top or bottom is off its storey's level, so its height is not the storey's"));
                    }
                },
                typicalFloor);
        analysis.census().read(Census.Kind.PANEL, panels.size());
        for (Leg leg : Leg.ofStorey(panels, height)) {
            Pier pier = leg.asPier(storey, leg.panels().get(0).name());
            // Numbers change as the model is edited, and places do not.
            pier.anchor(
                    Math.round(leg.line().fromX() + leg.line().toX()) / 2 + ","
                            + Math.round(leg.line().fromY() + leg.line().toY()) / 2,
                    leg.thickness());
            leg.panels().stream().map(doubts::get).filter(Objects::nonNull).forEach(pier::doubtOutline);
            analysis.piers().add(pier);
        }
    }

    private static double finite(ResultSet row, int column) throws SQLException {
        double value = row.getDouble(column);
        if (!(Math.abs(value) < 1e12)) {
            throw new SQLException("No size or place: " + value);
        }
        return value;
    }

    private String source(String table, long id) {
        return file + "[" + table + "]:" + id;
    }

    private interface RowReader {
        void read(ResultSet row) throws SQLException;
    }

    private void each(String sql, RowReader reader, Object... parameters) throws SQLException {
        try (PreparedStatement statement = database.prepareStatement(sql)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setObject(i + 1, parameters[i]);
            }
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    reader.read(rows);
                }
            }
        }
    }
}
