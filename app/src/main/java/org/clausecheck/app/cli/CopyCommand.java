package org.clausecheck.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.clausecheck.app.report.Page;
import org.clausecheck.domain.Place;
import org.clausecheck.engine.authoring.RuleFolder;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code clausecheck rules copy}. */
@Command(
        name = "copy",
        description = "Copies a pack, or a library named as lib/NAME, into a folder of your own, to edit it there.")
final class CopyCommand implements Callable<Integer> {
    private static final String LIBRARY = "lib/";

    @Spec
    private CommandSpec spec;

    @Mixin
    private RulesOption rules;

    @Parameters(index = "0", paramLabel = "STANDARD")
    private String standard;

    @Parameters(index = "1", paramLabel = "DIR")
    private Path target;

    @Override
    public Integer call() throws IOException {
        RuleFolder source = rules.folder();
        if (standard.startsWith(LIBRARY)) {
            return copyLibrary(source, standard.substring(LIBRARY.length()));
        }
        NewFolder.ofPack(target, standard, source.commonOf(standard), NewFolder.copyOf(source.folderOf(standard)));
        return sayWhatNext(Main.of(spec).page(), target, standard);
    }

    private int copyLibrary(RuleFolder source, String name) throws IOException {
        Path library = source.libraries().get(name);
        if (library == null) {
            throw Problems.refusal(
                    "standard",
                    Place.NOWHERE,
                    "没有名为“%s”的库。%s",
                    "There is no library '%s'. %s",
                    name,
                    Spelling.hint(name, source.libraries().keySet()));
        }
        NewFolder.of(target.resolve(standard), NewFolder.copyOf(library));
        Page page = Main.of(spec).page();
        page.line(
                0,
                "已写入 %s。加上 --rules \"%s\" 时，各规则包都改用这一份。",
                "Wrote %s. With --rules \"%s\" every pack uses this copy.",
                target.resolve(standard),
                target);
        page.flush();
        return Exit.CLEAN;
    }

    static int sayWhatNext(Page page, Path rules, String id) {
        page.line(0, "已写入 %s。修改时可运行：", "Wrote %s. While you edit it, run:", rules.resolve(id));
        page.line(1, "clausecheck rules watch " + id + " --rules \"" + rules + "\"");
        page.flush();
        return Exit.CLEAN;
    }
}
