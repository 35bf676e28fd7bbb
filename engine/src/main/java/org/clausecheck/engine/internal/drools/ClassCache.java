package org.clausecheck.engine.internal.drools;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.clausecheck.engine.internal.cache.DiskCache;
import org.slf4j.LoggerFactory;

/** Compiled packs on disk, each a zip of its classes, by the hash of what was compiled. */
record ClassCache(DiskCache disk) {
    static String nameOf(String key) {
        return key + ".classes";
    }

    Optional<Map<String, byte[]>> find(String name) {
        return disk.find(name).flatMap(ClassCache::unzip);
    }

    Map<String, byte[]> get(String key, Supplier<Map<String, byte[]>> compiler) {
        String name = nameOf(key);
        return find(name).orElseGet(() -> {
            LoggerFactory.getLogger(ClassCache.class).info("Compiling changed rules");
            Map<String, byte[]> classes = compiler.get();
            disk.put(name, zip(classes));
            return classes;
        });
    }

    private static Optional<Map<String, byte[]>> unzip(byte[] zip) {
        Map<String, byte[]> classes = new HashMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry file = in.getNextEntry(); file != null; file = in.getNextEntry()) {
                classes.put(file.getName(), in.readAllBytes());
            }
            return Optional.of(classes);
        } catch (IOException corrupt) {
            return Optional.empty();
        }
    }

    private static byte[] zip(Map<String, byte[]> classes) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : classes.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }
}
