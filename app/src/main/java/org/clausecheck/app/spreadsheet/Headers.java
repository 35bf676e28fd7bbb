package org.clausecheck.app.spreadsheet;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.internal.unit.Quantity;
import org.clausecheck.domain.internal.unit.Unit;
import org.clausecheck.engine.internal.schema.Field;
import org.clausecheck.engine.internal.source.Spelling;
import org.clausecheck.engine.internal.source.Tree;

/** Recognises headers however they are typed: as a name, a key or a symbol, with a unit of their own in brackets. */
final class Headers {
    private static final Pattern UNIT = Pattern.compile("(.*?)\\s*[(\\[]([^()\\[\\]]+)[)\\]]\\s*");

    private final List<Heading> headings;
    private final Map<String, Set<Heading>> exactly = new HashMap<>();
    private final Map<String, Set<Heading>> loosely = new HashMap<>();

    /** {@code unit} is the header's own, or empty. */
    record Found(Heading heading, String unit) {
        /** A cell's text as a design file would hold it. */
        Tree read(String text, Place place) {
            Field field = heading.field();
            if (text.equals(Heading.EMPTY_PART) || text.equals(Heading.EMPTY_LIST)) {
                return text.equals(Heading.EMPTY_PART)
                        ? Tree.Mapping.empty(place)
                        : new Tree.Sequence(List.of(), place);
            } else if (text.equals(Heading.WITHOUT)) {
                return new Tree.Scalar("", place);
            } else if (heading.holdsList() || heading.key().endsWith(".use")) {
                List<Tree> items = Arrays.stream(
                                text.split(field != null && field.isNumeric() ? "[;；、]|[,，]\\s" : "[;；、,，]", -1))
                        .map(String::strip)
                        .filter(item -> !item.isEmpty())
                        .<Tree>map(item -> scalar(item, place))
                        .toList();
                return field == null && items.size() == 1 && !heading.key().equals("none")
                        ? items.get(0)
                        : new Tree.Sequence(items, place);
            }
            return scalar(
                    field != null && field.kind() == Field.Kind.BOOLEAN && text.matches("TRUE|FALSE")
                            ? text.toLowerCase(Locale.ROOT)
                            : text,
                    place);
        }

        private Tree.Scalar scalar(String text, Place place) {
            boolean needsUnit = !unit.isEmpty()
                    && !unit.equals(Unit.ONE_IN.symbol())
                    && (!unit.equals(heading.unit())
                            || requireNonNull(heading.field()).has(Field.Trait.UNIT_REQUIRED));
            return new Tree.Scalar(
                    needsUnit
                                    && Quantity.parse(text)
                                            .filter(quantity -> quantity.unit() == null)
                                            .isPresent()
                            ? text + " " + unit
                            : text,
                    place);
        }
    }

    Headers(List<Heading> headings) {
        this.headings = headings;
        for (Heading heading : headings) {
            Field field = heading.field();
            String symbol = field == null || heading.key().contains(".") ? heading.key() : field.symbol();
            Stream.of(heading.key(), symbol)
                    .forEach(name -> exactly.computeIfAbsent(name, fresh -> new LinkedHashSet<>())
                            .add(heading));
            Stream.of(heading.name().zh(), heading.name().en())
                    .flatMap(name -> Stream.of(
                            name,
                            name + symbol,
                            name + heading.key(),
                            name.replaceFirst("（.*|, .*", ""),
                            name.replaceFirst("（.*|, .*", "") + symbol,
                            heading.key()))
                    .forEach(name -> loosely.computeIfAbsent(Spelling.plain(name), fresh -> new LinkedHashSet<>())
                            .add(heading));
        }
    }

    Optional<Found> recognise(String header) {
        List<String> lines = Normalizer.normalize(header, Normalizer.Form.NFKC)
                .strip()
                .lines()
                .map(String::strip)
                .toList();
        String whole = String.join(" ", lines);
        String unit = lines.stream()
                .map(UNIT::matcher)
                .filter(Matcher::matches)
                .map(matcher -> matcher.group(2).strip())
                .filter(written -> Unit.parse(written).isPresent())
                .findFirst()
                .orElse("");
        Matcher bracketed = UNIT.matcher(whole);
        Optional<Heading> byKey = lines.size() < 2
                ? Optional.empty()
                : headings.stream()
                        .filter(heading -> heading.key().equals(lines.get(lines.size() - 1)))
                        .findFirst();
        return byKey.or(() -> named(whole))
                .or(() -> !unit.isEmpty() && bracketed.matches() ? named(bracketed.group(1)) : Optional.empty())
                .map(heading -> new Found(
                        heading,
                        Optional.ofNullable(heading.field())
                                        .map(Field::isNumeric)
                                        .orElse(true)
                                ? unit
                                : ""));
    }

    Text hint(String header) {
        return Spelling.hint(
                header,
                headings.stream()
                        .flatMap(heading ->
                                Stream.of(heading.key(), heading.name().zh()))
                        .toList());
    }

    /** A name that two columns share is neither. */
    private Optional<Heading> named(String name) {
        return Stream.of(exactly.get(name), loosely.get(Spelling.plain(name)))
                .filter(found -> found != null && found.size() == 1)
                .findFirst()
                .map(found -> found.iterator().next());
    }
}
