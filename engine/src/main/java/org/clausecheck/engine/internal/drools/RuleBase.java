package org.clausecheck.engine.internal.drools;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.internal.fact.Fact;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.internal.cache.DiskCache;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.engine.internal.pack.RuleGroup;
import org.clausecheck.io.Sha256;
import org.drools.core.impl.RuleBaseFactory;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.conf.DirectFiringOption;
import org.kie.api.runtime.conf.ThreadSafeOption;
import org.kie.internal.utils.ChainedProperties;

/** A pack's types and conditions, compiled. Safe to share between threads; each check opens its own session. */
public final class RuleBase {
    /** Part of a cache entry's key. Change it with the version of Drools, or with a class that compiled rules use. */
    private static final String COMPILER = "drools 10.2.0, facts 2\n";

    private final KieBase kieBase;
    private final List<RuleGroup> rules;
    private final @Nullable FactClass[] classes;
    private final BitSet matched = new BitSet();
    private final boolean matchesViolations;

    private RuleBase(Pack pack, List<RuleGroup> rules, Network network) {
        this.rules = rules;
        this.kieBase = network.kieBase();
        Set<FactType> patterns = pack.rules().stream()
                .flatMap(rule -> rule.when().stream())
                .map(match -> pack.schema().type(match.type()))
                .collect(Collectors.toSet());
        this.classes = new FactClass[pack.schema().types().size()];
        this.matchesViolations = patterns.contains(pack.schema().base(Family.VIOLATION));
        for (FactType type : pack.schema().types()) {
            if (!type.isAbstract()) {
                classes[type.index()] = new FactClass(type, network.load(GeneratedDrl.className(type), Fact.class));
            }
            if (patterns.stream().anyMatch(type::is)) {
                matched.set(type.index());
            }
        }
    }

    public static RuleBase of(Pack pack, DiskCache cache) {
        return of(pack, cache, entry -> Optional.empty());
    }

    /** {@code loaded} gives the network of a cache entry, if it has that one already. */
    public static RuleBase of(Pack pack, DiskCache cache, Function<String, Optional<Network>> loaded) {
        GeneratedDrl generated = new GeneratedDrl(pack);
        String drl = generated.text();
        String key = keyOf(drl);
        Place folder = Place.of(pack.folder().own().toString());
        return new RuleBase(
                pack,
                generated.rules(),
                loaded.apply(ClassCache.nameOf(key))
                        .orElseGet(() ->
                                new Network(new ClassCache(cache).get(key, () -> DrlCompiler.compile(drl, folder)))));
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
        KieSessionConfiguration options =
                RuleBaseFactory.newKnowledgeSessionConfiguration(ChainedProperties.getChainedProperties(null), null);
        // A session has one thread, and no rule changes a fact, so firings need no locks and no agenda.
        options.setOption(ThreadSafeOption.NO);
        options.setOption(DirectFiringOption.YES);
        Session session = new Session(kieBase.newKieSession(options, null), design, rules, matchesViolations);
        for (Subject subject : design.subjects()) {
            if (matched.get(subject.type().index())) {
                session.insert(classOf(subject.type()).factOf(subject));
            }
        }
        return session;
    }

    public FactClass classOf(FactType type) {
        return requireNonNull(classes[type.index()]);
    }
}
