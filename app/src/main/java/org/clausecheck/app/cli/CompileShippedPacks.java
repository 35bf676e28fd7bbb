package org.clausecheck.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.clausecheck.engine.authoring.RuleFolder;

/** Run by the build, so that a user's first check does not wait for Drools to compile. */
public final class CompileShippedPacks {
    private CompileShippedPacks() {}

    /** Takes the product's folder. */
    public static void main(String[] arguments) throws IOException {
        RuleFolder.prepareShipped(Path.of(arguments[0]));
    }
}
