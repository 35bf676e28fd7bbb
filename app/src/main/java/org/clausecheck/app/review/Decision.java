package org.clausecheck.app.review;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.clausecheck.app.report.Annotation;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Keyed;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Text;

/**
 * An entry of a project's log.
 *
 * @param submission its number in the project
 * @param at an ISO instant
 * @param fingerprint of the finding's numbers when it was decided
 */
public record Decision(
        int submission, String finding, Kind kind, String text, String author, String at, String fingerprint) {
    private static final java.time.format.DateTimeFormatter MINUTE =
            java.time.format.DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm xxx");

    /** What was said. A later one replaces an earlier, and a reply stands beside them. */
    public enum Kind implements Keyed {
        CONFIRM("确认", "Confirmed"),
        WAIVE("豁免", "Waived"),
        ASK("要求补充资料", "Information asked for"),
        SATISFIED("符合", "Satisfied"),
        UNSATISFIED("不符合", "Not satisfied"),
        IRRELEVANT("不涉及", "Not relevant"),
        REPLY("设计回复", "Designer's reply");

        private final String zh;
        private final String en;

        Kind(String zh, String en) {
            this.zh = zh;
            this.en = en;
        }

        public Text label() {
            return new Text(zh, en);
        }

        /** Only a question can be answered, so no answer can pass off a failure as met. */
        public boolean suits(Finding finding) {
            return switch (this) {
                case SATISFIED, UNSATISFIED, IRRELEVANT -> finding.status() == Status.MANUAL;
                case CONFIRM, WAIVE ->
                    finding.status() == Status.FAIL || finding.status().isUndecided();
                case ASK, REPLY -> true;
            };
        }

        boolean needsText() {
            return this == WAIVE || this == ASK || this == REPLY;
        }
    }

    /** In this computer's time zone. */
    public static String local(String instant) {
        return MINUTE.format(Instant.parse(instant).atZone(java.time.ZoneId.systemDefault()));
    }

    /** Where a submission's findings stand, by their ids, after the entries up to and on it. */
    public static Map<String, Annotation> standing(List<Decision> log, int submission, StoredReport report) {
        Map<String, List<Decision>> byFinding = log.stream()
                .filter(entry -> entry.submission <= submission)
                .sorted(Comparator.comparingInt(Decision::submission))
                .collect(Collectors.groupingBy(Decision::finding));
        Map<String, Annotation> annotations = new HashMap<>();
        for (Finding finding : byFinding.isEmpty() ? List.<Finding>of() : report.findings()) {
            for (Decision entry : byFinding.getOrDefault(finding.id(), List.of())) {
                Annotation so = annotations.getOrDefault(finding.id(), Annotation.NONE);
                boolean current =
                        entry.fingerprint.equals(((StoredFinding) finding).row().fingerprint());
                annotations.put(
                        finding.id(),
                        entry.kind == Kind.REPLY
                                ? new Annotation(
                                        so.decision(), so.stands(), so.waived(), entry.signed(Text.same(entry.text)))
                                : new Annotation(
                                        entry.describe(current),
                                        current,
                                        current && entry.kind == Kind.WAIVE,
                                        so.reply()));
            }
        }
        return annotations;
    }

    private Text describe(boolean current) {
        Text said = signed(text.isEmpty() ? kind.label() : Text.of("%s：%s", "%s: %s", kind.label(), text));
        return current
                ? said
                : kind == Kind.WAIVE
                        ? Text.of("豁免已失效，数值已变。原%s", "Lapsed, as the numbers changed. %s", said)
                        : Text.of("针对第 %d 次送审的数值：%s", "On the numbers of submission %d: %s", submission, said);
    }

    private Text signed(Text said) {
        return Text.of("%s（%s，%s）", "%s (%s, %s)", said, author, local(at));
    }
}
