@import java.util.List
@import org.clausecheck.app.report.html.Words
@import org.clausecheck.app.web.Frame
@import org.clausecheck.engine.authoring.*
@param List<PackOutline> packs
@param List<org.clausecheck.domain.Named> general
@param Frame frame
@param Words t
@template.workbench.layout(title = t.of("标准", "Standards"), frame = frame, t = t, content = @`
<h1>${t.of("标准", "Standards")}</h1>
<table class="list">
<thead><tr><th>${t.of("名称", "Title")}</th><th>${t.of("状态", "Standing")}</th><th>${t.of("条文数", "Clauses")}</th><th>${t.of("规则", "Rules")}</th><th>${t.of("填写用", "To fill in")}</th></tr></thead>
@for(var pack : packs)
<tr><td><a href="/standards/${pack.standard().id()}">${t.of(pack.standard().title())}</a></td><td>${t.of(pack.standard().status())}</td><td>${pack.clauses().size()}</td><td class="tight"><code>${pack.standard().id()} ${pack.standard().version()} ${pack.standard().sha256().substring(0, 12)}</code></td><td class="tight"><a href="/api/standards/${pack.standard().id()}/template?also=${String.join(",", general.stream().map(code -> code.key()).filter(id -> !id.equals(pack.standard().id())).toList())}">${t.of("Excel 模板", "Workbook")}</a></td></tr>
@endfor
</table>
`)
