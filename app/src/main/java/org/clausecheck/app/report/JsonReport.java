package org.clausecheck.app.report;

import java.util.List;
import org.clausecheck.domain.CheckScope;
import org.clausecheck.domain.Figure;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Named;
import org.clausecheck.domain.Remark;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Standard;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Working;

/** The report for programs. Its fields are a contract: add to them, and change none. */
public record JsonReport(Report report, ReportOptions options, Suggestions suggestions, Json json) {
    private static final int FORMAT = 1;

    public void write() {
        json.object(null, () -> {
            json.put("format", FORMAT);
            json.put("verdict", report.verdict());
            json.put("productVersion", report.productVersion());
            json.object("design", () -> {
                json.put("name", report.designName());
                json.put("sha256", report.designSha256());
            });
            json.object("standard", () -> standard(report.standard()));
            json.objects("standards", report.standards(), this::standard);
            json.object("generalCodes", () -> {
                json.strings(
                        "notChecked",
                        report.generalCodesNotChecked().stream().map(Named::key).toList());
                json.put(
                        "advice",
                        Wording.generalCodesNotChecked(report).map(this::local).orElse(null));
            });
            json.object("scope", () -> {
                json.strings("only", report.only());
                json.strings(
                        "scopes", report.scopes().stream().map(CheckScope::key).toList());
                json.put("stage", report.stage());
            });
            json.object("summary", this::summary);
            json.objects("figures", report.figures(), this::figure);
            remarks("assumptions", report.assumptions());
            remarks("cautions", report.cautions());
            remarks("trusted", report.trusted());
            json.objects("readings", report.readings(), reading -> {
                json.put("id", reading.id());
                json.put("clause", reading.clause());
                json.put("confidence", reading.confidence());
                json.put("text", local(reading.text()));
            });
            json.objects("findings", report.findings(), this::finding);
            json.objects("clauses", report.clauses(), clause -> {
                json.put("standard", clause.standard());
                json.put("clause", clause.clause());
                json.put("status", clause.status());
                json.put("handling", clause.handling());
                json.put("reason", local(clause.reason()));
            });
        });
    }

    private void figure(Figure figure) {
        json.put("standard", figure.standard());
        json.put("symbol", figure.symbol().key());
        json.put("name", local(figure.symbol().name()));
        json.put("subject", figure.subject());
        json.put("value", figure.value());
        json.put("result", local(figure.result()));
        json.put("basis", local(figure.basis()));
        json.strings("missing", figure.missing().stream().map(Named::key).toList());
    }

    private void standard(Standard standard) {
        json.put("id", standard.id());
        json.put("version", standard.version());
        json.put("sha256", standard.sha256());
        json.put("title", local(standard.title()));
        json.put("status", local(standard.status()));
        json.put("edited", standard.edited());
    }

    private void summary() {
        Tally tally = Tally.of(report);
        json.put("violations", tally.violations());
        json.put("advisories", tally.advisories());
        json.put("passes", tally.passes());
        json.put("needsData", tally.needsData());
        json.put("outsideScope", tally.outsideScope());
        json.put("manual", tally.manual());
        json.put("notApplicable", tally.notApplicable());
        json.put("cautions", tally.cautions());
        json.strings(
                "notDescribed", report.notDescribed().stream().map(Named::key).toList());
    }

    public void finding(Finding finding) {
        json.put("id", finding.id());
        json.put("standard", finding.standard());
        json.put("clause", finding.clause());
        json.put("check", finding.check());
        json.put("subject", finding.subject());
        json.put("subjectType", finding.subjectType().key());
        json.put("storey", finding.storey());
        json.put("status", finding.status());
        json.put("force", finding.force());
        json.put("combination", finding.combination());
        json.put("utilisation", finding.utilisation());
        json.put("message", local(finding.message()));
        json.put("nationalCode", finding.nationalCode());
        json.put("sameAs", finding.sameAs());
        json.strings("alsoCited", finding.alsoCited().stream().map(this::local).toList());
        json.strings("missing", finding.missing().stream().map(Named::key).toList());
        json.strings("readings", finding.readings());
        json.strings("cautions", finding.cautions().stream().map(this::local).toList());
        json.strings(
                "assumptions", finding.assumptions().stream().map(this::local).toList());
        Working working = options.allSteps() || finding.status() == Status.FAIL
                ? finding.working()
                : new Working(List.of(), List.of());
        json.objects("inputs", working.inputs(), input -> {
            json.put("symbol", input.symbol());
            json.put("name", local(input.name()));
            json.put("result", local(input.result()));
            json.put("source", input.source());
        });
        json.steps("steps", working.steps(), options.language());
        Annotation review = options.annotationOf(finding);
        if (!review.equals(Annotation.NONE)) {
            json.object("review", () -> {
                json.put("decision", local(review.decision()));
                json.put("waived", review.waived());
                json.put("reply", local(review.reply()));
            });
        }
        suggestions
                .forFinding(finding)
                .ifPresent(remedies -> json.objects("remedies", remedies, remedy -> {
                    json.put("subject", remedy.subject());
                    json.put("input", remedy.input().key());
                    json.put("from", remedy.from());
                    json.put("to", remedy.to());
                    json.put("unit", remedy.unit());
                    json.put("utilisation", remedy.utilisation());
                }));
    }

    private void remarks(String name, List<Remark> remarks) {
        json.objects(name, remarks, remark -> {
            json.put("text", local(remark.text()));
            json.strings("subjects", remark.subjects());
        });
    }

    private String local(Text text) {
        return text.in(options.language());
    }
}
