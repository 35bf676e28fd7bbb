package org.clausecheck.app.spreadsheet;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.InputModel;
import org.clausecheck.engine.input.Field;
import org.clausecheck.io.Placeholders;
import org.clausecheck.io.Problems;
import org.jspecify.annotations.Nullable;

/** A column whose header was understood. */
record SheetColumn(Heading heading, HeaderUnit unit) {
    /** A cell's text as a design file would hold it; empty if it only stands for an empty cell. */
    Optional<Tree> read(String text, Place place, @Nullable InputModel model) {
        return text.isEmpty() || standsForNothing(text, model) ? Optional.empty() : Optional.of(read(text, place));
    }

    private boolean standsForNothing(String text, @Nullable InputModel model) {
        Field field = heading.field();
        if (field != null && model != null) {
            return model.standsForNothing(field, text);
        }
        // A column of details that has no one field may be one of yes and no, where 无 means no.
        return Placeholders.isDash(text) || (!heading.isCommon() && !text.equals("无") && Placeholders.isNoNumber(text));
    }

    /** The unit in which its bare numbers are. */
    HeaderUnit effectiveUnit() {
        Field field = heading.field();
        return unit.equals(HeaderUnit.NONE) && field != null ? new HeaderUnit(field.unit(), 0) : unit;
    }

    /** With a unit that stands in a cell of its own; empty if that is none of this column's, or not the header's. */
    Optional<SheetColumn> withUnit(String text, Place place, Problems problems) {
        Optional<HeaderUnit> stated = HeaderUnit.parse(text)
                .filter(other -> other.fits(heading) && (unit.equals(HeaderUnit.NONE) || unit.isSameAs(other)));
        if (!text.isEmpty() && stated.isEmpty()) {
            problems.add(
                    "unit",
                    place,
                    "此处的单位“%s”不能用于%s，或与表头中的单位（%s）不一致。请只写一个合适的单位。",
                    "The unit '%s' here does not fit %s, or is not the header's (%s). Give one unit that fits.",
                    text,
                    heading.name(),
                    effectiveUnit());
        }
        return text.isEmpty() ? Optional.of(this) : stated.map(other -> new SheetColumn(heading, other));
    }

    private Tree read(String text, Place place) {
        Field field = heading.field();
        if (text.equals(Heading.EMPTY_PART) || text.equals(Heading.EMPTY_LIST)) {
            return text.equals(Heading.EMPTY_PART) ? Tree.Mapping.empty(place) : new Tree.Sequence(List.of(), place);
        } else if (text.equals(Heading.WITHOUT)) {
            return new Tree.Scalar("", place);
        } else if (heading.holdsList() || heading.key().endsWith(".use")) {
            List<Tree> items = Arrays.stream(
                            text.split(field != null && field.isNumeric() ? "[;；、]|[,，]\\s" : "[;；、,，]", -1))
                    .map(String::strip)
                    .filter(item -> !item.isEmpty())
                    .<Tree>map(item -> new Tree.Scalar(unit.applyTo(item, heading), place))
                    .toList();
            return field == null && items.size() == 1 && !Layout.ROOT.contains(heading)
                    ? items.get(0)
                    : new Tree.Sequence(items, place);
        }
        return new Tree.Scalar(
                field != null && field.kind() == Field.Kind.BOOLEAN && text.matches("TRUE|FALSE")
                        ? text.toLowerCase(Locale.ROOT)
                        : unit.applyTo(text, heading),
                place);
    }
}
