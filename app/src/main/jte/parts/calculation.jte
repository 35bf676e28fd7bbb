@import java.util.function.Function
@import org.clausecheck.app.report.*
@import org.clausecheck.app.report.html.*
@import org.clausecheck.domain.*
@param Calculation calculation
@param Function<Finding, String> anchor
@param Words t
!{var math = new MathMl(t.language());}
<article class="calculation" data-tones="${calculation.tones()}">
<h3>${t.of(calculation.heading())}</h3>
@if(calculation.section() != null)
@template.parts.section(section = calculation.section(), t = t)
@endif
<ul class="given">
@for(var input : calculation.inputs())
<li>${t.of(input.name())} <span>$unsafe{math.symbol(input.symbol())} = ${t.of(input.result())}</span>@if(!input.source().isEmpty()) <cite>${input.source()}</cite>@endif</li>
@endfor
</ul>
@for(var part : calculation.parts())
!{var finding = part.finding();}
<h4 id="${anchor.apply(finding)}">${finding.citedCheck()} ${t.of(finding.title())}@if(finding.combination() != null) <small>${t.of("控制组合 %s", "combination %s governs", finding.combination())}</small>@endif</h4>
@for(var step : part.steps())
!{var stages = Calculation.stagesOf(step, t.language()); boolean last = step.symbol().equals(step.source()); String between = Wording.isStatement(step) ? "⇒" : "=";}
<div class="step"><cite>(${step.source()})</cite>@if(!last)<p>${t.of(step.name())}@for(var condition : step.conditions())${t.of("，因 ", ", as ")}$unsafe{math.condition(condition)}@endfor</p>@endif
<div>@if(!last)$unsafe{math.symbol(step.symbol())} ${Wording.isStatement(step) ? ":" : "="} @endif@for(int i = 0; i < stages.size(); i++)@if(i > 0) ${between} @endif$unsafe{math.formula(stages.get(i))}@endfor</div></div>
@endfor
<p class="outcome ${Words.toneOf(finding)}">${t.of(Wording.outcome(finding))}@if(finding.utilisation() != null)${t.of("　比值 %s", "  utilisation %s", Wording.utilisation(finding))}@endif</p>
@if(!part.remedy().isEmpty())
<p class="remedy">${t.of("修改建议：", "Remedy: ")}${t.of(part.remedy())}</p>
@endif
@template.parts.annotation(annotation = part.annotation(), t = t)
@if(!finding.readings().isEmpty())
<p class="note">${t.of("依据的勘误与解释：%s", "Rests on the readings %s", String.join(", ", finding.readings()))}</p>
@endif
@for(var caution : finding.cautions())
<p class="note">${t.of("提示：", "Caution: ")}${t.of(caution)}</p>
@endfor
@if(part.curve() != null)
@template.parts.plot(plot = part.curve())
@endif
@endfor
</article>
