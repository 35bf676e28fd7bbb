package org.clausecheck.app.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.clausecheck.app.report.Page;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code clausecheck rules lint}. */
@Command(
        name = "lint",
        description = "Finds faults in a pack, or in every pack, without running it. Exits 1 if there are any.")
final class LintCommand implements Callable<Integer> {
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
        Map<String, List<Problem>> faults = new LinkedHashMap<>();
        rules.standards(standard).forEach(id -> faults.put(id, rules.folder().lint(id)));
        Main main = Main.of(spec);
        format.write(
                main,
                page -> faults.forEach((id, found) -> print(id, found, page)),
                json -> json.objects(null, faults.entrySet(), pack -> {
                    json.put("standard", pack.getKey());
                    json.problems("faults", pack.getValue(), main.language());
                }));
        return faults.values().stream().allMatch(List::isEmpty) ? Exit.CLEAN : Exit.FAULTS;
    }

    static void print(String standard, List<Problem> faults, Page page) {
        faults.forEach(fault -> page.line(0, fault.in(page.language()) + " [" + fault.kind() + "]"));
        page.line(
                0,
                faults.isEmpty()
                        ? Text.of("%s：未发现问题", "%s: no faults", standard)
                        : Text.of("%s：%d 处问题", "%s: faults: %d", standard, faults.size()));
    }
}
