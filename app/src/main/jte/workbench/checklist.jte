@import java.util.List
@import org.clausecheck.app.report.*
@import org.clausecheck.app.report.html.Words
@import org.clausecheck.app.review.Decision
@import org.clausecheck.app.web.*
@import org.clausecheck.domain.Status
@param Review review
@param Frame frame
@param Words t
@template.workbench.review(review = review, tab = "/checklist", frame = frame, t = t, content = @`
!{var questions = Findings.with(review.report(), Status.MANUAL).toList(); var checks = Findings.byCheck(questions.stream());}
<div class="row"><label>${t.of("签署人", "Your name")}<input id="signer" maxlength="200" value="${frame.author()}"></label><span class="grow"></span><span id="total">${t.of("已答 %d / %d", "%d of %d answered", review.decided(questions), questions.size())}</span></div>
<table class="list">
@for(int i = 0; i < checks.size(); i++)
!{var check = checks.get(i); var first = check.get(0);}
<tr id="q${i}"><td class="tight"><a href="${review.pathOf(new Filter("manual", first.citedClause(), "", ""))}">${first.citedClause()}</a></td>
<td>${t.of(first.message())} <small>${t.of(Page.some(check.stream().map(finding -> t.of(Wording.subject(finding))).toList()))}</small></td>
<td class="answers"><form class="row" method="post" action="${review.path()}/decisions">
@for(var finding : check)<input type="hidden" name="finding" value="${finding.id()}">@endfor
<input type="hidden" name="back" value="${review.path()}/checklist#q${i}"><input type="hidden" name="author" value="${frame.author()}">
<%-- A disabled first button keeps Enter in the note from giving an answer. --%>
<button hidden disabled></button>
<input class="grow" name="text" maxlength="4000" placeholder="${t.of("说明", "Note")}" aria-label="${t.of("说明", "Note")}">
@for(var kind : List.of(Decision.Kind.SATISFIED, Decision.Kind.UNSATISFIED, Decision.Kind.IRRELEVANT))<button name="kind" value="${kind.key()}">${t.of(kind.label())}</button>@endfor
</form>
@for(var annotation : check.stream().map(review.options()::annotationOf).distinct().toList())
@template.parts.annotation(annotation = annotation, t = t)
@endfor
</td></tr>
@endfor
</table>
`)
