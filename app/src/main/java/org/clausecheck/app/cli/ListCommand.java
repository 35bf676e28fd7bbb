package org.clausecheck.app.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.clausecheck.app.report.Page;
import org.clausecheck.domain.Handling;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.engine.authoring.PackOutline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code clausecheck rules list}. */
@Command(
        name = "list",
        description = "Lists every clause of a standard with how it is handled; without one, the standards.")
final class ListCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Mixin
    private RulesOption rules;

    @Mixin
    private FormatOption format;

    @Parameters(paramLabel = "STANDARD", arity = "0..1")
    private @Nullable String standard;

    @Override
    public Integer call() throws IOException {
        List<PackOutline> listings =
                rules.standards(standard).stream().map(this::listing).toList();
        if (standard == null) {
            format.write(
                    Main.of(spec),
                    page -> listings.forEach(listing -> summary(listing, page)),
                    json -> json.objects(null, listings, listing -> {
                        json.put("standard", listing.standard().id());
                        json.put("version", listing.standard().version());
                        json.put(
                                "title",
                                listing.standard().title().in(Main.of(spec).language()));
                        json.put("clauses", listing.clauses().size());
                        json.put("pending", count(listing, Handling.PENDING));
                        json.put("checks", checksIn(listing));
                        json.put("examples", listing.examples());
                    }));
        } else {
            format.write(
                    Main.of(spec),
                    page -> clauses(listings.get(0), page),
                    json -> json.objects(null, listings.get(0).clauses(), outline -> {
                        json.put("clause", outline.id());
                        json.put("handling", outline.handling());
                        json.put("checks", outline.checks().size());
                        json.put("examples", outline.examples().size());
                    }));
        }
        return Exit.CLEAN;
    }

    private PackOutline listing(String id) {
        PackOutline outline = rules.folder().outline(id);
        if (!outline.problems().isEmpty()) {
            throw new RefusedException(outline.problems());
        }
        return outline;
    }

    private static int checksIn(PackOutline pack) {
        return pack.clauses().stream()
                .mapToInt(clause -> clause.checks().size())
                .sum();
    }

    private static long count(PackOutline pack, Handling handling) {
        return pack.clauses().stream()
                .filter(clause -> clause.handling() == handling)
                .count();
    }

    private static void summary(PackOutline listing, Page page) {
        page.line(
                0,
                "%s  %s",
                "%s  %s",
                listing.standard().id(),
                listing.standard().title());
        page.line(
                1,
                "条文 %d 条，其中自动判定 %d 条、尚未编入 %d 条；要求 %d 项；算例 %d 个",
                "%d clauses, %d checked, %d pending; %d requirements; %d examples",
                listing.clauses().size(),
                count(listing, Handling.CHECKED),
                count(listing, Handling.PENDING),
                checksIn(listing),
                listing.examples());
    }

    private static void clauses(PackOutline listing, Page page) {
        summary(listing, page);
        page.blank();
        page.line(0, "条文      处理方式       要求     算例  内容", "clause    handling     checks examples  gist");
        String row = "%-9s %-12s %6d %8d  %s";
        listing.clauses()
                .forEach(outline -> page.line(
                        0,
                        row,
                        row,
                        outline.id(),
                        outline.handling().key(),
                        outline.checks().size(),
                        outline.examples().size(),
                        outline.gist()));
    }
}
