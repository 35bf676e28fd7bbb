package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.clausecheck.app.report.format.ReportFormat;
import org.clausecheck.app.review.StoredReport;
import org.clausecheck.app.review.Workbench;
import org.clausecheck.app.web.Server;
import org.clausecheck.domain.Language;
import org.clausecheck.engine.CheckOptions;
import org.clausecheck.engine.ClauseCheck;
import org.clausecheck.io.SourceText;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** One workbench serves all these, each in a project of its own. */
class WorkbenchTest {
    private static final String FAILURE = "/finding?id=W1%236.2.3";
    private static final Map<String, Object> WAIVER =
            Map.of("findings", List.of("W1#6.2.3"), "kind", "waive", "text", "经专项论证", "author", "审查人甲");

    @TempDir
    static Path folder;

    private static Workbench workbench;
    private static Server server;
    private static Client client;

    @BeforeAll
    static void start() throws IOException {
        Command.run("rules", "copy", "tube-bundle-wall", folder.resolve("rules"));
        workbench = new Workbench(folder.resolve("审查 数据"), folder.resolve("rules"));
        server = new Server(workbench, InetAddress.getLoopbackAddress(), 0, "", Language.EN);
        client = new Client(server.port());
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
        workbench.close();
    }

    private static String submitted() {
        return client.submit(client.newProject() + "/submissions", Product.ONE_WALL);
    }

    private static String projectOf(String submission) {
        return "/api/projects/" + client.get(submission).json().get("project");
    }

    @Test
    void aReviewGoesFromSubmissionToReReviewByKeyboard() {
        try (Browser browser = new Browser()) {
            browser.driver.get(client.url("/"));
            browser.one("[name=name]").sendKeys("<script>alert(1)</script>");
            browser.one(".drop input")
                    .sendKeys(Product.write(folder.resolve("设计.yaml"), Product.ONE_WALL.replace("Q345", "Q999"))
                            .toString());
            browser.go("button.primary", Keys.ENTER);
            assertThat(browser.one(".problems").getText()).contains("设计.yaml:15", "Q999");
            browser.one(".drop input")
                    .sendKeys(Product.write(folder.resolve("设计.yaml"), Product.ONE_WALL)
                            .toString());
            browser.go("button.primary", Keys.ENTER);
            assertThat(browser.one(".heat").getText()).contains("6.2.3");
            assertThat(browser.one("h1").getText()).startsWith("<script>");

            browser.go(".list a[href*='clause=6.2.3&']", Keys.ENTER);
            browser.one("[data-tick-all]").sendKeys(Keys.SPACE);
            browser.one("[name=kind]").sendKeys("W");
            browser.one("[name=text]").sendKeys("By test");
            browser.go("[name=author]", "审查人甲", Keys.ENTER);
            browser.go(".list a[href*='finding?']", Keys.ENTER);
            assertThat(browser.one("main").getText()).contains("Waived: By test (审查人甲", "Remedy:", "fail (");
            browser.one("[name=kind]").sendKeys("D");
            browser.go("[name=text]", "Plate thickened", Keys.ENTER);
            browser.go(".tabs a[href$=checklist]", Keys.ENTER);
            browser.go("button[value=satisfied]", Keys.ENTER);
            assertThat(browser.one("#total").getText()).startsWith("1 of");

            browser.go("h1 a", Keys.ENTER);
            assertThat(browser.all(".log tbody tr")).hasSize(3);
            browser.one(".drop input")
                    .sendKeys(Product.write(
                                    folder.resolve("设计.yaml"),
                                    Product.ONE_WALL.replace("plateThickness: 4", "plateThickness: 8"))
                            .toString());
            browser.go("button.primary", Keys.ENTER);
            browser.one(".tabs");
            browser.go(".tabs a[href$=changes]", Keys.ENTER);
            assertThat(browser.one("#fixed").getText()).contains("6.2.3", "Plate thickened");
            browser.go(".language", Keys.ENTER);
            assertThat(browser.one("main").getText()).contains("已改正");
            browser.driver.get(client.url("/standards/tube-bundle-wall/6.2.3"));
            assertThat(browser.all("mfrac")).isNotEmpty();
            browser.driver.get(client.url("/"));
            browser.go("button[value='tube-bundle-wall/office-faulty.yaml']", Keys.ENTER);
            assertThat(browser.one(".verdict").getText()).contains("存在违反条文");
            assertThat(browser.complaints()).isEmpty();
        }
    }

    @Test
    void checkAnswersWithTheReportOrWithTheErrors() {
        Command.run(
                "convert", Product.write(folder.resolve("a.yaml"), Product.ONE_WALL), "-o", folder.resolve("a.json"));
        String design = SourceText.read(folder.resolve("a.json")).text();

        Client.Answer answer = client.post("/api/check", design, "Content-Type", "application/json");
        assertThat(answer.status()).isEqualTo(200);
        assertThat(answer.json().get("findings"))
                .isEqualTo(Command.run(
                                "check",
                                folder.resolve("a.json"),
                                "--rules",
                                folder.resolve("rules"),
                                "--format",
                                "json")
                        .json()
                        .get("findings"));
        Client.Answer refused = client.post(
                "/api/check", design.replace("Q345", "Q9").replace("C40", "C9"), "Content-Type", "application/json");
        assertThat(refused.status()).isEqualTo(400);
        assertThat(refused.json().get("errors")).hasSize(2);
        assertThat(client.post("/api/check", "{").status()).isEqualTo(400);
    }

    @Test
    void aWaiverNeedsAReasonChangesNoStatusAndLapsesWithItsNumbers() {
        String first = submitted();
        assertThat(client.post(
                                first + "/decisions",
                                Map.of("clause", "6.2.3", "kind", "waive", "text", " ", "author", "甲"))
                        .status())
                .isEqualTo(400);
        assertThat(client.post(first + "/decisions", Map.of("clause", "6.2.3", "kind", "satisfied", "author", "甲"))
                        .status())
                .isEqualTo(400);
        assertThat(client.post(first + "/decisions", WAIVER).status()).isEqualTo(201);

        assertThat(client.get(first + FAILURE).json().get("status").asText()).isEqualTo("fail");
        assertThat(client.get(first).text()).contains("\"verdict\": \"violations\"", "\"waived\": 1");
        assertThat(client.get(first + "/report/html").text()).contains("经专项论证");
        String same = client.submit(projectOf(first) + "/submissions", Product.ONE_WALL.replace("V: 600", "V: 610"));
        assertThat(client.get(same).json().get("waived").asInt()).isOne();
        String changed =
                client.submit(projectOf(first) + "/submissions", Product.ONE_WALL.replace("N: 7000", "N: 7000.01"));
        assertThat(client.get(changed).json().get("waived").asInt()).isZero();
        assertThat(client.get(changed + FAILURE).json().at("/review/decision").asText())
                .startsWith("Lapsed");
    }

    @Test
    void aLimitThatMovesUnderTheSameDemandChangesTheNumbersBehindAWaiver() throws IOException {
        Path rules = folder.resolve("stricter");
        Command.run("rules", "copy", "tube-bundle-wall", rules);
        Product.replace(
                Product.files(rules).stream()
                        .filter(file -> file.endsWith("6.3.5-cells.drl"))
                        .findFirst()
                        .orElseThrow(),
                "t_s >= 4 mm",
                "t_s >= 5 mm");
        byte[] thin = Product.ONE_WALL
                .replace("plateThickness: 4", "plateThickness: 3")
                .getBytes(StandardCharsets.UTF_8);
        Set<String> fingerprints = new HashSet<>();
        for (ClauseCheck checker : List.of(Product.CHECKER, ClauseCheck.withRules(rules))) {
            fingerprints.add(StoredReport.unpack(StoredReport.pack(checker.check("d.yaml", thin, CheckOptions.DEFAULT)))
                    .find("W1#6.3.5/thickness")
                    .orElseThrow()
                    .row()
                    .fingerprint());
        }
        assertThat(fingerprints).hasSize(2);
    }

    @Test
    void aSubmissionKeepsItsRulesWhileAnEditIsTakenUpAndABrokenOneIsNot() {
        String before = submitted();
        JsonNode found = client.get(before + FAILURE).json();
        Path rule = Product.files(folder.resolve("rules/tube-bundle-wall")).stream()
                .filter(file -> file.toString().endsWith(".drl")
                        && SourceText.read(file).text().contains("shall(\"6.2.3\""))
                .findFirst()
                .orElseThrow();
        String original = SourceText.read(rule).text();
        String shipped = workbench.rules().current().id();
        try {
            Product.replace(rule, "shall(\"6.2.3\"", "should(\"6.2.3\"");
            Browser.await(() -> !workbench.rules().current().id().equals(shipped));
            Product.replace(rule, "should(\"6.2.3\"", "shoud(\"6.2.3\"");
            Browser.await(() -> !workbench.rules().faults().isEmpty());
            // Enough others that the first must be worked out again from what was stored.
            List<String> rechecked = Stream.generate(() -> client.submit(before + "/recheck", ""))
                    .limit(4)
                    .toList();

            assertThat(client.get("/").text()).contains("the last good ones still serve", rule.toString());
            assertThat(client.get(rechecked.get(0) + FAILURE)
                            .json()
                            .get("force")
                            .asText())
                    .isEqualTo("should");
            assertThat(client.get(before + FAILURE).json()).isEqualTo(found);
            assertThat(client.get(before.replace("/api", "")).text()).contains("The rules have changed since");
        } finally {
            Product.write(rule, original);
            Browser.await(() -> workbench.rules().current().id().equals(shipped));
        }
    }

    @Test
    void anArchiveComesBackWholeAndADamagedOneNotAtAll() {
        String original = submitted();
        client.post(original + "/decisions", WAIVER);
        Client.Answer archive = client.get(projectOf(original) + "/archive");
        assertThat(archive.headers().firstValue("X")).isEmpty();

        JsonNode copy = client.get("/api/projects/"
                        + client.post("/api/archives", archive.body()).json().get("id"))
                .json();
        assertThat(copy.get("log"))
                .hasSize(1)
                .isEqualTo(client.get(projectOf(original)).json().get("log"));
        assertThat(client.get("/api/submissions/" + copy.at("/submissions/0/id") + FAILURE)
                        .json())
                .isEqualTo(client.get(original + FAILURE).json());
        int projects = client.get("/api/projects").json().size();
        assertThat(client.post("/api/archives", Arrays.copyOf(archive.body(), archive.body().length / 2))
                        .status())
                .isEqualTo(400);
        assertThat(client.get("/api/projects").json()).hasSize(projects);
    }

    /** The file is as format 1 was first written, under edited rules that no workbench has. Never write it again. */
    @Test
    void anArchiveOfFormatOneOpensAndExportsWithoutItsRules() throws IOException {
        String project = "/api/projects/"
                + client.post(
                                "/api/archives",
                                Files.readAllBytes(
                                        Product.HOME.resolve("app/src/test/resources/formats/archive-1.zip")))
                        .json()
                        .get("id");
        String submission = "/api/submissions/" + client.get(project).json().at("/submissions/0/id");

        assertThat(client.get(submission + FAILURE).json().at("/review/waived").asBoolean())
                .isTrue();
        assertThat(client.get(submission + FAILURE).json().get("steps")).isNotEmpty();
        assertThat(client.get(submission.replace("/api", "")).text()).contains("could not be reproduced here");
        assertThat(ReportFormat.values())
                .allSatisfy(format -> assertThat(client.get(submission + "/report/" + format.key())
                                .status())
                        .isEqualTo(200));
    }

    @Test
    void otherSitesOtherNamesAndTooMuchAreRefused() throws IOException {
        assertThat(client.post("/api/projects", Map.of("name", "x"), "Origin", "http://other.example")
                        .status())
                .isEqualTo(403);
        assertThat(statusLine("GET /api/projects HTTP/1.1\r\nHost: other.example"))
                .contains("403");
        assertThat(
                        statusLine(
                                "POST /api/check HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\nContent-Length: 999000000"))
                .contains("413");
        assertThat(client.get("/")
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("default-src 'none'");
        assertThat(Stream.of("/submissions/x", "/projects/999999", "/standards/x", "/api/x")
                        .map(client::get))
                .allMatch(answer -> answer.status() == 404 && !answer.text().contains("Exception"));
        assertThat(Command.run("serve", "--host", "0.0.0.0").err()).contains("needs an access token");
        assertThat(Command.run("serve", "--data", folder.resolve("审查 数据")).err())
                .contains("Another workbench");
    }

    private static String statusLine(String request) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            socket.getOutputStream().write((request + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8);
        }
    }

    @Test
    void withATokenNothingIsServedWithoutIt() {
        try (Server guarded =
                new Server(workbench, InetAddress.getLoopbackAddress(), 0, "sixteen-letters!", Language.EN)) {
            Client other = new Client(guarded.port());
            assertThat(other.get("/api/projects").status()).isEqualTo(401);
            assertThat(other.get("/api/projects", "Authorization", "Bearer wrong")
                            .status())
                    .isEqualTo(401);
            assertThat(other.get("/api/projects", "Authorization", "Bearer sixteen-letters!")
                            .status())
                    .isEqualTo(200);
            String cookie = other.post("/login", "token=sixteen-letters!")
                    .headers()
                    .firstValue("Set-Cookie")
                    .orElseThrow();
            assertThat(other.get("/", "Cookie", cookie.replaceFirst(";.*", "")).status())
                    .isEqualTo(200);
        }
    }

    @Test
    void aFullQueueRefusesMore() {
        CompletableFuture<String> gate = new CompletableFuture<>();
        Browser.await(() -> workbench.queue().waiting() == 0);
        List<CompletableFuture<String>> held = Stream.generate(
                        () -> workbench.queue().submit(() -> gate::join))
                .limit(32)
                .toList();
        int refused = client.post("/api/check", Product.ONE_WALL).status();
        gate.complete("");
        held.forEach(CompletableFuture::join);

        assertThat(refused).isEqualTo(503);
        assertThat(client.post("/api/check", Product.ONE_WALL).status()).isEqualTo(200);
    }

    @Test
    void everyDescribedRouteThatReadsAnswers() {
        String submission = client.submit(submitted() + "/recheck", "");
        assertThat(client.get("/api/openapi.json").json().get("paths").properties())
                .filteredOn(route -> route.getValue().has("get"))
                .hasSizeGreaterThan(10)
                .allSatisfy(route -> {
                    String path = route.getKey()
                            .replace("/api/submissions/{submission}", submission)
                            .replace("/api/projects/{project}", projectOf(submission))
                            .replace("{standard}", "tube-bundle-wall")
                            .replace("{clause}", "6.2.3")
                            .replace("{format}", "docx");
                    assertThat(client.get(path + "?id=W1%236.2.3").status())
                            .as(path)
                            .isEqualTo(200);
                });
        assertThat(client.get("/api/standards/tube-bundle-wall/clauses").json())
                .allSatisfy(clause -> assertThat(client.get("/standards/tube-bundle-wall/"
                                        + clause.get("clause").asText())
                                .status())
                        .isEqualTo(200));
    }

    @Test
    void decisionsMadeAtOnceAllSurviveAKillAndCannotBeChanged() throws Exception {
        Path data = folder.resolve("killed");
        Process process = Command.process(
                        List.of(), "serve", "--port", "0", "--data", data, "--rules", folder.resolve("rules"))
                .start();
        try {
            Client other = new Client(Integer.parseInt(
                    process.inputReader(StandardCharsets.UTF_8).readLine().replaceAll(".*:(\\d+)/ .*", "$1")));
            String submission = other.submit(other.newProject() + "/submissions", Product.ONE_WALL);
            ExecutorService people = Executors.newFixedThreadPool(4);
            List<Future<Integer>> answers = people.invokeAll(Collections.<Callable<Integer>>nCopies(
                    40, () -> other.post(submission + "/decisions", WAIVER).status()));
            people.shutdown();
            assertThat(answers).allSatisfy(answer -> assertThat(answer.get()).isEqualTo(201));
        } finally {
            process.destroyForcibly().waitFor();
        }
        try (Workbench reopened = new Workbench(data, folder.resolve("rules"));
                java.sql.Connection direct =
                        DriverManager.getConnection("jdbc:sqlite:" + data.resolve("workbench.db"))) {
            assertThat(reopened.store().log(1)).hasSize(40);
            assertThatThrownBy(() -> direct.createStatement().execute("DELETE FROM decision"))
                    .hasMessageContaining("only appended");
        }
    }
}
