@import org.clausecheck.app.report.Wording
@import org.clausecheck.app.report.html.Words
@import org.clausecheck.app.review.*
@import org.clausecheck.app.web.*
@param Review review
@param Submission earlier
@param Changes changes
@param Frame frame
@param Words t
@template.workbench.review(review = review, tab = "/changes", frame = frame, t = t, content = @`
<p>${t.of("与第 %d 次送审比较。", "Compared with submission %d.", earlier.number())}</p>
@if(changes.rulesDiffer())
<p class="notice advisory">${t.of("两次所用的规则不同，变化可能来自规则而非设计。", "The two were judged by different rules, so a change may be the rules' and not the design's.")}</p>
@endif
!{var tones = java.util.List.of("fail", "advisory", "needs-data", "pass");}
<ul class="counts">@for(var fate : Changes.Fate.values())<li class="${tones.get(fate.ordinal())}"><b>${changes.with(fate).size()}</b>${t.of(fate.label())}</li>@endfor</ul>
@for(var fate : Changes.Fate.values())
@if(!changes.with(fate).isEmpty())
<h2>${t.of(fate.label())}</h2>
<table class="list" id="${fate.key()}">
@for(var change : changes.with(fate))
!{var finding = change.finding();}
<tr><td class="tight"><a href="${fate == Changes.Fate.NO_LONGER_CHECKED ? review.pathOf(finding).replace(review.path(), "/submissions/" + earlier.id()) : review.pathOf(finding)}">${finding.citedCheck()}</a></td><td class="tight">${t.of(Wording.subject(finding))}</td><td>${t.of(finding.title())}</td>
<td>${t.of(change.detail())}@template.parts.annotation(annotation = review.options().annotationOf(finding), t = t)</td></tr>
@endfor
</table>
@endif
@endfor
`)
