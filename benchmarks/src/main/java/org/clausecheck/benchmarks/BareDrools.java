package org.clausecheck.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;

/** The yardstick for a cold start: it loads a pack's cached classes into Drools, opens a session and checks nothing. */
public final class BareDrools extends ClassLoader {
    private static final int CHECKSUM_LENGTH = 8;

    private final Map<String, byte[]> files = new HashMap<>();

    private BareDrools(Path entry) throws IOException {
        try (InputStream in = new ByteArrayInputStream(Files.readAllBytes(entry));
                ZipInputStream zip = new ZipInputStream(in)) {
            in.skipNBytes(CHECKSUM_LENGTH);
            for (ZipEntry file = zip.getNextEntry(); file != null; file = zip.getNextEntry()) {
                files.put(file.getName(), zip.readAllBytes());
            }
        }
    }

    /** Takes the path of the cache entry. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        BareDrools loader = new BareDrools(Path.of(arguments[0]));
        List<Model> models = new ArrayList<>();
        for (String name : new String(requireNonNull(loader.files.get("models")), StandardCharsets.UTF_8)
                .lines()
                .toList()) {
            models.add(loader.loadClass(name)
                    .asSubclass(Model.class)
                    .getConstructor()
                    .newInstance());
        }
        KieBaseBuilder.createKieBaseFromModel(
                        models, RuleBaseFactory.newKnowledgeBaseConfiguration(new Properties(), loader))
                .newKieSession()
                .dispose();
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] code = files.get(name.replace('.', '/') + ".class");
        if (code == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, code, 0, code.length);
    }
}
