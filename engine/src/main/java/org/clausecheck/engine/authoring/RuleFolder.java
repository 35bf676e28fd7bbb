package org.clausecheck.engine.authoring;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import org.clausecheck.domain.Problem;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.example.Example;
import org.clausecheck.engine.internal.example.ExampleReader;
import org.clausecheck.engine.internal.lint.Lint;
import org.clausecheck.engine.internal.load.Installation;
import org.clausecheck.engine.internal.load.Library;
import org.clausecheck.io.Problems;

/** A folder of rule packs as an editor works on it. A pack is read when it is first asked for, so make a new one to see later edits. */
public final class RuleFolder {
    private final Library library;
    private final Map<String, PackOutline> outlines = new ConcurrentHashMap<>();

    private RuleFolder(Library library) {
        this.library = library;
    }

    public static RuleFolder shipped() {
        return at(Installation.current().rules());
    }

    /** Packs and libraries that it lacks are the shipped ones. */
    public static RuleFolder at(Path folder) {
        return new RuleFolder(new Library(folder, Installation.current()));
    }

    /** Compiles the packs of the product in {@code home} and records their hashes, for its build. */
    public static void prepareShipped(Path home) throws IOException {
        new Installation(home).compileShipped();
    }

    public Path path() {
        return library.folder();
    }

    /** The ids of the packs in the folder itself. */
    public List<String> standards() {
        return library.ownStandards();
    }

    /** Every fault of a pack that can be found without running it. */
    public List<Problem> lint(String standard) {
        return Lint.of(library, standard);
    }

    /** Runs a pack's examples; {@code only} narrows them to some chapters, sections or clauses. */
    public TestRun test(String standard, List<String> only) {
        return TestRun.of(library.load(standard), only);
    }

    /** The examples must pass. */
    public Mutation.Result mutate(String standard, List<String> only) {
        return Mutation.of(library.load(standard), only);
    }

    public PackOutline outline(String standard) {
        return outlines.computeIfAbsent(standard, id -> {
            Program program = library.program(id);
            Problems problems = new Problems();
            List<Example> examples = ExampleReader.read(program.pack(), problems);
            return new PackOutline(
                    Installation.current().standardOf(program.pack()),
                    program.pack().clauses().values().stream()
                            .map(clause -> Outlines.of(program, examples, clause))
                            .toList(),
                    examples.size(),
                    problems.sorted());
        });
    }

    /** All of a pack is new where the old folder itself lacks it. */
    public List<RuleDiff.Change> changesSince(RuleFolder old, String standard) {
        return RuleDiff.between(
                old.standards().contains(standard) ? old.library.program(standard) : null, library.program(standard));
    }

    /** Where a pack's own files are. */
    public Path folderOf(String standard) {
        return library.folderOf(standard).own();
    }

    /** Where the {@code common} is that a pack sees. */
    public Path commonOf(String standard) {
        return library.folderOf(standard).common();
    }

    /** Differs after any file that a pack is read from has been saved, added or removed. */
    public String fingerprint(String standard) {
        return library.folderOf(standard).fingerprint();
    }

    /** The folders of the libraries at hand, by their names. */
    public SortedMap<String, Path> libraries() {
        return library.libraries();
    }

    /** The files of every pack at hand, without examples, by their paths in a folder that would give the same packs whatever ships later. */
    public SortedMap<String, Path> files() {
        return library.files();
    }
}
