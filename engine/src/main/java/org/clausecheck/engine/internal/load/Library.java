package org.clausecheck.engine.internal.load;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.CheckOptions;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.intake.DesignReader;
import org.clausecheck.engine.internal.pack.PackFolder;
import org.clausecheck.engine.internal.pack.PackReader;
import org.clausecheck.io.Background;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Sha256;
import org.clausecheck.io.Spelling;
import org.clausecheck.io.TreeReader;

/** A folder laid out like {@code rules/}. Each pack is loaded when it is first needed. Safe to share between threads. */
public final class Library {
    private static final int LARGE = 1 << 20;
    private static final int HEAD = 4096;
    private static final Pattern STANDARD = Pattern.compile("\\bstandard\"?\\s*:\\s*[\"']?([\\w-]+)");

    /** The tree of a design file, and the hash of its bytes. */
    public record Parsed(Tree.Mapping root, Supplier<String> sha256) {}

    private final Path folder;
    private final Installation installation;
    private final Map<String, LoadedPack> loaded = new ConcurrentHashMap<>();

    public Library(Path folder, Installation installation) {
        this.folder = folder;
        this.installation = installation;
    }

    public Path folder() {
        return folder;
    }

    public List<String> standards() {
        return PackFolder.standardsIn(folder);
    }

    /** A folder without {@code common} uses the product's. */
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
        Path common = folder.resolve(PackFolder.COMMON);
        return new PackFolder(
                folder.resolve(id),
                Files.isDirectory(common) ? common : installation.rules().resolve(PackFolder.COMMON));
    }

    /** Reads and types a pack as it is on disk now, without Drools. */
    public Program program(String id) {
        return Program.of(PackReader.read(folderOf(id)));
    }

    public LoadedPack load(String id) {
        return loaded.computeIfAbsent(id, fresh -> new LoadedPack(folderOf(id), installation));
    }

    /** {@code name} stands in messages, and by ending in {@code .json} says that the content is not YAML. */
    public Report check(String name, byte[] content, CheckOptions options) {
        Problems problems = new Problems();
        Parsed parsed = parse(name, content, problems);
        return check(parsed.root(), parsed.sha256(), problems, options);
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

    /** {@code problems} may hold faults that were found while the tree was read. */
    public Report check(Tree.Mapping root, Supplier<String> sha256, Problems problems, CheckOptions options) {
        LoadedPack pack = load(DesignReader.standardOf(root, standards(), problems));
        return pack.check(pack.read(root, sha256, problems), options);
    }
}
