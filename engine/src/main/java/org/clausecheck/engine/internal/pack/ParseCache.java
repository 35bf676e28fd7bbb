package org.clausecheck.engine.internal.pack;

import java.util.List;
import java.util.Optional;
import org.clausecheck.engine.internal.cache.DiskCache;
import org.clausecheck.engine.internal.cache.EngineBuild;
import org.clausecheck.engine.internal.cache.RecordCodec;
import org.clausecheck.io.Sha256;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The {@link ParsedRules} of one pack on disk, by its content and the engine's build. Parsing takes longer than a small check. */
public final class ParseCache {
    private static final Logger LOG = LoggerFactory.getLogger(ParseCache.class);
    private static final String EXTENSION = ".parsed";

    /** Every saved edit makes an entry of about a megabyte. */
    private static final int MOST_ENTRIES = 50;

    private final DiskCache disk;
    private final Optional<String> entry;
    private final RecordCodec codec;

    /** {@code files} are those of the pack, in the order in which they were hashed. */
    ParseCache(DiskCache disk, String sha256, List<String> files) {
        this.disk = disk;
        this.entry = entryOf(sha256);
        this.codec = new RecordCodec(files);
    }

    /** The name of the entry of a pack with this hash; empty if this engine can cache none. */
    public static Optional<String> entryOf(String sha256) {
        return EngineBuild.FINGERPRINT.map(build -> Sha256.of(build + " " + sha256) + EXTENSION);
    }

    Optional<ParsedRules> find() {
        try {
            return entry.flatMap(disk::find).map(bytes -> codec.read(bytes, ParsedRules.class));
        } catch (RuntimeException | StackOverflowError unreadable) {
            LOG.debug("The cached rules cannot be read", unreadable);
            return Optional.empty();
        }
    }

    void put(ParsedRules rules) {
        if (entry.isEmpty() || disk.folders().isEmpty()) {
            return;
        }
        try {
            disk.put(entry.get(), codec.write(rules));
            disk.keepNewest(MOST_ENTRIES, EXTENSION);
        } catch (RuntimeException | StackOverflowError unwritable) {
            LOG.debug("The parsed rules cannot be cached", unwritable);
        }
    }
}
