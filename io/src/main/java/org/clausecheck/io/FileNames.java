package org.clausecheck.io;

import java.nio.file.Path;

/** Names of files. */
public final class FileNames {
    private FileNames() {}

    /** Without its folders. */
    public static String of(Path file) {
        return String.valueOf(file.getFileName());
    }
}
