package org.clausecheck.app.spreadsheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.input.Field;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Spelling;

/**
 * Recognises headers however they are typed: as a name, a key or a symbol, with a unit of their own. A header is read
 * whole, so one whose label, unit and key do not all say the same thing is refused.
 */
final class Headers {
    private static final Pattern BRACKETED = Pattern.compile("[(\\[【]([^()\\[\\]【】]+)[)\\]】]");
    private static final Pattern BEFORE_UNIT = Pattern.compile("[/,\\s]\\s*");
    private static final int LONGEST = 400;

    /** A header as its words, and a unit taken out of it. */
    private record Split(String words, HeaderUnit unit, boolean isBracketed) {}

    private final List<Heading> headings;
    private final Map<String, Set<Heading>> exactly = new HashMap<>();
    private final Map<String, Set<Heading>> loosely = new HashMap<>();
    private final Map<String, Set<String>> otherLabels;

    /** {@code otherLabels} are, by key, further labels that a column may bear. */
    Headers(List<Heading> headings, Map<String, Set<String>> otherLabels) {
        this.headings = headings;
        this.otherLabels = otherLabels;
        for (Heading heading : headings) {
            String symbol = symbolOf(heading);
            Stream.concat(heading.keys().stream(), Stream.of(symbol))
                    .forEach(name -> exactly.computeIfAbsent(name, fresh -> new LinkedHashSet<>())
                            .add(heading));
            Stream.of(heading.name().zh(), heading.name().en())
                    .flatMap(name -> Stream.of(name, name.replaceFirst("（.*|, .*", "")))
                    .flatMap(name -> Stream.of(name, name + symbol, name + heading.key(), heading.key()))
                    .forEach(name -> loosely.computeIfAbsent(Spelling.plain(name), fresh -> new LinkedHashSet<>())
                            .add(heading));
        }
    }

    Optional<SheetColumn> recognise(String header) {
        List<Split> splits = splitsOf(header);
        for (Split split : splits) {
            Optional<SheetColumn> column = named(split.words())
                    .or(() ->
                            keyed(split.words()).filter(heading -> isLabelOf(heading, labelIn(split.words(), heading))))
                    .filter(heading -> split.unit().fits(heading) && !mayBeItsSymbol(split, heading))
                    .map(heading -> new SheetColumn(heading, split.unit()));
            if (column.isPresent()) {
                return column;
            }
        }
        return Optional.empty();
    }

    /** The column that a header is evidently meant for, even if it cannot be recognised. */
    Optional<Heading> meantBy(String header) {
        return Stream.concat(splitsOf(header).stream().map(Split::words), Stream.of(withoutLastBracket(header)))
                .flatMap(words -> named(words).or(() -> keyed(words).filter(key -> words.contains("\n"))).stream())
                .findFirst();
    }

    /** Says why a header that is meant for a column is not recognised. */
    void refuse(String header, Heading meant, Place place, Problems problems) {
        String shown = header.replaceAll("\\s+", " ");
        boolean wordsFit = Stream.concat(
                        splitsOf(header).stream().map(Split::words), Stream.of(withoutLastBracket(header)))
                .anyMatch(words -> named(words).isPresent() || isLabelOf(meant, labelIn(words, meant)));
        if (wordsFit) {
            problems.add(
                    "unit",
                    place,
                    "表头“%s”中的单位或附注不能用于%s，或有歧义。请写成“%s”；单位可换成同类的其他单位，如 t、MN、m。",
                    "In the header '%s' the unit or remark does not fit %s, or is ambiguous. Write '%s'; another unit of that kind will do, such as t, MN or m.",
                    shown,
                    meant.name(),
                    proper(meant));
        } else {
            problems.add(
                    "header",
                    place,
                    "表头“%s”的名称与其下的键 %s（%s）不符，无法确定此列是什么。请改正其中之一：此键的表头是“%s”。",
                    "In the header '%s' the label does not agree with the key %s (%s), so it is unclear what the column holds. Correct one of them: that key's header is '%s'.",
                    shown,
                    meant.key(),
                    meant.name(),
                    proper(meant));
        }
    }

    Text hint(String header) {
        return Spelling.hint(
                header,
                headings.stream()
                        .flatMap(heading ->
                                Stream.of(heading.key(), heading.name().zh()))
                        .toList());
    }

    private static Text proper(Heading heading) {
        return new Text(
                heading.header(Language.ZH).replace('\n', ' '),
                heading.header(Language.EN).replace('\n', ' '));
    }

    /** As it stands, and then without each thing in it that may be its unit. */
    private static List<Split> splitsOf(String header) {
        if (header.isEmpty() || header.length() > LONGEST) {
            return List.of();
        }
        String text =
                HeaderUnit.plain(header).strip().lines().map(String::strip).collect(Collectors.joining("\n"));
        List<Split> splits = new ArrayList<>(List.of(new Split(text, HeaderUnit.NONE, false)));
        BRACKETED
                .matcher(text)
                .results()
                .forEach(bracket -> HeaderUnit.parse(bracket.group(1))
                        .ifPresent(unit ->
                                splits.add(new Split(without(text, bracket.start(), bracket.end()), unit, true))));
        BEFORE_UNIT.matcher(text).results().forEach(mark -> {
            int end = text.indexOf('\n', mark.end()) < 0 ? text.length() : text.indexOf('\n', mark.end());
            HeaderUnit.parse(text.substring(mark.end(), end))
                    .ifPresent(unit -> splits.add(new Split(without(text, mark.start(), end), unit, false)));
        });
        return splits;
    }

    private static String without(String text, int from, int to) {
        return (text.substring(0, from).replaceFirst("[ /,]+$", "") + text.substring(to)).strip();
    }

    private static String withoutLastBracket(String header) {
        String text = HeaderUnit.plain(header).strip();
        return BRACKETED
                .matcher(text)
                .results()
                .reduce((earlier, later) -> later)
                .map(bracket -> without(text, bracket.start(), bracket.end()))
                .orElse(text);
    }

    /** In 轴力 (N), N may be the force or newtons, which differ a thousandfold. */
    private static boolean mayBeItsSymbol(Split split, Heading heading) {
        String unit = split.unit().toString();
        return (unit.equals(heading.key()) || unit.equals(symbolOf(heading)))
                && !(split.words().equals(unit)
                        || (split.isBracketed() && split.words().endsWith(unit)));
    }

    /** A name that two columns share is neither. */
    private Optional<Heading> named(String name) {
        return Stream.of(exactly.get(name), loosely.get(Spelling.plain(name).replaceAll("^\\*|[*:]$", "")))
                .filter(found -> found != null && found.size() == 1)
                .findFirst()
                .map(found -> found.iterator().next());
    }

    /** By its last word. */
    private Optional<Heading> keyed(String words) {
        String key = words.substring(Math.max(words.lastIndexOf('\n'), words.lastIndexOf(' ')) + 1);
        List<Heading> alike = headings.stream()
                .filter(heading -> heading.keys().stream().anyMatch(key::equalsIgnoreCase))
                .toList();
        return alike.stream()
                .filter(heading -> alike.size() == 1 || heading.keys().contains(key))
                .findFirst();
    }

    private static String labelIn(String words, Heading heading) {
        return heading.keys().stream()
                .filter(key -> words.toLowerCase(Locale.ROOT).endsWith(key.toLowerCase(Locale.ROOT)))
                .max(Comparator.comparingInt(String::length))
                .map(key -> words.substring(0, words.length() - key.length()).strip())
                .orElse(words);
    }

    /** A label may be cut short. It may not name another column, nor say anything that the column's name does not. */
    private boolean isLabelOf(Heading heading, String label) {
        String typed = Spelling.plain(label).replaceAll("^\\*|[*:]$", "");
        if (Stream.concat(
                        Stream.of(heading.label(Language.ZH), heading.label(Language.EN)),
                        heading.keys().stream().flatMap(key -> otherLabels.getOrDefault(key, Set.of()).stream()))
                .anyMatch(known -> Spelling.plain(known).equals(typed))) {
            return true;
        }
        String zh = Spelling.plain(heading.name().zh());
        String en = Spelling.plain(heading.name().en());
        if (hasFormerSymbol(heading, label)) {
            return true;
        }
        String rest = Spelling.plain(label.replaceFirst(
                        "(?<![A-Za-z_])(" + Pattern.quote(symbolOf(heading)) + "|" + Pattern.quote(heading.key())
                                + ")$",
                        ""))
                .replace(zh, "")
                .replace(en, "");
        return named(label).map(heading::equals).orElse(en.contains(rest) || isCutFrom(rest, zh));
    }

    /** The whole name, and then a symbol that is no unit and no other column's, as an earlier edition of the pack wrote it. */
    private boolean hasFormerSymbol(Heading heading, String label) {
        String symbol = label.substring(label.lastIndexOf(' ') + 1);
        return symbol.matches("[A-Za-z](_\\w+)?")
                && Stream.of(heading.name().zh(), heading.name().en())
                        .anyMatch(name -> Spelling.plain(name + " " + symbol).equals(Spelling.plain(label)))
                && HeaderUnit.parse(symbol).isEmpty()
                && headings.stream()
                        .noneMatch(other ->
                                symbolOf(other).equals(symbol) || other.keys().contains(symbol));
    }

    private static boolean isCutFrom(String part, String whole) {
        int at = 0;
        for (int i = 0; i < part.length() && at >= 0; i++) {
            at = whole.indexOf(part.charAt(i), at);
            at += at < 0 ? 0 : 1;
        }
        return at >= 0;
    }

    private static String symbolOf(Heading heading) {
        Field field = heading.field();
        return field == null || heading.key().contains(".") ? heading.key() : field.symbol();
    }
}
