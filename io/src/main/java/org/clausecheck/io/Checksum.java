package org.clausecheck.io;

import java.util.zip.CRC32;

/** Tells whether a cached file is damaged. It proves nothing of who wrote it, so a fast one will do. */
public final class Checksum {
    private Checksum() {}

    /** Of the first {@code length} bytes. */
    public static long of(byte[] bytes, int length) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, length);
        return checksum.getValue();
    }
}
