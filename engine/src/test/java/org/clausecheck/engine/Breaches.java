package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.clausecheck.domain.Finding;
import org.clausecheck.io.SourceText;
import org.clausecheck.testing.Product;

/**
 * The checks of a pack that a change to a design has moved, once each. Those that rightly depend on the change are listed in
 * {@code dependent/PACK.txt} or {@code common.txt}, on lines such as {@code blank key: check check | reason}.
 */
final class Breaches {
    private final Set<String> dependent = new HashSet<>();
    private final Map<String, String> found = new TreeMap<>();

    Breaches(String standard) {
        Stream.of("common", standard)
                .map(name -> Product.HOME.resolve("engine/src/test/resources/dependent/" + name + ".txt"))
                .filter(Files::exists)
                .flatMap(file -> SourceText.read(file).text().lines())
                .filter(line -> !line.isBlank())
                .forEach(this::allow);
    }

    private void allow(String line) {
        assertThat(line).as("a change, its checks and the reason").matches("[^:|]+: [^|]+ \\| .+");
        String[] parts = line.split(": | \\| ", 3);
        for (String check : parts[1].split(" ", -1)) {
            dependent.add(parts[0] + ": " + check);
        }
    }

    void add(String change, Finding finding, String outcome, Object source) {
        String breach = change + ": " + finding.check();
        if (!dependent.contains(breach)) {
            found.putIfAbsent(breach, "%s (%s, on %s in %s)".formatted(breach, outcome, finding.subject(), source));
        }
    }

    List<String> lines() {
        return List.copyOf(found.values());
    }
}
