@import java.util.*
@import java.util.stream.Collectors
@import org.clausecheck.app.report.html.Words
@import org.clausecheck.app.review.*
@import org.clausecheck.app.web.Frame
@param Store store
@param List<String> examples
@param Frame frame
@param Words t
@template.workbench.layout(title = t.of("工程", "Projects"), frame = frame, t = t, content = @`
<h1>${t.of("审查工作台", "Review workbench")}</h1>
<div class="columns">
<section>
<h2>${t.of("工程", "Projects")}</h2>
!{var projects = store.projects();}
@if(projects.isEmpty())
<p>${t.of("还没有工程。新建一个，或打开下面的示例。", "There are none yet. Create one, or open an example.")}</p>
@else
<table class="list">
<thead><tr><th>${t.of("名称", "Name")}</th><th>${t.of("送审次数", "Submissions")}</th><th>${t.of("建立时间", "Created")}</th></tr></thead>
@for(var project : projects)
<tr><td><a href="/projects/${project.id()}">${project.name()}</a></td><td>${store.submissions(project.id()).size()}</td><td class="tight">${Decision.local(project.created())}</td></tr>
@endfor
</table>
@endif
<h2>${t.of("示例", "Examples")}</h2>
<form method="post" action="/examples"><table class="list examples">
@for(var group : examples.stream().collect(Collectors.groupingBy(name -> name.replaceFirst("/.*", ""), TreeMap::new, Collectors.toList())).entrySet())
<tr><td class="tight"><a href="/standards/${group.getKey()}">${group.getKey()}</a></td><td>@for(var name : group.getValue())<button name="example" value="${name}">${name.replaceAll(".*/|[.]yaml", "").replace("faulty", t.of("含错误", "faulty")).replace("complying", t.of("合规", "complying"))}</button>@endfor</td></tr>
@endfor
</table></form>
</section>
<section>
<h2>${t.of("新建工程", "New project")}</h2>
<form class="panel stack" method="post" action="/projects" enctype="multipart/form-data">
<label>${t.of("工程名称", "Name")}<input name="name" maxlength="200" required></label>
@template.workbench.upload(t = t)
</form>
<h2>${t.of("导入工程存档", "Import an archive")}</h2>
<form class="row" method="post" action="/archives" enctype="multipart/form-data"><input class="grow" type="file" name="file" accept=".zip" aria-label="${t.of("工程存档", "Archive")}" required><button>${t.of("导入", "Import")}</button></form>
</section>
</div>
`)
