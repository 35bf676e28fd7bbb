package org.clausecheck.app.review;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.DateTimeException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.Stage;
import org.clausecheck.engine.CheckOptions;

/** A project as one zip: {@code project.json}, and each submission's design and report. It holds no rules, so it can run none. */
public final class Archive {
    private static final int FORMAT = 2;
    private static final String INDEX = "project.json";
    private static final int MOST_ENTRIES = 2000;

    private record Index(int format, String name, String created, List<Handed> submissions, List<Decision> log) {}

    /** One with problems has no report. Format 1 has no {@code also}. */
    private record Handed(
            String fileName,
            Stage stage,
            @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> also,
            String created,
            List<Problem> problems) {}

    private Archive() {}

    public static void write(Store store, Project project, OutputStream out) throws IOException {
        // The log first, so that it names no submission that came in meanwhile.
        List<Decision> log = store.log(project.id());
        List<Submission> submissions = store.submissions(project.id());
        if (submissions.stream().anyMatch(submission -> submission.state().isPending())) {
            throw new Rejection(
                    409, "该工程还有检查未完成，请稍后导出。", "A check of this project is still running. Export it after that.");
        }
        ZipOutputStream zip = new ZipOutputStream(out);
        put(
                zip,
                INDEX,
                StoredReport.JSON.writeValueAsBytes(new Index(
                        FORMAT,
                        project.name(),
                        project.created(),
                        submissions.stream()
                                .map(each -> new Handed(
                                        each.fileName(), each.stage(), each.also(), each.created(), each.problems()))
                                .toList(),
                        log)));
        for (Submission submission : submissions) {
            put(zip, submission.number() + "/design", store.contentOf(submission));
            if (submission.state() == Submission.State.DONE) {
                put(zip, submission.number() + "/report.json.gz", store.reportOf(submission));
            }
        }
        zip.finish();
    }

    /** Adds it as a new project, whole or not at all. */
    public static Project read(Store store, InputStream in) {
        Map<String, byte[]> files = new HashMap<>();
        try {
            ZipInputStream zip = new ZipInputStream(Uploads.limited(in, Uploads.LARGEST));
            long room = 3 * Uploads.LARGEST;
            for (ZipEntry entry = zip.getNextEntry();
                    entry != null && files.size() < MOST_ENTRIES;
                    entry = zip.getNextEntry()) {
                byte[] bytes = Uploads.limited(zip, room).readAllBytes();
                room -= bytes.length;
                files.put(entry.getName(), bytes);
            }
            Index index = StoredReport.JSON.readValue(file(files, INDEX), Index.class);
            validate(index, files);
            return store.transaction(() -> add(index, files, store));
        } catch (IOException | DateTimeException | IllegalArgumentException unreadable) {
            throw new Rejection(
                    400,
                    "这不是本程序能读取的工程存档：文件不完整，或由更新的版本导出。未导入任何内容。",
                    "This is no project archive that this release can read: it is damaged, or from a later release. Nothing was imported.");
        }
    }

    private static void validate(Index index, Map<String, byte[]> files) throws IOException {
        if (index == null
                || index.format() < 1
                || index.format() > FORMAT
                || index.log().stream()
                        .anyMatch(entry -> entry.submission() < 1
                                || entry.submission() > index.submissions().size())) {
            throw new IOException("Not an archive of format " + FORMAT);
        }
        Stream.of(
                        Stream.of(index.created()),
                        index.submissions().stream().map(Handed::created),
                        index.log().stream().map(Decision::at))
                .flatMap(times -> times)
                .forEach(Decision::local);
        for (int number = 1; number <= index.submissions().size(); number++) {
            file(files, number + "/design");
            if (index.submissions().get(number - 1).problems().isEmpty()) {
                StoredReport.unpack(file(files, number + "/report.json.gz"));
            }
        }
    }

    private static Project add(Index index, Map<String, byte[]> files, Store store) {
        Project project = store.addProject(index.name(), index.created());
        int number = 0;
        for (Handed handed : index.submissions()) {
            Submission submission = store.addSubmission(
                    project.id(),
                    handed.fileName(),
                    CheckOptions.DEFAULT.withStage(handed.stage()).withAlso(handed.also()),
                    handed.created(),
                    requireNonNull(files.get(++number + "/design")));
            if (handed.problems().isEmpty()) {
                store.finish(submission, "", requireNonNull(files.get(number + "/report.json.gz")));
            } else {
                store.refuse(submission, handed.problems());
            }
        }
        store.append(project.id(), index.log());
        return project;
    }

    private static byte[] file(Map<String, byte[]> files, String name) throws IOException {
        return Optional.ofNullable(files.get(name)).orElseThrow(() -> new IOException("No " + name));
    }

    private static void put(ZipOutputStream zip, String name, byte[] bytes) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(bytes);
    }
}
