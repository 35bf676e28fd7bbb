@import java.util.Collections
@import org.clausecheck.app.report.*
@import org.clausecheck.app.report.html.Words
@import org.clausecheck.app.web.*
@import org.clausecheck.domain.Report
@param Review review
@param Report detail
@param boolean outdated
@param Frame frame
@param Words t
@template.workbench.review(review = review, tab = "", frame = frame, t = t, content = @`
@if(outdated || detail == review.report())
<form class="notice advisory row" method="post" action="${review.path()}/recheck">
<span class="grow">${outdated ? t.of("现行规则与本次送审所用的不同；以下仍是当时的结果。", "The rules have changed since. These are still the findings of that time.") : ""}
${detail == review.report() ? t.of("以下是存档的结果，本机未能复算；只有部分计算过程。", "They are shown as stored, could not be reproduced here, and have only some of their working.") : ""}</span>
<button>${t.of("按现行规则重新检查", "Check again by the present rules")}</button>
</form>
@endif
@template.parts.summary(report = review.report(), waived = review.options().waived(), t = t)
!{var open = review.open();}
@if(!open.isEmpty())
<h2>${t.of("待处理的条文", "Clauses to act on")}</h2>
<table class="list">
<thead><tr><th>${t.of("条文", "Clause")}</th><th>${t.of("内容", "Gist")}</th><th>${t.of("结果", "Result")}</th><th>${t.of("最大比值", "Worst")}</th><th>${t.of("已处理", "Decided")}</th></tr></thead>
@for(var clause : review.report().clauses())
@if(open.containsKey(clause.cited()))
!{var findings = open.get(clause.cited()); var worst = Collections.min(findings, Findings.WORST_FIRST);}
<tr><td class="tight"><a href="${review.pathOf(new Filter("", clause.cited(), "", ""))}">${clause.cited()}</a></td><td>${t.of(clause.gist())}<small>${t.of(Wording.alsoCited(findings))}</small></td><td>@template.workbench.status(finding = worst, t = t)</td><td class="number">${Wording.utilisation(worst)}</td><td class="number">${review.decided(findings)} / ${findings.size()}</td></tr>
@endif
@endfor
</table>
@endif
@template.parts.overview(report = detail, link = (storey, worst) -> review.pathOf(new Filter("all", worst.citedClause(), "", storey)), t = t)
@template.parts.missing(report = review.report(), t = t)
@template.parts.reservations(report = review.report(), t = t)
`)
