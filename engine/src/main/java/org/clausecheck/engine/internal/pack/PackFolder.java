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
import org.clausecheck.io.NaturalOrder;
import org.clausecheck.io.Problems;

/** The folder of a pack and the folder of what all packs share. */
public record PackFolder(Path own, Path common) {
    public static final String MANIFEST = "pack.yaml";
    public static final String COMMON = "common";

    /** The ids of the packs in a folder laid out like {@code rules/}. */
    public static List<String> standardsIn(Path rules) {
        try (Stream<Path> entries = Files.list(rules)) {
            return entries.filter(
                            entry -> !nameOf(entry).startsWith(".") && Files.isRegularFile(entry.resolve(MANIFEST)))
                    .map(PackFolder::nameOf)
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

    public static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }

    /** The shared files, then the pack's own, whose names end so. Editors' hidden and lock files are left out. */
    public List<Path> files(String... endings) {
        return Stream.of(common, own)
                .filter(Files::isDirectory)
                .flatMap(folder -> filesIn(folder).stream())
                .filter(file -> Arrays.stream(endings).anyMatch(nameOf(file)::endsWith))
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

    public boolean isCommon(Place place) {
        return common.getFileSystem().getPath(place.file()).startsWith(common);
    }

    /** The same on every system and wherever the folders are. */
    public String relativeName(Path file) {
        return (file.startsWith(common)
                        ? COMMON + "/" + common.relativize(file)
                        : own.relativize(file).toString())
                .replace('\\', '/');
    }

    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> found = Files.walk(folder, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
            return found.filter(Files::isRegularFile)
                    .filter(file ->
                            !nameOf(file).startsWith(".") && !nameOf(file).startsWith("~"))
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
}
