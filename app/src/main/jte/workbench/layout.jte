@import org.clausecheck.app.report.html.Words
@import org.clausecheck.app.web.Frame
@param String title
@param gg.jte.Content content
@param Frame frame
@param Words t
<!DOCTYPE html>
<html lang="${t.tag()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · clausecheck</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/assets/report.css">
<link rel="stylesheet" href="/assets/workbench.css">
<script src="/assets/workbench.js" defer></script>
</head>
<body>
<nav class="bar" aria-label="clausecheck">
<a class="skip" href="#main">${t.of("跳到正文", "Skip to the content")}</a>
<a class="brand" href="/">clausecheck</a><a href="/">${t.of("工程", "Projects")}</a><a href="/standards">${t.of("标准", "Standards")}</a>
<a class="language" href="${frame.here()}&amp;lang=${t.of("en", "zh")}">${t.of("English", "中文")}</a>
</nav>
<main id="main">
@if(!frame.faults().isEmpty())
<div class="notice fail" role="alert">
<b>${t.of("修改后的规则有错误，仍按上一份正确的规则检查。", "The edited rules have faults; the last good ones still serve.")}</b>
@template.workbench.problems(problems = frame.faults(), t = t)
</div>
@endif
${content}
</main>
</body>
</html>
