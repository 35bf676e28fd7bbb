@import org.clausecheck.app.report.html.*
@import org.clausecheck.domain.*
@param Book book
@param Words t
!{var report = book.report();}
<!DOCTYPE html>
<html lang="${t.tag()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>${t.of("%s 计算书", "%s: calculation book", report.designName())}</title>
<style>$unsafe{Templates.asset("report.css")}</style>
</head>
<body class="book">
<nav class="bar">
<a href="#heat">${t.of("总览", "Overview")}</a><a href="#violations">${t.of("违反条文", "Violations")}</a><a href="#manual">${t.of("人工审查", "Questions")}</a><a href="#working">${t.of("计算过程", "Working")}</a><a href="#ledger">${t.of("全部条文", "All clauses")}</a>
<input id="search" type="search" placeholder="${t.of("搜索构件、条文", "Search members, clauses")}" aria-label="${t.of("搜索", "Search")}">
<select id="tone" aria-label="${t.of("筛选", "Filter")}"><option value="">${t.of("全部结果", "All results")}</option><option value="fail">${t.of("违反条文", "violations")}</option><option value="advisory">${t.of("建议未满足", "advisories")}</option>@for(var status : java.util.List.of(Status.NEEDS_DATA, Status.OUTSIDE_SCOPE, Status.MANUAL, Status.PASS))<option value="${status.key()}">${t.of(status.label())}</option>@endfor</select>
</nav>
<main>
<h1>${t.of("结构条文验算计算书", "Calculation book")}</h1>
@template.parts.summary(report = report, waived = book.options().waived(), t = t)
<div id="overview">
@template.parts.overview(report = report, link = (storey, worst) -> book.anchorOf(worst) == null ? null : "#" + book.anchorOf(worst), t = t)
</div>
@template.book.failures(book = book, checks = book.checks(Finding::isViolation), id = "violations", title = t.of("违反条文", "Violations"), t = t)
@template.book.failures(book = book, checks = book.checks(Finding::isAdvisory), id = "advisories", title = t.of("建议性条文（宜、可）未满足", "Advisories"), t = t)
@template.parts.missing(report = report, t = t)
@template.book.questions(book = book, status = Status.OUTSIDE_SCOPE, t = t)
@template.book.questions(book = book, status = Status.MANUAL, t = t)
<h2 id="working">${t.of("计算过程", "Working")}</h2>
<p class="note">${t.of("列出不满足的各项和每一条文的控制构件；同一对象已算过的量不再重复。其他构件可用 --member 加入。", "For the failures, and the governing member of each clause. A step is shown once for each subject. --member adds any other.")}
@if(book.failuresWithoutWorking() > 0)
${t.of("限于篇幅，另有 %d 项较轻的不满足未列过程。", "For reasons of size, %d milder failures have no working here.", book.failuresWithoutWorking())}
@endif
</p>
@for(var calculation : book.calculations())
@template.parts.calculation(calculation = calculation, anchor = book::anchorOf, t = t)
@endfor
@template.parts.reservations(report = report, t = t)
<h2 id="ledger">${t.of("全部 %d 条条文", "All %d clauses", report.clauses().size())}</h2>
<table class="list ledger">
<thead><tr><th>${t.of("条文", "Clause")}</th><th>${t.of("内容", "Gist")}</th><th>${t.of("结果", "Result")}</th></tr></thead>
@for(var clause : report.clauses())
<tr data-tones="${clause.status().key()}"><td>${clause.cited()}</td><td>${t.of(clause.gist())}</td><td><span class="tag ${clause.status().key()}">${t.of(clause.status().label())}</span> <small>${t.of(clause.reason())}</small></td></tr>
@endfor
</table>
<p class="signatures"><span>${t.of("计算", "Prepared")}</span><span>${t.of("校对", "Checked")}</span><span>${t.of("审查", "Reviewed")}</span><span>${t.of("日期", "Date")}</span></p>
</main>
<script>$unsafe{Templates.asset("book.js")}</script>
</body>
</html>
