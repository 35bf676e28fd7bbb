@import java.util.List
@import org.clausecheck.app.report.html.Words
@import org.clausecheck.app.web.Frame
@import org.clausecheck.domain.Problem
@param List<Problem> problems
@param Frame frame
@param Words t
@template.workbench.layout(title = t.of("未能完成", "Not done"), frame = frame, t = t, content = @`
<h1>${t.of("未能完成", "That was not done")}</h1>
@template.workbench.problems(problems = problems, t = t)
<p class="note">${t.of("用浏览器的“后退”可回到刚才填写的内容。", "Your browser's Back returns to what you typed.")}</p>
`)
