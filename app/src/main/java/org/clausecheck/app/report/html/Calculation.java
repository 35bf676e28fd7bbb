package org.clausecheck.app.report.html;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.app.report.Annotation;
import org.clausecheck.app.report.ReportOptions;
import org.clausecheck.app.report.Suggestions;
import org.clausecheck.app.report.Wording;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Step;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Working;
import org.clausecheck.engine.CheckResult;
import org.clausecheck.engine.result.Section;
import org.jspecify.annotations.Nullable;

/** The working of some findings of one subject. What an earlier one has shown, a later one does not repeat. */
public record Calculation(
        String subject, Text heading, @Nullable Section section, List<Step> inputs, List<Part> parts) {
    /** One finding, with the steps that are new. */
    public record Part(
            Finding finding, List<Step> steps, @Nullable Plot curve, Text remedy, Annotation annotation) {}

    /** {@code findings} have one subject. */
    public static Calculation of(
            Report report, List<Finding> findings, Suggestions suggestions, ReportOptions options) {
        Optional<CheckResult> live =
                Optional.of(report).filter(CheckResult.class::isInstance).map(CheckResult.class::cast);
        Set<Step> shown = new HashSet<>();
        Set<Step> inputs = new LinkedHashSet<>();
        Map<Finding, Working> workings =
                findings.stream().collect(Collectors.toMap(finding -> finding, Finding::working));
        // An input that differs between the findings, as the forces do, is seen where it is put into a formula.
        workings.values().forEach(working -> inputs.addAll(working.inputs()));
        Map<String, Long> values = inputs.stream().collect(Collectors.groupingBy(Step::symbol, Collectors.counting()));
        List<Part> parts = findings.stream()
                .map(finding -> new Part(
                        finding,
                        requireNonNull(workings.get(finding)).steps().stream()
                                .filter(shown::add)
                                .toList(),
                        live.flatMap(result -> result.interaction(finding))
                                .map(interaction ->
                                        Charts.interaction(finding, interaction, new Words(options.language())))
                                .orElse(null),
                        suggestions.describe(finding).orElse(Text.EMPTY),
                        options.annotationOf(finding)))
                .toList();
        Finding first = findings.get(0);
        return new Calculation(
                first.subject(),
                Wording.subject(first).en().equals(first.subject())
                        ? Text.of("%s %s", "%s %s", first.subjectType().name(), first.subject())
                        : Wording.subject(first),
                live.flatMap(result -> result.section(first)).orElse(null),
                findings.stream()
                        .flatMap(finding -> requireNonNull(workings.get(finding)).inputs().stream())
                        .distinct()
                        .filter(input -> values.getOrDefault(input.symbol(), 0L) == 1)
                        .toList(),
                parts);
    }

    /** Symbols, numbers and result, without one that only repeats the one before. */
    public static List<String> stagesOf(Step step, Language language) {
        return Stream.of(step.formula(), step.substituted(), step.result().in(language))
                .filter(stage -> !stage.isEmpty() && !stage.equals(step.result().en() + ".0"))
                .distinct()
                .toList();
    }

    /** A size on a drawing. */
    public static String dimension(double size) {
        return BigDecimal.valueOf(size)
                .setScale(1, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    public String tones() {
        return parts.stream()
                .map(part -> Words.toneOf(part.finding()))
                .distinct()
                .collect(Collectors.joining(" "));
    }
}
