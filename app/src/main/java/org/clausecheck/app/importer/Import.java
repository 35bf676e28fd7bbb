package org.clausecheck.app.importer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.internal.pack.PackFolder;
import org.clausecheck.engine.internal.program.Program;
import org.clausecheck.engine.internal.source.Problems;
import org.clausecheck.engine.internal.source.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A design made from an analysis.
 *
 * @param notices how the files were read
 * @param unmatched what an earlier import had, and this analysis has not
 */
public record Import(Tree.Mapping design, int piers, List<Text> notices, List<String> unmatched) {
    /** The programs whose output can be read. */
    public enum Source {
        YJK,
        PKPM,
        ETABS
    }

    /** {@code seismic} matches the names of seismic combinations, where the files do not tell them. */
    public static Import of(Source source, Path path, Program program, @Nullable Pattern seismic, Language language) {
        List<Path> files = filesOf(path);
        Situations situations = new Situations(seismic);
        Analysis analysis = source == Source.ETABS
                ? EtabsFiles.read(path, files, situations)
                : SatweFolder.read(path, files, source == Source.YJK, situations);
        Tree.Mapping design = new DesignBuilder(program, analysis)
                .build(
                        PackFolder.nameOf(path.toAbsolutePath().normalize()),
                        program.pack().id(),
                        language);
        return new Import(design, analysis.piers().size(), List.copyOf(analysis.notices()), List.of());
    }

    /** With all that the user added to an earlier import. */
    public Import keeping(Tree.Mapping earlier) {
        Reimport reimport = new Reimport();
        return new Import(reimport.merge(earlier, design), piers, notices, reimport.unmatched());
    }

    private static List<Path> filesOf(Path path) {
        if (Files.isRegularFile(path)) {
            return List.of(path);
        }
        try (Stream<Path> entries = Files.list(path)) {
            return entries.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException unreadable) {
            throw Problems.refusal(
                    "unreadable",
                    Place.of(path.toString()),
                    "找不到该文件或目录。请核对路径。",
                    "There is no such file or folder. Check the path.");
        }
    }
}
