@import org.clausecheck.engine.result.Section
@import org.clausecheck.app.report.html.*
@param Section section
@param Words t
!{double m = Math.max(section.width(), 1.6 * section.height()) / 14; double w = section.width(); double h = section.height();}
<figure class="section${h > w / 3 ? " deep" : ""}">
<svg viewBox="${-m} ${-m / 4} ${w + 1.5 * m} ${h + 1.25 * m}" font-size="${m * (h > w / 3 ? 0.6 : 0.26)}" role="img" aria-label="${section.subject()}">
@for(var shape : section.shapes())
<rect class="${shape.material()}" x="${shape.x()}" y="${shape.y()}" width="${shape.width()}" height="${shape.height()}"/>
@endfor
<path class="dimension" d="M0 ${h + 0.2 * m}v${0.2 * m}m0 ${-0.1 * m}H${w}m0 ${-0.1 * m}v${0.2 * m}M${-0.2 * m} 0h${-0.2 * m}m${0.1 * m} 0V${h}m${-0.1 * m} 0h${0.2 * m}"/>
<text x="${w / 2}" y="${h + (h > w / 3 ? 0.95 : 0.62) * m}">${Calculation.dimension(w)}</text>
<text transform="translate(${-0.45 * m} ${h / 2}) rotate(-90)">${Calculation.dimension(h)}</text>
</svg>
<figcaption>${t.of("截面（mm，按比例；%s）", "Section to scale, in mm; %s", section.caption())}</figcaption>
</figure>
