@import org.clausecheck.app.report.*
@import org.clausecheck.app.report.html.Words
@import org.clausecheck.domain.Report
@param Report report
@param Words t
!{var inputs = MissingInput.of(report);}
@if(!inputs.isEmpty())
<h2 id="missing">${t.of("缺少资料", "Missing data")}</h2>
<table class="list">
<thead><tr><th>${t.of("需补充的输入", "Input to give")}</th><th>${t.of("待判定", "Checks")}</th><th>${t.of("条文", "Clauses")}</th><th>${t.of("对象", "Subjects")}</th></tr></thead>
@for(var missing : inputs)
<tr data-tones="needs-data"><td>${t.of(missing.input().name())} <code>${missing.input().key()}</code></td><td class="number">${missing.findings().size()}</td><td>${t.of(Page.some(missing.clauses()))}</td><td>${t.of(Page.some(missing.subjects()))}</td></tr>
@endfor
</table>
@endif
