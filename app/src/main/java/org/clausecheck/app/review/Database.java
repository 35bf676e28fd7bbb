package org.clausecheck.app.review;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.io.Problems;
import org.clausecheck.io.StorageTrouble;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** The SQLite file, migrated when it is opened. One connection serves all, and a commit is on disk before it returns. */
final class Database implements AutoCloseable {
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException, IOException;
    }

    private final Connection connection;

    Database(Path file) {
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.enforceForeignKeys(true);
        SQLiteDataSource source = new SQLiteDataSource(config);
        source.setUrl("jdbc:sqlite:" + file.toAbsolutePath().toUri());
        try {
            // Flyway would by default let an older release write to a newer database.
            Flyway.configure()
                    .dataSource(source)
                    .ignoreMigrationPatterns("*:pending")
                    .load()
                    .migrate();
            this.connection = source.getConnection();
        } catch (FlywayException | SQLException failure) {
            LoggerFactory.getLogger(Database.class).debug("Opening failed", failure);
            Optional<Text> trouble = StorageTrouble.of(failure).map(StorageTrouble::text);
            if (trouble.isPresent()) {
                throw Problems.refusal(
                        "data",
                        Place.of(file.toString()),
                        "无法打开审查数据。%s",
                        "The review data cannot be opened. %s",
                        trouble.get());
            }
            throw Problems.refusal(
                    "data",
                    Place.of(file.toString()),
                    "无法打开审查数据：文件已损坏，或由更新的版本写入。请升级程序，或恢复备份。",
                    "The review data cannot be opened: it is damaged, or a later release wrote it. Upgrade, or restore a backup.");
        }
    }

    synchronized <T> List<T> query(String sql, RowReader<T> reader, Object... parameters) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setObject(i + 1, parameters[i]);
            }
            List<T> rows = new ArrayList<>();
            if (statement.execute()) {
                try (ResultSet result = statement.getResultSet()) {
                    while (result.next()) {
                        rows.add(reader.read(result));
                    }
                }
            }
            return rows;
        } catch (SQLException | IOException failure) {
            throw new UncheckedIOException(new IOException(failure));
        }
    }

    void execute(String sql, Object... parameters) {
        query(sql, row -> true, parameters);
    }

    /** All of it or none. */
    synchronized <T> T transaction(Supplier<T> work) {
        execute("SAVEPOINT work");
        try {
            T result = work.get();
            execute("RELEASE work");
            return result;
        } catch (RuntimeException | Error failure) {
            try {
                execute("ROLLBACK TO work");
                execute("RELEASE work");
            } catch (UncheckedIOException rolledBackAlready) {
                // After a full disk SQLite has undone it all by itself, and the first failure is the one to tell.
                failure.addSuppressed(rolledBackAlready);
            }
            throw failure;
        }
    }

    @Override
    public synchronized void close() {
        try {
            connection.close();
        } catch (SQLException failure) {
            throw new UncheckedIOException(new IOException(failure));
        }
    }
}
