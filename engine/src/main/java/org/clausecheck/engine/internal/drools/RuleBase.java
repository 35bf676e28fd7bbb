package org.clausecheck.engine.internal.drools;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.internal.fact.Fact;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.engine.internal.pack.RuleGroup;
import org.clausecheck.engine.internal.schema.FactType;
import org.clausecheck.engine.internal.schema.Family;
import org.clausecheck.engine.internal.source.Sha256;
import org.kie.api.KieBase;

/** A pack's types and conditions, compiled. Safe to share between threads; each check opens its own session. */
public final class RuleBase {
    /** Part of a cache entry's key. Change it with the version of Drools, or with a class that compiled rules use. */
    private static final String COMPILER = "drools 10.2.0, facts 1\n";

    private final KieBase kieBase;
    private final List<RuleGroup> rules;
    private final Map<FactType, FactClass> classes = new HashMap<>();
    private final Set<FactType> matched = new HashSet<>();

    private RuleBase(Pack pack, List<RuleGroup> rules, Network network) {
        this.rules = rules;
        this.kieBase = network.kieBase();
        Set<FactType> patterns = pack.rules().stream()
                .flatMap(rule -> rule.when().stream())
                .map(match -> pack.schema().type(match.type()))
                .collect(Collectors.toSet());
        for (FactType type : pack.schema().types()) {
            if (!type.isAbstract()) {
                classes.put(type, new FactClass(type, network.load(GeneratedDrl.className(type), Fact.class)));
            }
            if (patterns.stream().anyMatch(type::is)) {
                matched.add(type);
            }
        }
    }

    public static RuleBase of(Pack pack, ClassCache cache) {
        return of(pack, cache, entry -> Optional.empty());
    }

    /** {@code loaded} gives the network of a cache entry, if it has that one already. */
    public static RuleBase of(Pack pack, ClassCache cache, Function<String, Optional<Network>> loaded) {
        GeneratedDrl generated = new GeneratedDrl(pack);
        String drl = generated.text();
        String key = keyOf(drl);
        Place folder = Place.of(pack.folder().own().toString());
        return new RuleBase(
                pack,
                generated.rules(),
                loaded.apply(ClassCache.nameOf(key))
                        .orElseGet(() -> new Network(cache.get(key, () -> DrlCompiler.compile(drl, folder)))));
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
