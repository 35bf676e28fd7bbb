package org.clausecheck.engine;

import java.nio.file.Path;
import java.util.List;
import org.clausecheck.domain.Report;
import org.clausecheck.engine.internal.load.Installation;
import org.clausecheck.engine.internal.load.Library;
import org.clausecheck.io.SizePrecheck;
import org.clausecheck.io.SourceText;

/**
 * Checks designs against a folder of rule packs. Make one and share it between threads: a pack is loaded when the
 * first design names it, and kept.
 *
 * <p>The checking methods throw {@link org.clausecheck.domain.RefusedException} if the design or the rules have faults.
 */
public final class ClauseCheck {
    private final Library library;

    private ClauseCheck(Library library) {
        this.library = library;
    }

    /** With the packs that ship inside this library. Each is compiled on first use, and cached for later runs. */
    public static ClauseCheck withShippedRules() {
        return withRules(Installation.current().rules());
    }

    /** {@code rules} is laid out like the product's {@code rules} folder. */
    public static ClauseCheck withRules(Path rules) {
        return new ClauseCheck(new Library(rules, Installation.current()));
    }

    /** The ids that a design can name as its standard. */
    public List<String> standards() {
        return library.standards();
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
        return library.check(name, content, options);
    }
}
