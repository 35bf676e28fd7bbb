package org.clausecheck.app.web;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.clausecheck.app.report.Json;
import org.clausecheck.app.report.html.Templates;
import org.clausecheck.app.report.html.Words;
import org.clausecheck.app.review.Project;
import org.clausecheck.app.review.Rejection;
import org.clausecheck.app.review.Submission;
import org.clausecheck.app.review.Workbench;
import org.clausecheck.domain.Keyed;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Named;
import org.clausecheck.domain.Stage;
import org.clausecheck.io.AtomicFile;

/** What every route needs: the workbench, the request's language and parameters, and ways to answer. */
record Site(Workbench workbench, Language fallback) {
    static final String AUTHOR = "author";

    /** As asked in the address, else as last asked, else the server's. */
    Language language(Context context) {
        String asked = Objects.requireNonNullElseGet(
                context.queryParam("lang"), () -> Objects.toString(context.cookie("lang"), ""));
        return asked.equals("zh") ? Language.ZH : asked.equals("en") ? Language.EN : fallback;
    }

    List<Named> generalCodes() {
        return workbench.rules().current().checker().generalCodes();
    }

    Project project(Context context) {
        return workbench.store().project(number(context.pathParam("project")));
    }

    Submission submission(Context context) {
        return workbench.store().submission(number(context.pathParam("submission")));
    }

    /** Since the submission that {@code from} names, or else the one before. */
    Submission earlier(Context context, Submission submission) {
        String from = query(context, "from");
        return from.isEmpty()
                ? workbench.before(submission).orElseThrow(Rejection::notFound)
                : workbench.store().submission(number(from));
    }

    void page(Context context, String template, Map<String, Object> model) {
        Language language = language(context);
        if (context.queryParam("lang") != null) {
            remember(context, "lang", language.name().toLowerCase(Locale.ROOT));
        }
        String query = Objects.toString(context.queryString(), "").replaceAll("&?\\blang=\\w*", "");
        Map<String, Object> all = new HashMap<>(model);
        all.put("t", new Words(language));
        all.put(
                "frame",
                new Frame(
                        context.method().name().equals("GET") ? "?" + query : "/?",
                        context.statusCode() == 401 || context.statusCode() == 403
                                ? List.of()
                                : workbench.rules().faults(),
                        author(context)));
        send(context, "text/html; charset=utf-8", out -> Templates.render("workbench/" + template, all, out));
    }

    void json(Context context, Consumer<Json> content) {
        send(context, "application/json", out -> Json.write(out, content));
    }

    /** Made whole first, so that a failure is never sent as half an answer. */
    static void send(Context context, String type, AtomicFile.Content content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            content.writeTo(out);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        context.contentType(type).result(out.toByteArray());
    }

    static void goTo(Context context, String path) {
        context.redirect(path, HttpStatus.SEE_OTHER);
    }

    static void remember(Context context, String name, String value) {
        context.res()
                .addHeader("Set-Cookie", name + "=" + encoded(value) + "; Path=/; Max-Age=31536000; SameSite=Strict");
    }

    static String query(Context context, String name) {
        return Objects.toString(context.queryParam(name), "").strip();
    }

    static String field(Context context, String name) {
        return Objects.toString(context.formParam(name), "");
    }

    /** The items of a parameter, between its commas. */
    static List<String> list(String text) {
        return Stream.of(text.split(",", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    static Stage stage(String key) {
        return key.isEmpty() ? Stage.DESIGN : choice(Stage.class, key);
    }

    static <E extends Enum<E> & Keyed> E choice(Class<E> type, String key) {
        return Keyed.byKey(type, key)
                .orElseThrow(() -> new Rejection(
                        400,
                        "没有“%s”这个选项。可用：%s。",
                        "There is no option '%s'. Use one of %s.",
                        key,
                        Stream.of(type.getEnumConstants())
                                .map(each -> each.key())
                                .toList()));
    }

    static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    private static String author(Context context) {
        String kept = Objects.toString(context.cookie(AUTHOR), "");
        return kept.matches("([^%]|%\\p{XDigit}{2}){0,700}") ? URLDecoder.decode(kept, StandardCharsets.UTF_8) : "";
    }

    private static long number(String id) {
        if (!id.matches("\\d{1,15}")) {
            throw Rejection.notFound();
        }
        return Long.parseLong(id);
    }
}
