package org.clausecheck.engine.internal.cache;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.clausecheck.domain.Place;
import org.clausecheck.io.Checksum;
import org.slf4j.LoggerFactory;

/** Tells one build of the engine from another by its class files, whether they lie in jars or in folders. */
public final class EngineBuild {
    /** Empty where the classes cannot be listed, as in a jar within a jar. */
    public static final Optional<String> FINGERPRINT = fingerprint();

    private EngineBuild() {}

    private static Optional<String> fingerprint() {
        long sum = 0;
        try {
            for (Class<?> ofModule : List.of(Place.class, Checksum.class, EngineBuild.class)) {
                CodeSource source = ofModule.getProtectionDomain().getCodeSource();
                if (source == null || source.getLocation() == null) {
                    return Optional.empty();
                }
                Path module = Path.of(source.getLocation().toURI());
                sum += Files.isDirectory(module) ? sumOfFolder(module) : sumOfJar(module);
            }
            return Optional.of(Long.toHexString(sum));
        } catch (IOException | URISyntaxException | RuntimeException unlisted) {
            LoggerFactory.getLogger(EngineBuild.class).debug("The engine's classes cannot be listed", unlisted);
            return Optional.empty();
        }
    }

    /** A jar's directory has the checksum of each file, so none is read. */
    private static long sumOfJar(Path jar) throws IOException {
        long sum = 0;
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                sum += entry.getName().endsWith(".class") ? entry.getCrc() : 0;
            }
        }
        return sum;
    }

    private static long sumOfFolder(Path folder) throws IOException {
        long sum = 0;
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                byte[] code = Files.readAllBytes(file);
                sum += Checksum.of(code, code.length);
            }
        }
        return sum;
    }
}
