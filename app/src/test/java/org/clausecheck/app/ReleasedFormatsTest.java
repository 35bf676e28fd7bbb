package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.zip.ZipFile;
import org.clausecheck.app.design.DesignFile;
import org.clausecheck.app.review.StoredReport;
import org.clausecheck.app.review.Submission;
import org.clausecheck.app.review.Workbench;
import org.clausecheck.domain.Named;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Standard;
import org.clausecheck.engine.CheckOptions;
import org.clausecheck.engine.ClauseCheck;
import org.clausecheck.testing.Product;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users stored with the first release. The files under formats/ are as it wrote or shipped them, and are never edited. */
class ReleasedFormatsTest {
    private static final Path FORMATS = Product.HOME.resolve("app/src/test/resources/formats");
    private static final Path RULES = FORMATS.resolve("rules-1");
    private static final Path DESIGN = RULES.resolve("faulty.yaml");

    @TempDir
    Path folder;

    @Test
    void aCopyOfAReleasedPackLintsAndPassesItsExamples() {
        assertThat(Command.run("rules", "lint", "--rules", RULES))
                .isEqualTo(new Command(0, "rolled-plate-wall: no faults\n", ""));
        assertThat(Command.run("rules", "test", "--rules", RULES))
                .isEqualTo(new Command(0, "rolled-plate-wall: 120 passed, 0 failed\n", ""));
    }

    @Test
    void itKeepsItsHashAndItsFindings() {
        JsonNode report = Command.run("check", DESIGN, "--rules", RULES, "--format", "json")
                .json();

        assertThat(report.at("/standard/sha256").asText())
                .isEqualTo("44c4d386d3341a11b25de4fc5649a5c0060f61f4f0cd810cfde2bafa0146b2a5");
        assertThat(report.at("/summary/violations").asInt()).isEqualTo(13);
        assertThat(report.at("/summary/passes").asInt()).isEqualTo(1161);
    }

    @Test
    void itHidesNoShippedPackAndCanBeJoinedByTheGeneralCodes() {
        ClauseCheck checker = ClauseCheck.withRules(RULES);
        Report joined = checker.check(
                DESIGN,
                CheckOptions.DEFAULT.withAlso(
                        checker.generalCodes().stream().map(Named::key).toList()));

        assertThat(checker.standards()).isEqualTo(Product.standards());
        assertThat(joined.standards())
                .hasSize(3)
                .filteredOn(Standard::edited)
                .map(Standard::id)
                .containsExactly("rolled-plate-wall");
        assertThat(Product.digest(joined)).containsAll(Product.digest(checker.check(DESIGN)));
        // The design calls it strengthRatio, and the general code shearCapacityRatio.
        assertThat(joined.findings())
                .anyMatch(finding -> finding.standard().equals("gb50011")
                        && finding.subject().equals("1")
                        && finding.clause().equals("3.4.4")
                        && finding.isViolation());
    }

    @Test
    void aWorkbookWithTheEarlierNamesOfInputsIsReadWhole() {
        assertThat(Product.digest(
                        DesignFile.check(RULES.resolve("faulty.xlsx"), Product.CHECKER, CheckOptions.DEFAULT)))
                .isEqualTo(Product.digest(Product.CHECKER.check(DESIGN)));
    }

    @Test
    void theFirstDatabaseIsMigratedWithItsSubmissions() throws IOException, SQLException {
        String url = "jdbc:sqlite:" + folder.resolve("workbench.db");
        Flyway.configure().dataSource(url, "", "").target("1").load().migrate();
        try (Connection database = DriverManager.getConnection(url);
                ZipFile archive = new ZipFile(FORMATS.resolve("archive-1.zip").toFile());
                PreparedStatement insert = database.prepareStatement(
                        "INSERT INTO submission (project, number, file_name, stage, created, content, state, report) VALUES (1, 1, 'd.yaml', 'DESIGN', '2026-12-20T00:00:00Z', ?, 'DONE', ?)")) {
            database.createStatement()
                    .execute("INSERT INTO project (name, created) VALUES ('A', '2026-12-20T00:00:00Z')");
            insert.setBytes(
                    1, archive.getInputStream(archive.getEntry("1/design")).readAllBytes());
            insert.setBytes(
                    2,
                    archive.getInputStream(archive.getEntry("1/report.json.gz")).readAllBytes());
            insert.execute();
        }

        try (Workbench workbench = new Workbench(folder, RULES)) {
            Submission submission = workbench.store().submission(1);
            StoredReport report = workbench.report(submission);

            assertThat(submission.also()).isEmpty();
            assertThat(report.standards()).map(Standard::id).containsExactly("tube-bundle-wall");
            assertThat(report.find("W1#6.2.3").orElseThrow().standard()).isEqualTo("tube-bundle-wall");
            assertThat(report.clauses())
                    .isNotEmpty()
                    .allMatch(clause -> clause.standard().equals("tube-bundle-wall"));
        }
    }
}
