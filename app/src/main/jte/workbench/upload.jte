@import org.clausecheck.app.report.Wording
@import org.clausecheck.app.report.html.Words
@import org.clausecheck.domain.Stage
@param Words t
<label class="drop">${t.of("把设计文件（xlsx、yaml、json）拖到这里，或选择文件", "Drop a design here (xlsx, yaml or json), or choose one")}<input type="file" name="file" accept=".xlsx,.yaml,.yml,.json" required></label>
<label class="tick"><input type="checkbox" name="general" checked> ${t.of("同时按通用规范和抗震规范检查", "Check against the general codes too")}</label>
<div class="row"><label>${t.of("阶段", "Stage")}<select name="stage">@for(var stage : Stage.values())<option value="${stage.key()}">${t.of(Wording.stage(stage))}</option>@endfor</select></label><button class="primary">${t.of("送审检查", "Submit and check")}</button></div>
