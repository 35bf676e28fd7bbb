package org.clausecheck.app.importer.satwe;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.app.importer.model.Course;
import org.clausecheck.app.importer.model.Forces;
import org.clausecheck.domain.Place;
import org.clausecheck.io.Limit;

/**
 * A pier's forces in each load case, and their combinations.
 *
 * @param length in mm
 * @param cases after the program's adjustments
 * @param unread the lines of its record that are not understood
 */
record LoadCases(
        Course.Nodes course,
        double length,
        Map<String, Row> cases,
        Map<String, Row> unadjusted,
        List<Integer> unread,
        String source) {
    static final List<String> COLUMNS = List.of("Axial", "Shear-Y", "Mx-Btm", "My-Btm", "Mx-Top", "My-Top");

    /** The load cases behind each column of the table of combinations. An earthquake has several, each tried in turn. */
    private static final Map<String, String> CASES = Map.of(
            "V-D", "DL", "V-L", "LL", "+X-W", "\\+WX", "-X-W", "-WX", "+Y-W", "\\+WY", "-Y-W", "-WY", "X-E", "EX.*",
            "Y-E", "EY.*", "Z-E", "E[VZ]");

    /** The values of {@link #COLUMNS}. */
    record Row(List<Double> forces, String source) {}

    /** Every combination at the bottom and at the top. What could not be formed, or was not used, is added to {@code left} with its line. */
    List<Forces> combine(Combinations combinations, Map<String, String> left) {
        List<Forces> combined = new ArrayList<>();
        Map<String, Row> unused = new LinkedHashMap<>(cases);
        combinations.factors().forEach((number, factors) -> {
            String situation = Combinations.situationOf(factors);
            Map<String, double[]> sums = Map.of(String.valueOf(number), new double[COLUMNS.size()]);
            for (Map.Entry<String, Double> factor : factors.entrySet()) {
                Pattern named = Pattern.compile(CASES.getOrDefault(factor.getKey(), Pattern.quote(factor.getKey())));
                List<String> names =
                        cases.keySet().stream().filter(named.asMatchPredicate()).toList();
                if (names.isEmpty()) {
                    left.put(factor.getKey(), source);
                }
                names.forEach(unused::remove);
                Limit.COMBINATIONS.require(combined.size() + 2L * sums.size() * names.size(), Place.of(source));
                sums = added(sums, names, factor.getValue(), !situation.equals("persistent"));
            }
            sums.forEach((id, sum) -> Stream.of("bottom", "top").forEach(end -> {
                int moments = end.equals("top") ? 4 : 2;
                combined.add(new Forces(
                        id + "/" + end,
                        situation,
                        -rounded(sum[0]),
                        rounded(sum[moments]),
                        rounded(sum[moments + 1]),
                        rounded(sum[1]),
                        ""));
            }));
        });
        unused.forEach((name, row) -> left.put(name, row.source()));
        return combined;
    }

    /** Its own compression under dead load and half the live load, unfactored. */
    double weightCarried() {
        return Stream.of("DL", "LL")
                .filter(cases::containsKey)
                .mapToDouble(name -> -forcesOf(name, true).get(0) / (name.equals("LL") ? 2 : 1))
                .sum();
    }

    /** The gravity load of an earthquake has the live load before its reduction for the storeys above. */
    private List<Double> forcesOf(String name, boolean seismic) {
        Row row = requireNonNull(cases.get(name));
        return (seismic && name.equals("LL") ? unadjusted.getOrDefault(name, row) : row).forces();
    }

    private Map<String, double[]> added(
            Map<String, double[]> sums, List<String> names, double factor, boolean seismic) {
        Map<String, double[]> extended = new LinkedHashMap<>();
        sums.forEach((id, sum) -> names.forEach(name -> {
            List<Double> forces = forcesOf(name, seismic);
            extended.put(
                    names.size() > 1 ? id + ":" + name : id,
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
