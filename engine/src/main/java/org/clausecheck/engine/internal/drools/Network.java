package org.clausecheck.engine.internal.drools;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.clausecheck.engine.internal.cache.DiskCache;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;

/** An entry of a {@link ClassCache}, loaded into Drools. It needs no pack, so it can load while one is being read. */
public final class Network {
    private final ClassLoader loader;
    private final KieBase kieBase;

    Network(Map<String, byte[]> files) {
        this.loader = new PackClassLoader(files);
        List<Model> models = new String(requireNonNull(files.get(DrlCompiler.MODELS)), StandardCharsets.UTF_8)
                .lines()
                .map(this::model)
                .toList();
        this.kieBase = KieBaseBuilder.createKieBaseFromModel(
                models, RuleBaseFactory.newKnowledgeBaseConfiguration(new Properties(), loader));
    }

    /** Empty if the cache has no sound entry of that name. */
    public static Optional<Network> cached(String entry, DiskCache cache) {
        return new ClassCache(cache).find(entry).map(Network::new);
    }

    KieBase kieBase() {
        return kieBase;
    }

    <T> Class<? extends T> load(String name, Class<T> base) {
        try {
            return loader.loadClass(name).asSubclass(base);
        } catch (ClassNotFoundException broken) {
            throw new IllegalStateException("The compiled rules lack " + name, broken);
        }
    }

    private Model model(String name) {
        try {
            return load(name, Model.class).getConstructor().newInstance();
        } catch (ReflectiveOperationException broken) {
            throw new IllegalStateException("The compiled rules " + name + " cannot be loaded", broken);
        }
    }
}
