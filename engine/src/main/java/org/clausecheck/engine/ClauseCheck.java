package org.clausecheck.engine;

import java.nio.file.Path;
import java.util.List;
import org.clausecheck.domain.Named;
import org.clausecheck.domain.Report;
import org.clausecheck.engine.internal.check.LiveReport;
import org.clausecheck.engine.internal.check.Selection;
import org.clausecheck.engine.internal.load.Installation;
import org.clausecheck.engine.internal.load.Library;
import org.clausecheck.io.Problems;
import org.clausecheck.io.SizePrecheck;
import org.clausecheck.io.SourceText;

/**
 * Checks designs against a folder of rule packs. Make one and share it between threads: a pack is loaded when the
 * first design names it, and kept.
 *
 * <p>The checking methods throw {@link org.clausecheck.domain.RefusedException} if the design or the rules have faults.
 */
public final class ClauseCheck {
    public static final String VERSION = LiveReport.PRODUCT_VERSION;

    private final Library library;

    private ClauseCheck(Library library) {
        this.library = library;
    }

    /** With the packs that ship inside this library. Each is compiled on first use, and cached for later runs. */
    public static ClauseCheck withShippedRules() {
        return withRules(Installation.current().rules());
    }

    /** {@code rules} is laid out like the product's {@code rules} folder. The shipped packs stand in for those that it lacks. */
    public static ClauseCheck withRules(Path rules) {
        return new ClauseCheck(new Library(rules, Installation.current()));
    }

    /** The ids that a design can name as its standard. */
    public List<String> standards() {
        return library.standards();
    }

    /** The packs that every building answers to, each by its id and title. */
    public List<Named> generalCodes() {
        return library.generalCodes();
    }

    public Report check(Path design) {
        return check(design, CheckOptions.DEFAULT);
    }

    public Report check(Path design, CheckOptions options) {
        SizePrecheck.ifLarge(design, design.toString());
        return check(design.toString(), SourceText.bytesOf(design), options);
    }

    /** Checks the bytes of a design file: JSON if {@code name} ends in {@code .json}, else YAML. */
    public Report check(String name, byte[] content, CheckOptions options) {
        return examine(read(name, content), options);
    }

    /** Parses the bytes of a design file: JSON if {@code name} ends in {@code .json}, else YAML. */
    public DesignDocument read(String name, byte[] content) {
        Problems problems = new Problems();
        Library.Parsed parsed = library.parse(name, content, problems);
        return new DesignDocument(
                parsed.root(), parsed.sha256(), problems.sorted(), problems.notices(), problems::isExcused);
    }

    /** As {@link #check}, with a result that can be asked for remedies, curves and drawings. */
    public CheckResult examine(DesignDocument design, CheckOptions options) {
        Problems problems = design.faults();
        return new CheckResult(library.packsFor(design.root(), options.also(), problems)
                .check(
                        design.root(),
                        design.sha256(),
                        problems,
                        new Selection(options.only(), options.scopes(), options.stage())));
    }

    /** What a design to these standards may hold. */
    public InputModel inputModel(String standard, List<String> also) {
        // Refused with the nearest known id, and no place in a file.
        library.folderOf(standard);
        return inputModel(DesignDocument.of(DesignDocument.empty(standard, List.of())), also);
    }

    /** What this design may hold, by the standards that it names and any that are added. */
    public InputModel inputModel(DesignDocument design, List<String> also) {
        return new InputModel(library.packsFor(design.root(), also, design.faults()));
    }
}
