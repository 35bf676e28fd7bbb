package org.clausecheck.domain;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One message in Chinese and in English. */
public record Text(String zh, String en) {
    public static final Text EMPTY = new Text("", "");

    /** Text that reads the same in both languages, such as a formula or an id. */
    public static Text same(String text) {
        return new Text(text, text);
    }

    /** Fills both templates as {@link String#format} does; a {@code Text} argument appears in its own language. */
    public static Text of(String zh, String en, Object... arguments) {
        return new Text(fill(zh, Language.ZH, arguments), fill(en, Language.EN, arguments));
    }

    public static Text join(Text separator, Collection<Text> parts) {
        return new Text(
                parts.stream().map(Text::zh).collect(Collectors.joining(separator.zh)),
                parts.stream().map(Text::en).collect(Collectors.joining(separator.en)));
    }

    public String in(Language language) {
        return language == Language.ZH ? zh : en;
    }

    public boolean isEmpty() {
        return zh.isEmpty() && en.isEmpty();
    }

    private static String fill(String template, Language language, Object... arguments) {
        Object[] local = Arrays.stream(arguments)
                .map(argument -> argument instanceof Text text ? text.in(language) : argument)
                .toArray();
        return String.format(Locale.ROOT, template, local);
    }

    /** Written out, as the one that a record is given is slow to start. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Text that && Objects.equals(zh, that.zh) && Objects.equals(en, that.en);
    }

    @Override
    public int hashCode() {
        return 31 * Objects.hashCode(zh) + Objects.hashCode(en);
    }
}
