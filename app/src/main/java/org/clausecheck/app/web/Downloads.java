package org.clausecheck.app.web;

import io.javalin.Javalin;
import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.clausecheck.app.design.DesignFile;
import org.clausecheck.app.report.format.ReportFormat;
import org.clausecheck.app.review.Archive;
import org.clausecheck.app.review.Project;
import org.clausecheck.app.review.Submission;
import org.clausecheck.app.review.Workbench;
import org.clausecheck.engine.DesignDocument;
import org.clausecheck.engine.InputModel;
import org.clausecheck.io.AtomicFile;

/** The files that pages and programs fetch alike. */
record Downloads(Site site) {
    void addTo(Javalin javalin) {
        Workbench workbench = site.workbench();
        javalin.get("/api/submissions/{submission}/report/{format}", context -> {
            Review review = Review.of(workbench, site.submission(context), site.language(context));
            ReportFormat format = Site.choice(ReportFormat.class, context.pathParam("format"));
            attach(
                    context,
                    review.project().name() + "-" + review.submission().number() + "." + format.extension(),
                    out -> format.write(
                            workbench.inDetail(review.submission()), review.options(), out, StandardCharsets.UTF_8));
        });
        javalin.get("/api/submissions/{submission}/design", context -> {
            Submission submission = site.submission(context);
            attach(
                    context,
                    submission.fileName(),
                    out -> out.write(workbench.store().contentOf(submission)));
        });
        javalin.get("/api/projects/{project}/archive", context -> {
            Project project = site.project(context);
            attach(context, project.name() + ".zip", out -> Archive.write(workbench.store(), project, out));
        });
        javalin.get("/api/standards/{standard}/template", context -> {
            String standard = StandardRoutes.idOf(context, workbench);
            List<String> also = Site.list(Site.query(context, "also"));
            InputModel model = workbench.rules().current().checker().inputModel(standard, also);
            String name = standard + ".xlsx";
            attach(
                    context,
                    name,
                    DesignFile.content(
                            DesignDocument.empty(standard, also), Path.of(name), model, site.language(context)));
        });
    }

    /** Never shown in the workbench's own origin, since a design is anyone's file. */
    private static void attach(Context context, String name, AtomicFile.Content content) {
        Site.send(context, "application/octet-stream", content);
        context.header(
                "Content-Disposition",
                "attachment; filename*=UTF-8''"
                        + Site.encoded(name.replace('/', '-')).replace("*", "%2A"));
    }
}
