package org.clausecheck.app.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.javalin.Javalin;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.clausecheck.app.report.Annotation;
import org.clausecheck.app.report.Category;
import org.clausecheck.app.report.Json;
import org.clausecheck.app.report.JsonReport;
import org.clausecheck.app.report.ReportOptions;
import org.clausecheck.app.report.Suggestions;
import org.clausecheck.app.report.format.ReportFormat;
import org.clausecheck.app.report.html.Templates;
import org.clausecheck.app.review.Archive;
import org.clausecheck.app.review.Changes;
import org.clausecheck.app.review.Decision;
import org.clausecheck.app.review.Project;
import org.clausecheck.app.review.Rejection;
import org.clausecheck.app.review.StoredReport;
import org.clausecheck.app.review.Submission;
import org.clausecheck.app.review.Uploads;
import org.clausecheck.app.review.Workbench;
import org.clausecheck.domain.CheckScope;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Report;
import org.clausecheck.engine.CheckOptions;
import org.clausecheck.engine.ClauseCheck;

/** The JSON routes, which {@code openapi.yaml} describes. Their fields are a contract: add to them, and change none. */
record Api(Site site) {
    private static final String SUBMISSION = "/api/submissions/{submission}";
    private static final long LONGEST_BODY = 8L << 20;

    void addTo(Javalin javalin) {
        Workbench workbench = site.workbench();
        javalin.get(
                "/api/health",
                context -> object(context, json -> {
                    json.put("status", "ok");
                    json.put("version", ClauseCheck.VERSION);
                    json.put("queued", workbench.queue().waiting());
                    json.put("ruleFaults", workbench.rules().faults().size());
                }));
        javalin.get(
                "/api/openapi.json",
                context -> Site.send(
                        context,
                        "application/json",
                        out -> new ObjectMapper()
                                .writeValue(out, new YAMLMapper().readTree(Templates.asset("openapi.yaml")))));
        javalin.post("/api/check", this::check);
        javalin.get(
                "/api/projects",
                context -> site.json(
                        context,
                        json -> json.objects(null, workbench.store().projects(), project -> write(project, json))));
        javalin.post(
                "/api/projects",
                context -> created(
                        context, workbench.create(body(context).path("name").asText(""))));
        javalin.post(
                "/api/archives",
                context -> created(context, Archive.read(workbench.store(), context.bodyInputStream())));
        javalin.get("/api/projects/{project}", this::project);
        javalin.post(
                "/api/projects/{project}/submissions",
                context -> answer(
                        context.status(202),
                        workbench.submit(
                                () -> site.project(context),
                                fileName(context),
                                CheckOptions.DEFAULT
                                        .withStage(Site.stage(Site.query(context, "stage")))
                                        .withAlso(Site.list(Site.query(context, "also"))),
                                Uploads.limited(context.bodyInputStream(), Uploads.LARGEST)
                                        .readAllBytes())));
        javalin.get(SUBMISSION, context -> answer(context, site.submission(context)));
        javalin.post(
                SUBMISSION + "/recheck",
                context -> answer(context.status(202), workbench.recheck(site.submission(context))));
        javalin.get(SUBMISSION + "/findings", context -> {
            Review review = Review.of(workbench, site.submission(context), site.language(context));
            List<Finding> all = Filter.of(context).apply(review.report());
            site.json(
                    context,
                    json -> json.object(null, () -> {
                        json.put("total", all.size());
                        json.objects(
                                "findings",
                                Filter.page(all, Filter.pageOf(context)),
                                new JsonReport(review.report(), review.options(), new Suggestions(Map.of()), json)
                                        ::finding);
                    }));
        });
        javalin.get(SUBMISSION + "/finding", this::finding);
        javalin.post(SUBMISSION + "/decisions", this::decide);
        javalin.get(SUBMISSION + "/changes", context -> {
            Submission later = site.submission(context);
            site.json(
                    context,
                    json -> Changes.between(workbench.report(site.earlier(context, later)), workbench.report(later))
                            .write(json, site.language(context)));
        });
    }

    static Finding findingOf(Context context, Report report) {
        String id = Objects.toString(context.queryParam("id"), "");
        return report.findings().stream()
                .filter(finding -> finding.id().equals(id))
                .findFirst()
                .orElseThrow(Rejection::notFound);
    }

    private void check(Context context) {
        CheckOptions options = CheckOptions.DEFAULT
                .withStage(Site.stage(Site.query(context, "stage")))
                .withAlso(Site.list(Site.query(context, "also")))
                .withScopes(Site.list(Site.query(context, "scope")).stream()
                        .map(key -> Site.choice(CheckScope.class, key))
                        .toList())
                .withOnly(Site.list(Site.query(context, "only")));
        Report report = site.workbench().check(fileName(context), context.bodyInputStream(), options);
        Site.send(
                context,
                "application/json",
                out -> ReportFormat.JSON.write(
                        report,
                        new ReportOptions(
                                site.language(context),
                                Site.query(context, "steps").equals("all")),
                        out,
                        StandardCharsets.UTF_8));
    }

    private void project(Context context) {
        Project project = site.project(context);
        object(context, json -> {
            write(project, json);
            json.objects(
                    "submissions",
                    site.workbench().store().submissions(project.id()),
                    submission -> write(submission, json, site.language(context)));
            json.objects("log", site.workbench().store().log(project.id()), entry -> {
                json.put("submission", entry.submission());
                json.put("finding", entry.finding());
                json.put("kind", entry.kind());
                json.put("text", entry.text());
                json.put("author", entry.author());
                json.put("at", entry.at());
            });
        });
    }

    private void finding(Context context) {
        Submission submission = site.submission(context);
        Report detail = site.workbench().inDetail(submission);
        Finding finding = findingOf(context, detail);
        ReportOptions options = new ReportOptions(
                site.language(context), true, List.of(), false, site.workbench().annotations(submission));
        object(
                context,
                json -> new JsonReport(detail, options, Suggestions.of(detail, List.of(finding)), json)
                        .finding(finding));
    }

    private void decide(Context context) throws IOException {
        JsonNode body = body(context);
        Submission submission = site.submission(context);
        StoredReport report = site.workbench().report(submission);
        String clause = body.path("clause").asText("");
        List<Finding> findings = new ArrayList<>(report.findings().stream()
                .filter(finding -> finding.citedClause().equals(clause)
                        && Category.of(finding).isPresent())
                .toList());
        body.path("findings")
                .forEach(id -> findings.add(report.find(id.asText())
                        .orElseThrow(
                                () -> new Rejection(400, "没有检查项“%s”。", "There is no finding '%s'.", id.asText()))));
        int recorded = site.workbench()
                .decide(
                        submission,
                        findings.stream().distinct().toList(),
                        Site.choice(Decision.Kind.class, body.path("kind").asText("")),
                        body.path("text").asText(""),
                        body.path("author").asText(""));
        object(context.status(201), json -> json.put("recorded", recorded));
    }

    /** Its ending tells JSON from YAML; a workbook is known by its content. */
    private static String fileName(Context context) {
        String name = Site.query(context, "name");
        return !name.isEmpty()
                ? name
                : Objects.toString(context.contentType(), "").contains("json") ? "design.json" : "design";
    }

    private static JsonNode body(Context context) throws IOException {
        try {
            return new ObjectMapper().readTree(Uploads.limited(context.bodyInputStream(), LONGEST_BODY));
        } catch (JsonProcessingException unreadable) {
            throw new Rejection(400, "请求内容不是 JSON。", "The request's body is not JSON.");
        }
    }

    private void created(Context context, Project project) {
        object(context.status(201), json -> write(project, json));
    }

    private void answer(Context context, Submission submission) {
        object(context, json -> {
            write(submission, json, site.language(context));
            if (submission.state() == Submission.State.DONE) {
                json.put("verdict", site.workbench().report(submission).verdict());
                json.put(
                        "waived",
                        site.workbench().annotations(submission).values().stream()
                                .filter(Annotation::waived)
                                .count());
            }
        });
    }

    private void object(Context context, Consumer<Json> fields) {
        site.json(context, json -> json.object(null, () -> fields.accept(json)));
    }

    private static void write(Project project, Json json) {
        json.put("id", project.id());
        json.put("name", project.name());
        json.put("created", project.created());
    }

    private static void write(Submission submission, Json json, Language language) {
        json.put("id", submission.id());
        json.put("project", submission.project());
        json.put("number", submission.number());
        json.put("fileName", submission.fileName());
        json.put("stage", submission.stage());
        json.strings("also", submission.also());
        json.put("created", submission.created());
        json.put("state", submission.state());
        json.put("imported", submission.isImported());
        json.problems("errors", submission.problems(), language);
    }
}
