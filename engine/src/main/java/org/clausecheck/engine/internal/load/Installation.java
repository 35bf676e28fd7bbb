package org.clausecheck.engine.internal.load;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.clausecheck.domain.Standard;
import org.clausecheck.engine.internal.cache.DiskCache;
import org.clausecheck.engine.internal.drools.RuleBase;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.engine.internal.pack.PackFolder;
import org.clausecheck.engine.internal.pack.PackReader;
import org.clausecheck.engine.internal.pack.ParseCache;
import org.clausecheck.io.Problems;
import org.jspecify.annotations.Nullable;

/**
 * The product's own folder, in a checkout or a distribution.
 *
 * @param home null for a program that embeds the engine and names no {@code clausecheck.home}
 */
public record Installation(@Nullable Path home) {
    /** Lists the hash of each shipped pack, as {@code id=hash}, and its cache entry, as {@code id:name}. */
    private static final String SHIPPED = "shipped.txt";

    public static Installation current() {
        String home = System.getProperty("clausecheck.home");
        return new Installation(home == null ? null : Path.of(home));
    }

    public Path rules() {
        return home == null ? BundledRules.folder() : home.resolve("rules");
    }

    public DiskCache cache() {
        return DiskCache.ofUser(compiled().stream().toList());
    }

    /** Parses and compiles the shipped packs, and records their hashes. A broken pack is left for the tests and lint to report. */
    public void compileShipped() throws IOException {
        Path folder = Files.createDirectories(compiled().orElseThrow());
        DiskCache cache = new DiskCache(List.of(folder));
        List<String> hashes = new ArrayList<>();
        List<Pack> packs = new ArrayList<>();
        for (String id : PackFolder.standardsIn(rules())) {
            new Problems().attempt(() -> {
                Pack pack = PackReader.read(
                        PackFolder.of(rules().resolve(id), rules().resolve(PackFolder.COMMON), List.of(rules())),
                        cache);
                hashes.add(id + "=" + pack.sha256());
                hashes.add(id + ":" + RuleBase.cacheEntryOf(pack));
                RuleBase.of(pack, cache);
                return packs.add(pack);
            });
        }
        Set<Path> current = new HashSet<>(Set.of(folder.resolve(SHIPPED)));
        for (Pack pack : packs) {
            current.add(folder.resolve(RuleBase.cacheEntryOf(pack)));
            ParseCache.entryOf(pack.sha256()).map(folder::resolve).ifPresent(current::add);
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(each -> !current.contains(each)).toList()) {
                Files.delete(file);
            }
        }
        Files.write(folder.resolve(SHIPPED), hashes, StandardCharsets.UTF_8);
    }

    public Standard standardOf(Pack pack) {
        return new Standard(pack.id(), pack.version(), pack.title(), pack.status(), pack.sha256(), isEdited(pack));
    }

    /** Whether a pack differs from the one that shipped. Unknown, and so false, without the product's folder. */
    private boolean isEdited(Pack pack) {
        return home != null && !shipped().contains(pack.id() + "=" + pack.sha256());
    }

    /** The cache entry that a pack needs unless its types or conditions were edited. */
    Optional<String> shippedEntryOf(String id) {
        return shipped().stream()
                .filter(line -> line.startsWith(id + ":"))
                .map(line -> line.substring(id.length() + 1))
                .findFirst();
    }

    private List<String> shipped() {
        try {
            return home == null
                    ? List.of()
                    : Files.readAllLines(compiled().orElseThrow().resolve(SHIPPED), StandardCharsets.UTF_8);
        } catch (IOException nothingShipped) {
            return List.of();
        }
    }

    private Optional<Path> compiled() {
        return Optional.ofNullable(home)
                .map(root -> Files.isDirectory(root.resolve("app"))
                        ? root.resolve("app/target/compiled")
                        : root.resolve("compiled"));
    }
}
