package org.clausecheck.app.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.internal.pack.PackFolder;
import org.clausecheck.engine.internal.source.NaturalOrder;
import org.clausecheck.engine.internal.source.Problems;

/** Reads the result folder of YJK or of PKPM's SATWE, whose files have the same names and nearly the same layouts. */
final class SatweFolder {
    private static final Pattern STOREY_FILE = Pattern.compile("wpj(\\d{1,3})\\.out");
    private static final Text GOVERNING_ONLY = new Text(
            "内力只是计算软件按混凝土墙配筋时的控制组合，不是全部组合；未打印的分量取所打印的最不利值",
            "These are only the forces that governed the program's design of a concrete wall, not all combinations; a force that a line lacks is the worst that is printed");
    private static final Text END_COLUMNS = new Text(
            "模型中该墙带端柱：尺寸只取墙身，内力可能含端柱部分，请核对并补充端柱",
            "The model gives this pier end columns. Only the web's sizes are taken, and its forces may include the columns'; check them and describe the columns");

    private final Map<String, Path> files = new TreeMap<>(NaturalOrder::compare);
    private final Situations situations;
    private final Analysis analysis = new Analysis();
    private final Problems problems = new Problems();
    private int compared;
    private int agreeing;

    private SatweFolder(List<Path> paths, Situations situations) {
        paths.forEach(path -> files.put(PackFolder.nameOf(path).toLowerCase(Locale.ROOT), path));
        this.situations = situations;
    }

    static Analysis read(Path folder, List<Path> files, boolean yjk, Situations situations) {
        return new SatweFolder(files, situations).read(folder, yjk);
    }

    private Analysis read(Path folder, boolean yjk) {
        Optional<OutFile> mass = open("wmass.out");
        if (mass.isEmpty()
                && files.keySet().stream()
                        .noneMatch(name -> STOREY_FILE.matcher(name).matches())) {
            throw Problems.refusal(
                    "layout",
                    Place.of(folder.toString()),
                    "这里没有 wmass.out，也没有 wpj1.out 等文件。请指定计算结果所在的目录。",
                    "There is no wmass.out here, nor a wpj1.out. Name the folder that holds the results.");
        }
        mass.ifPresent(file -> readSummaries(file, yjk));
        files.forEach((name, path) -> {
            Matcher storey = STOREY_FILE.matcher(name);
            if (storey.matches()) {
                problems.attempt(() -> readPiers(
                        String.valueOf(Integer.parseInt(storey.group(1))), new OutFile(path), mass.isPresent()));
            }
        });
        problems.refuseIfAny();
        if (compared > 0) {
            analysis.notice(
                    "组合后的内力与 wpj 打印的 %1$d 行内力核对，%2$d 行一致。",
                    "The combined forces agree with %2$d of the %1$d lines that wpj prints.", compared, agreeing);
        }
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
        int fixedStorey = new MassFile(mass, analysis).read(yjk);
        SummaryFiles summaries = new SummaryFiles(analysis);
        Map<String, Consumer<OutFile>> readers = new LinkedHashMap<>();
        readers.put("wdisp.out", summaries::readDrifts);
        readers.put("wzq.out", summaries::readShears);
        readers.put("wv02q.out", file -> summaries.readFrameShares(file, fixedStorey));
        readers.forEach((name, reader) -> open(name)
                .ifPresentOrElse(
                        file -> problems.attempt(() -> {
                            reader.accept(file);
                            return file;
                        }),
                        () -> analysis.notice(
                                "没有 %s，其中的数据未导入。", "There is no %s, so its values are not imported.", name)));
    }

    private OutFile readPiers(String storey, OutFile file, boolean storeysAreKnown) {
        if (storeysAreKnown && !analysis.storeys().containsKey(storey)) {
            throw file.unknown(0, SummaryFiles.LISTED_STOREY);
        }
        analysis.storey(storey);
        DesignPrintout printout = new DesignPrintout(file);
        SortedMap<Integer, Map<String, Double>> combinations = printout.combinations();
        Optional<LoadCases> cases = open("wwnl" + storey + ".out")
                .filter(wwnl -> !combinations.isEmpty()
                        && wwnl.first("^\\s*\\(iCase\\).*Mx-Btm").isPresent()
                        && wwnl.first("\\(\\s*DL\\)").isPresent())
                .map(LoadCases::new);
        for (DesignPrintout.PrintedPier pier : printout.piers()) {
            Optional<LoadCases.OfPier> own = cases.flatMap(all -> all.of(pier.number()));
            List<Text> cautions = new ArrayList<>(pier.plain() ? List.of() : List.of(END_COLUMNS));
            List<Pier.Forces> forces = own.isPresent()
                    ? combined(pier, own.get(), combinations, cautions)
                    : governing(pier, combinations, cautions);
            analysis.piers()
                    .add(new Pier(
                            storey,
                            "P" + pier.number(),
                            pier.start(),
                            pier.end(),
                            own.map(LoadCases.OfPier::angle).orElse(pier.angle()),
                            pier.thickness(),
                            pier.length(),
                            pier.start() + "-" + pier.end(),
                            pier.inputs(),
                            forces,
                            cautions));
        }
        return file;
    }

    private List<Pier.Forces> combined(
            DesignPrintout.PrintedPier pier,
            LoadCases.OfPier cases,
            SortedMap<Integer, Map<String, Double>> combinations,
            List<Text> cautions) {
        Set<String> left = new TreeSet<>();
        List<Pier.Forces> forces = LoadCases.combine(cases, combinations, left);
        pier.inputs().sources().put("forces", cases.source());
        List<String> differing = pier.governing().stream()
                .filter(line -> !LoadCases.agrees(line, forces))
                .map(DesignPrintout.Governing::source)
                .toList();
        compared += pier.governing().size();
        agreeing += pier.governing().size() - differing.size();
        if (!left.isEmpty()) {
            cautions.add(
                    Text.of("以下工况未能参与组合：%s", "These load cases could not be combined: %s", String.join(", ", left)));
        }
        analysis.notice(
                "wwnl 的内力取调整后的一行（已含剪重比、薄弱层调整；活载折减只用于非地震组合），未含强剪弱弯等构件放大系数：forcesAmplified 为 false，由规则放大。",
                "The forces of wwnl are the adjusted rows, with the factors for least shear and weak storeys in them, live load reduced except with an earthquake, and no amplification of members: forcesAmplified is false, and the rules amplify them.");
        if (differing.isEmpty()) {
            return forces;
        }
        cautions.add(Text.of(
                "组合结果与 %s 打印的内力不一致，二者都参与验算",
                "The combined forces differ from those printed at %s, so both are checked",
                String.join(", ", differing)));
        return Stream.concat(forces.stream(), governing(pier, combinations, new ArrayList<>()).stream())
                .toList();
    }

    private List<Pier.Forces> governing(
            DesignPrintout.PrintedPier pier,
            SortedMap<Integer, Map<String, Double>> combinations,
            List<Text> cautions) {
        analysis.notice(
                "wpj 的控制内力已含按混凝土墙抗震等级（Nfw）的放大，未必与本标准相同：forcesAmplified 取 false，可能重复放大；等级一致时可改为 true。",
                "The governing forces of wpj are amplified for the grade of a concrete wall (Nfw), which need not be this standard's. So forcesAmplified is false, and may amplify twice; make it true if the grades agree.");
        cautions.add(GOVERNING_ONLY);
        cautions.addAll(combinations.isEmpty() ? situations.cautions() : List.of());
        Function<String, List<Double>> printed = name -> pier.governing().stream()
                .map(line -> line.forces().get(name))
                .filter(Objects::nonNull)
                .sorted()
                .toList();
        ToDoubleFunction<String> worst = name -> printed.apply(name).stream()
                .max(Comparator.comparingDouble(Math::abs))
                .orElse(Double.NaN);
        List<Double> axials = printed.apply("N");
        List<Pier.Forces> rows = new ArrayList<>();
        int count = 0;
        for (DesignPrintout.Governing line : pier.governing()) {
            List<Double> own = line.forces().containsKey("N")
                    ? List.of(line.forces().get("N"))
                    : axials.isEmpty()
                            ? List.of(Double.NaN)
                            : Stream.of(axials.get(0), axials.get(axials.size() - 1))
                                    .distinct()
                                    .toList();
            Map<String, Double> factors = combinations.get(line.combination());
            for (double axial : own) {
                Pier.Forces row = new Pier.Forces(
                        line.combination() + "/printed-" + ++count,
                        factors == null ? "" : DesignPrintout.situationOf(factors),
                        -axial,
                        line.forces().getOrDefault("M", worst.applyAsDouble("M")),
                        Double.NaN,
                        line.forces().getOrDefault("V", worst.applyAsDouble("V")),
                        line.source());
                rows.addAll(factors == null ? situations.of(String.valueOf(line.combination()), row) : List.of(row));
            }
        }
        return rows;
    }

    private Optional<OutFile> open(String name) {
        return Optional.ofNullable(files.get(name)).map(OutFile::new);
    }
}
