package org.clausecheck.engine.internal.drools;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.clausecheck.io.AtomicFile;
import org.clausecheck.io.Checksum;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Compiled packs on disk, by the hash of what was compiled. An entry is written whole or not at all and begins with
 * its own checksum, so two runs at once, a corrupt entry or a folder that cannot be written cost only time.
 *
 * @param folders searched in order; new entries go to the last
 */
public record ClassCache(List<Path> folders) {
    private static final Logger LOG = LoggerFactory.getLogger(ClassCache.class);
    private static final int CHECKSUM_LENGTH = 8;

    /** The user's cache folder, after any that ship with the product. */
    public static ClassCache ofUser(List<Path> shipped) {
        String chosen = System.getProperty("clausecheck.cache", System.getenv("CLAUSECHECK_CACHE"));
        String root = Stream.of("LOCALAPPDATA", "XDG_CACHE_HOME")
                .map(System::getenv)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(System.getProperty("user.home") + "/.cache");
        try {
            return new ClassCache(Stream.concat(
                            shipped.stream(),
                            Stream.of(chosen == null ? Path.of(root, "clausecheck") : Path.of(chosen)))
                    .toList());
        } catch (InvalidPathException unusable) {
            LOG.debug("No cache folder", unusable);
            return new ClassCache(shipped);
        }
    }

    static String nameOf(String key) {
        return key + ".classes";
    }

    Optional<Map<String, byte[]>> find(String name) {
        return folders.stream()
                .flatMap(folder -> read(folder.resolve(name)).stream())
                .findFirst();
    }

    Map<String, byte[]> get(String key, Supplier<Map<String, byte[]>> compiler) {
        String name = nameOf(key);
        return find(name).orElseGet(() -> {
            LOG.info("Compiling changed rules");
            Map<String, byte[]> classes = compiler.get();
            if (!folders.isEmpty()) {
                write(folders.get(folders.size() - 1), name, classes);
            }
            return classes;
        });
    }

    private static Optional<Map<String, byte[]>> read(Path entry) {
        try {
            byte[] bytes = Files.readAllBytes(entry);
            byte[] zip = Arrays.copyOfRange(bytes, Math.min(CHECKSUM_LENGTH, bytes.length), bytes.length);
            if (zip.length == 0
                    || !new String(bytes, 0, CHECKSUM_LENGTH, StandardCharsets.US_ASCII).equals(checksumOf(zip))) {
                LOG.info("Ignoring the corrupt cache entry {}", entry);
                return Optional.empty();
            }
            Map<String, byte[]> classes = new HashMap<>();
            try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
                for (ZipEntry file = in.getNextEntry(); file != null; file = in.getNextEntry()) {
                    classes.put(file.getName(), in.readAllBytes());
                }
            }
            return Optional.of(classes);
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    private static String checksumOf(byte[] bytes) {
        return HexFormat.of().toHexDigits((int) Checksum.of(bytes, bytes.length));
    }

    private static void write(Path folder, String name, Map<String, byte[]> classes) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
                for (Map.Entry<String, byte[]> file : classes.entrySet()) {
                    zip.putNextEntry(new ZipEntry(file.getKey()));
                    zip.write(file.getValue());
                }
            }
            Files.createDirectories(folder);
            AtomicFile.write(folder.resolve(name), out -> {
                out.write(checksumOf(bytes.toByteArray()).getBytes(StandardCharsets.US_ASCII));
                bytes.writeTo(out);
            });
        } catch (IOException unwritable) {
            LOG.info("Compiled rules are not cached, as {} cannot be written", folder);
        }
    }
}
