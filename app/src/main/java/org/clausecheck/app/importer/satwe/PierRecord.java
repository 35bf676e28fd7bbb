package org.clausecheck.app.importer.satwe;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.app.importer.model.OutFile;

/** The record of a pier in {@code wpjN.out}. Each of its lines is read, or is known not to matter, or is listed as unread. */
final class PierRecord {
    private static final Pattern HEADER = Pattern.compile(
            "N-WC\\s*=\\s*(\\d+)\\s*\\(\\s*I\\s*=\\s*(\\d+)[\\s,]+J\\s*=\\s*(\\d+)\\s*\\)\\s*(?:\\(\\s*\\d+\\))?\\s*([\\w*]+)\\((mm?)\\)\\s*=(.*)");
    private static final Pattern COMBINATION =
            Pattern.compile("\\(\\s*(\\d{1,6}|\\*+)\\s*\\)(?=\\s*[A-Za-z]\\w*\\s*=)");
    private static final Pattern VALUE = Pattern.compile("([A-Za-z\\dλη][A-Za-z\\d_]*)(?:\\([\\s\\d*]*\\))?\\s*=\\s*"
            + OutFile.NUMBER + "(?![\\d*])(?:\\((?:mm|m|%|mm2/M)\\))?");
    private static final Set<String> FORCES = Set.of("N", "M", "Mx", "My", "V", "Vx", "Vy");
    private static final Pattern LIKE_A_FORCE = Pattern.compile("[NMV]\\w*");
    private static final Pattern OVERFLOWN_FORCE =
            Pattern.compile("(?<![A-Za-z])(?:[NMV][xy]?|q)\\s*=\\s*(?:\\*{2}|-?(?i:nan|inf))");
    private static final Set<String> READ = Set.of("Rcw", "Nu", "WS_XF", "WS_YF", "PN", "PL", "Mv");

    /** Covers, grades, bars and factors of the concrete wall, and ratios that the program worked out for it. */
    private static final Pattern IRRELEVANT = Pattern.compile(
            "Cover|aa|Nfw(_\\w+)?|Fy[vw]?|Rwv|livec|RLIVE|jz[xyz]|brc|02v[xy]|wv[xy]|wind[xy]|η[mv][ud]|λw|Rmdw?|RMD|Uc|JYB[xy]?|As\\w*|Rs\\w*");

    private static final Pattern KNOWN_WORDS = Pattern.compile(
            "该墙柱在地震组合下有受拉的情况.*内力调整。|Asv\\s*为在侧向.*分布筋面积(\\(可配成双排\\))?|(砼|混凝土)墙(-柱)?|(非|底部)?加强区|(一字形)?短肢墙|地下室外墙"
                    + "|抗剪承载力|剪压比\\(组合号\\)|竖向力|面外水平压力|最大弯矩|[\\s,:;]");
    private static final Pattern RULE_OR_HEADING =
            Pattern.compile("[\\s*=|-]*(\\p{IsHan}*(配筋|验算)\\p{IsHan}*)?[\\s*=|-]*");

    private final OutFile file;
    private final int line;
    private final Matcher header;
    private final Map<String, Double> sizes = new HashMap<>();
    private final Map<String, Value> values = new HashMap<>();
    private final List<PrintedForces> forces = new ArrayList<>();
    private final List<Integer> unread = new ArrayList<>();

    record Value(double number, String source) {}

    private PierRecord(OutFile file, int line, Matcher header) {
        this.file = file;
        this.line = line;
        this.header = header;
    }

    /** Empty if its first line does not give its nodes and sizes. */
    static Optional<PierRecord> read(OutFile file, int from, int to) {
        Matcher header = HEADER.matcher(file.line(from));
        if (!header.find()) {
            return Optional.empty();
        }
        List<String> names = List.of(header.group(4).split("\\*", -1));
        List<String> numbers =
                Stream.of(header.group(6).split("\\*", -1)).map(String::strip).toList();
        if (!names.containsAll(List.of("B", "H"))
                || names.size() != numbers.size()
                || !numbers.stream().allMatch(number -> number.matches(OutFile.NUMBER))) {
            return Optional.empty();
        }
        PierRecord record = new PierRecord(file, from, header);
        for (int i = 0; i < names.size(); i++) {
            record.sizes.put(
                    names.get(i),
                    file.number(numbers.get(i), from) * (header.group(5).equals("m") ? 1000 : 1));
        }
        IntStream.range(from + 1, to).forEach(record::readLine);
        return Optional.of(record);
    }

    String number() {
        return header.group(1);
    }

    String start() {
        return header.group(2);
    }

    String end() {
        return header.group(3);
    }

    String source() {
        return file.source(line);
    }

    /** In mm, as is the length. */
    double thickness() {
        return requireNonNull(sizes.get("B"));
    }

    double length() {
        return requireNonNull(sizes.get("H"));
    }

    /** Whether it has sizes beyond its web's, which are those of flanges or end columns. */
    boolean hasEnds() {
        return sizes.entrySet().stream()
                .anyMatch(size -> !Set.of("B", "H", "Lwc").contains(size.getKey()) && size.getValue() != 0);
    }

    /** The shear resistance is printed along X and Y, which tells how steeply the pier lies, though not which way. */
    double angle() {
        double alongX = value("WS_XF").map(Value::number).orElse(Double.NaN);
        double alongY = value("WS_YF").map(Value::number).orElse(Double.NaN);
        return alongX + alongY > 0 ? Math.toDegrees(Math.atan2(alongY, alongX)) : Double.NaN;
    }

    Optional<Value> value(String name) {
        return Optional.ofNullable(values.get(name));
    }

    /** A model without an earthquake prints 0, which is no force. */
    Optional<Value> gravityForce() {
        return value("Nu")
                .filter(printed -> printed.number() < 0)
                .map(printed -> new Value(-printed.number(), printed.source()));
    }

    List<PrintedForces> forces() {
        return forces;
    }

    List<Integer> unreadLines() {
        return unread;
    }

    private void readLine(int index) {
        String text = file.line(index).strip();
        if (RULE_OR_HEADING.matcher(text).matches()) {
            return;
        }
        Matcher combination = COMBINATION.matcher(text);
        boolean isCombined = combination.find();
        boolean isVerdict = text.startsWith("**") || text.contains(">") || text.contains("<");
        String rest = combination.replaceAll(" ");
        Map<String, Double> given = new HashMap<>();
        boolean understood = !OVERFLOWN_FORCE.matcher(rest).find();
        for (MatchResult value : VALUE.matcher(rest).results().toList()) {
            String name = value.group(1);
            boolean isForce = FORCES.contains(name) || (isVerdict && name.equals("q"));
            understood &= (given.put(name, file.number(value.group(2), index)) == null || !isForce)
                    && (isForce
                            || READ.contains(name)
                            || (isVerdict && !LIKE_A_FORCE.matcher(name).matches())
                            || IRRELEVANT.matcher(name).matches());
        }
        given.forEach((name, number) -> values.merge(
                name,
                new Value(number, file.source(index)),
                (first, again) -> name.equals("Nu") && again.number() < first.number() ? again : first));
        boolean hasForces = addForces(
                given,
                isVerdict,
                combination.reset().find() ? combination.group(1).replace("*", "") : "",
                index);
        // What else a verdict says is about the concrete wall, unless it names a combination whose forces were not
        // found.
        understood &= isVerdict
                ? hasForces || !isCombined || given.keySet().stream().anyMatch(IRRELEVANT.asMatchPredicate())
                : KNOWN_WORDS
                        .matcher(VALUE.matcher(rest).replaceAll(" "))
                        .replaceAll("")
                        .isEmpty();
        if (!understood) {
            unread.add(index);
        }
    }

    /** Mx is in the plane, also for a pier that is designed as a column. Of two shears the greater is taken to be. */
    private boolean addForces(Map<String, Double> given, boolean isVerdict, String combination, int index) {
        ToDoubleFunction<String> greatest = names -> Stream.of(names.split(" "))
                .map(given::get)
                .filter(Objects::nonNull)
                .max(Comparator.comparingDouble(Math::abs))
                .orElse(Double.NaN);
        // q, PN and Mv are for each metre of wall.
        double metres = length() / 1000;
        if (given.containsKey("Mv")) {
            forces.add(new PrintedForces(
                    PrintedForces.Kind.PERMANENT,
                    "",
                    -greatest.applyAsDouble("PN") * metres,
                    Double.NaN,
                    greatest.applyAsDouble("Mv") * metres,
                    Double.NaN,
                    file.source(index)));
        }
        boolean hasLineLoad = isVerdict && given.containsKey("q");
        if (!hasLineLoad && Collections.disjoint(given.keySet(), FORCES)) {
            return false;
        }
        forces.add(new PrintedForces(
                isVerdict ? PrintedForces.Kind.VERDICT : PrintedForces.Kind.DESIGN,
                combination,
                hasLineLoad && !given.containsKey("N")
                        ? Math.abs(greatest.applyAsDouble("q")) * metres
                        : -greatest.applyAsDouble("N"),
                greatest.applyAsDouble("M Mx"),
                greatest.applyAsDouble("My"),
                greatest.applyAsDouble("V Vx Vy"),
                file.source(index)));
        return true;
    }
}
