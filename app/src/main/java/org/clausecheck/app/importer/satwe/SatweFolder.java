package org.clausecheck.app.importer.satwe;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clausecheck.app.importer.model.Analysis;
import org.clausecheck.app.importer.model.OutFile;
import org.clausecheck.app.importer.model.Situations;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.io.FileNames;
import org.clausecheck.io.NaturalOrder;
import org.clausecheck.io.Problems;

/** Reads the result folder of YJK or of PKPM's SATWE, whose files have the same names and nearly the same layouts. */
public final class SatweFolder {
    private static final Pattern STOREY_FILE = Pattern.compile("w(pj|wnl)(\\d{1,3})\\.out");
    private static final Pattern COPY =
            Pattern.compile("(?!w(mass|disp|zq|v02q)\\.out$).*w((pj|wnl)\\d|mass|disp|zq|v02q).*\\.(out|txt)");

    private final Map<String, Path> files = new TreeMap<>(NaturalOrder::compare);
    private final Analysis analysis = new Analysis();
    private final Problems problems = new Problems();
    private final PierForces forces;
    private Combinations combinations = new Combinations(new TreeMap<>());

    private SatweFolder(List<Path> paths, boolean yjk, Situations situations) {
        paths.forEach(path -> files.put(FileNames.of(path).toLowerCase(Locale.ROOT), path));
        this.forces = new PierForces(analysis, situations, yjk);
    }

    /** Whether these are the results of a run, or some of them. */
    public static boolean areResults(List<Path> files) {
        return files.stream().anyMatch(file -> FileNames.of(file).matches("(?i)(wmass|wpj\\d{1,3})\\.out"));
    }

    public static Analysis read(Path folder, List<Path> files, boolean yjk, Situations situations) {
        if (!areResults(files)) {
            throw Problems.refusal(
                    "layout",
                    Place.of(folder.toString()),
                    "这里没有 wmass.out，也没有 wpj1.out 等文件。请指定计算结果所在的目录。",
                    "There is no wmass.out here, nor a wpj1.out. Name the folder that holds the results.");
        }
        return new SatweFolder(files, yjk, situations).read(yjk);
    }

    private Analysis read(boolean yjk) {
        Optional<OutFile> mass = open("wmass.out");
        mass.ifPresentOrElse(
                file -> readSummaries(file, yjk),
                () -> analysis.notice(
                        "没有 wmass.out，总信息和各层的数据未导入。",
                        "There is no wmass.out, so nothing is imported of the building and its storeys."));
        Set<String> printed = new HashSet<>();
        Map<String, Path> ofStoreys = new HashMap<>();
        files.forEach((name, path) -> {
            Matcher ofStorey = STOREY_FILE.matcher(name);
            if (!ofStorey.matches()) {
                if (COPY.matcher(name).matches()) {
                    analysis.notices()
                            .list(
                                    "这些文件像是计算结果的副本，没有用到；若它们才是最新的，请改回原名：%s。",
                                    "These files look like copies of results, and are not used; if they are the latest, give them their usual names: %s.",
                                    FileNames.of(path));
                }
                return;
            }
            String storey = String.valueOf(Integer.parseInt(ofStorey.group(2)));
            Path twin = ofStoreys.putIfAbsent(ofStorey.group(1) + storey, path);
            if (twin != null) {
                problems.add(
                        "layout",
                        Place.of(path.toString()),
                        "它与 %s 是同一层的文件。请只保留本次计算的那一个。",
                        "This and %s are for the same storey. Keep only that of this run.",
                        FileNames.of(twin));
                return;
            }
            boolean isStale = mass.isPresent() && !analysis.storeys().containsKey(storey);
            if (isStale) {
                analysis.notices()
                        .list(
                                "wmass.out 中没有这些文件的楼层，它们应是以前的计算留下的，未导入：%s。",
                                "wmass.out lists no storey for these files, so they are taken as left from an earlier run, and not imported: %s.",
                                FileNames.of(path));
            }
            problems.attempt(() -> {
                if (ofStorey.group(1).equals("pj") && isStale) {
                    StoreyPrintout.countAsNotRead(
                            new OutFile(path),
                            new Text("所在楼层不在 wmass.out 中", "wmass.out does not list their storey"),
                            analysis.census());
                } else if (ofStorey.group(1).equals("pj")) {
                    printed.add(storey);
                    readStorey(storey, new OutFile(path), "wwnl" + ofStorey.group(2) + ".out");
                } else if (!isStale && !files.containsKey("wpj" + ofStorey.group(2) + ".out")) {
                    StoreyPrintout.countAsNotRead(
                            new OutFile(path),
                            new Text("只有 wwnl，没有该层的 wpj", "their storey has a wwnl and no wpj"),
                            analysis.census());
                }
                return path;
            });
        });
        problems.refuseIfAny();
        analysis.storeys().keySet().stream()
                .filter(storey -> !printed.contains(storey))
                .forEach(storey -> analysis.gaps()
                        .list(
                                "这些楼层没有 wpj 文件，其构件未导入、未检查：%s",
                                "These storeys have no wpj file, so their members are neither imported nor checked: %s",
                                storey));
        forces.noticeAgreement();
        return analysis;
    }

    private void readSummaries(OutFile mass, boolean yjk) {
        if (mass.first(yjk ? "MBASE\\s*=" : "YJK|盈建科").isPresent()) {
            throw mass.unknown(
                    0,
                    Text.of(
                            "%s 的输出，而这是 %s 的",
                            "the output of %s, and this is that of %s", yjk ? "YJK" : "PKPM", yjk ? "PKPM" : "YJK"));
        }
        int fixedStorey = new MassFile(new Summary(mass, analysis)).read(yjk);
        Map<String, Consumer<Summary>> readers = new LinkedHashMap<>();
        readers.put("wdisp.out", summary -> new DisplacementFile(summary).read());
        readers.put("wzq.out", summary -> new ResponseFile(summary).read());
        readers.put("wv02q.out", summary -> new FrameShareFile(summary).read(fixedStorey));
        readers.forEach((name, reader) -> open(name)
                .ifPresentOrElse(
                        file -> problems.attempt(() -> {
                            reader.accept(new Summary(file, analysis));
                            return file;
                        }),
                        () -> analysis.notice(
                                "没有 %s，其中的数据未导入。", "There is no %s, so its values are not imported.", name)));
    }

    /** Some versions print the table of combinations only for the first storey. */
    private void readStorey(String storey, OutFile file, String loadsName) {
        analysis.storey(storey);
        Combinations own = Combinations.in(file);
        CombinationFactors.read(file, own, analysis.building());
        combinations = own.isEmpty() ? combinations : own;
        Optional<OutFile> loads = open(loadsName);
        Optional<OutFile> usable = loads.filter(wwnl -> !combinations.isEmpty() && LoadCaseFile.isLaidOutAsKnown(wwnl));
        if (loads.isPresent() && usable.isEmpty()) {
            analysis.notices()
                    .list(
                            "这些文件不是已知的 YJK 格式，或 wpj 中没有组合表，未使用；只取 wpj 的内力：%s。",
                            "These files are not in the known layout of YJK, or wpj has no table of combinations; only the forces of wpj are taken: %s.",
                            loadsName);
        }
        Stream.concat(Stream.of(file), usable.stream())
                .filter(each ->
                        each.mayBeCutShort() && !each.line(each.size() - 1).contains("轴力之和"))
                .forEach(each -> analysis.gaps()
                        .list(
                                "这些文件在一行的中间结束，可能不完整：最后一个数可能被截断，其后的构件可能缺失：%s",
                                "These files end within a line, and may be cut short: the last number may lack digits, and further members be missing: %s",
                                each.source(each.size() - 1)));
        new StoreyPrintout(storey, file, analysis, forces).read(combinations, usable.map(LoadCaseFile::new));
    }

    private Optional<OutFile> open(String name) {
        return Optional.ofNullable(files.get(name)).map(OutFile::new);
    }
}
