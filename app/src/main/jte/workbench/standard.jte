@import org.clausecheck.app.report.Wording
@import org.clausecheck.app.report.html.Words
@import org.clausecheck.app.web.Frame
@import org.clausecheck.engine.authoring.*
@param PackOutline pack
@param Frame frame
@param Words t
@template.workbench.layout(title = t.of(pack.standard().title()), frame = frame, t = t, content = @`
<h1>${t.of(pack.standard().title())} <small>${t.of(pack.standard().status())}</small></h1>
<p class="note">${t.of("各条内容是概述，不是标准原文。", "Each gist is a summary, and not the standard's text.")}</p>
<table class="list">
<thead><tr><th>${t.of("条文", "Clause")}</th><th>${t.of("内容", "Gist")}</th><th>${t.of("处理方式", "Handling")}</th></tr></thead>
@for(var clause : pack.clauses())
<tr><td class="tight"><a href="/standards/${pack.standard().id()}/${clause.id()}">${clause.id()}</a></td><td>${t.of(clause.gist())}</td><td class="tight">${t.of(Wording.handling(clause.handling()))}</td></tr>
@endfor
</table>
`)
