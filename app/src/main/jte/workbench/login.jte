@import java.util.List
@import org.clausecheck.app.report.html.Words
@import org.clausecheck.app.web.Frame
@import org.clausecheck.domain.Problem
@param List<Problem> problems
@param Frame frame
@param Words t
@template.workbench.layout(title = t.of("登录", "Sign in"), frame = frame, t = t, content = @`
<h1>${t.of(problems.get(0).message())}</h1>
<form class="row" method="post" action="/login"><label>${t.of("访问口令", "Access token")}<input type="password" name="token" required autofocus></label><button class="primary">${t.of("登录", "Sign in")}</button></form>
`)
