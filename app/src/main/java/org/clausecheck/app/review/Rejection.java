package org.clausecheck.app.review;

import org.clausecheck.domain.Text;

/** A request that cannot be met, with its HTTP status and what to tell the user. */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final transient Text reason;

    public Rejection(int status, String zh, String en, Object... arguments) {
        this.status = status;
        this.reason = Text.of(zh, en, arguments);
    }

    public static Rejection notFound() {
        return new Rejection(404, "没有这个页面或记录。", "There is no such page or record.");
    }

    public int status() {
        return status;
    }

    public Text reason() {
        return reason;
    }
}
