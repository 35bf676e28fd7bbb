@import org.clausecheck.app.report.*
@import org.clausecheck.app.report.html.*
@import org.clausecheck.domain.*
@param Book book
@param Status status
@param Words t
!{var checks = book.checks(finding -> finding.status() == status);}
@if(!checks.isEmpty())
<h2 id="${status.key()}">${status == Status.MANUAL ? t.of("需审查人判断", "For the reviewer") : t.of("标准未给出答案", "Outside the standard")}</h2>
<table class="list questions">
<thead><tr><th>${t.of("检查项", "Check")}</th><th>${t.of("内容", "Matter")}</th><th>${t.of("对象", "Subjects")}</th><th>${t.of("审查结论", "Reviewer's answer")}</th></tr></thead>
@for(var check : checks)
<tr data-tones="${status.key()}"><td>${check.get(0).citedCheck()}</td><td>${t.of(check.get(0).message())}</td><td>${t.of(Page.some(check.stream().map(finding -> t.of(Wording.subject(finding))).toList()))}</td><td>
@for(var annotation : check.stream().map(book.options()::annotationOf).distinct().toList())
@template.parts.annotation(annotation = annotation, t = t)
@endfor
</td></tr>
@endfor
</table>
@endif
