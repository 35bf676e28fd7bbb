package org.clausecheck.app.web;

import io.javalin.Javalin;
import io.javalin.config.SizeUnit;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.clausecheck.app.report.html.Templates;
import org.clausecheck.app.review.Rejection;
import org.clausecheck.app.review.Uploads;
import org.clausecheck.app.review.Workbench;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.io.Problems;
import org.clausecheck.io.StorageTrouble;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.slf4j.LoggerFactory;

/** The workbench over HTTP. */
public final class Server implements AutoCloseable {
    private static final Map<String, String> ASSETS =
            Map.of("report.css", "text/css", "workbench.css", "text/css", "workbench.js", "text/javascript");

    private final Javalin javalin;
    private final Site site;

    /** {@code token} is empty if none is asked for. */
    public Server(Workbench workbench, InetAddress address, int port, String token, Language language) {
        this.site = new Site(workbench, language);
        this.javalin = Javalin.create(config -> {
            config.showJavalinBanner = false;
            config.startupWatcherEnabled = false;
            config.http.maxRequestSize = Uploads.LARGEST;
            config.jetty.multipartConfig.cacheDirectory(workbench.scratch().toString());
            config.jetty.multipartConfig.maxTotalRequestSize(Uploads.LARGEST, SizeUnit.BYTES);
            config.jetty.modifyServer(server -> {
                ErrorHandler plain = new ErrorHandler();
                plain.setShowStacks(false);
                plain.setShowServlet(false);
                server.setErrorHandler(plain);
            });
        });
        new Guard(token, site).addTo(javalin);
        new ProjectPages(site).addTo(javalin);
        new SubmissionPages(site).addTo(javalin);
        new StandardRoutes(site).addTo(javalin);
        new Downloads(site).addTo(javalin);
        new Api(site).addTo(javalin);
        ASSETS.forEach((name, type) -> javalin.get(
                "/assets/" + name,
                context -> context.contentType(type + "; charset=utf-8")
                        .result(Templates.asset(name).getBytes(StandardCharsets.UTF_8))));
        javalin.exception(HttpResponseException.class, this::explain);
        javalin.exception(Exception.class, this::explain);
        try {
            javalin.start(address.getHostAddress(), port);
        } catch (JavalinException failure) {
            throw Problems.refusal(
                    "port",
                    Place.NOWHERE,
                    "无法监听 %s 的端口 %d。请用 --port 另选一个。",
                    "Port %2$d of %1$s cannot be listened on. Choose another with --port.",
                    address.getHostAddress(),
                    port);
        }
    }

    public int port() {
        return javalin.port();
    }

    @Override
    public void close() {
        javalin.stop();
    }

    private void explain(Exception failure, Context context) {
        Rejection rejection = failure instanceof Rejection known
                ? known
                : failure instanceof HttpResponseException http
                        ? (http.getStatus() == 413 ? Uploads.tooLarge() : Rejection.notFound())
                        : unexpected(failure);
        LoggerFactory.getLogger(Server.class).debug("A request failed", failure);
        List<Problem> problems = failure instanceof RefusedException refused
                ? refused.problems()
                : List.of(new Problem("request", Place.NOWHERE, "", rejection.reason()));
        context.status(failure instanceof RefusedException ? 400 : rejection.status());
        if (rejection.status() == 503) {
            context.header("Retry-After", "10");
        }
        if (context.path().startsWith("/api/")) {
            site.json(
                    context,
                    json -> json.object(null, () -> json.problems("errors", problems, site.language(context))));
        } else {
            site.page(context, rejection.status() == 401 ? "login" : "error", Map.of("problems", problems));
        }
    }

    private static Rejection unexpected(Exception failure) {
        return StorageTrouble.of(failure)
                .map(trouble -> new Rejection(
                        trouble == StorageTrouble.LOCKED ? 503 : 507,
                        "本次操作未完成，未保存任何内容。%s",
                        "This was not done, and nothing was stored. %s",
                        trouble.text()))
                .orElse(new Rejection(
                        500,
                        "内部错误，本次操作未完成。用 --verbose 启动可记录原因。",
                        "Internal error; this was not done. Start with --verbose to log its cause."));
    }
}
