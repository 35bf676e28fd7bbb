package org.clausecheck.app.importer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clausecheck.domain.Text;

/** Reads {@code wpjN.out}: a storey's piers with the forces that governed their design, and the model's combinations. */
final class DesignPrintout {
    private static final Pattern HEADER = Pattern.compile(
            "N-WC\\s*=\\s*(\\d+)\\s*\\(\\s*I=\\s*(\\d+)\\s+J=\\s*(\\d+)\\s*\\)\\s*(?:\\(\\s*\\d+\\))?([\\w*]+)\\((mm?)\\)\\s*=(.*)");
    private static final Pattern FORCE = Pattern.compile("(?<![A-Za-z])([MNV])=\\s*" + OutFile.NUMBER);

    /** A pier as printed. {@code plain} is false where it has sizes beyond B, H and Lwc, which are its end columns. */
    record PrintedPier(
            String number,
            String start,
            String end,
            double thickness,
            double length,
            double angle,
            boolean plain,
            Entry inputs,
            List<Governing> governing) {}

    /** A printed line of forces, with compression negative. It has two of M, N and V. */
    record Governing(int combination, Map<String, Double> forces, String source) {}

    private final OutFile file;

    DesignPrintout(OutFile file) {
        this.file = file;
    }

    /** The factor of each load case in each combination, by the case's column header; empty if the table is not printed. */
    SortedMap<Integer, Map<String, Double>> combinations() {
        SortedMap<Integer, Map<String, Double>> combinations = new TreeMap<>();
        file.first("^\\s*Ncm\\s+V-D\\s").ifPresent(header -> {
            List<String> cases = StoreyTable.words(file.line(header.line()));
            for (int line = header.line() + 1; file.line(line).matches("\\s*\\d{1,4}\\s.*"); line++) {
                List<String> cells = StoreyTable.words(file.line(line));
                if (cells.size() != cases.size()) {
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
        return combinations;
    }

    static String situationOf(Map<String, Double> factors) {
        return factors.containsKey("X-E") || factors.containsKey("Y-E")
                ? "seismic"
                : factors.containsKey("Z-E") ? "vertical-seismic" : "persistent";
    }

    List<PrintedPier> piers() {
        List<OutFile.Hit> records = file.all("^\\s*N-(\\w+)\\s*=\\s*\\d");
        if (records.isEmpty()) {
            throw file.unknown(0, new Text("构件的配筋记录", "the design records of members"));
        }
        return IntStream.range(0, records.size())
                .filter(i -> records.get(i).group(1).equals("WC"))
                .mapToObj(i -> pier(
                        records.get(i).line(),
                        i + 1 < records.size() ? records.get(i + 1).line() : file.size()))
                .toList();
    }

    private PrintedPier pier(int from, int to) {
        Matcher header = HEADER.matcher(file.line(from));
        List<String> names = header.find() ? List.of(header.group(4).split("\\*")) : List.of();
        if (!names.containsAll(List.of("B", "H"))
                || names.size() != header.group(6).split("\\*", -1).length) {
            throw file.unknown(from, Text.same("N-WC=1 (I=1 J=2) B*H*Lwc(m)=0.2*2.0*3.0"));
        }
        String[] sizes = header.group(6).split("\\*", -1);
        ToDoubleFunction<String> size = name -> file.number(sizes[names.indexOf(name)].strip(), from)
                * (header.group(5).equals("m") ? 1000 : 1);
        Entry inputs = new Entry()
                .put("thickness", size.applyAsDouble("B"), "mm", file.source(from))
                .put("length", size.applyAsDouble("H"), "mm", file.source(from));
        file.all("Rcw=\\s*" + OutFile.NUMBER, from, to).stream()
                .limit(1)
                .forEach(hit -> inputs.put("concrete", "C" + Entry.text(hit.number(1)), file.source(hit.line())));
        // A model without an earthquake prints 0, which is no force.
        file.all("Nu=\\s*" + OutFile.NUMBER, from, to).stream()
                .limit(1)
                .filter(hit -> hit.number(1) < 0)
                .forEach(hit -> inputs.put("gravityAxialForce", -hit.number(1), "kN", file.source(hit.line())));
        List<Governing> governing = file.all("^\\s*\\(\\s*(\\d{1,4})\\)\\s*[MNV]=", from, to).stream()
                .map(hit -> new Governing(
                        Integer.parseInt(hit.group(1)),
                        FORCE.matcher(file.line(hit.line()))
                                .results()
                                .collect(Collectors.toMap(
                                        force -> force.group(1),
                                        force -> Double.parseDouble(force.group(2)),
                                        (first, again) -> first)),
                        file.source(hit.line())))
                .toList();
        // The shear resistance is printed along X and Y, which tells how the pier lies.
        double angle =
                file.all("WS_XF\\s*=\\s*" + OutFile.NUMBER + "\\s*WS_YF\\s*=\\s*" + OutFile.NUMBER, from, to).stream()
                        .filter(hit -> hit.number(1) + hit.number(2) > 0)
                        .map(hit -> Math.toDegrees(Math.atan2(hit.number(2), hit.number(1))))
                        .findFirst()
                        .orElse(Double.NaN);
        return new PrintedPier(
                header.group(1),
                header.group(2),
                header.group(3),
                size.applyAsDouble("B"),
                size.applyAsDouble("H"),
                angle,
                Set.of("B", "H", "Lwc").containsAll(names),
                inputs,
                governing);
    }
}
