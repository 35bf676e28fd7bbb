@import java.util.List
@import org.clausecheck.app.report.html.Words
@import org.clausecheck.app.web.*
@param Review review
@param String tab
@param gg.jte.Content content
@param Frame frame
@param Words t
@template.workbench.layout(title = review.project().name(), frame = frame, t = t, content = @`
<h1><a href="/projects/${review.project().id()}">${review.project().name()}</a> <small>${t.of("第 %d 次送审", "Submission %d", review.submission().number())} · ${review.submission().fileName()}</small></h1>
<nav class="tabs" aria-label="${t.of("本次送审", "This submission")}">
@for(var each : List.of(List.of("", t.of("总览", "Overview")), List.of("/findings", t.of("检查结果", "Findings")), List.of("/checklist", t.of("人工审查", "Checklist")), List.of("/changes", t.of("与上次比较", "Changes"))).subList(0, review.hasEarlier() ? 4 : 3))
<a href="${review.path() + each.get(0)}" aria-current="${each.get(0).equals(tab) ? "page" : null}">${each.get(1)}</a>
@endfor
<a href="/projects/${review.project().id()}">${t.of("再次送审", "Resubmit")}</a>
<span>${t.of("导出", "Export")}</span><a href="/api${review.path()}/report/html">${t.of("计算书", "Calculation book")}</a><a href="/api${review.path()}/report/docx">${t.of("审查意见书", "Opinion")}</a><a href="/api${review.path()}/report/xlsx">Excel</a>
</nav>
${content}
`)
