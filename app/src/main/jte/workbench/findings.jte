@import java.util.List
@import org.clausecheck.app.report.Wording
@import org.clausecheck.app.report.html.*
@import org.clausecheck.app.web.*
@import org.clausecheck.domain.*
@param Review review
@param Filter filter
@param int total
@param int page
@param List<Finding> findings
@param Frame frame
@param Words t
@template.workbench.review(review = review, tab = "/findings", frame = frame, t = t, content = @`
<form class="row" role="search">
<label>${t.of("结果", "Result")}<select name="status">
@for(var each : List.of(List.of("", t.of("需处理的", "to act on")), List.of("all", t.of("全部", "all")), List.of("fail", t.of("违反条文", "violations")), List.of("advisory", t.of("建议未满足", "advisories"))))
<option value="${each.get(0)}" selected="${each.get(0).equals(filter.status())}">${each.get(1)}</option>
@endfor
@for(var status : List.of(Status.NEEDS_DATA, Status.OUTSIDE_SCOPE, Status.MANUAL, Status.PASS, Status.NOT_APPLICABLE))
<option value="${status.key()}" selected="${status.key().equals(filter.status())}">${t.of(status.label())}</option>
@endfor
</select></label>
<label>${t.of("章、节或条", "Chapter or clause")}<input name="clause" size="10" value="${filter.clause()}"></label>
<label>${t.of("构件编号", "Member")}<input name="subject" size="14" value="${filter.subject()}"></label>
<label>${t.of("楼层", "Storey")}<input name="storey" size="6" value="${filter.storey()}"></label>
<button>${t.of("筛选", "Filter")}</button>
<span class="grow"></span><span id="total">${t.of("共 %d 项", "%d findings", total)}</span>
@if(page > 1)<a href="${review.pathOf(filter)}&amp;page=${page - 1}">${t.of("上一页", "Previous")}</a>@endif
@if(page * Filter.PAGE < total)<a href="${review.pathOf(filter)}&amp;page=${page + 1}">${t.of("下一页", "Next")}</a>@endif
</form>
@if(!findings.isEmpty())
<form method="post" action="${review.path()}/decisions${filter.query()}">
<table class="list">
<thead><tr><th><input type="checkbox" data-tick-all aria-label="${t.of("全选本页", "Tick this page")}"></th><th>${t.of("检查项", "Check")}</th><th>${t.of("对象", "Subject")}</th><th>${t.of("结果", "Result")}</th><th>${t.of("比值", "Utilisation")}</th><th>${t.of("说明", "Message")}</th></tr></thead>
@for(var finding : findings)
<tr><td><input type="checkbox" name="finding" value="${finding.id()}" aria-label="${finding.id()}"></td><td class="tight"><a href="${review.pathOf(finding)}">${finding.citedCheck()}</a></td>
<td class="tight"><a tabindex="-1" href="${review.pathOf(new Filter("all", "", finding.subject(), ""))}">${t.of(Wording.subject(finding))}</a></td><td>@template.workbench.status(finding = finding, t = t)</td><td class="number">${Wording.utilisation(finding)}</td>
<td>${t.of(finding.message())}@template.parts.annotation(annotation = review.options().annotationOf(finding), t = t)</td></tr>
@endfor
</table>
<div class="panel docked"><div class="row">
@template.workbench.decide(findings = findings, back = review.pathOf(filter) + "&page=" + page, frame = frame, t = t)
<button class="primary" name="scope" value="ticked">${t.of("用于选中项", "For those ticked")}</button><button name="scope" value="all">${t.of("用于筛选出的 %d 项", "For all %d", total)}</button>
</div></div>
</form>
@endif
`)
