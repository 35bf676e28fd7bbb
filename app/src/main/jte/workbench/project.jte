@import org.clausecheck.app.report.html.Words
@import org.clausecheck.app.review.*
@import org.clausecheck.app.web.Frame
@param Project project
@param Store store
@param Frame frame
@param Words t
@template.workbench.layout(title = project.name(), frame = frame, t = t, content = @`
<h1>${project.name()}</h1>
<div class="columns">
<section>
<h2>${t.of("历次送审", "Submissions")}</h2>
<table class="list">
@for(var each : store.submissions(project.id()))
<tr><td class="tight"><a href="/submissions/${each.id()}">${t.of("第 %d 次送审", "Submission %d", each.number())}</a></td><td><a href="/api/submissions/${each.id()}/design">${each.fileName()}</a></td><td class="tight">${Decision.local(each.created())}</td>
<td class="tight">${each.state().isPending() ? t.of("检查中", "being checked") : each.state() == Submission.State.DONE ? t.of("已检查", "checked") : t.of("未能检查", "not checked")}</td></tr>
@endfor
</table>
<p class="row"><a class="button" href="/api/projects/${project.id()}/archive">${t.of("导出工程存档", "Export the project")}</a></p>
</section>
<section>
<h2>${t.of("再次送审", "Resubmit")}</h2>
<form class="panel stack" method="post" action="/projects/${project.id()}/submissions" enctype="multipart/form-data">
@template.workbench.upload(t = t)
</form>
</section>
</div>
@template.workbench.log(log = store.log(project.id()), t = t)
`)
