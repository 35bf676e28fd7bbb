@import org.clausecheck.app.report.Annotation
@import org.clausecheck.app.report.html.Words
@param Annotation annotation
@param Words t
@if(!annotation.decision().isEmpty())
<p class="decision">${annotation.decision().in(t.language())}</p>
@endif
@if(!annotation.reply().isEmpty())
<p class="decision">${t.of("设计回复：%s", "Designer's reply: %s", annotation.reply())}</p>
@endif
