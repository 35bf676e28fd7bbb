package org.clausecheck.engine.internal.drools;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.clausecheck.domain.Place;
import org.clausecheck.io.Problems;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.model.codegen.ExecutableModelProject;
import org.drools.modelcompiler.CanonicalKieModule;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;
import org.kie.api.builder.ReleaseId;
import org.slf4j.LoggerFactory;

/** Compiles DRL to the classes of Drools' executable model. */
final class DrlCompiler {
    /** The entry that lists the classes of the model, one to a line. */
    static final String MODELS = "models";

    private DrlCompiler() {}

    /** Class files by their path, and {@link #MODELS}. One at a time, as Drools keeps built modules in a global. */
    static synchronized Map<String, byte[]> compile(String drl, Place pack) {
        KieServices services = KieServices.get();
        ReleaseId release = services.newReleaseId("org.clausecheck", "pack", "1");
        KieFileSystem files = services.newKieFileSystem().generateAndWritePomXML(release);
        files.write("src/main/resources/" + GeneratedDrl.PACKAGE.replace('.', '/') + "/pack.drl", drl);
        try {
            KieBuilder builder = services.newKieBuilder(files, DrlCompiler.class.getClassLoader())
                    .buildAll(ExecutableModelProject.class);
            List<Message> errors = builder.getResults().getMessages(Message.Level.ERROR);
            if (!errors.isEmpty()) {
                LoggerFactory.getLogger(DrlCompiler.class).debug("Drools refused:\n{}\n{}", drl, errors);
                throw Problems.refusal(
                        "drools",
                        pack,
                        "Drools 无法编译本规则包的类型或 when：%s",
                        "Drools cannot compile this pack's types or conditions: %s",
                        errors.get(0).getText());
            }
            InternalKieModule module = (InternalKieModule) builder.getKieModule();
            Map<String, byte[]> classes = new TreeMap<>();
            module.getFileNames().stream()
                    .filter(name -> name.endsWith(".class"))
                    .forEach(name -> classes.put(name, module.getBytes(name)));
            String models = new String(
                    module.getBytes(CanonicalKieModule.getModelFileWithGAV(release)), StandardCharsets.UTF_8);
            classes.put(
                    MODELS,
                    models.lines()
                            .filter(line -> line.startsWith(GeneratedDrl.PACKAGE))
                            .collect(Collectors.joining("\n"))
                            .getBytes(StandardCharsets.UTF_8));
            return classes;
        } finally {
            services.getRepository().removeKieModule(release);
        }
    }
}
