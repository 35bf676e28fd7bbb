package org.clausecheck.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.clausecheck.engine.internal.library.Installation;
import org.clausecheck.engine.internal.library.Library;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Begins to load the pack that a check is likely to need, while picocli is still reading the command line. */
final class HeadStart {
    private final CompletableFuture<Boolean> logging = new CompletableFuture<>();
    private @Nullable Library library;

    /** Does nothing unless the arguments are those of a check under the shipped rules. */
    HeadStart(String... arguments) {
        boolean plain = arguments.length > 1 && arguments[0].equals("check");
        for (String argument : arguments) {
            plain &= !argument.startsWith("--rules");
        }
        if (plain) {
            Thread thread = new Thread(() -> load(arguments), "head start");
            thread.setDaemon(true);
            thread.start();
        } else {
            logging.complete(true);
        }
    }

    /** Waits until it is safe to log: SLF4J complains of a message that comes while it is starting. */
    void awaitLogging() {
        logging.join();
    }

    /** The shipped rules, if they were wanted. */
    Optional<Library> library() {
        awaitLogging();
        return Optional.ofNullable(library);
    }

    private void load(String[] arguments) {
        try {
            Library shipped;
            try {
                LoggerFactory.getILoggerFactory();
                shipped = RulesOption.libraryAt(Installation.current().rules());
                library = shipped;
            } finally {
                logging.complete(true);
            }
            for (String argument : arguments) {
                if ((argument.endsWith(".json") || argument.endsWith(".yaml") || argument.endsWith(".yml"))
                        && shipped.loadFor(Path.of(argument))) {
                    return;
                }
            }
        } catch (IOException | RuntimeException | Error failure) {
            LoggerFactory.getLogger(HeadStart.class).debug("The check itself will say what is wrong", failure);
        }
    }
}
