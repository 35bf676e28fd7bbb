package org.clausecheck.io;

import java.util.Set;
import java.util.regex.Pattern;

/** What people type to say that a cell is empty. */
public final class Placeholders {
    private static final Pattern DASH = Pattern.compile("[-‐‑‒–—―─−ー]{1,4}|[/\\\\]|n/?a|n\\.a\\.");
    private static final Set<String> WORDS = Set.of("无", "空", "暂无", "待定", "none");
    private static final int LONGEST = 4;

    private Placeholders() {}

    public static boolean isDash(String text) {
        return text.length() <= LONGEST && DASH.matcher(Spelling.plain(text)).matches();
    }

    /** In place of a number. It is missing data like any blank, and never zero. */
    public static boolean isNoNumber(String text) {
        return isDash(text) || (text.length() <= LONGEST && WORDS.contains(Spelling.plain(text)));
    }
}
