package org.clausecheck.app.review;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.Stage;
import org.clausecheck.engine.CheckOptions;
import org.slf4j.LoggerFactory;

/** Projects, their submissions and their logs, in the database. */
public final class Store {
    private static final String SUBMISSIONS =
            "SELECT id, project, number, file_name, stage, created, state, rules, problems, also FROM submission ";

    private final Database database;
    private final Map<Long, List<Problem>> unrecorded = new ConcurrentHashMap<>();

    Store(Database database) {
        this.database = database;
    }

    public List<Project> projects() {
        return database.query(
                "SELECT id, name, created FROM project ORDER BY id DESC",
                row -> new Project(row.getLong(1), row.getString(2), row.getString(3)));
    }

    public Project project(long id) {
        return projects().stream()
                .filter(project -> project.id() == id)
                .findFirst()
                .orElseThrow(Rejection::notFound);
    }

    Project addProject(String name, String created) {
        return new Project(
                database.query(
                                "INSERT INTO project (name, created) VALUES (?, ?) RETURNING id",
                                row -> row.getLong(1),
                                name,
                                created)
                        .get(0),
                name,
                created);
    }

    public List<Submission> submissions(long project) {
        return submissionsWhere("project = ? ORDER BY number", project);
    }

    public Submission submission(long id) {
        return submissionsWhere("id = ?", id).stream().findFirst().orElseThrow(Rejection::notFound);
    }

    List<Submission> unfinished() {
        return submissionsWhere("state NOT IN ('DONE', 'REFUSED')");
    }

    Submission addSubmission(long project, String fileName, CheckOptions options, String created, byte[] content) {
        return submission(database.query(
                        """
                INSERT INTO submission (project, number, file_name, stage, also, created, content)
                        VALUES (?, (SELECT count(*) + 1 FROM submission WHERE project = ?), ?, ?, ?, ?, ?) RETURNING id""",
                        row -> row.getLong(1),
                        project,
                        project,
                        fileName,
                        options.stage().name(),
                        String.join(",", options.also()),
                        created,
                        content)
                .get(0));
    }

    void advance(Submission submission, Submission.State state) {
        database.execute("UPDATE submission SET state = ? WHERE id = ?", state.name(), submission.id());
    }

    void finish(Submission submission, String rules, byte[] report) {
        database.execute(
                "UPDATE submission SET state = 'DONE', rules = ?, report = ? WHERE id = ?",
                rules,
                report,
                submission.id());
    }

    /** If the database cannot take even this, it is remembered here, so that the submission still ends. */
    void refuse(Submission submission, List<Problem> problems) {
        unrecorded.put(submission.id(), problems);
        recordRefusals();
    }

    /** Tries again to store those that a full disk or a lock kept out. */
    void recordRefusals() {
        try {
            for (Map.Entry<Long, List<Problem>> refusal : Map.copyOf(unrecorded).entrySet()) {
                database.execute(
                        "UPDATE submission SET state = 'REFUSED', problems = ? WHERE id = ?",
                        StoredReport.JSON.writeValueAsString(refusal.getValue()),
                        refusal.getKey());
                unrecorded.remove(refusal.getKey());
            }
        } catch (JsonProcessingException | UncheckedIOException unwritten) {
            LoggerFactory.getLogger(Store.class).debug("A refusal is not stored yet", unwritten);
        }
    }

    public byte[] contentOf(Submission submission) {
        return database.query("SELECT content FROM submission WHERE id = ?", row -> row.getBytes(1), submission.id())
                .get(0);
    }

    byte[] reportOf(Submission submission) {
        return database.query("SELECT report FROM submission WHERE id = ?", row -> row.getBytes(1), submission.id())
                .get(0);
    }

    /** The oldest first. */
    public List<Decision> log(long project) {
        return database.query(
                "SELECT submission, finding, kind, text, author, at, fingerprint FROM decision WHERE project = ? ORDER BY id",
                row -> new Decision(
                        row.getInt(1),
                        row.getString(2),
                        Decision.Kind.valueOf(row.getString(3)),
                        row.getString(4),
                        row.getString(5),
                        row.getString(6),
                        row.getString(7)),
                project);
    }

    int append(long project, List<Decision> entries) {
        return transaction(() -> {
            entries.forEach(entry -> database.execute(
                    "INSERT INTO decision (project, submission, finding, kind, text, author, at, fingerprint) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                    project,
                    entry.submission(),
                    entry.finding(),
                    entry.kind().name(),
                    entry.text(),
                    entry.author(),
                    entry.at(),
                    entry.fingerprint()));
            return entries.size();
        });
    }

    <T> T transaction(Supplier<T> work) {
        return database.transaction(work);
    }

    private List<Submission> submissionsWhere(String condition, Object... parameters) {
        Map<Long, List<Problem>> refused = Map.copyOf(unrecorded);
        return database.query(
                SUBMISSIONS + "WHERE " + condition,
                row -> new Submission(
                        row.getLong(1),
                        row.getLong(2),
                        row.getInt(3),
                        row.getString(4),
                        Stage.valueOf(row.getString(5)),
                        Stream.of(row.getString(10).split(",", -1))
                                .filter(id -> !id.isEmpty())
                                .toList(),
                        row.getString(6),
                        refused.containsKey(row.getLong(1))
                                ? Submission.State.REFUSED
                                : Submission.State.valueOf(row.getString(7)),
                        row.getString(8),
                        refused.getOrDefault(
                                row.getLong(1),
                                List.of(StoredReport.JSON.readValue(row.getString(9), Problem[].class)))),
                parameters);
    }
}
