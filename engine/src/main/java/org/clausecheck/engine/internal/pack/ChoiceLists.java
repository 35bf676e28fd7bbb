package org.clausecheck.engine.internal.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.engine.input.Choice;
import org.clausecheck.io.Spelling;

/** Gathers the options of each list from {@code common}, the libraries and the pack. */
final class ChoiceLists {
    private record Listed(Choice.Option option, Origin origin) {}

    private final Map<String, List<Listed>> lists = new TreeMap<>();

    /** False if the list has that key already, unless the pack is restating a library's option. */
    boolean add(String list, Choice.Option option, Origin origin) {
        List<Listed> listed = lists.computeIfAbsent(list, fresh -> new ArrayList<>());
        return listed.stream()
                        .filter(earlier -> earlier.option().key().equals(option.key()))
                        .allMatch(earlier -> earlier.origin() == Origin.LIBRARY && origin == Origin.OWN)
                && listed.add(new Listed(option, origin));
    }

    Map<String, Choice> build() {
        Map<String, Choice> choices = new TreeMap<>();
        lists.forEach((name, listed) -> choices.put(name, new Choice(name, optionsOf(listed))));
        return choices;
    }

    /** A pack that restates any of a library's options has just its own, which keep the library's spellings. */
    private static List<Choice.Option> optionsOf(List<Listed> listed) {
        List<Choice.Option> shared = listed.stream()
                .filter(each -> each.origin() == Origin.LIBRARY)
                .map(Listed::option)
                .toList();
        List<Choice.Option> own = listed.stream()
                .filter(each -> each.origin() != Origin.LIBRARY)
                .map(Listed::option)
                .toList();
        if (shared.stream().noneMatch(option -> own.stream().anyMatch(other -> areSame(option, other)))) {
            return listed.stream().map(Listed::option).toList();
        }
        Set<String> taken = own.stream()
                .flatMap(option -> option.spellings().stream())
                .map(Spelling::plain)
                .collect(Collectors.toSet());
        return own.stream()
                .map(option -> new Choice.Option(
                        option.key(),
                        option.label(),
                        Stream.concat(
                                        option.aliases().stream(),
                                        shared.stream()
                                                .filter(other -> areSame(option, other))
                                                .flatMap(other -> other.spellings().stream())
                                                .filter(spelling -> !taken.contains(Spelling.plain(spelling))))
                                .distinct()
                                .toList(),
                        option.place()))
                .toList();
    }

    private static boolean areSame(Choice.Option one, Choice.Option other) {
        return one.key().equals(other.key())
                || one.aliases().contains(other.key())
                || other.aliases().contains(one.key());
    }
}
