package org.clausecheck.engine.input;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.io.Spelling;
import org.jspecify.annotations.Nullable;

/** A named list of options, in the order by which they compare. */
public final class Choice {
    /** An option, with the other spellings that a design may use for it. */
    public record Option(String key, Text label, List<String> aliases, Place place) {
        /** Its key, its aliases and its labels. */
        public List<String> spellings() {
            return Stream.of(List.of(key), aliases, List.of(label.zh(), label.en()))
                    .flatMap(List::stream)
                    .toList();
        }
    }

    private final String name;
    private final Map<String, Option> options = new LinkedHashMap<>();

    /** Made when a design first gives something other than a key. */
    private volatile @Nullable Map<String, String> keysBySpelling;

    public Choice(String name, List<Option> listed) {
        this.name = name;
        listed.forEach(option -> options.putIfAbsent(option.key(), option));
    }

    public String name() {
        return name;
    }

    public List<String> keys() {
        return List.copyOf(options.keySet());
    }

    public Collection<Option> options() {
        return Collections.unmodifiableCollection(options.values());
    }

    public Text labelOf(String key) {
        Option option = options.get(key);
        return option == null ? Text.same(key) : option.label();
    }

    /** The key of the option typed as its key, its label or an alias. */
    public Optional<String> recognise(String typed) {
        return options.containsKey(typed)
                ? Optional.of(typed)
                : Optional.ofNullable(keysBySpelling().get(Spelling.plain(typed)));
    }

    private Map<String, String> keysBySpelling() {
        Map<String, String> keys = keysBySpelling;
        if (keys == null) {
            keys = new HashMap<>();
            for (Option option : options.values()) {
                keys.put(Spelling.plain(option.key()), option.key());
                for (String alias : option.aliases()) {
                    keys.putIfAbsent(Spelling.plain(alias), option.key());
                }
                keys.putIfAbsent(Spelling.plain(option.label().zh()), option.key());
                keys.putIfAbsent(Spelling.plain(option.label().en()), option.key());
            }
            keysBySpelling = keys;
        }
        return keys;
    }
}
