@import java.util.List
@import org.clausecheck.app.report.html.Words
@import org.clausecheck.domain.Problem
@param List<Problem> problems
@param Words t
<table class="list problems">
@for(var problem : problems)
<tr>@if(!problem.place().file().isEmpty())<td>${problem.place().toString()}<br><code>${problem.path()}</code></td>@endif<td colspan="2">${problem.message().in(t.language())}</td></tr>
@endfor
</table>
