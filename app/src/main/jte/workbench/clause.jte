@import org.clausecheck.domain.Force
@import org.clausecheck.domain.Keyed
@import org.clausecheck.domain.Standard
@import org.clausecheck.app.report.Wording
@import org.clausecheck.app.report.html.*
@import org.clausecheck.app.web.Frame
@import org.clausecheck.engine.authoring.*
@param Standard standard
@param ClauseOutline outline
@param Frame frame
@param Words t
@template.workbench.layout(title = outline.id(), frame = frame, t = t, content = @`
!{var math = new MathMl(t.language());}
<h1><a href="/standards/${standard.id()}">${t.of(standard.title())}</a> ${outline.id()} <small>${t.of(Wording.handling(outline.handling()))}</small></h1>
<p>${t.of(outline.gist())}</p>
@for(var rule : outline.rules())
<h3>${rule.title().isEmpty() ? rule.name() : t.of(rule.title())} <code>${rule.when()}</code></h3>
<table class="list rule">
@for(var line : rule.lines())
@if(line.kind() == RuleOutline.Kind.REQUIREMENT || line.kind() == RuleOutline.Kind.DESCRIPTION)
<tr><td>(${line.number()}) ${t.of(Keyed.byKey(Force.class, line.head()).map(Force::label).orElse(new org.clausecheck.domain.Text("须描述", "describe")))}</td><td class="step">$unsafe{math.formula(line.formula())}</td></tr>
@elseif(line.kind() == RuleOutline.Kind.QUESTION)
<tr><td>(${line.number()}) ${t.of("问审查人", "ask")}</td><td class="step">${t.of(line.question())}</td></tr>
@elseif(line.kind() == RuleOutline.Kind.CONDITION)
<tr><td>${line.head()}</td><td class="step">$unsafe{math.formula(line.formula())}</td></tr>
@elseif(line.kind() == RuleOutline.Kind.OTHER)
<tr><td></td><td><code>${line.text()}</code></td></tr>
@else
<tr><td>(${line.number()}) ${line.kind() == RuleOutline.Kind.ASSUMPTION ? t.of("未给出时假定", "if not given") : ""}</td><td class="step">$unsafe{math.formula(line.head())} = $unsafe{math.formula(line.formula())}</td></tr>
@endif
@endfor
</table>
@endfor
@for(var table : outline.tables())
<h2>${t.of("表 %s", "Table %s", table.id())}</h2>
<div class="scrolls"><table class="list">
<thead><tr>@for(var cell : table.header())<th>${cell}</th>@endfor</tr></thead>
@for(var row : table.rows())
<tr>@for(var cell : row)<td>${cell}</td>@endfor</tr>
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
@for(var input : outline.inputs())
!{var field = input.field();}
<tr><td>$unsafe{math.symbol(field.symbol())}</td><td>${t.of(field.name())}</td><td>${Wording.typeset(field.unit().symbol())}</td><td><code>${input.owner().key()}.${field.key()}</code></td></tr>
@endfor
</table>
@endif
`)
