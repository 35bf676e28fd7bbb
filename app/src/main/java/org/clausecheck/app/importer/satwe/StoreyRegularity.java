package org.clausecheck.app.importer.satwe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.app.importer.model.OutFile;
import org.clausecheck.domain.Text;

/** Reads from {@code wmass.out} the storeys' stiffnesses and shear capacities, and which are weak, transfer or outrigger storeys. */
final class StoreyRegularity {
    private static final List<String> DIRECTIONS = List.of("X", "Y");
    private static final String FLOOR = "^\\s*Floor No\\.\\s*(\\d{1,6})\\s+Tower No\\.\\s*(\\d{1,6})";
    private static final int LINES_OF_A_FLOOR = 14;
    /** Half of the last printed digit of a ratio, and a little for the capacities' own rounding. */
    private static final double RATIO_ROUNDING = 0.006;

    private final Summary mass;
    private final OutFile file;
    private final Set<Tower> weak = new HashSet<>();

    /** One storey of one tower. */
    private record Tower(int storey, int number) {}

    private record Printed(Tower tower, String key, double value, int line) {}

    StoreyRegularity(Summary mass) {
        this.mass = mass;
        this.file = mass.file();
    }

    void read() {
        file.first("^\\s*层号\\s+塔号\\s+X向承载力")
                .ifPresent(header -> mass.readOrNotice(() -> readCapacities(new StoreyTable(file, header.line()))));
        file.first("本工程如下楼层为薄弱层")
                .ifPresent(title -> mass.readOrNotice(() ->
                        new StoreyTable(file, title.line()).rows().forEach(row -> markWeak(towerOf(row), row.line()))));
        mass.readOrNotice(() ->
                sum(
                        DIRECTIONS.stream()
                                .flatMap(axis -> ofFloors(
                                        "RJ" + axis + "3\\s*=\\s*(\\S*?)(?:\\(kN/m\\)|\\s|$)",
                                        "lateralStiffness" + axis)
                                        .stream())
                                .toList(),
                        "kN/m"));
        mass.readOrNotice(() -> readWeakFactors(ofFloors("薄弱层地震剪力放大系数\\s*=\\s*(\\S*)", "weakStoreyFactor")));
        markListed("转换层所在层号", "transferStorey");
        markListed("加强层所在层号", "outrigger");
        file.first("用户指定加强层的层和塔信息").ifPresent(title -> mass.readOrNotice(() -> markOutriggers(title.line())));
    }

    /** A value of the block that each storey of each tower has. The blocks have it either all or none. */
    private List<Printed> ofFloors(String regex, String key) {
        if (file.first(regex).isEmpty()) {
            return List.of();
        }
        List<OutFile.Hit> floors = file.all(FLOOR);
        if (floors.isEmpty()) {
            throw file.unknown(file.all(regex).get(0).line(), Text.same("Floor No."));
        }
        List<Printed> values = new ArrayList<>();
        for (int i = 0; i < floors.size(); i++) {
            OutFile.Hit floor = floors.get(i);
            int end = i + 1 < floors.size() ? floors.get(i + 1).line() : floor.line() + LINES_OF_A_FLOOR;
            OutFile.Hit hit = file.all(regex, floor.line(), end).stream()
                    .findFirst()
                    .orElseThrow(() -> file.unknown(floor.line(), Text.same(key)));
            Tower tower = new Tower((int) floor.number(1), (int) floor.number(2));
            values.add(printed(tower, key, file.number(hit.group(1), hit.line()), hit.line()));
        }
        return values;
    }

    /** Of several towers, the weak ones have the factor that matters, and of those the least counts. */
    private void readWeakFactors(List<Printed> factors) {
        factors.stream()
                .filter(factor -> factor.value() > 1)
                .forEach(factor -> markWeak(factor.tower(), factor.line()));
        putLast(factors.stream()
                .filter(factor -> factor.value() > 0)
                .sorted(Comparator.comparing((Printed factor) -> weak.contains(factor.tower()))
                        .thenComparingDouble(factor -> -factor.value())));
    }

    private void readCapacities(StoreyTable table) {
        List<Printed> capacities = new ArrayList<>();
        List<Printed> ratios = new ArrayList<>();
        for (StoreyTable.Row row : table.rows()) {
            for (String axis : DIRECTIONS) {
                capacities.add(
                        printed(towerOf(row), "shearCapacity" + axis, table.number(row, axis + "向承载力"), row.line()));
                ratios.add(printed(towerOf(row), "shearCapacityRatio", ratio(table, row, axis), row.line()));
            }
        }
        sum(capacities, "kN");
        Set<Integer> uncomputed = Stream.concat(capacities.stream(), ratios.stream())
                .filter(each -> each.value() <= 0)
                .map(each -> each.tower().storey())
                .collect(Collectors.toSet());
        // The top storey's 1.00 compares it with nothing.
        putLast(ratios.stream()
                .filter(ratio -> !uncomputed.contains(ratio.tower().storey())
                        && mass.analysis()
                                .storeys()
                                .containsKey(String.valueOf(ratio.tower().storey() + 1)))
                .sorted(Comparator.comparingDouble(ratio -> -ratio.value())));
        table.rows().stream()
                .filter(row -> file.line(row.line()).contains("薄弱层"))
                .forEach(row -> markWeak(towerOf(row), row.line()));
    }

    /** Two decimals can hide which side of a limit a ratio is on, so the quotient is taken where it is what was rounded. */
    private static double ratio(StoreyTable table, StoreyTable.Row row, String axis) {
        double printed = table.number(row, "Ratio_" + axis);
        return table.rows().stream()
                .filter(above -> above.storey() == row.storey() + 1 && above.tower() == row.tower())
                .mapToDouble(above -> table.number(row, axis + "向承载力") / table.number(above, axis + "向承载力"))
                .filter(quotient -> Math.abs(quotient - printed) < RATIO_ROUNDING)
                .map(quotient -> Math.round(1e4 * quotient) / 1e4)
                .findFirst()
                .orElse(printed);
    }

    /** Adds up the towers. A zero stands for what the program did not compute, and leaves its storey without a sum. */
    private void sum(List<Printed> values, String unit) {
        Map<String, List<Printed>> byStorey = values.stream()
                .collect(Collectors.groupingBy(
                        each -> each.key() + each.tower().storey(), LinkedHashMap::new, Collectors.toList()));
        for (List<Printed> towers : byStorey.values()) {
            Printed first = towers.get(0);
            if (towers.stream().allMatch(each -> each.value() > 0)) {
                put(first, towers.stream().mapToDouble(Printed::value).sum(), unit);
            }
        }
    }

    private void putLast(Stream<Printed> leastFavourableLast) {
        leastFavourableLast.forEachOrdered(each -> put(each, each.value(), ""));
    }

    private void put(Printed at, double value, String unit) {
        mass.storey(at.tower().storey(), at.line()).put(at.key(), value, unit, file.source(at.line()));
    }

    /** Refuses a storey that the model does not have, before anything of its table is written. */
    private Printed printed(Tower tower, String key, double value, int line) {
        mass.storey(tower.storey(), line);
        return new Printed(tower, key, value, line);
    }

    private void markWeak(Tower tower, int line) {
        mark(tower.storey(), "weakStorey", line);
        weak.add(tower);
    }

    /** The list is 0 where there is no such storey. */
    private void markListed(String label, String key) {
        file.setting(label).filter(hit -> !hit.group(1).equals("0")).ifPresent(hit -> {
            List<String> storeys = List.of(hit.group(1).split("[\\s,、]+"));
            if (mass.analysis().storeys().keySet().containsAll(storeys)) {
                storeys.forEach(storey -> mark(Integer.parseInt(storey), key, hit.line()));
            } else {
                mass.notUnderstood(hit.line());
            }
        });
    }

    /** PKPM's list has a title, a header, and a storey and a tower on each line up to an empty one. */
    private void markOutriggers(int title) {
        for (int line = title + 2; !file.line(line).isBlank(); line++) {
            List<String> cells = StoreyTable.words(file.line(line));
            if (cells.size() != 2) {
                throw file.unknown(line, new Text("层号和塔号", "the storey and the tower"));
            }
            mark((int) file.number(cells.get(0), line), "outrigger", line);
        }
    }

    private void mark(int storey, String key, int line) {
        mass.storey(storey, line).put(key, "true", file.source(line));
    }

    private static Tower towerOf(StoreyTable.Row row) {
        return new Tower(row.storey(), row.tower());
    }
}
