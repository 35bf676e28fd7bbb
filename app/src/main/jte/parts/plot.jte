@import org.clausecheck.app.report.html.Plot
@param Plot plot
<figure class="plot">
<svg viewBox="0 0 ${Plot.WIDTH} ${Plot.HEIGHT}" role="img" aria-label="${plot.caption()}">
@for(var tick : plot.ticksAcross())
<path class="grid" d="M${tick.at()} ${Plot.TOP}V${Plot.BOTTOM}"/><text x="${tick.at()}" y="${Plot.BOTTOM + 15}">${tick.label()}</text>
@endfor
@for(var tick : plot.ticksUp())
<path class="grid" d="M${Plot.LEFT} ${tick.at()}H${Plot.RIGHT}"/><text class="end" x="${Plot.LEFT - 5}" y="${tick.at() + 4}">${tick.label()}</text>
@endfor
<path class="frame" d="M${Plot.LEFT} ${Plot.TOP}V${Plot.BOTTOM}H${Plot.RIGHT}V${Plot.TOP}Z"/>
<text x="${(Plot.LEFT + Plot.RIGHT) / 2}" y="${Plot.HEIGHT - 6}">${plot.across().title()}</text>
<text transform="translate(11 ${(Plot.TOP + Plot.BOTTOM) / 2}) rotate(-90)">${plot.up().title()}</text>
@for(var series : plot.series())
@if(series.joined())
<polyline class="${series.style()}" points="${plot.path(series)}"/>
@else
<g class="${series.style()}">@for(var point : series.points())<circle cx="${plot.x(point)}" cy="${plot.y(point)}" r="3"><title>${point.label()}</title></circle>@endfor</g>
@endif
@endfor
</svg>
<figcaption>${plot.caption()}<br>@for(var series : plot.series())@if(!series.name().isEmpty())<span class="legend ${series.style()}">${series.name()}</span> @endif@endfor</figcaption>
</figure>
