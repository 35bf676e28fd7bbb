package org.clausecheck.app.review;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.io.file.PathUtils;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.ClauseCheck;
import org.clausecheck.engine.authoring.RuleFolder;
import org.clausecheck.io.AtomicFile;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Sha256;
import org.clausecheck.io.SourceText;

/**
 * Keeps a copy of each state of the rules that has served, named by its hash, and takes up a saved edit once it loads.
 * Checks run on the copies alone, so that no edit can change a submission or be seen half made.
 */
public final class RuleShelf {
    private static final String LAST_GOOD = "last-good";

    /** One copy of the rules. */
    public record Edition(String id, ClauseCheck checker, RuleFolder rules) {}

    private final Path source;
    private final Path shelf;
    private volatile Edition current;
    private volatile List<Problem> faults = List.of();
    private String seen;
    private String taken;

    RuleShelf(Path source, Path shelf) throws IOException {
        this.source = source;
        this.shelf = Files.createDirectories(shelf);
        this.seen = fingerprint();
        this.taken = seen;
        Edition first = copy();
        Path lastGood = shelf.resolve(LAST_GOOD);
        this.current =
                Files.exists(lastGood) ? edition(Files.readString(lastGood)).orElse(first) : first;
        if (!current.id().equals(first.id()) || !Files.exists(lastGood)) {
            adopt(first);
        }
    }

    public Edition current() {
        return current;
    }

    /** Why the rules on disk are not those that serve; empty if they are. */
    public List<Problem> faults() {
        return faults;
    }

    Optional<Edition> edition(String id) {
        Edition serving = current;
        return serving != null && serving.id().equals(id)
                ? Optional.of(serving)
                : Optional.of(id)
                        .filter(name -> name.matches("\\p{XDigit}+") && Files.isDirectory(shelf.resolve(name)))
                        .map(name -> new Edition(
                                name, ClauseCheck.withRules(shelf.resolve(name)), RuleFolder.at(shelf.resolve(name))));
    }

    /** Acts only once the files have stopped changing, as a program may save in several writes. */
    synchronized void poll() {
        String before = seen;
        try {
            seen = fingerprint();
            if (seen.equals(before) && !seen.equals(taken)) {
                taken = seen;
                adopt(copy());
            }
        } catch (RefusedException refused) {
            taken = "";
            faults = refused.problems();
        } catch (IOException | RuntimeException failure) {
            taken = "";
            faults = List.of(new Problem(
                    "unreadable",
                    Place.of(source.toString()),
                    "",
                    Text.of("无法读取规则：%s", "The rules cannot be read: %s", String.valueOf(failure.getMessage()))));
        }
    }

    private void adopt(Edition edition) throws IOException {
        Problems problems = new Problems();
        edition.checker()
                .standards()
                .forEach(id -> problems.attempt(() -> edition.checker().inputModel(id, List.of())));
        String copy = edition.rules().path().toString();
        UnaryOperator<String> original = text -> text.replace(copy, source.toString());
        faults = problems.sorted().stream()
                .distinct()
                .map(problem -> new Problem(
                        problem.kind(),
                        new Place(
                                original.apply(problem.place().file()),
                                problem.place().line(),
                                problem.place().column()),
                        problem.path(),
                        new Text(
                                original.apply(problem.message().zh()),
                                original.apply(problem.message().en()))))
                .toList();
        if (faults.isEmpty()) {
            AtomicFile.write(
                    shelf.resolve(LAST_GOOD), out -> out.write(edition.id().getBytes(StandardCharsets.UTF_8)));
            current = edition;
        }
    }

    private String fingerprint() {
        return RuleFolder.at(source).files().values().stream()
                .map(file -> file + " " + file.toFile().lastModified() + " "
                        + file.toFile().length())
                .collect(Collectors.joining("\n"));
    }

    private Edition copy() throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        RuleFolder.at(source).files().forEach((name, file) -> files.put(name, SourceText.bytesOf(file)));
        String id = Sha256.of(files.entrySet().stream()
                        .map(file -> file.getKey() + Sha256.of(file.getValue()))
                        .collect(Collectors.joining()))
                .substring(0, 20);
        if (!Files.isDirectory(shelf.resolve(id))) {
            Path partial = Files.createDirectories(shelf.resolve("partial"));
            PathUtils.cleanDirectory(partial);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Files.write(
                        PathUtils.createParentDirectories(partial.resolve(file.getKey()))
                                .resolve(Path.of(file.getKey()).getFileName()),
                        file.getValue());
            }
            Files.move(partial, shelf.resolve(id));
        }
        return edition(id).orElseThrow();
    }
}
