package org.clausecheck.app.review;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.app.report.Category;
import org.clausecheck.app.report.Wording;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Force;
import org.clausecheck.domain.Named;
import org.clausecheck.domain.Standard;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Working;
import org.clausecheck.io.Sha256;
import org.jspecify.annotations.Nullable;

/** A finding of a {@link StoredReport}. In what is stored, an empty string stands for none. */
public record StoredFinding(Kind kind, Row row) implements Finding {
    private static final Working NO_WORKING = new Working(List.of(), List.of());

    /** What many findings have in common. */
    public record Kind(
            String clause,
            String check,
            Named subjectType,
            Status status,
            Force force,
            Text title,
            String nationalCode,
            List<Named> missing,
            List<String> readings,
            List<Text> cautions,
            List<Text> assumptions,
            List<String> combinations,
            @JsonSetter(nulls = Nulls.AS_EMPTY) String standard,
            @JsonSetter(nulls = Nulls.AS_EMPTY) String standardName,
            @JsonSetter(nulls = Nulls.AS_EMPTY) List<Text> alsoCited) {
        static Kind of(Finding finding) {
            return new Kind(
                    finding.clause(),
                    finding.check(),
                    finding.subjectType(),
                    finding.status(),
                    finding.force(),
                    finding.title(),
                    Objects.toString(finding.nationalCode(), ""),
                    finding.missing(),
                    finding.readings(),
                    finding.cautions(),
                    finding.assumptions(),
                    finding.combinations(),
                    finding.standard(),
                    finding.standardName(),
                    finding.alsoCited());
        }

        /** Format 1 names no standard, as it had only the main one. */
        Kind within(Standard main) {
            return new Kind(
                    clause,
                    check,
                    subjectType,
                    status,
                    force,
                    title,
                    nationalCode,
                    missing,
                    readings,
                    cautions,
                    assumptions,
                    combinations,
                    standard.isEmpty() ? main.id() : standard,
                    standardName,
                    alsoCited);
        }
    }

    /** {@code fingerprint} changes with any number behind a finding that asks for something. */
    public record Row(
            int kind,
            String subject,
            String storey,
            String combination,
            @Nullable Double utilisation,
            Text outcome,
            String fingerprint,
            Working working,
            @JsonSetter(nulls = Nulls.AS_EMPTY) String sameAs) {
        static Row of(Finding finding, int kind, boolean worked) {
            boolean open = Category.of(finding).isPresent();
            Working working = open || worked ? finding.working() : NO_WORKING;
            Text outcome = Wording.outcome(finding);
            String numbers = Stream.concat(working.inputs().stream(), working.steps().stream())
                    .map(step -> step.symbol() + "=" + step.value() + " "
                            + step.result().en())
                    .collect(Collectors.joining("\n"));
            return new Row(
                    kind,
                    finding.subject(),
                    Objects.toString(finding.storey(), ""),
                    Objects.toString(finding.combination(), ""),
                    finding.utilisation(),
                    outcome,
                    open
                            ? Sha256.of(finding.status() + "\n" + finding.force() + "\n" + finding.utilisation() + "\n"
                                    + finding.missing().stream().map(Named::key).toList() + "\n" + numbers)
                            : "",
                    worked ? working : NO_WORKING,
                    Objects.toString(finding.sameAs(), ""));
        }
    }

    @Override
    public String clause() {
        return kind.clause();
    }

    @Override
    public String check() {
        return kind.check();
    }

    @Override
    public String subject() {
        return row.subject();
    }

    @Override
    public Named subjectType() {
        return kind.subjectType();
    }

    @Override
    public @Nullable String storey() {
        return row.storey().isEmpty() ? null : row.storey();
    }

    @Override
    public Status status() {
        return kind.status();
    }

    @Override
    public Force force() {
        return kind.force();
    }

    @Override
    public @Nullable String combination() {
        return row.combination().isEmpty() ? null : row.combination();
    }

    @Override
    public @Nullable Double utilisation() {
        return row.utilisation();
    }

    @Override
    public Text title() {
        return kind.title();
    }

    @Override
    public Text message() {
        return Text.of("%s：%s", "%s: %s", kind.title(), row.outcome());
    }

    @Override
    public @Nullable String nationalCode() {
        return kind.nationalCode().isEmpty() ? null : kind.nationalCode();
    }

    @Override
    public List<Named> missing() {
        return kind.missing();
    }

    @Override
    public List<String> readings() {
        return kind.readings();
    }

    @Override
    public List<Text> cautions() {
        return kind.cautions();
    }

    @Override
    public List<Text> assumptions() {
        return kind.assumptions();
    }

    @Override
    public Working working() {
        return row.working();
    }

    @Override
    public List<String> combinations() {
        return kind.combinations();
    }

    @Override
    public String standard() {
        return kind.standard();
    }

    @Override
    public String standardName() {
        return kind.standardName();
    }

    @Override
    public @Nullable String sameAs() {
        return row.sameAs().isEmpty() ? null : row.sameAs();
    }

    @Override
    public List<Text> alsoCited() {
        return kind.alsoCited();
    }
}
