package org.clausecheck.engine.internal.library;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Report;
import org.clausecheck.engine.CheckOptions;
import org.clausecheck.engine.internal.intake.DesignReader;
import org.clausecheck.engine.internal.pack.PackFolder;
import org.clausecheck.engine.internal.pack.PackReader;
import org.clausecheck.engine.internal.program.Program;
import org.clausecheck.engine.internal.source.Problems;
import org.clausecheck.engine.internal.source.Sha256;
import org.clausecheck.engine.internal.source.SourceText;
import org.clausecheck.engine.internal.source.Spelling;
import org.clausecheck.engine.internal.source.Tree;
import org.clausecheck.engine.internal.source.TreeReader;

/** A folder laid out like {@code rules/}. Each pack is loaded when it is first needed. Safe to share between threads. */
public final class Library {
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
        return loaded.computeIfAbsent(id, fresh -> new LoadedPack(PackReader.read(folderOf(id)), installation));
    }

    /** {@code name} stands in messages, and by ending in {@code .json} says that the content is not YAML. */
    public Report check(String name, byte[] content, CheckOptions options) {
        Problems problems = new Problems();
        return check(
                TreeReader.read(SourceText.decode(name, content), problems), Sha256.of(content), problems, options);
    }

    /** {@code problems} may hold faults that were found while the tree was read. */
    public Report check(Tree.Mapping root, String sha256, Problems problems, CheckOptions options) {
        LoadedPack pack = load(DesignReader.standardOf(root, standards(), problems));
        return pack.check(pack.read(root, sha256, problems), options);
    }
}
