@import java.util.List
@import org.clausecheck.app.report.html.Words
@import org.clausecheck.app.review.Decision
@import org.clausecheck.app.web.Frame
@import org.clausecheck.domain.Finding
@param List<Finding> findings
@param String back
@param Frame frame
@param Words t
<input type="hidden" name="back" value="${back}">
<label>${t.of("决定", "Decision")}<select name="kind">@for(var kind : Decision.Kind.values())@if(findings.stream().anyMatch(kind::suits))<option value="${kind.key()}">${t.of(kind.label())}</option>@endif@endfor</select></label>
<label class="grow">${t.of("理由或内容（豁免、要求补充和回复必填）", "Reason or text (needed to waive, ask or reply)")}<input name="text" maxlength="4000"></label>
<label>${t.of("签署人", "Your name")}<input name="author" size="10" maxlength="200" value="${frame.author()}" required></label>
