package org.clausecheck.benchmarks;

import java.math.BigDecimal;
import java.util.Locale;

/** The results, as Markdown. */
final class Tables {
    private final StringBuilder targets = new StringBuilder("| Ratio | Target | Measured | |\n|---|---|---|---|\n");
    private final StringBuilder figures = new StringBuilder("| Measurement | Result |\n|---|---|\n");

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
    void figure(String name, String format, Object... values) {
        figures.append("| " + name + " | " + String.format(Locale.ROOT, format, values) + " |\n");
    }

    void atLeast(String name, double target, double measured) {
        target(name, "at least", target, measured, measured >= target);
    }

    void atMost(String name, double target, double measured) {
        target(name, "at most", target, measured, measured <= target);
    }

    @Override
    public String toString() {
        return targets + "\n" + figures;
    }

    private void target(String name, String bound, double target, double measured, boolean met) {
        targets.append(String.format(
                Locale.ROOT,
                "| %s | %s %s | %.2f | %s |\n",
                name,
                bound,
                BigDecimal.valueOf(target).stripTrailingZeros().toPlainString(),
                measured,
                met ? "met" : "**missed**"));
    }
}
