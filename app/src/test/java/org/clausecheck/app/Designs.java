package org.clausecheck.app;

import java.nio.file.Path;
import java.util.List;
import org.clausecheck.app.design.DesignFile;
import org.clausecheck.engine.DesignDocument;
import org.clausecheck.testing.Product;

/** Reads a design in any of the formats that the commands take. */
final class Designs {
    private Designs() {}

    static DesignDocument read(Path design) {
        return DesignFile.read(design, design.toString(), Product.CHECKER, List.of());
    }
}
