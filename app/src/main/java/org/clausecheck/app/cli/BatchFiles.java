package org.clausecheck.app.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.app.report.format.ReportFormat;
import org.clausecheck.app.spreadsheet.CsvFolder;
import org.clausecheck.io.FileNames;
import org.clausecheck.io.NaturalOrder;

/** Finds the designs of a batch, and names their reports. */
final class BatchFiles {
    /** In a report's name, so that a report is never taken for a design, nor written over one. */
    private static final String REPORT = ".report.";

    private static final Pattern DESIGN = Pattern.compile(".*\\.(ya?ml|json|xls[xm]?)");

    private BatchFiles() {}

    static boolean isBatch(List<Path> named) {
        return named.size() > 1 || isFolderOfDesigns(named.get(0));
    }

    /** In the order named, each once; a folder's own and its subfolders' in the order of their names. */
    static List<Path> designsOf(List<Path> named) {
        Map<Path, Path> designs = new LinkedHashMap<>();
        for (Path path : named) {
            List<Path> found = isFolderOfDesigns(path) ? within(path, new HashSet<>()) : List.of(path);
            // Checking a folder in which nothing is found fails, as it should, with the reason.
            (found.isEmpty() ? List.of(path) : found)
                    .forEach(design ->
                            designs.putIfAbsent(design.toAbsolutePath().normalize(), design));
        }
        return List.copyOf(designs.values());
    }

    /** The designs' own folders are repeated under {@code folder}, from where their paths part. */
    static Map<Path, Path> reportsOf(List<Path> designs, Path folder, ReportFormat format) {
        List<Path> whole = designs.stream()
                .map(design -> design.toAbsolutePath().normalize())
                .toList();
        int shared = sharedFolders(whole);
        List<String> names = whole.stream()
                .map(path -> path.getNameCount() == 0
                        ? "design"
                        : path.subpath(shared, path.getNameCount()).toString())
                .toList();
        Map<String, Long> stems = names.stream()
                .collect(Collectors.groupingBy(name -> stemOf(name).toLowerCase(Locale.ROOT), Collectors.counting()));
        Set<String> taken = whole.stream().map(BatchFiles::keyOf).collect(Collectors.toCollection(HashSet::new));
        Map<Path, Path> reports = new HashMap<>();
        for (int i = 0; i < designs.size(); i++) {
            String stem = stemOf(names.get(i));
            String name = stems.getOrDefault(stem.toLowerCase(Locale.ROOT), 0L) > 1 ? names.get(i) : stem;
            Path report = folder.resolve(name + REPORT + format.extension());
            for (int copy = 2; !taken.add(keyOf(report)); copy++) {
                report = folder.resolve(name + "-" + copy + REPORT + format.extension());
            }
            reports.put(designs.get(i), report);
        }
        return reports;
    }

    private static boolean isFolderOfDesigns(Path path) {
        return Files.isDirectory(path) && !CsvFolder.isDesign(path);
    }

    /** {@code visited} ends a circle of links. A folder that cannot be read is listed itself, to be reported. */
    private static List<Path> within(Path folder, Set<Path> visited) {
        List<Path> designs = new ArrayList<>();
        try (Stream<Path> entries = Files.list(folder)) {
            if (!visited.add(folder.toRealPath())) {
                return designs;
            }
            for (Path entry : entries.sorted(Comparator.comparing(FileNames::of, NaturalOrder::compare))
                    .toList()) {
                String name = FileNames.of(entry).toLowerCase(Locale.ROOT);
                if (name.startsWith(".") || name.startsWith("~")) {
                    continue;
                }
                if (isFolderOfDesigns(entry)) {
                    designs.addAll(within(entry, visited));
                } else if (Files.isDirectory(entry)
                        || (DESIGN.matcher(name).matches() && !(stemOf(name) + ".").endsWith(REPORT))) {
                    designs.add(entry);
                }
            }
            return designs;
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of(folder);
        }
    }

    private static int sharedFolders(List<Path> paths) {
        int most = paths.stream().mapToInt(Path::getNameCount).min().orElse(0) - 1;
        return (int) IntStream.range(0, most)
                .takeWhile(i -> paths.stream()
                        .allMatch(path -> path.getName(i).equals(paths.get(0).getName(i))))
                .count();
    }

    private static String stemOf(String name) {
        return name.replaceFirst("(?i)\\.(ya?ml|json|xls[xm]?)$", "");
    }

    /** Windows does not tell capitals from small letters. */
    private static String keyOf(Path path) {
        return path.toAbsolutePath().normalize().toString().toLowerCase(Locale.ROOT);
    }
}
