@import org.clausecheck.app.report.html.Words
@import org.clausecheck.domain.*
@param Finding finding
@param Words t
<span class="tag ${Words.toneOf(finding)}">${t.of(finding.status().label())}@if(finding.status() == Status.FAIL) · ${t.of(finding.force().label())}@endif</span>
