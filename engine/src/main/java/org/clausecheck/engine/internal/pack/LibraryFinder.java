package org.clausecheck.engine.internal.pack;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.clausecheck.domain.Tree;
import org.clausecheck.io.Problems;
import org.clausecheck.io.SourceText;
import org.clausecheck.io.TreeReader;

/** Follows the {@code uses} of a pack, and of its libraries. */
final class LibraryFinder {
    static final String MANIFEST = "library.yaml";

    private final List<Path> roots;
    private final Problems problems;
    private final Set<String> seen = new HashSet<>();
    private final List<Path> found = new ArrayList<>();

    LibraryFinder(List<Path> roots, Problems problems) {
        this.roots = roots;
        this.problems = problems;
    }

    /** A manifest that cannot be read uses none, and is reported when the pack is read. */
    List<Path> usedBy(Path manifest) {
        Problems.discarded()
                .attempt(() -> TreeReader.read(SourceText.readRuleFile(manifest), Problems.discarded()))
                .ifPresent(this::follow);
        return List.copyOf(found);
    }

    /** By name, so that the order in which they are listed changes nothing. */
    private void follow(Tree.Mapping manifest) {
        manifest.words("uses").stream()
                .sorted(Comparator.comparing(Tree.Scalar::text))
                .filter(name -> seen.add(name.text()))
                .forEach(this::add);
    }

    private void add(Tree.Scalar name) {
        Optional<Path> folder = roots.stream()
                .filter(root -> name.text().matches("[\\w-]+"))
                .map(root -> root.resolve(PackFolder.LIBRARIES).resolve(name.text()))
                .filter(library -> Files.isRegularFile(library.resolve(MANIFEST)))
                .findFirst();
        if (folder.isEmpty()) {
            problems.add(
                    "unknown-library",
                    name.place(),
                    "没有名为“%1$s”的库。请核对名称，或建立 lib/%1$s/library.yaml。",
                    "There is no library '%1$s'. Check the name, or make lib/%1$s/library.yaml.",
                    name.text());
            return;
        }
        problems.attempt(() -> Manifest.treeOf(folder.get().resolve(MANIFEST), List.of("format", "uses"), problems))
                .ifPresent(this::follow);
        found.add(folder.get());
    }
}
