package org.clausecheck.app.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.clausecheck.app.report.Page;
import org.clausecheck.domain.Handling;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.example.Example;
import org.clausecheck.engine.internal.example.ExampleReader;
import org.clausecheck.engine.internal.outline.ClauseOutline;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.io.Problems;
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
    private record Listing(Pack pack, List<ClauseOutline> clauses, int examples) {
        int checks() {
            return clauses.stream().mapToInt(outline -> outline.checks().size()).sum();
        }

        long with(Handling handling) {
            return clauses.stream()
                    .filter(outline -> outline.clause().handling() == handling)
                    .count();
        }
    }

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
        List<Listing> listings =
                rules.standards(standard).stream().map(this::listing).toList();
        if (standard == null) {
            format.write(
                    Main.of(spec),
                    page -> listings.forEach(listing -> summary(listing, page)),
                    json -> json.objects(null, listings, listing -> {
                        json.put("standard", listing.pack().id());
                        json.put("version", listing.pack().version());
                        json.put(
                                "title", listing.pack().title().in(Main.of(spec).language()));
                        json.put("clauses", listing.clauses().size());
                        json.put("pending", listing.with(Handling.PENDING));
                        json.put("checks", listing.checks());
                        json.put("examples", listing.examples());
                    }));
        } else {
            format.write(
                    Main.of(spec),
                    page -> clauses(listings.get(0), page),
                    json -> json.objects(null, listings.get(0).clauses(), outline -> {
                        json.put("clause", outline.clause().id());
                        json.put("handling", outline.clause().handling());
                        json.put("checks", outline.checks().size());
                        json.put("examples", outline.examples().size());
                    }));
        }
        return Exit.CLEAN;
    }

    private Listing listing(String id) {
        Program program = rules.library().program(id);
        Problems problems = new Problems();
        List<Example> examples = ExampleReader.read(program.pack(), problems);
        problems.refuseIfAny();
        return new Listing(
                program.pack(),
                program.pack().clauses().values().stream()
                        .map(clause -> ClauseOutline.of(program, examples, clause))
                        .toList(),
                examples.size());
    }

    private static void summary(Listing listing, Page page) {
        page.line(0, "%s  %s", "%s  %s", listing.pack().id(), listing.pack().title());
        page.line(
                1,
                "条文 %d 条，其中自动判定 %d 条、尚未编入 %d 条；要求 %d 项；算例 %d 个",
                "%d clauses, %d checked, %d pending; %d requirements; %d examples",
                listing.clauses().size(),
                listing.with(Handling.CHECKED),
                listing.with(Handling.PENDING),
                listing.checks(),
                listing.examples());
    }

    private static void clauses(Listing listing, Page page) {
        summary(listing, page);
        page.blank();
        page.line(0, "条文      处理方式       要求     算例  内容", "clause    handling     checks examples  gist");
        String row = "%-9s %-12s %6d %8d  %s";
        listing.clauses()
                .forEach(outline -> page.line(
                        0,
                        row,
                        row,
                        outline.clause().id(),
                        outline.clause().handling().key(),
                        outline.checks().size(),
                        outline.examples().size(),
                        outline.clause().gist()));
    }
}
