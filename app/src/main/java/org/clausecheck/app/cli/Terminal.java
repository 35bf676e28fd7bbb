package org.clausecheck.app.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * Where results and messages go.
 *
 * @param charset of plain text: UTF-8, except on a Windows console, which has its own code page
 */
public record Terminal(OutputStream out, OutputStream err, Charset charset) {
    @SuppressWarnings("SystemConsoleNull") // It is null for a redirected stream on Java 17 and again from 25.
    static Terminal ofProcess() {
        java.io.Console console = System.console();
        boolean windowsConsole =
                console != null && System.getProperty("os.name", "").startsWith("Windows");
        // Not System.out, which would swallow a full disk or a closed pipe.
        return new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                console != null && windowsConsole ? console.charset() : StandardCharsets.UTF_8);
    }
}
