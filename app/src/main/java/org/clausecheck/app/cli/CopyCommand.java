package org.clausecheck.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.clausecheck.app.report.Page;
import org.clausecheck.engine.internal.pack.PackFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code clausecheck rules copy}. */
@Command(name = "copy", description = "Copies a pack into a folder of your own, to edit it there.")
final class CopyCommand implements Callable<Integer> {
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
        PackFolder source = rules.library().folderOf(standard);
        NewFolder.ofPack(target, standard, source.common(), NewFolder.copyOf(source.own()));
        return sayWhatNext(Main.of(spec).page(), target, standard);
    }

    static int sayWhatNext(Page page, Path rules, String id) {
        page.line(0, "已写入 %s。修改时可运行：", "Wrote %s. While you edit it, run:", rules.resolve(id));
        page.line(1, "clausecheck rules watch " + id + " --rules \"" + rules + "\"");
        page.flush();
        return Exit.CLEAN;
    }
}
