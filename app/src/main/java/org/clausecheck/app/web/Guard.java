package org.clausecheck.app.web;

import io.javalin.Javalin;
import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.clausecheck.app.review.Rejection;
import org.clausecheck.app.review.Uploads;
import org.clausecheck.io.Sha256;

/** Keeps other sites, and without the token other people, away from the workbench. */
record Guard(String token, Site site) {
    private static final String COOKIE = "clausecheck-access";
    private static final Pattern LOOPBACK = Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d+)?");

    void addTo(Javalin javalin) {
        javalin.before(this::admit);
        javalin.post("/login", context -> {
            require(Site.field(context, "token"), token);
            context.res()
                    .addHeader("Set-Cookie", COOKIE + "=" + Sha256.of(token) + "; Path=/; HttpOnly; SameSite=Strict");
            Site.goTo(context, "/");
        });
    }

    private void admit(Context context) {
        context.header(
                "Content-Security-Policy",
                "default-src 'none'; style-src 'self'; script-src 'self'; img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'");
        context.header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cache-Control", "no-cache, private");
        String host = Objects.toString(context.header("Host"), "");
        String origin = context.header("Origin");
        // With no token, a name that an outside site points at this computer must not work.
        if ((token.isEmpty() && !LOOPBACK.matcher(host).matches())
                || (origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(host))) {
            throw new Rejection(
                    403,
                    "请求来自别的网站或主机名。请用启动时显示的地址打开。",
                    "This request came from another site or host name. Open the address that was shown at the start.");
        }
        boolean open = context.path().startsWith("/assets/")
                || Set.of("/login", "/api/health").contains(context.path());
        if (!token.isEmpty() && !open) {
            String bearer = context.header("Authorization");
            require(
                    bearer != null ? bearer : Objects.toString(context.cookie(COOKIE), ""),
                    bearer != null ? "Bearer " + token : Sha256.of(token));
        }
        if (context.req().getContentLengthLong() > Uploads.LARGEST) {
            throw Uploads.tooLarge();
        }
        // A form is read whole, so its size must be known first.
        if (context.header("Transfer-Encoding") != null && !context.path().startsWith("/api/")) {
            throw new Rejection(411, "表单须注明长度。", "A form must state its length.");
        }
    }

    private static void require(String given, String wanted) {
        if (!MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8), wanted.getBytes(StandardCharsets.UTF_8))) {
            throw new Rejection(401, "请输入正确的访问口令。", "Please give the right access token.");
        }
    }
}
