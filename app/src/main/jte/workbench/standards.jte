@import java.util.List
@import org.clausecheck.app.report.html.Words
@import org.clausecheck.app.web.Frame
@import org.clausecheck.engine.internal.pack.Pack
@param List<Pack> packs
@param Frame frame
@param Words t
@template.workbench.layout(title = t.of("标准", "Standards"), frame = frame, t = t, content = @`
<h1>${t.of("标准", "Standards")}</h1>
<table class="list">
<thead><tr><th>${t.of("名称", "Title")}</th><th>${t.of("状态", "Standing")}</th><th>${t.of("条文数", "Clauses")}</th><th>${t.of("规则", "Rules")}</th><th>${t.of("填写用", "To fill in")}</th></tr></thead>
@for(var pack : packs)
<tr><td><a href="/standards/${pack.id()}">${t.of(pack.title())}</a></td><td>${t.of(pack.status())}</td><td>${pack.clauses().size()}</td><td class="tight"><code>${pack.id()} ${pack.version()} ${pack.sha256().substring(0, 12)}</code></td><td class="tight"><a href="/api/standards/${pack.id()}/template">${t.of("Excel 模板", "Workbook")}</a></td></tr>
@endfor
</table>
`)
