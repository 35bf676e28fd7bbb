package org.clausecheck.engine.internal.pack;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Problem;
import org.clausecheck.io.FileNames;
import org.clausecheck.io.NaturalOrder;
import org.clausecheck.io.Problems;

/**
 * The folders that a pack is read from.
 *
 * @param common what all packs share
 * @param libraries those that it uses, each after those that it uses in turn
 * @param faults in the names of its libraries
 */
public record PackFolder(Path own, Path common, List<Path> libraries, List<Problem> faults) {
    public static final String MANIFEST = "pack.yaml";
    public static final String COMMON = "common";
    public static final String LIBRARIES = "lib";

    /** A library is sought under {@code lib} in each of the {@code roots} in turn. */
    public static PackFolder of(Path own, Path common, List<Path> roots) {
        Problems problems = new Problems();
        List<Path> libraries = new LibraryFinder(roots, problems).usedBy(own.resolve(MANIFEST));
        return new PackFolder(own, common, libraries, problems.sorted());
    }
    /** The ids of the packs in a folder laid out like {@code rules/}. */
    public static List<String> standardsIn(Path rules) {
        return foldersWith(MANIFEST, rules);
    }

    public static List<String> librariesIn(Path folder) {
        return foldersWith(LibraryFinder.MANIFEST, folder);
    }

    private static List<String> foldersWith(String manifest, Path rules) {
        try (Stream<Path> entries = Files.list(rules)) {
            return entries.filter(entry ->
                            !FileNames.of(entry).startsWith(".") && Files.isRegularFile(entry.resolve(manifest)))
                    .map(FileNames::of)
                    .sorted()
                    .toList();
        } catch (IOException unreadable) {
            throw Problems.refusal(
                    "unreadable",
                    Place.of(rules.toString()),
                    "不是可读的规则目录。其中每个标准应有一个含 pack.yaml 的子目录。",
                    "This is no readable folder of rules. It should hold one folder for each standard, with a pack.yaml.");
        }
    }

    /** The shared files, then the pack's own, whose names end so. Editors' hidden and lock files are left out. */
    public List<Path> files(String... endings) {
        return Stream.of(List.of(common), libraries, List.of(own))
                .flatMap(List::stream)
                .filter(Files::isDirectory)
                .flatMap(folder -> filesIn(folder).stream())
                .filter(file -> Arrays.stream(endings).anyMatch(FileNames.of(file)::endsWith))
                .toList();
    }

    /** Differs after any file has been saved, added or removed. */
    public String fingerprint() {
        return new Problems()
                .attempt(() -> files(".drl", ".csv", ".yaml").stream()
                        .map(file -> file + " " + file.toFile().lastModified() + " "
                                + file.toFile().length())
                        .collect(Collectors.joining("\n")))
                .orElse("");
    }

    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> found = Files.walk(folder, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
            return found.filter(Files::isRegularFile)
                    .filter(file -> !FileNames.of(file).startsWith(".")
                            && !FileNames.of(file).startsWith("~"))
                    .sorted(Comparator.comparing(file -> file.toString().replace('\\', '/'), NaturalOrder::compare))
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            throw Problems.refusal(
                    "unreadable",
                    Place.of(folder.toString()),
                    "无法读取该目录（%s）。",
                    "The folder cannot be read (%s).",
                    String.valueOf(unreadable.getMessage()));
        }
    }

    /** Whether a place lies in a library or in {@code common}. */
    public boolean isShared(Place place) {
        return !own.getFileSystem().getPath(place.file()).startsWith(own);
    }

    public Origin originOf(Path file) {
        return file.startsWith(own) ? Origin.OWN : file.startsWith(common) ? Origin.COMMON : Origin.LIBRARY;
    }

    /** The same on every system and wherever the folders are. */
    public String relativeName(Path file) {
        String name = libraries.stream()
                .filter(file::startsWith)
                .findFirst()
                .map(library -> LIBRARIES + "/" + FileNames.of(library) + "/" + library.relativize(file))
                .orElseGet(() -> file.startsWith(own)
                        ? own.relativize(file).toString()
                        : COMMON + "/" + common.relativize(file));
        return name.replace('\\', '/');
    }

    Origin originOf(Place place) {
        return !isShared(place)
                ? Origin.OWN
                : common.getFileSystem().getPath(place.file()).startsWith(common) ? Origin.COMMON : Origin.LIBRARY;
    }
}
