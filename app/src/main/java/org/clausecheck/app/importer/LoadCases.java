package org.clausecheck.app.importer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.internal.source.Limit;

/** Reads YJK's {@code wwnlN.out}, the piers' forces in each load case, and combines them. */
final class LoadCases {
    private static final List<String> COLUMNS = List.of("Axial", "Shear-Y", "Mx-Btm", "My-Btm", "Mx-Top", "My-Top");
    private static final Pattern ROW = Pattern.compile("\\s*\\(\\s*(\\S+)\\s*\\)(.*)");
    /** The load cases behind each column of the table of combinations. An earthquake has several, each tried in turn. */
    private static final Map<String, String> CASES = Map.of(
            "V-D", "DL", "V-L", "LL", "+X-W", "\\+WX", "-X-W", "-WX", "+Y-W", "\\+WY", "-Y-W", "-WY", "X-E", "EX.*",
            "Y-E", "EY.*", "Z-E", "E[VZ]");
    /** The printed factors have two decimals, so 0.924 is 0.92. */
    private static final double AGREEMENT = 0.02;

    /** A pier's load cases, after the program's adjustments, each as the values of {@link #COLUMNS}. */
    record OfPier(double angle, Map<String, List<Double>> cases, Map<String, List<Double>> unadjusted, String source) {
        /** The gravity load of an earthquake has the live load before its reduction for the storeys above. */
        List<Double> forcesOf(String name, boolean seismic) {
            return requireNonNull(seismic && name.equals("LL") ? unadjusted.get(name) : cases.get(name));
        }
    }

    private final Map<String, OfPier> piers = new HashMap<>();

    LoadCases(OutFile file) {
        List<OutFile.Hit> headers = file.all("^\\s*\\(iCase\\)(.*)");
        for (OutFile.Hit pier : file.all("^\\s*N-WC\\s*=\\s*(\\d+)\\s.*Angle=\\s*" + OutFile.NUMBER)) {
            List<String> columns = headers.stream()
                    .filter(header -> header.line() < pier.line())
                    .reduce((earlier, later) -> later)
                    .map(header -> StoreyTable.words(header.group(1)))
                    .filter(names -> names.containsAll(COLUMNS))
                    .orElseThrow(() ->
                            file.unknown(pier.line(), Text.of("此前的表头 %s", "a header before this with %s", COLUMNS)));
            Map<String, List<Double>> cases = new LinkedHashMap<>();
            Map<String, List<Double>> unadjusted = new HashMap<>();
            for (int line = pier.line() + 1; file.line(line).matches("\\s*\\*?\\(.*"); line++) {
                // A starred row is the one before the adjustments; it counts only if no other follows.
                Matcher row = ROW.matcher(file.line(line).replaceFirst("\\*", ""));
                List<String> cells = row.matches() ? StoreyTable.words(row.group(2)) : List.of();
                if (cells.size() != columns.size()) {
                    throw file.unknown(line, new Text("表头各列的内力", "a force for each column of the header"));
                }
                int at = line;
                List<Double> forces = COLUMNS.stream()
                        .map(column -> file.number(cells.get(columns.indexOf(column)), at))
                        .toList();
                cases.put(row.group(1), forces);
                unadjusted.putIfAbsent(row.group(1), forces);
            }
            piers.put(pier.group(1), new OfPier(pier.number(2), cases, unadjusted, file.source(pier.line())));
        }
    }

    Optional<OfPier> of(String pier) {
        return Optional.ofNullable(piers.get(pier));
    }

    /** Every combination at the bottom and at the top. What could not be formed, or was not used, is added to {@code left}. */
    static List<Pier.Forces> combine(
            OfPier pier, SortedMap<Integer, Map<String, Double>> combinations, Set<String> left) {
        List<Pier.Forces> combined = new ArrayList<>();
        Set<String> unused = new LinkedHashSet<>(pier.cases().keySet());
        combinations.forEach((number, factors) -> {
            Map<String, double[]> sums = Map.of(String.valueOf(number), new double[COLUMNS.size()]);
            for (Map.Entry<String, Double> factor : factors.entrySet()) {
                List<String> cases = pier.cases().keySet().stream()
                        .filter(name ->
                                name.matches(CASES.getOrDefault(factor.getKey(), Pattern.quote(factor.getKey()))))
                        .toList();
                if (cases.isEmpty()) {
                    left.add(factor.getKey());
                }
                cases.forEach(unused::remove);
                Limit.COMBINATIONS.require(combined.size() + 2L * sums.size() * cases.size(), Place.of(pier.source()));
                sums = added(
                        sums,
                        cases,
                        factor.getValue(),
                        name -> pier.forcesOf(
                                name, !DesignPrintout.situationOf(factors).equals("persistent")));
            }
            sums.forEach((id, sum) -> Stream.of("bottom", "top").forEach(end -> {
                int moments = end.equals("top") ? 4 : 2;
                combined.add(new Pier.Forces(
                        id + "/" + end,
                        DesignPrintout.situationOf(factors),
                        -rounded(sum[0]),
                        rounded(sum[moments]),
                        rounded(sum[moments + 1]),
                        rounded(sum[1]),
                        ""));
            }));
        });
        left.addAll(unused);
        return combined;
    }

    /** Whether some section, in some variant of the printed line's combination, has its moment and axial force. */
    static boolean agrees(DesignPrintout.Governing printed, List<Pier.Forces> combined) {
        List<Pier.Forces> variants = combined.stream()
                .filter(forces -> forces.id().matches(printed.combination() + "[/:].*"))
                .toList();
        java.util.function.BiPredicate<String, ToDoubleFunction<Pier.Forces>> matched = (name, of) -> {
            Double value = printed.forces().get(name);
            double scale = combined.stream()
                    .mapToDouble(forces -> Math.abs(of.applyAsDouble(forces)))
                    .max()
                    .orElse(0);
            return value == null
                    || variants.stream()
                            .anyMatch(forces -> Math.abs(Math.abs(of.applyAsDouble(forces)) - Math.abs(value))
                                    <= AGREEMENT * scale + 0.5);
        };
        // A printed seismic shear has the amplification of a concrete wall in it.
        return matched.test("M", Pier.Forces::inPlane)
                && matched.test("N", Pier.Forces::axial)
                && (variants.stream().anyMatch(forces -> !forces.situation().equals("persistent"))
                        || matched.test("V", Pier.Forces::shear));
    }

    private static Map<String, double[]> added(
            Map<String, double[]> sums, List<String> cases, double factor, Function<String, List<Double>> forcesOf) {
        Map<String, double[]> extended = new LinkedHashMap<>();
        sums.forEach((id, sum) -> cases.forEach(name -> {
            List<Double> forces = forcesOf.apply(name);
            extended.put(
                    cases.size() > 1 ? id + ":" + name : id,
                    IntStream.range(0, sum.length)
                            .mapToDouble(i -> sum[i] + factor * forces.get(i))
                            .toArray());
        }));
        return extended;
    }

    private static double rounded(double force) {
        return Math.round(force * 10) / 10.0;
    }
}
