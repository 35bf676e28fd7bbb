package org.clausecheck.app.importer.plan;

import org.clausecheck.domain.Text;

/** The shape of a wall in plan, with the key by which a pack that knows it names it. */
public enum WallShape {
    STRAIGHT("straight", "一字形", "straight"),
    L("L", "L形", "an L"),
    T("T", "T形", "a T"),
    Z("Z", "Z形", "a Z"),
    CHANNEL("channel", "槽形", "a channel"),
    I("I", "工字形", "an I"),
    CROSS("cross", "十字形", "a cross"),
    OTHER("", "一字形、L、T、Z、槽形、工字形和十字形以外的形状", "none of straight, L, T, Z, channel, I and cross"),
    CHANNEL_OR_Z("", "槽形或Z形（文件未给出翼墙的朝向）", "a channel or a Z, as the files do not tell which way the flanges point"),
    UNTOLD("", "文件未能确定的形状", "of a shape that the files do not tell");

    private final String key;
    private final String zh;
    private final String en;

    WallShape(String key, String zh, String en) {
        this.key = key;
        this.zh = zh;
        this.en = en;
    }

    /** Empty if it is no one named shape. */
    public String key() {
        return key;
    }

    public Text label() {
        return new Text(zh, en);
    }
}
