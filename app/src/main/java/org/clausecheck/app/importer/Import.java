package org.clausecheck.app.importer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clausecheck.app.importer.etabs.EtabsFiles;
import org.clausecheck.app.importer.model.Analysis;
import org.clausecheck.app.importer.model.Census;
import org.clausecheck.app.importer.model.Situations;
import org.clausecheck.app.importer.satwe.SatweFolder;
import org.clausecheck.app.importer.yjk.ModelDatabase;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.InputModel;
import org.clausecheck.io.FileNames;
import org.clausecheck.io.Problems;
import org.jspecify.annotations.Nullable;

/**
 * A design made from an analysis.
 *
 * @param notices how the files were read
 */
public record Import(Tree.Mapping design, Census census, List<Text> notices) {
    /** The programs whose output can be read. */
    public enum Source {
        YJK,
        PKPM,
        ETABS
    }

    /** What the user says where the files do not: patterns that match the names of all combinations, and of the seismic ones. */
    public record Answers(
            @Nullable Pattern combinations, @Nullable Pattern seismic) {
        public static final Answers NONE = new Answers(null, null);
    }

    public static Import of(Source source, Path path, InputModel model, Answers answers, Language language) {
        Analysis analysis = read(source, path, answers);
        Tree.Mapping design = DesignBuilder.build(
                analysis, model, FileNames.of(path.toAbsolutePath().normalize()), language);
        return new Import(
                design,
                analysis.census(),
                Stream.concat(
                                analysis.gaps().all().stream().map(gap -> Text.of("%s。", "%s.", gap)),
                                analysis.notices().all().stream())
                        .toList());
    }

    private static Analysis read(Source source, Path path, Answers answers) {
        List<Path> files = filesOf(path);
        Situations situations = new Situations(answers.seismic());
        if (source == Source.ETABS) {
            return EtabsFiles.read(path, files, situations, answers.combinations());
        }
        Optional<Path> database = ModelDatabase.among(files).filter(any -> source == Source.YJK);
        Analysis analysis = database.isPresent() && !SatweFolder.areResults(files)
                ? ModelDatabase.read(database.get())
                : SatweFolder.read(path, files, source == Source.YJK, situations);
        files.stream()
                .filter(file -> FileNames.of(file).matches("(?i).*\\.ydb")
                        && (SatweFolder.areResults(files) || !database.equals(Optional.of(file))))
                .forEach(file ->
                        analysis.notices().list("这些文件没有用到：%s。", "These files are not used: %s.", FileNames.of(file)));
        return analysis;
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
