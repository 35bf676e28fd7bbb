package org.clausecheck.domain;

/** How strictly a standard words a requirement. */
public enum Force implements Keyed {
    MUST("必须"),
    SHALL("应"),
    SHOULD("宜"),
    MAY("可");

    private final String zh;

    Force(String zh) {
        this.zh = zh;
    }

    public Text label() {
        return new Text(zh, key());
    }

    /** Whether failing it is a violation rather than an advisory. */
    public boolean isBinding() {
        return this == MUST || this == SHALL;
    }
}
