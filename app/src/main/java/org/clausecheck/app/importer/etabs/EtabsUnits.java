package org.clausecheck.app.importer.etabs;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.clausecheck.domain.Place;
import org.clausecheck.io.Problems;

/** The units that ETABS writes, in kN, kN·m, mm and degrees. */
final class EtabsUnits {
    private static final Map<String, Double> FORCES = Map.of(
            "n",
            0.001,
            "kn",
            1.0,
            "kgf",
            0.00980665,
            "tonf",
            9.80665,
            "tf",
            9.80665,
            "mn",
            1000.0,
            "ton",
            9.80665,
            "lb",
            0.0044482216,
            "kip",
            4.4482216);
    private static final Map<String, Double> LENGTHS =
            Map.of("mm", 1.0, "cm", 10.0, "m", 1000.0, "in", 25.4, "ft", 304.8);

    /** What a column measures. */
    enum Kind {
        FORCE,
        MOMENT,
        LENGTH,
        ANGLE
    }

    private EtabsUnits() {}

    static double factor(Kind kind, String unit, Place place) {
        String[] parts = unit.toLowerCase(Locale.ROOT).split("[-·*]", -1);
        Optional<Double> factor =
                switch (kind) {
                    case FORCE -> Optional.ofNullable(FORCES.get(parts[0])).filter(found -> parts.length == 1);
                    case LENGTH -> Optional.ofNullable(LENGTHS.get(parts[0])).filter(found -> parts.length == 1);
                    case MOMENT ->
                        Optional.ofNullable(FORCES.get(parts[0]))
                                .filter(found -> parts.length == 2)
                                .flatMap(force -> Optional.ofNullable(LENGTHS.get(parts[1]))
                                        .map(arm -> force * arm / 1000));
                    case ANGLE -> Optional.of(1.0).filter(one -> parts[0].equals("deg"));
                };
        return factor.orElseThrow(() -> Problems.refusal(
                "layout",
                place,
                "不认识此处的单位“%s”。请从 ETABS 重新导出表格，保留单位行。",
                "The unit '%s' is not one expected here. Export the table from ETABS again, with its row of units.",
                unit));
    }
}
