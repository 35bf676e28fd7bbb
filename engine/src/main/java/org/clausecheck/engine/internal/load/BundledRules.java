package org.clausecheck.engine.internal.load;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Map;
import org.clausecheck.domain.Place;
import org.clausecheck.io.Problems;

/** The copy of {@code rules/} in the engine's jar, for a program that embeds the engine. It is read in place. */
final class BundledRules {
    private static final String RESOURCE = "/org/clausecheck/rules";

    private BundledRules() {}

    static synchronized Path folder() {
        URL url = BundledRules.class.getResource(RESOURCE);
        if (url == null) {
            throw Problems.refusal(
                    "unreadable",
                    Place.NOWHERE,
                    "这份 engine 构建时未带规则。请不加 -Dquick 重新构建，或指定含 common 的规则目录。",
                    "This engine was built without its rules. Build it without -Dquick, or name a folder of rules that has common.");
        }
        try {
            return open(url.toURI());
        } catch (IOException | URISyntaxException unreadable) {
            throw new IllegalStateException("The rules at " + url + " cannot be opened", unreadable);
        }
    }

    /** A jar's file system stays open for as long as the program runs, and is found again by its URI. */
    private static Path open(URI uri) throws IOException {
        try {
            return Path.of(uri);
        } catch (FileSystemNotFoundException notYetOpen) {
            return FileSystems.newFileSystem(uri, Map.of()).getPath(RESOURCE);
        }
    }
}
