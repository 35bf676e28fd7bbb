package org.clausecheck.app.review;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.commons.io.file.PathUtils;
import org.clausecheck.app.design.DesignFile;
import org.clausecheck.app.report.Annotation;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.CheckOptions;
import org.clausecheck.engine.ClauseCheck;
import org.clausecheck.engine.DesignDocument;
import org.clausecheck.io.Problems;
import org.clausecheck.io.StorageTrouble;
import org.slf4j.LoggerFactory;

/** The cycle of a review, on one folder of data. Safe to share between threads. */
public final class Workbench implements AutoCloseable {
    private static final int KEPT_REPORTS = 4;
    private static final int LONGEST_NAME = 200;
    private static final int LONGEST_TEXT = 4000;

    private final FileChannel lock;
    private final Path scratch;
    private final Database database;
    private final Store store;
    private final RuleShelf rules;
    private final CheckQueue queue = new CheckQueue();
    private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
    private final Map<Long, StoredReport> stored = recent();
    private final Map<Long, Report> detailed = recent();

    @SuppressWarnings("FutureReturnValueIgnored") // The watch ends with its executor.
    public Workbench(Path data, Path ruleFolder) throws IOException {
        this.lock = lock(Files.createDirectories(data));
        this.scratch = Files.createDirectories(data.resolve("scratch"));
        PathUtils.cleanDirectory(scratch);
        this.database = new Database(data.resolve("workbench.db"));
        this.store = new Store(database);
        this.rules = new RuleShelf(ruleFolder, data.resolve("rules"));
        store.unfinished()
                .forEach(submission ->
                        refuse(submission, new Text("检查被中断。请重新检查。", "The check was interrupted. Check it again.")));
        watcher.scheduleWithFixedDelay(rules::poll, 1, 1, TimeUnit.SECONDS);
        watcher.scheduleWithFixedDelay(store::recordRefusals, 10, 10, TimeUnit.SECONDS);
    }

    public Store store() {
        return store;
    }

    public RuleShelf rules() {
        return rules;
    }

    public CheckQueue queue() {
        return queue;
    }

    public Path scratch() {
        return scratch;
    }

    public Project create(String name) {
        return store.addProject(Uploads.words(name, LONGEST_NAME, new Text("工程名称", "the project's name")), now());
    }

    /** Returns as soon as the design is stored; its check follows. {@code project} is asked for only if there is a place in the queue. */
    @SuppressWarnings("FutureReturnValueIgnored") // The outcome goes to the store.
    public Submission submit(Supplier<Project> project, String fileName, CheckOptions options, byte[] content) {
        String name = Uploads.words(
                fileName.replaceFirst("(?s).*[/\\\\]", ""), LONGEST_NAME, new Text("设计文件", "a design file"));
        List<Submission> added = new ArrayList<>();
        queue.submit(() -> {
            added.add(store.addSubmission(project.get().id(), name, options, now(), content));
            return () -> judge(added.get(0));
        });
        return added.get(0);
    }

    /** Under the rules that serve now, as a further submission, so that the earlier one stays as it was. */
    public Submission recheck(Submission earlier) {
        return submit(
                () -> store.project(earlier.project()),
                earlier.fileName(),
                earlier.options(),
                store.contentOf(earlier));
    }

    /** Stores nothing. The design waits its turn on disk. */
    public Report check(String fileName, InputStream content, CheckOptions options) {
        return queue.await(() -> {
            Path file = spool(content);
            return () -> check(file, fileName, rules.current().checker(), options, () -> {});
        });
    }

    public StoredReport report(Submission submission) {
        if (submission.state() != Submission.State.DONE) {
            throw new Rejection(409, "这次送审还没有检查结果。", "This submission has no findings yet.");
        }
        return stored.computeIfAbsent(submission.id(), id -> {
            try {
                return StoredReport.unpack(store.reportOf(submission));
            } catch (IOException damaged) {
                throw new UncheckedIOException(damaged);
            }
        });
    }

    /** With all working and remedies, if checking it again by its own rules gives the same findings; else as stored. */
    public Report inDetail(Submission submission) {
        StoredReport kept = report(submission);
        Report known = detailed.get(submission.id());
        if (known != null) {
            return known;
        }
        ClauseCheck checker =
                rules.edition(submission.rules()).orElse(rules.current()).checker();
        Report report = queue.await(() -> () -> new Problems()
                .attempt(() -> check(submission, checker, () -> {}))
                .filter(kept::agreesWith)
                .orElse(kept));
        detailed.put(submission.id(), report);
        return report;
    }

    public Map<String, Annotation> annotations(Submission submission) {
        return Decision.standing(store.log(submission.project()), submission.number(), report(submission));
    }

    /** The latest earlier submission that has findings. */
    public Optional<Submission> before(Submission submission) {
        return store.submissions(submission.project()).stream()
                .filter(other -> other.number() < submission.number() && other.state() == Submission.State.DONE)
                .reduce((earlier, later) -> later);
    }

    /** Records it for each of the findings that it suits, and returns how many those are. */
    public int decide(Submission submission, List<Finding> findings, Decision.Kind kind, String text, String author) {
        String by = Uploads.words(author, LONGEST_NAME, new Text("你的姓名", "your name"));
        String said = Uploads.words(
                text,
                LONGEST_TEXT,
                kind.needsText() ? new Text("理由或内容", "the reason, or what is to be said") : Text.EMPTY);
        String at = now();
        List<Decision> entries = findings.stream()
                .filter(kind::suits)
                .map(finding -> new Decision(
                        submission.number(),
                        finding.id(),
                        kind,
                        said,
                        by,
                        at,
                        ((StoredFinding) finding).row().fingerprint()))
                .toList();
        if (entries.isEmpty()) {
            throw new Rejection(400, "没有选中可作此决定的检查项。", "No finding was chosen that this decision suits.");
        }
        return store.append(submission.project(), entries);
    }

    @Override
    public void close() throws IOException {
        watcher.shutdownNow();
        queue.close();
        database.close();
        lock.close();
    }

    private Submission judge(Submission submission) {
        try {
            RuleShelf.Edition edition = rules.current();
            store.advance(submission, Submission.State.READING);
            Report report =
                    check(submission, edition.checker(), () -> store.advance(submission, Submission.State.CHECKING));
            store.advance(submission, Submission.State.STORING);
            detailed.put(submission.id(), report);
            store.finish(submission, edition.id(), StoredReport.pack(report));
        } catch (RefusedException refused) {
            store.refuse(submission, refused.problems());
        } catch (OutOfMemoryError failure) {
            refuse(
                    submission,
                    new Text("内存不足。请设置 JAVA_OPTS=-Xmx4g 后重新启动。", "Out of memory. Start again with JAVA_OPTS=-Xmx4g."));
        } catch (RuntimeException | Error failure) {
            LoggerFactory.getLogger(Workbench.class).debug("A check failed", failure);
            refuse(
                    submission,
                    StorageTrouble.of(failure)
                            .map(trouble -> Text.of(
                                    "无法保存到工作台的数据目录。%s",
                                    "The workbench's data folder cannot be written. %s", trouble.text()))
                            .orElse(new Text(
                                    "内部错误，未作任何判定。用 --verbose 启动可记录原因。",
                                    "Internal error; nothing was judged. Start with --verbose to log its cause.")));
        }
        return submission;
    }

    private void refuse(Submission submission, Text reason) {
        store.refuse(submission, List.of(new Problem("unfinished", Place.NOWHERE, "", reason)));
    }

    private Report check(Submission submission, ClauseCheck checker, Runnable onceRead) {
        return check(
                spool(new ByteArrayInputStream(store.contentOf(submission))),
                submission.fileName(),
                checker,
                submission.options(),
                onceRead);
    }

    /** Deletes the file. */
    private static Report check(Path file, String name, ClauseCheck checker, CheckOptions options, Runnable onceRead) {
        try {
            DesignDocument design = DesignFile.read(file, name, checker, options.also());
            onceRead.run();
            return checker.examine(design, options);
        } finally {
            file.toFile().delete();
        }
    }

    private Path spool(InputStream content) {
        Path file = scratch.resolve(java.util.UUID.randomUUID().toString());
        try {
            Files.copy(Uploads.limited(content, Uploads.LARGEST), file);
            return file;
        } catch (IOException | Rejection failure) {
            file.toFile().delete();
            throw failure instanceof IOException unwritten ? new UncheckedIOException(unwritten) : (Rejection) failure;
        }
    }

    private static FileChannel lock(Path data) throws IOException {
        FileChannel channel =
                FileChannel.open(data.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (channel.tryLock() != null) {
                return channel;
            }
        } catch (OverlappingFileLockException heldHere) {
            LoggerFactory.getLogger(Workbench.class).debug("The lock is held by this process");
        }
        channel.close();
        throw Problems.refusal(
                "data",
                Place.of(data.toString()),
                "另一个工作台正在使用该目录。请打开那一个，或用 --data 另选目录。",
                "Another workbench is using this folder. Use that one, or name another with --data.");
    }

    private static String now() {
        return Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    }

    private static <T> Map<Long, T> recent() {
        return Collections.synchronizedMap(new org.apache.commons.collections4.map.LRUMap<>(KEPT_REPORTS));
    }
}
