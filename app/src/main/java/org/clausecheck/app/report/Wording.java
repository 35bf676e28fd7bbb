package org.clausecheck.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Reading;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Stage;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Verdict;
import org.clausecheck.engine.internal.design.Subject;

/** The sentences that every report format shares. */
public final class Wording {
    private Wording() {}

    /** The verdict, naming a narrowed scope and edited rules. */
    public static Text verdict(Report report) {
        List<Text> qualifiers = new ArrayList<>();
        if (!report.only().isEmpty()) {
            qualifiers.add(Text.of("仅限 %s", "only %s", String.join(", ", report.only())));
        }
        if (report.standard().edited()) {
            qualifiers.add(new Text("按修改过的规则", "under edited rules"));
        }
        Text verdict = verdict(report.verdict());
        return qualifiers.isEmpty()
                ? verdict
                : Text.of("%s（%s）", "%s (%s)", verdict, Text.join(new Text("；", "; "), qualifiers));
    }

    public static Text verdict(Verdict verdict) {
        return switch (verdict) {
            case NO_VIOLATIONS -> new Text("未发现违反条文", "NO VIOLATIONS");
            case VIOLATIONS -> new Text("存在违反条文", "VIOLATIONS");
            case INCOMPLETE -> new Text("审查不完整，不能判定通过", "INCOMPLETE");
        };
    }

    public static Text stage(Stage stage) {
        return stage == Stage.DESIGN ? new Text("设计阶段", "design stage") : new Text("施工阶段", "construction stage");
    }

    public static Text confidence(Reading reading) {
        return new Text(
                Map.of("certain", "确定", "likely", "较有把握").getOrDefault(reading.confidence(), "存疑"),
                reading.confidence());
    }

    /** A subject as a reader knows it: a storey's id alone would be a bare number. */
    public static Text subject(Finding finding) {
        return switch (finding.subjectType().key()) {
            case Subject.BUILDING -> finding.subjectType().name();
            case Subject.STOREY -> Text.of("%s 层", "storey %s", finding.subject());
            default -> Text.same(finding.subject());
        };
    }
}
