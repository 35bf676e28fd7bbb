package org.clausecheck.app.web;

import io.javalin.Javalin;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clausecheck.app.report.Json;
import org.clausecheck.app.review.Rejection;
import org.clausecheck.app.review.RuleShelf;
import org.clausecheck.app.review.Workbench;
import org.clausecheck.domain.Language;
import org.clausecheck.engine.authoring.ClauseOutline;
import org.clausecheck.engine.authoring.PackOutline;
import org.clausecheck.engine.authoring.RuleOutline;
import org.clausecheck.io.Problems;

/** The standards as the rules that serve encode them, as pages and as JSON. */
record StandardRoutes(Site site) {
    void addTo(Javalin javalin) {
        javalin.get(
                "/standards",
                context -> site.page(context, "standards", Map.of("packs", packs(), "general", site.generalCodes())));
        javalin.get("/standards/{standard}", context -> site.page(context, "standard", Map.of("pack", pack(context))));
        javalin.get(
                "/standards/{standard}/{clause}",
                context -> site.page(
                        context, "clause", Map.of("standard", pack(context).standard(), "outline", clause(context))));
        javalin.get(
                "/api/standards",
                context -> site.json(
                        context,
                        json -> json.objects(null, packs(), pack -> {
                            json.put("id", pack.standard().id());
                            json.put("title", pack.standard().title().in(site.language(context)));
                            json.put("status", pack.standard().status().in(site.language(context)));
                            json.put("sha256", pack.standard().sha256());
                        })));
        javalin.get(
                "/api/standards/{standard}/clauses",
                context -> site.json(
                        context,
                        json -> json.objects(
                                null,
                                pack(context).clauses(),
                                clause -> writeHead(clause, json, site.language(context)))));
        javalin.get(
                "/api/standards/{standard}/clauses/{clause}",
                context -> site.json(
                        context,
                        json -> json.object(null, () -> write(clause(context), json, site.language(context)))));
    }

    static String idOf(Context context, Workbench workbench) {
        return Optional.of(context.pathParam("standard"))
                .filter(workbench.rules().current().checker().standards()::contains)
                .orElseThrow(Rejection::notFound);
    }

    private List<PackOutline> packs() {
        RuleShelf.Edition serving = site.workbench().rules().current();
        return serving.checker().standards().stream()
                .flatMap(id -> new Problems().attempt(() -> serving.rules().outline(id)).stream())
                .toList();
    }

    private PackOutline pack(Context context) {
        return site.workbench().rules().current().rules().outline(idOf(context, site.workbench()));
    }

    private ClauseOutline clause(Context context) {
        return pack(context).clause(context.pathParam("clause")).orElseThrow(Rejection::notFound);
    }

    private static void writeHead(ClauseOutline clause, Json json, Language language) {
        json.put("clause", clause.id());
        json.put("handling", clause.handling());
        json.put("stage", clause.stage());
        json.put("gist", clause.gist().in(language));
    }

    private static void write(ClauseOutline outline, Json json, Language language) {
        writeHead(outline, json, language);
        json.objects("rules", outline.rules(), rule -> {
            json.put("when", rule.when());
            json.strings(
                    "then", rule.lines().stream().map(RuleOutline.Line::text).toList());
        });
        json.strings(
                "inputs",
                outline.inputs().stream()
                        .map(input -> input.owner().key() + "." + input.field().key())
                        .toList());
        json.objects("tables", outline.tables(), table -> {
            json.put("id", table.id());
            json.strings("header", table.header());
            json.objects("rows", table.rows(), row -> json.strings("cells", row));
        });
        json.objects("readings", outline.readings(), reading -> {
            json.put("id", reading.id());
            json.put("text", reading.text().in(language));
        });
    }
}
