package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.clausecheck.app.report.Page;
import org.clausecheck.app.review.Workbench;
import org.clausecheck.app.web.Server;
import org.clausecheck.domain.Language;
import org.clausecheck.io.SourceText;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command costs a user a design, and what keeps one from being written is named. */
class OwnWorkTest {
    @TempDir
    Path folder;

    private Path design(String name) {
        return Product.write(folder.resolve(name + ".yaml"), Product.ONE_WALL.replace("一号楼", name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "json", "yaml"})
    void aReportNeverReplacesADesignButDoesReplaceAReport(String ending) throws IOException {
        Path other = folder.resolve("other." + ending);
        Command.run("convert", design("b"), "-o", other);
        byte[] before = Files.readAllBytes(other);

        Command run = Command.run("check", design("a"), "-o", other);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("a report never replaces");
        assertThat(other).hasBinaryContent(before);
        for (int time = 0; time < 2; time++) {
            assertThat(Command.run("check", design("a"), "-o", folder.resolve("report." + ending))
                            .exit())
                    .isEqualTo(1);
        }
    }

    @Test
    void norOneThatHasFaultsOrIsAPartOfAFolderOfCsvFiles() throws IOException {
        Path broken =
                Files.writeString(folder.resolve("broken.yaml"), "format：1\nmembers：[\n", StandardCharsets.UTF_16);
        Product.write(folder.resolve("csv/design.csv"), "format,1");
        for (Path file : List.of(broken, Product.write(folder.resolve("csv/wall.csv"), "id"))) {
            assertThat(Command.run("check", design("a"), "-o", file).err()).contains("a report never replaces");
        }
    }

    @Test
    void everyDesignThatConvertReplacesIsKept() {
        Path target = folder.resolve("design.json");
        Stream.of("first", "second", "third").forEach(name -> Command.run("convert", design(name), "-o", target));

        assertThat(Command.run("convert", design("fourth"), "-o", target).err()).contains("design.json.bak");

        Map.of(".1.bak", "first", ".2.bak", "second", ".bak", "third", "", "fourth")
                .forEach((ending, name) -> assertThat(folder.resolve("design.json" + ending))
                        .content(StandardCharsets.UTF_8)
                        .contains("\"" + name + "\""));
    }

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @ValueSource(strings = {"text", "json", "html", "docx", "xlsx", "junit"})
    void everyWriterNamesAFullDisk(String format) {
        assertThat(Command.run("check", design("a"), "--format", format, "-o", "/dev/full")
                        .err())
                .contains("The disk is full");
    }

    @Test
    void theWorkbenchNamesAFullDiskAndEndsTheSubmission() throws Exception {
        try (Workbench workbench = new Workbench(folder.resolve("data"), Product.RULES);
                Server server = new Server(workbench, InetAddress.getLoopbackAddress(), 0, "", Language.EN)) {
            Client client = new Client(server.port());
            String submissions = client.newProject() + "/submissions";
            String first = client.submit(submissions, Product.ONE_WALL);
            // Room for a design, and none for its report.
            sql(workbench, "PRAGMA max_page_count = " + (sql(workbench, "PRAGMA page_count") + 1));

            JsonNode second =
                    client.get(client.submit(submissions, Product.ONE_WALL)).json();
            Client.Answer decision = client.post(
                    first + "/decisions",
                    Map.of("findings", List.of("W1#6.2.3"), "kind", "waive", "text", "论".repeat(4000), "author", "甲"));

            assertThat(second.get("state").asText()).isEqualTo("refused");
            assertThat(second.at("/errors/0/message").asText()).contains("The disk is full");
            assertThat(decision.status()).isEqualTo(507);
            assertThat(decision.text()).contains("The disk is full");
        }
    }

    @Test
    void aDatabaseThatAnotherProgramHasLockedIsSaidToBeInUse() throws Exception {
        Path data = folder.resolve("data");
        new Workbench(data, Product.RULES).close();
        try (java.sql.Connection other = DriverManager.getConnection(
                        "jdbc:sqlite:" + data.resolve("workbench.db").toUri());
                Statement statement = other.createStatement()) {
            statement.executeUpdate("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE");
            assertThatThrownBy(() -> new Workbench(data, Product.RULES))
                    .hasMessageContaining("in use")
                    .hasMessageNotContaining("damaged");
        }
    }

    @Test
    void aGbkConsoleGetsAStandInForAllThatThePacksAndTheProgramPrint() {
        Charset gbk = Charset.forName("GBK");
        UnaryOperator<String> shown = text -> {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Page page = new Page(out, gbk, Language.ZH);
            page.line(0, text);
            page.flush();
            return out.toString(gbk).strip();
        };
        assertThat(shown.apply("Sa2½，1 − 0.8N ≤ 10⁻³ mm²")).isEqualTo("Sa2 1/2，1 - 0.8N ≤ 10^-3 mm^2");
        assertThat(Stream.of(
                                "rules",
                                "app/src/main/java/org/clausecheck/app/report",
                                "app/src/main/java/org/clausecheck/app/cli")
                        .flatMap(sources -> Product.files(Product.HOME.resolve(sources)).stream())
                        .flatMapToInt(file -> SourceText.read(file).text().codePoints())
                        .filter(letter -> letter > 0x7F)
                        .distinct()
                        .mapToObj(Character::toString)
                        .map(shown))
                .noneMatch(text -> text.contains("?") || text.contains("U+"));
    }

    /** On the workbench's own connection, as a limit on pages holds only there. */
    private static long sql(Workbench workbench, String pragma) throws Exception {
        Object holder = workbench;
        for (String name : List.of("database", "connection")) {
            java.lang.reflect.Field field = holder.getClass().getDeclaredField(name);
            field.setAccessible(true);
            holder = field.get(holder);
        }
        try (Statement statement = ((java.sql.Connection) holder).createStatement()) {
            return statement.executeQuery(pragma).getLong(1);
        }
    }
}
