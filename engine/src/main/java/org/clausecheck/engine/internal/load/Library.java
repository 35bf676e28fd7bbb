package org.clausecheck.engine.internal.load;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clausecheck.domain.Named;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.intake.DesignReader;
import org.clausecheck.engine.internal.pack.Manifest;
import org.clausecheck.engine.internal.pack.PackFolder;
import org.clausecheck.engine.internal.pack.PackReader;
import org.clausecheck.engine.internal.schema.Vocabulary;
import org.clausecheck.io.Background;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Sha256;
import org.clausecheck.io.Spelling;
import org.clausecheck.io.TreeReader;

/** A folder laid out like {@code rules/}, over the shipped one. Each pack is loaded when it is first needed. Safe to share between threads. */
public final class Library {
    /** In a copy that is to stay as it is, the shipped rules that it lay over. */
    private static final String SHIPPED = ".shipped";

    private static final int LARGE = 1 << 20;
    private static final int HEAD = 4096;
    private static final Pattern STANDARD = Pattern.compile("\\bstandard\"?\\s*:\\s*[\"']?([\\w-]+)");

    /** The tree of a design file, and the hash of its bytes. */
    public record Parsed(Tree.Mapping root, Supplier<String> sha256) {}

    private final Path folder;
    private final Installation installation;
    private final Map<String, Background<LoadedPack>> loaded = new ConcurrentHashMap<>();
    private final Map<String, Manifest> manifests = new ConcurrentHashMap<>();

    public Library(Path folder, Installation installation) {
        this.folder = folder;
        this.installation = installation;
    }

    public Path folder() {
        return folder;
    }

    /** Those in the folder itself. */
    public List<String> ownStandards() {
        return PackFolder.standardsIn(folder);
    }

    /** Its own and the shipped ones. A folder that adds nothing is refused, as it is most likely the wrong one. */
    public List<String> standards() {
        if (ownStandards().isEmpty() && !Files.isDirectory(folder.resolve(PackFolder.LIBRARIES))) {
            throw Problems.refusal(
                    "standard",
                    Place.of(folder.toString()),
                    "该目录中没有规则包。请指定规则包所在目录的上一级。",
                    "This folder holds no rule pack. Name the folder that the pack's folder is in.");
        }
        return roots().stream()
                .flatMap(root -> PackFolder.standardsIn(root).stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** The folder, then that of the shipped rules if it is another and is at hand. */
    public List<Path> roots() {
        Optional<Path> shipped = Optional.of(folder.resolve(SHIPPED))
                .filter(Files::isDirectory)
                .or(() -> Problems.discarded().attempt(installation::rules))
                .filter(Files::isDirectory);
        return Stream.concat(Stream.of(folder), shipped.stream()).distinct().toList();
    }

    /** A pack sees the {@code common} beside it, or else the shipped one. */
    public PackFolder folderOf(String id) {
        List<String> known = standards();
        if (!known.contains(id)) {
            throw Problems.refusal(
                    "standard",
                    Place.of(folder.toString()),
                    "没有名为“%s”的标准。%s",
                    "There is no standard '%s'. %s",
                    id,
                    Spelling.hint(id, known));
        }
        List<Path> roots = roots();
        Path own = ownFolderOf(id);
        Path common = Stream.concat(
                        Stream.of(own.resolveSibling(PackFolder.COMMON)),
                        roots.stream().skip(1).map(root -> root.resolve(PackFolder.COMMON)))
                .filter(Files::isDirectory)
                .findFirst()
                .orElseGet(() -> installation.rules().resolve(PackFolder.COMMON));
        return PackFolder.of(own, common, roots);
    }

    /** The packs that every building answers to. */
    public List<Named> generalCodes() {
        return standards().stream()
                .filter(id -> manifestOf(id).isGeneral())
                .map(id -> new Named(id, manifestOf(id).title()))
                .toList();
    }

    /** The packs that a design names, with any that are {@code added} to it. They load side by side. */
    public PackSet packsFor(Tree.Mapping root, List<String> added, Problems problems) {
        List<String> ids = DesignReader.standardsOf(root, added, standards(), problems);
        List<Background<LoadedPack>> later = ids.stream()
                .skip(1)
                .map(id -> new Background<>("load " + id, () -> load(id)))
                .toList();
        List<LoadedPack> packs = Stream.concat(
                        Stream.of(load(ids.get(0))), later.stream().map(Background::get))
                .toList();
        return new PackSet(
                packs,
                new Vocabulary(packs.stream().map(pack -> pack.pack().schema()).toList()),
                generalCodes().stream()
                        .filter(code -> !ids.contains(code.key()))
                        .toList());
    }

    /** By name; the folder's own hide the shipped ones. */
    public SortedMap<String, Path> libraries() {
        SortedMap<String, Path> libraries = new TreeMap<>();
        roots().stream()
                .map(root -> root.resolve(PackFolder.LIBRARIES))
                .filter(Files::isDirectory)
                .forEach(folders -> PackFolder.librariesIn(folders)
                        .forEach(name -> libraries.putIfAbsent(name, folders.resolve(name))));
        return libraries;
    }

    /** By their paths in a copy of the folder, in which those of shipped packs stand under {@link #SHIPPED}. */
    public SortedMap<String, Path> files() {
        SortedMap<String, Path> files = new TreeMap<>();
        List<Path> roots = roots();
        for (String id : standards()) {
            for (Path file : PackReader.filesOf(folderOf(id))) {
                Path shipped = roots.get(roots.size() - 1);
                boolean isShipped = roots.size() > 1
                        && file.startsWith(shipped)
                        && !(folder.startsWith(shipped) && file.startsWith(folder));
                files.put(
                        (isShipped
                                        ? SHIPPED + "/" + shipped.relativize(file)
                                        : folder.relativize(file).toString())
                                .replace('\\', '/'),
                        file);
            }
        }
        return files;
    }

    private Path ownFolderOf(String id) {
        return roots().stream()
                .map(root -> root.resolve(id))
                .filter(pack -> Files.isRegularFile(pack.resolve(PackFolder.MANIFEST)))
                .findFirst()
                .orElseGet(() -> folder.resolve(id));
    }

    private Manifest manifestOf(String id) {
        return manifests.computeIfAbsent(id, fresh -> Manifest.read(ownFolderOf(id), Problems.discarded()));
    }

    /** Reads and types a pack as it is on disk now, without Drools. */
    public Program program(String id) {
        return Program.of(PackReader.read(folderOf(id), installation.cache()));
    }

    public LoadedPack load(String id) {
        Background<LoadedPack> loading = startLoading(id);
        try {
            return loading.get();
        } catch (RuntimeException | Error failure) {
            // It may be mended before it is asked for again.
            loaded.remove(id, loading);
            throw failure;
        }
    }

    /** The work is not done inside the map, which would make one pack wait for another. */
    private Background<LoadedPack> startLoading(String id) {
        return loaded.computeIfAbsent(
                id, fresh -> new Background<>("load " + id, () -> new LoadedPack(folderOf(id), installation)));
    }

    /** Parses JSON or YAML. Beside a large file, the pack that it seems to name is loaded and its hash is computed. */
    public Parsed parse(String name, byte[] content, Problems problems) {
        if (content.length < LARGE) {
            String sha256 = Sha256.of(content);
            return new Parsed(TreeReader.read(name, content, problems), () -> sha256);
        }
        Optional<String> standard = standardIn(content);
        Background<String> sha256 = new Background<>("preload and hash", () -> {
            // A refusal shows again when the pack is asked for.
            standard.ifPresent(id -> Problems.discarded().attempt(() -> load(id)));
            return Sha256.of(content);
        });
        return new Parsed(TreeReader.read(name, content, problems), sha256);
    }

    private static Optional<String> standardIn(byte[] content) {
        Matcher named =
                STANDARD.matcher(new String(content, 0, Math.min(HEAD, content.length), StandardCharsets.ISO_8859_1));
        return named.find() ? Optional.of(named.group(1)) : Optional.empty();
    }
}
