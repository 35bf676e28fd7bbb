package org.clausecheck.app.web;

import static java.util.Objects.requireNonNull;

import io.javalin.Javalin;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clausecheck.app.report.Json;
import org.clausecheck.app.review.Rejection;
import org.clausecheck.app.review.Workbench;
import org.clausecheck.domain.Language;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.load.Library;
import org.clausecheck.engine.internal.outline.ClauseOutline;
import org.clausecheck.engine.internal.outline.RuleText;
import org.clausecheck.engine.internal.pack.Clause;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.io.Problems;

/** The standards as the rules that serve encode them, as pages and as JSON. */
record StandardRoutes(Site site) {
    void addTo(Javalin javalin) {
        javalin.get("/standards", context -> site.page(context, "standards", Map.of("packs", packs())));
        javalin.get(
                "/standards/{standard}",
                context -> site.page(
                        context,
                        "standard",
                        Map.of("pack", programOf(context, site.workbench()).pack())));
        javalin.get(
                "/standards/{standard}/{clause}",
                context -> site.page(
                        context,
                        "clause",
                        Map.of("pack", programOf(context, site.workbench()).pack(), "outline", outline(context))));
        javalin.get(
                "/api/standards",
                context -> site.json(
                        context,
                        json -> json.objects(null, packs(), pack -> {
                            json.put("id", pack.id());
                            json.put("title", pack.title().in(site.language(context)));
                            json.put("status", pack.status().in(site.language(context)));
                            json.put("sha256", pack.sha256());
                        })));
        javalin.get(
                "/api/standards/{standard}/clauses",
                context -> site.json(
                        context,
                        json -> json.objects(
                                null,
                                programOf(context, site.workbench())
                                        .pack()
                                        .clauses()
                                        .values(),
                                clause -> write(clause, json, site.language(context)))));
        javalin.get(
                "/api/standards/{standard}/clauses/{clause}",
                context -> site.json(
                        context,
                        json -> json.object(null, () -> write(outline(context), json, site.language(context)))));
    }

    static Program programOf(Context context, Workbench workbench) {
        Library library = workbench.rules().current().library();
        return library.load(Optional.of(context.pathParam("standard"))
                        .filter(library.standards()::contains)
                        .orElseThrow(Rejection::notFound))
                .program();
    }

    private List<Pack> packs() {
        Library library = site.workbench().rules().current().library();
        return library.standards().stream()
                .flatMap(id -> new Problems().attempt(() -> library.load(id).pack()).stream())
                .toList();
    }

    private ClauseOutline outline(Context context) {
        Program program = programOf(context, site.workbench());
        return ClauseOutline.of(
                program,
                List.of(),
                Optional.ofNullable(program.pack().clauses().get(context.pathParam("clause")))
                        .orElseThrow(Rejection::notFound));
    }

    private static void write(Clause clause, Json json, Language language) {
        json.put("clause", clause.id());
        json.put("handling", clause.handling());
        json.put("stage", clause.stage());
        json.put("gist", clause.gist().in(language));
    }

    private static void write(ClauseOutline outline, Json json, Language language) {
        write(outline.clause(), json, language);
        json.objects("rules", outline.rules(), rule -> {
            json.put("when", RuleText.when(rule));
            json.strings("then", rule.body().stream().map(RuleText::of).toList());
        });
        json.strings(
                "inputs",
                outline.inputs().stream()
                        .map(symbol -> symbol.owner().key() + "."
                                + requireNonNull(symbol.input()).declaration().key())
                        .toList());
        json.objects("tables", outline.tables(), table -> {
            json.put("id", table.id());
            json.strings("header", table.csv().header().cells());
            json.objects("rows", table.csv().rows(), row -> json.strings("cells", row.cells()));
        });
        json.objects("readings", outline.readings(), reading -> {
            json.put("id", reading.id());
            json.put("text", reading.text().in(language));
        });
    }
}
