package org.clausecheck.engine.internal.cache;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.clausecheck.io.AtomicFile;
import org.clausecheck.io.Checksum;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Files that are named by the hash of what they were made from. An entry is written whole or not at all and begins with
 * its own checksum, so two runs at once, a corrupt entry or a folder that cannot be written cost only time.
 *
 * @param folders searched in order; new entries go to the last
 */
public record DiskCache(List<Path> folders) {
    /** Finds and keeps nothing. */
    public static final DiskCache NONE = new DiskCache(List.of());

    private static final Logger LOG = LoggerFactory.getLogger(DiskCache.class);
    private static final int CHECKSUM_LENGTH = 8;

    /** The user's cache folder, after any that ship with the product. */
    public static DiskCache ofUser(List<Path> shipped) {
        String chosen = System.getProperty("clausecheck.cache", System.getenv("CLAUSECHECK_CACHE"));
        String root = Stream.of("LOCALAPPDATA", "XDG_CACHE_HOME")
                .map(System::getenv)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(System.getProperty("user.home") + "/.cache");
        try {
            return new DiskCache(Stream.concat(
                            shipped.stream(),
                            Stream.of(chosen == null ? Path.of(root, "clausecheck") : Path.of(chosen)))
                    .toList());
        } catch (InvalidPathException unusable) {
            LOG.debug("No cache folder", unusable);
            return new DiskCache(shipped);
        }
    }

    /** Empty if no folder has a sound entry of that name. */
    public Optional<byte[]> find(String name) {
        return folders.stream()
                .flatMap(folder -> read(folder.resolve(name)).stream())
                .findFirst();
    }

    public void put(String name, byte[] content) {
        if (folders.isEmpty()) {
            return;
        }
        try {
            AtomicFile.write(Files.createDirectories(writable()).resolve(name), out -> {
                out.write(checksumOf(content).getBytes(StandardCharsets.US_ASCII));
                out.write(content);
            });
        } catch (IOException unwritable) {
            LOG.info("Nothing is cached, as {} cannot be written", writable());
        }
    }

    /** Removes all but the newest of the entries that have an extension. Other files in the folder are left alone. */
    public void keepNewest(int count, String extension) {
        File[] entries = folders.isEmpty()
                ? null
                : writable().toFile().listFiles((folder, name) -> name.matches("[0-9a-f]{64}\\Q" + extension + "\\E"));
        if (entries != null && entries.length > count) {
            // Each time is read once, as another run may change it during the sort.
            Stream.of(entries)
                    .map(entry -> Map.entry(entry, entry.lastModified()))
                    .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                    .skip(count)
                    .forEach(old -> old.getKey().delete());
        }
    }

    private Path writable() {
        return folders.get(folders.size() - 1);
    }

    private static Optional<byte[]> read(Path entry) {
        try {
            byte[] bytes = Files.readAllBytes(entry);
            byte[] content = Arrays.copyOfRange(bytes, Math.min(CHECKSUM_LENGTH, bytes.length), bytes.length);
            if (content.length == 0
                    || !new String(bytes, 0, CHECKSUM_LENGTH, StandardCharsets.US_ASCII).equals(checksumOf(content))) {
                LOG.info("Ignoring the corrupt cache entry {}", entry);
                return Optional.empty();
            }
            return Optional.of(content);
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    private static String checksumOf(byte[] bytes) {
        return HexFormat.of().toHexDigits((int) Checksum.of(bytes, bytes.length));
    }
}
