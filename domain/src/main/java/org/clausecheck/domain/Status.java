package org.clausecheck.domain;

/** The outcome of a requirement or a clause. Among combinations, and within a clause, the earlier constant governs. */
public enum Status implements Keyed {
    FAIL("不满足", "fail"),
    NEEDS_DATA("缺少资料", "needs data"),
    OUTSIDE_SCOPE("标准未涵盖", "outside the standard"),
    /** Of a clause only: its rules are not written yet. */
    PENDING("尚未编入", "not yet encoded"),
    MANUAL("需人工审查", "for the reviewer"),
    PASS("满足", "pass"),
    NOT_APPLICABLE("不适用", "not applicable"),
    /** Of a clause only: the design lists nothing of the kind that it governs. */
    NOT_DESCRIBED("设计未描述", "not described");

    private final String zh;
    private final String en;

    Status(String zh, String en) {
        this.zh = zh;
        this.en = en;
    }

    public Text label() {
        return new Text(zh, en);
    }

    public boolean outranks(Status other) {
        return compareTo(other) < 0;
    }

    /** Whether this leaves a check without an answer, which makes the report incomplete. */
    public boolean isUndecided() {
        return this == NEEDS_DATA || this == OUTSIDE_SCOPE || this == PENDING;
    }
}
