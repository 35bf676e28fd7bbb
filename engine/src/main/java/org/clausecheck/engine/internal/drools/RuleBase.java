package org.clausecheck.engine.internal.drools;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.internal.fact.Fact;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.engine.internal.pack.RuleGroup;
import org.clausecheck.engine.internal.schema.FactType;
import org.clausecheck.engine.internal.schema.Family;
import org.clausecheck.engine.internal.source.Sha256;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;

/** A pack's types and conditions, compiled. Safe to share between threads; each check opens its own session. */
public final class RuleBase {
    /** Part of a cache entry's key. Change it with the version of Drools, or with a class that compiled rules use. */
    private static final String COMPILER = "drools 10.2.0, facts 1\n";

    private final KieBase kieBase;
    private final List<RuleGroup> rules;
    private final Map<FactType, FactClass> classes = new HashMap<>();
    private final Set<FactType> matched = new HashSet<>();

    private RuleBase(Pack pack, List<RuleGroup> rules, Map<String, byte[]> files) throws ReflectiveOperationException {
        this.rules = rules;
        ClassLoader loader = new PackClassLoader(files);
        List<Model> models = new ArrayList<>();
        for (String name : new String(requireNonNull(files.get(DrlCompiler.MODELS)), StandardCharsets.UTF_8)
                .lines()
                .toList()) {
            models.add(loader.loadClass(name)
                    .asSubclass(Model.class)
                    .getConstructor()
                    .newInstance());
        }
        this.kieBase = KieBaseBuilder.createKieBaseFromModel(
                models, RuleBaseFactory.newKnowledgeBaseConfiguration(new Properties(), loader));
        Set<FactType> patterns = pack.rules().stream()
                .flatMap(rule -> rule.when().stream())
                .map(match -> pack.schema().type(match.type()))
                .collect(Collectors.toSet());
        for (FactType type : pack.schema().types()) {
            if (!type.isAbstract()) {
                classes.put(
                        type,
                        new FactClass(
                                type,
                                loader.loadClass(GeneratedDrl.className(type)).asSubclass(Fact.class)));
            }
            if (patterns.stream().anyMatch(type::is)) {
                matched.add(type);
            }
        }
    }

    public static RuleBase of(Pack pack, ClassCache cache) {
        GeneratedDrl generated = new GeneratedDrl(pack);
        String drl = generated.text();
        Place folder = Place.of(pack.folder().own().toString());
        try {
            return new RuleBase(pack, generated.rules(), cache.get(keyOf(drl), () -> DrlCompiler.compile(drl, folder)));
        } catch (ReflectiveOperationException broken) {
            throw new IllegalStateException("The compiled rules of " + pack.id() + " cannot be loaded", broken);
        }
    }

    /** The name of a pack's file in a {@link ClassCache}. */
    public static String cacheEntryOf(Pack pack) {
        return ClassCache.nameOf(keyOf(new GeneratedDrl(pack).text()));
    }

    private static String keyOf(String drl) {
        return Sha256.of(COMPILER + drl);
    }

    /** Inserts the subjects that some rule can match. */
    public Session open(Design design) {
        Session session = new Session(
                kieBase.newKieSession(), rules, matched.stream().anyMatch(type -> type.family() == Family.VIOLATION));
        design.subjects().stream()
                .filter(subject -> matched.contains(subject.type()))
                .forEach(subject -> session.insert(classOf(subject.type()).factOf(subject), subject));
        return session;
    }

    public FactClass classOf(FactType type) {
        return requireNonNull(classes.get(type));
    }
}
