package org.clausecheck.engine.internal.lint;

import java.util.List;
import org.clausecheck.domain.Problem;
import org.clausecheck.engine.internal.cache.DiskCache;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.example.ExampleReader;
import org.clausecheck.engine.internal.load.Library;
import org.clausecheck.engine.internal.pack.PackFolder;
import org.clausecheck.engine.internal.pack.PackReader;
import org.clausecheck.engine.internal.table.TableCoverage;
import org.clausecheck.io.Problems;

/** Every fault of a pack that can be found without running it. */
public final class Lint {
    private Lint() {}

    public static List<Problem> of(Library library, String standard) {
        PackFolder folder = library.folderOf(standard);
        Problems problems = new Problems();
        problems.attempt(() -> Program.of(PackReader.read(folder, DiskCache.NONE)))
                .ifPresent(program -> {
                    program.weaknesses().forEach(problems::add);
                    program.pack().tables().values().forEach(table -> TableCoverage.findGaps(table, problems));
                    new UseLint(program, problems).run();
                    new DefinitionLint(program, problems).run();
                    new ClauseLint(program, ExampleReader.read(program.pack(), problems), problems).run();
                    new ConstraintLint(program, problems).run();
                    new TextLint(program, problems).run();
                });
        return problems.sorted();
    }
}
