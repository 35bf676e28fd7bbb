@import java.util.List
@import org.clausecheck.app.report.html.Words
@import org.clausecheck.app.review.Decision
@param List<Decision> log
@param Words t
@if(!log.isEmpty())
<h2>${t.of("审查记录", "Log")}</h2>
<table class="list log">
<thead><tr><th>${t.of("时间", "Time")}</th><th>${t.of("签署人", "Author")}</th><th>${t.of("送审", "Submission")}</th><th>${t.of("检查项", "Finding")}</th><th>${t.of("内容", "Entry")}</th></tr></thead>
@for(var entry : log)
<tr><td class="tight">${Decision.local(entry.at())}</td><td>${entry.author()}</td><td>${entry.submission()}</td><td>${entry.finding()}</td><td><b>${t.of(entry.kind().label())}</b> ${entry.text()}</td></tr>
@endfor
</table>
@endif
