@import java.util.List
@import org.clausecheck.app.report.*
@import org.clausecheck.app.report.html.*
@import org.clausecheck.domain.Finding
@param Book book
@param List<List<Finding>> checks
@param String id
@param String title
@param Words t
@if(!checks.isEmpty())
<h2 id="${id}">${title}</h2>
@endif
@for(var check : checks)
!{var worst = check.get(0);}
<section class="check" data-tones="${Words.toneOf(worst)}">
<h3><span class="tag ${Words.toneOf(worst)}">${t.of(worst.force().label())}</span> ${worst.citedCheck()} ${t.of(worst.title())} <small>${t.of("%d 处", "%d in all", check.size())}${t.of(Wording.alsoCited(check))}</small></h3>
<table class="list failures">
<thead><tr><th>${t.of("对象", "Subject")}</th><th>${t.of("组合", "Combination")}</th><th>${t.of("比值", "Utilisation")}</th><th>${t.of("结果", "Result")}</th></tr></thead>
@for(var finding : check.subList(0, Math.min(check.size(), Book.ROWS)))
!{var anchor = book.anchorOf(finding); var remedy = book.suggestions().describe(finding);}
<tr><td><a href="${anchor == null ? null : "#" + anchor}">${t.of(Wording.subject(finding))}</a></td><td>${finding.combination()}</td><td class="number">${Wording.utilisation(finding)}</td><td>${t.of(Wording.outcome(finding))}@if(remedy.isPresent())<p class="remedy">${t.of("修改建议：", "Remedy: ")}${t.of(remedy.get())}</p>@endif
@template.parts.annotation(annotation = book.options().annotationOf(finding), t = t)
</td></tr>
@endfor
</table>
@if(check.size() > Book.ROWS)
<p class="note">${t.of("同样不满足：", "Also not met: ")}${book.names(check.subList(Book.ROWS, check.size()), t)}</p>
@endif
</section>
@endfor
