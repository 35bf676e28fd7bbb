@import java.util.List
@import org.clausecheck.app.report.Wording
@import org.clausecheck.app.report.html.*
@import org.clausecheck.app.review.Decision
@import org.clausecheck.app.web.*
@import org.clausecheck.domain.Finding
@param Review review
@param Finding finding
@param Calculation calculation
@param List<Finding> next
@param List<Decision> log
@param Frame frame
@param Words t
@template.workbench.review(review = review, tab = "/findings", frame = frame, t = t, content = @`
<div class="columns wide">
<div>
<p class="outcome ${Words.toneOf(finding)}">${finding.citedCheck()} ${t.of(finding.message())}${t.of(Wording.alsoCited(List.of(finding)))}</p>
@template.parts.calculation(calculation = calculation, anchor = each -> null, t = t)
@template.workbench.log(log = log, t = t)
</div>
<aside>
<form class="panel stack" method="post" action="${review.path()}/decisions">
<input type="hidden" name="finding" value="${finding.id()}">
@template.parts.annotation(annotation = review.options().annotationOf(finding), t = t)
@template.workbench.decide(findings = List.of(finding), back = review.pathOf(finding), frame = frame, t = t)
<button class="primary">${t.of("记录", "Record")}</button>
</form>
<p class="row">@for(var other : next)<a class="button" href="${review.pathOf(other)}">${t.of("下一项", "Next finding")}</a>@endfor<a href="/standards/${finding.standard()}/${finding.clause()}">${t.of("第 %s 条的规则", "The rules of %s", finding.citedClause())}</a></p>
@for(var part : calculation.parts())
@if(!part.remedy().isEmpty())<p class="remedy">${t.of("修改建议：", "Remedy: ")}${t.of(part.remedy())}</p>@endif
@endfor
@for(var assumption : finding.assumptions())
<p class="note">${t.of("假定：", "Assumed: ")}${t.of(assumption)}</p>
@endfor
@if(!finding.readings().isEmpty())<h4>${t.of(Wording.READINGS)}</h4>@endif
@for(var reading : review.report().readings())
@if(finding.readings().contains(reading.id()))<p class="note"><b>${reading.id()} · ${t.of(Wording.confidence(reading))}</b> ${t.of(reading.text())}</p>@endif
@endfor
</aside>
</div>
`)
