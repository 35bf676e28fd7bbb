package org.clausecheck.domain;

/** A side of a design that can be checked by itself. Each pack assigns its clauses to these. */
public enum CheckScope implements Keyed {
    BUILDING("整体"),
    STRENGTH("构件承载力"),
    DETAILING("构造"),
    CONNECTIONS("节点与连接"),
    PROTECTION("防火与防腐");

    private final String zh;

    CheckScope(String zh) {
        this.zh = zh;
    }

    public Text label() {
        return new Text(zh, key());
    }
}
