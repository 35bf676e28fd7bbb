package org.clausecheck.app.importer.satwe;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.clausecheck.app.importer.model.OutFile;
import org.clausecheck.domain.Text;

/** A model's table of load combinations: by number, the factor of each load case under the header of its column. */
record Combinations(NavigableMap<Integer, Map<String, Double>> factors) {
    static final String HEADER = "^\\s*Ncm\\s+V-D\\s";

    /** Empty if the file does not print the table. */
    static Combinations in(OutFile file) {
        NavigableMap<Integer, Map<String, Double>> combinations = new TreeMap<>();
        file.first(HEADER).ifPresent(header -> {
            List<String> cases = StoreyTable.words(file.line(header.line()));
            for (int line = header.line() + 1;
                    line < file.size() && file.line(line).matches("\\s*(\\d{1,4}\\s.*)?");
                    line++) {
                List<String> cells = StoreyTable.words(file.line(line));
                if (cells.isEmpty()) {
                    continue;
                } else if (cells.size() != cases.size()) {
                    throw file.unknown(line, new Text("每个工况一个分项系数", "a factor for each load case"));
                }
                Map<String, Double> factors = new LinkedHashMap<>();
                for (int i = 1; i < cases.size(); i++) {
                    if (!cells.get(i).equals("--") && file.number(cells.get(i), line) != 0) {
                        factors.put(cases.get(i), file.number(cells.get(i), line));
                    }
                }
                combinations.put(Integer.parseInt(cells.get(0)), factors);
            }
        });
        return new Combinations(combinations);
    }

    static String situationOf(Map<String, Double> factors) {
        double horizontal =
                Math.max(Math.abs(factors.getOrDefault("X-E", 0.0)), Math.abs(factors.getOrDefault("Y-E", 0.0)));
        if (Math.abs(factors.getOrDefault("Z-E", 0.0)) > horizontal) {
            return "vertical-seismic";
        }
        return factors.containsKey("X-E") || factors.containsKey("Y-E") ? "seismic" : "persistent";
    }

    boolean isEmpty() {
        return factors.isEmpty();
    }

    /** Empty if the table does not have it. */
    Optional<String> situationOf(String number) {
        return Optional.of(number)
                .filter(given -> !given.isEmpty())
                .map(Integer::valueOf)
                .map(factors::get)
                .map(Combinations::situationOf);
    }
}
