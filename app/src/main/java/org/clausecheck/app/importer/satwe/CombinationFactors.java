package org.clausecheck.app.importer.satwe;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.clausecheck.app.importer.model.Entry;
import org.clausecheck.app.importer.model.OutFile;

/** Reads from the table of combinations the factors that {@code wmass.out} does not print. */
record CombinationFactors(Combinations combinations, String source, Entry building) {
    private static final String DEAD = "V-D";
    private static final String WIND = ".*-W";
    private static final String HORIZONTAL = "[XY]-E";
    private static final String VERTICAL = "Z-E";

    static void read(OutFile file, Combinations combinations, Entry building) {
        file.first(Combinations.HEADER)
                .ifPresent(header -> new CombinationFactors(combinations, file.source(header.line()), building).read());
    }

    private void read() {
        Predicate<Map<String, Double>> seismic =
                row -> !Combinations.situationOf(row).equals("persistent");
        Predicate<Map<String, Double>> verticalLeads =
                row -> Combinations.situationOf(row).equals("vertical-seismic");
        put("favourableGravityFactor", factors(row -> true, DEAD).min());
        put("seismicGravityFactor", factors(seismic, DEAD).max());
        put(
                "horizontalSeismicFactor",
                factors(verticalLeads.negate(), HORIZONTAL).max());
        put("verticalSeismicFactor", factors(verticalLeads, VERTICAL).max());
        put(
                "accompanyingSeismicFactor",
                DoubleStream.concat(factors(verticalLeads, HORIZONTAL), factors(verticalLeads.negate(), VERTICAL))
                        .min());
        // Both factors hold the wind's own factor and any amplification, and are printed to two decimals.
        factors(seismic.negate(), WIND)
                .max()
                .ifPresent(whole -> put(
                        "seismicWindShare",
                        factors(seismic, WIND)
                                .map(part -> Math.round(100 * part / whole) / 100.0)
                                .max()));
    }

    /** Of the combinations that have such a load case. */
    private DoubleStream factors(Predicate<Map<String, Double>> kind, String loadCases) {
        return combinations.factors().values().stream()
                .filter(kind)
                .mapToDouble(row -> factor(row, loadCases))
                .filter(factor -> factor > 0);
    }

    private static double factor(Map<String, Double> row, String loadCases) {
        return row.entrySet().stream()
                .filter(each -> each.getKey().matches(loadCases))
                .mapToDouble(each -> Math.abs(each.getValue()))
                .max()
                .orElse(0);
    }

    private void put(String key, OptionalDouble value) {
        if (value.isPresent() && !building.values().containsKey(key)) {
            building.put(key, value.getAsDouble(), "", source);
        }
    }
}
