package org.clausecheck.app;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** A program that uses a workbench on this computer. */
record Client(int port) {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    record Answer(int status, byte[] body, java.net.http.HttpHeaders headers) {
        String text() {
            return new String(body, StandardCharsets.UTF_8);
        }

        JsonNode json() {
            return new Command(0, text(), "").json();
        }
    }

    String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }

    Answer get(String path, String... headers) {
        return send(HttpRequest.newBuilder(URI.create(url(path))), headers);
    }

    Answer post(String path, Object body, String... headers) {
        byte[] bytes = body instanceof byte[] raw
                ? raw
                : (body instanceof Map<?, ?> fields ? new ObjectMapper().valueToTree(fields) : body)
                        .toString()
                        .getBytes(StandardCharsets.UTF_8);
        return send(
                HttpRequest.newBuilder(URI.create(url(path))).POST(HttpRequest.BodyPublishers.ofByteArray(bytes)),
                headers);
    }

    String newProject() {
        return "/api/projects/"
                + post("/api/projects", Map.of("name", "一号楼 \"A\"\r\nX: y"))
                        .json()
                        .get("id");
    }

    /** Waits for its check, and returns the submission's path. */
    String submit(String path, String design) {
        String submission = "/api/submissions/" + post(path, design).json().get("id");
        Browser.await(() -> get(submission).json().get("state").asText().matches("done|refused"));
        return submission;
    }

    private static Answer send(HttpRequest.Builder request, String... headers) {
        HttpResponse<byte[]> response = HTTP.sendAsync(
                        (headers.length == 0 ? request : request.headers(headers)).build(),
                        HttpResponse.BodyHandlers.ofByteArray())
                .join();
        return new Answer(response.statusCode(), response.body(), response.headers());
    }
}
