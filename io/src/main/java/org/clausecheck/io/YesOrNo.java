package org.clausecheck.io;

import java.util.Optional;
import java.util.Set;

/** The ways in which people write yes and no. */
public final class YesOrNo {
    private static final Set<String> YES = Set.of("true", "yes", "y", "是", "有", "对", "√", "✓", "✔", "☑");
    private static final Set<String> NO = Set.of("false", "no", "n", "否", "无", "没有", "不是", "×", "✗", "✘", "✕");

    private YesOrNo() {}

    /** Empty if it is neither. */
    public static Optional<Boolean> of(String text) {
        String word = Spelling.plain(text);
        return YES.contains(word) || NO.contains(word) ? Optional.of(YES.contains(word)) : Optional.empty();
    }
}
