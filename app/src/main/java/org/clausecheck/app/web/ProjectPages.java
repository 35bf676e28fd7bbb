package org.clausecheck.app.web;

import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clausecheck.app.review.Archive;
import org.clausecheck.app.review.Project;
import org.clausecheck.app.review.Rejection;
import org.clausecheck.app.review.Workbench;
import org.clausecheck.domain.Named;
import org.clausecheck.engine.CheckOptions;
import org.clausecheck.engine.authoring.RuleFolder;

/** The list of projects, and each project's submissions and log. */
record ProjectPages(Site site) {
    void addTo(Javalin javalin) {
        Workbench workbench = site.workbench();
        javalin.get(
                "/",
                context -> site.page(
                        context,
                        "home",
                        Map.of(
                                "store",
                                workbench.store(),
                                "examples",
                                List.copyOf(examples().keySet()))));
        javalin.post("/projects", context -> submit(context, () -> workbench.create(Site.field(context, "name"))));
        javalin.post("/examples", context -> {
            String name = Site.field(context, "example");
            Path file = Optional.ofNullable(examples().get(name)).orElseThrow(Rejection::notFound);
            Site.goTo(
                    context,
                    "/submissions/"
                            + workbench
                                    .submit(
                                            () -> workbench.create(name),
                                            name,
                                            withGeneralCodes(true),
                                            Files.readAllBytes(file))
                                    .id());
        });
        javalin.post(
                "/archives",
                context -> Site.goTo(
                        context,
                        "/projects/"
                                + Archive.read(
                                                workbench.store(),
                                                uploaded(context).content())
                                        .id()));
        javalin.get(
                "/projects/{project}",
                context -> site.page(
                        context, "project", Map.of("project", site.project(context), "store", workbench.store())));
        javalin.post("/projects/{project}/submissions", context -> submit(context, () -> site.project(context)));
    }

    private void submit(Context context, Supplier<Project> project) throws IOException {
        UploadedFile file = uploaded(context);
        try (InputStream content = file.content()) {
            Site.goTo(
                    context,
                    "/submissions/"
                            + site.workbench()
                                    .submit(
                                            project,
                                            file.filename(),
                                            withGeneralCodes(!Site.field(context, "general")
                                                            .isEmpty())
                                                    .withStage(Site.stage(Site.field(context, "stage"))),
                                            content.readAllBytes())
                                    .id());
        }
    }

    private CheckOptions withGeneralCodes(boolean wanted) {
        return CheckOptions.DEFAULT.withAlso(
                wanted ? site.generalCodes().stream().map(Named::key).toList() : List.of());
    }

    private static UploadedFile uploaded(Context context) {
        return Optional.ofNullable(context.uploadedFile("file"))
                .orElseThrow(() -> new Rejection(400, "请选择文件。", "Please choose a file."));
    }

    /** The shipped designs, by standard and name. */
    private static SortedMap<String, Path> examples() throws IOException {
        SortedMap<String, Path> examples = new TreeMap<>();
        Path folder = RuleFolder.shipped().path().resolveSibling("fixtures");
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.walk(folder, 2) : Stream.empty()) {
            files.filter(file -> file.toString().endsWith(".yaml"))
                    .forEach(file ->
                            examples.put(folder.relativize(file).toString().replace('\\', '/'), file));
        }
        return examples;
    }
}
