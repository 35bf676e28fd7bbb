package org.clausecheck.app.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Where results and messages go.
 *
 * @param charset of plain text on {@code out}: UTF-8, except on a Windows console, which has its own code page
 * @param errCharset the same for {@code err}, which stays on the console when results are redirected
 * @param watched whether {@code err} is a terminal, on which a line can be redrawn
 */
public record Terminal(OutputStream out, OutputStream err, Charset charset, Charset errCharset, boolean watched) {
    /** Streams that nobody watches. */
    public Terminal(OutputStream out, OutputStream err, Charset charset) {
        this(out, err, charset, charset, false);
    }

    static Terminal ofProcess() {
        // Not System.out, which would swallow a full disk or a closed pipe.
        return of(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                System.getProperties(),
                hasConsole());
    }

    /**
     * Up to Java 18 a stream has a {@code sun.*.encoding} only if it is a terminal. Later each always has an encoding,
     * and all that can be told is whether stdin and stdout are both a {@code console}.
     */
    static Terminal of(OutputStream out, OutputStream err, Properties system, boolean console) {
        String ofOut =
                system.getProperty("sun.stdout.encoding", console ? system.getProperty("stdout.encoding") : null);
        String ofErr = system.getProperty("sun.stderr.encoding", system.getProperty("stderr.encoding"));
        boolean windows = system.getProperty("os.name", "").startsWith("Windows");
        return new Terminal(
                out,
                err,
                charsetOf(windows ? ofOut : null),
                charsetOf(windows ? ofErr : null),
                system.containsKey("stderr.encoding") ? console : ofErr != null);
    }

    private static Charset charsetOf(@Nullable String name) {
        // Some releases name the UTF-8 code page cp65001, which is no charset of theirs.
        return name != null && Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.UTF_8;
    }

    @SuppressWarnings("SystemConsoleNull") // Java 22 to 24, which have a console for a pipe too, are asked below.
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
