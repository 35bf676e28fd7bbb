@import java.util.function.BiFunction
@import org.clausecheck.app.report.html.*
@import org.clausecheck.domain.*
@param Report report
@param BiFunction<String, Finding, String> link
@param Words t
!{var storeys = Book.storeysOf(report);}
!{var map = HeatMap.of(report, storeys);}
@if(!map.blocks().isEmpty())
<h2 id="heat">${t.of("各层各条文的最大比值", "Worst utilisation by storey and clause")}</h2>
<p class="key"><span class="low">≤ 0.70</span><span class="middle">≤ 0.90</span><span class="high">≤ 1.00</span><span class="fail">${t.of("违反", "violation")}</span><span class="advisory">${t.of("建议未满足", "advisory")}</span><span class="needs-data">? ${t.of("未能判定", "undecided")}</span></p>
@for(var block : map.blocks())
<table class="heat">
<thead><tr><th>${t.of("楼层", "Storey")}</th>@for(var clause : block)<th title="${t.of(clause.gist())}">${clause.cited()}</th>@endfor</tr></thead>
@for(var storey : map.storeys())
<tr><th scope="row">${storey}</th>@for(var clause : block)!{var worst = map.at(storey, clause);}@if(worst == null)<td></td>@else<td class="${HeatMap.toneOf(worst)}" title="${worst.id()}"><a tabindex="-1" href="${link.apply(storey, worst)}">${HeatMap.textOf(worst)}</a></td>@endif@endfor</tr>
@endfor
</table>
@endfor
@endif
<div class="figures">
@for(var plot : Charts.drifts(report, storeys, t))
@template.parts.plot(plot = plot)
@endfor
</div>
