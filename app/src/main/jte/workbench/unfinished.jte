@import org.clausecheck.app.report.html.Words
@import org.clausecheck.app.review.*
@import org.clausecheck.app.web.Frame
@param Project project
@param Submission submission
@param Frame frame
@param Words t
@template.workbench.layout(title = project.name(), frame = frame, t = t, content = @`
<h1><a href="/projects/${project.id()}">${project.name()}</a> <small>${t.of("第 %d 次送审", "Submission %d", submission.number())} · ${submission.fileName()}</small></h1>
@if(submission.state().isPending())
<label role="status">${t.of("排队中,正在读取文件,正在逐条检查,正在保存结果", "Waiting,Reading the file,Checking the clauses,Storing the findings").split(",")[submission.state().ordinal()]}…<progress max="5" value="${submission.state().ordinal() + 1}"></progress></label>
@else
<p class="verdict violations">${t.of("共 %d 处错误，未作任何判定", "Nothing was judged. Errors: %d", submission.problems().size())}</p>
@template.workbench.problems(problems = submission.problems(), t = t)
<form class="panel stack" method="post" action="/projects/${project.id()}/submissions" enctype="multipart/form-data">
@template.workbench.upload(t = t)
</form>
<form method="post" action="/submissions/${submission.id()}/recheck"><button>${t.of("重新检查同一文件", "Check the same file again")}</button></form>
@endif
`)
