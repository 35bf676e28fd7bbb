@import org.clausecheck.app.report.*
@import org.clausecheck.app.report.html.*
@import org.clausecheck.domain.*
@param Report report
@param long waived
@param Words t
!{var tally = Tally.of(report);}
<p class="verdict ${report.verdict().key()}">${t.of(Wording.verdict(report))}</p>
<ul class="counts">
<li class="fail"><b>${tally.violations()}</b>${t.of("违反条文", "violations")}</li>
<li class="advisory"><b>${tally.advisories()}</b>${t.of("建议未满足", "advisories")}</li>
<li class="needs-data"><b>${tally.needsData()}</b>${t.of("缺少资料", "lacking data")}</li>
<li class="outside-scope"><b>${tally.outsideScope()}</b>${t.of("标准未涵盖", "outside the standard")}</li>
<li class="manual"><b>${tally.manual()}</b>${t.of("需人工审查", "for the reviewer")}</li>
<li class="pass"><b>${tally.passes()}</b>${t.of("满足", "passes")}</li>
@if(waived > 0)
<li class="waived"><b>${waived}</b>${t.of("其中已豁免", "of these, waived")}</li>
@endif
</ul>
<table class="basis">
@for(var row : Wording.basis(report).entrySet())
<tr><th scope="row">${t.of(row.getKey())}</th><td>${row.getValue().in(t.language())}</td></tr>
@endfor
</table>
@if(!report.figures().isEmpty())
<h2 id="figures">${t.of(Wording.FIGURES)}</h2>
<table class="list">
<thead><tr><th>${t.of("指标", "Figure")}</th><th>${t.of("数值", "Value")}</th><th>${t.of("依据", "Basis")}</th></tr></thead>
@for(var figure : report.figures())
<tr><td>${t.of(Wording.nameOf(figure))}</td><td>${t.of(figure.result())}</td><td>${t.of(figure.basis())}</td></tr>
@endfor
</table>
@endif
