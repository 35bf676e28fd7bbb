@import org.clausecheck.app.report.Wording
@import org.clausecheck.app.report.html.Words
@import org.clausecheck.domain.Report
@param Report report
@param Words t
@for(var list : Wording.reservations(report).entrySet())
<h2>${t.of(list.getKey())}</h2>
<ul class="remarks">
@for(var item : list.getValue())
<li data-tones="remark">${t.of(item)}</li>
@endfor
</ul>
@endfor
