@import org.clausecheck.app.report.Wording
@import org.clausecheck.app.report.html.*
@import org.clausecheck.app.web.Frame
@import org.clausecheck.engine.internal.outline.*
@import org.clausecheck.engine.internal.pack.*
@param Pack pack
@param ClauseOutline outline
@param Frame frame
@param Words t
@template.workbench.layout(title = outline.clause().id(), frame = frame, t = t, content = @`
!{var math = new MathMl(t.language());}
<h1><a href="/standards/${pack.id()}">${t.of(pack.title())}</a> ${outline.clause().id()} <small>${t.of(Wording.handling(outline.clause().handling()))}</small></h1>
<p>${t.of(outline.clause().gist())}</p>
@for(var rule : outline.rules())
<h3>${rule.title().isEmpty() ? rule.name() : t.of(rule.title())} <code>${RuleText.when(rule)}</code></h3>
<table class="list rule">
@for(var call : rule.body())
@if(call instanceof Call.Demand demand)
<tr><td>(${demand.check()}) ${demand.kind() == Call.Kind.REQUIREMENT ? t.of(demand.force().label()) : demand.formula() == null ? t.of("问审查人", "ask") : t.of("须描述", "describe")}</td><td class="step">@if(demand.formula() == null)${t.of(demand.title().text())}@else$unsafe{math.formula(demand.formula())}@endif</td></tr>
@elseif(call instanceof Call.Let let)
<tr><td>(${let.source()}) ${let.assumption() == null ? "" : t.of("未给出时假定", "if not given")}</td><td class="step">$unsafe{math.symbol(let.definition().name())}${let.definition().parameters() == null ? "" : "(" + String.join(", ", let.definition().parameters()) + ")"} = $unsafe{math.formula(let.definition().body())}</td></tr>
@elseif(call instanceof Call.Condition condition)
<tr><td>${condition.effect().call()}</td><td class="step">$unsafe{math.formula(condition.test())}</td></tr>
@else
<tr><td></td><td><code>${RuleText.of(call)}</code></td></tr>
@endif
@endfor
</table>
@endfor
@for(var table : outline.tables())
<h2>${t.of("表 %s", "Table %s", table.id())}</h2>
<div class="scrolls"><table class="list">
<thead><tr>@for(var cell : table.csv().header().cells())<th>${cell}</th>@endfor</tr></thead>
@for(var row : table.csv().rows())
<tr>@for(var cell : row.cells())<td>${cell}</td>@endfor</tr>
@endfor
</table></div>
@endfor
@if(!outline.readings().isEmpty())
<h2>${t.of(Wording.READINGS)}</h2>
@for(var reading : outline.readings())
<p><b>${reading.id()} · ${t.of(Wording.confidence(reading))}</b> ${t.of(reading.text())}</p>
@endfor
@endif
@if(!outline.inputs().isEmpty())
<h2>${t.of("用到的输入", "Inputs")}</h2>
<table class="list">
@for(var symbol : outline.inputs())
!{var field = symbol.input().declaration();}
<tr><td>$unsafe{math.symbol(field.symbol())}</td><td>${t.of(field.name())}</td><td>${Wording.typeset(field.unit().symbol())}</td><td><code>${symbol.owner().key()}.${field.key()}</code></td></tr>
@endfor
</table>
@endif
`)
