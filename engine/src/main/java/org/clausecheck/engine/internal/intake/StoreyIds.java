package org.clausecheck.engine.internal.intake;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.io.Ids;
import org.clausecheck.io.Limit;
import org.clausecheck.io.Provenance;
import org.clausecheck.io.Spelling;
import org.jspecify.annotations.Nullable;

/** The storeys that an entry of {@code storeys} stands for: one, a range, a list, or none if it is a total or a note. */
final class StoreyIds {
    private static final String END = "([^\\d,、]{0,20}?)(\\d{1,6})([^\\d,、]{0,20}?)";
    private static final Pattern MARKED = Pattern.compile(END + "\\s*(?:" + Ids.RANGE_MARK + ")\\s*" + END);
    private static final Pattern HYPHENATED = Pattern.compile(END + "\\s*" + Ids.HYPHEN + "\\s*" + END);
    private static final Pattern LIST = Pattern.compile("\\s*[,、;]\\s*");
    private static final Pattern MAY_BE_SEVERAL = Pattern.compile(
            "(?s).*(?:\\d\\D{0,2}" + Ids.HYPHEN + "\\D{0,6}\\d|[一二三四五六七八九十]层?(?:" + Ids.HYPHEN
                    + "|、)[一二三四五六七八九十]|\\d\\D{0,2}[×xX*/&和及与]\\D{0,3}\\d|共\\s*\\d|\\d\\D?(?:起|\\+$)|[奇偶单双]数层|标准层|以[上下]|其[余他它]|各层).*");
    private static final Pattern HAS_MARK = Pattern.compile("(?s).+(?:" + Ids.RANGE_MARK + ").+");
    /** Two numbers with anything but a point between them, or a range without its end. */
    private static final Pattern MAY_BE_RANGE = Pattern.compile(
            "(?is)\\D*\\d+(?:[^\\d.]+\\d+\\D*|\\D?(?:" + Ids.RANGE_MARK + "|" + Ids.HYPHEN + "))|typ(?:ical.*|\\.)?");
    /** Chinese that does not end as the names of storeys do. */
    private static final Pattern UNLIKE_A_STOREY =
            Pattern.compile("(?s)(?=.*\\p{IsHan})(?!.*[层層楼面顶室房台间库座塔架础板一二三四五六七八九十\\d][A-Za-z]?(?:\\(.*\\))?$).*");

    private static final int LONGEST = 200;

    private final Tree.Mapping root;
    private final Faults faults;
    private final List<String> written;
    private @Nullable Set<String> referredTo;

    StoreyIds(Tree.Mapping root, Faults faults) {
        this.root = root;
        this.faults = faults;
        List<Tree> storeys = root.items(Family.STOREY.section());
        this.written =
                storeys.stream().limit(Limit.STOREYS.most()).map(Tree::id).toList();
    }

    List<String> of(Tree.Mapping entry, String path) {
        String id = entry.id();
        Place place = entry.placeOf("id");
        if (id.length() > LONGEST || id.chars().allMatch(Character::isDigit)) {
            return List.of(id);
        } else if ((Ids.isSummary(id) || Ids.isNote(id)) && !isReferredTo(id)) {
            faults.notice(place, "“%s”是合计或注释，不作为楼层", "'%s' is a total or a note, and is not taken as a storey", id);
            return List.of();
        }
        // An analysis names each storey that it has, whatever the name looks like.
        boolean isImported =
                Provenance.parse(entry.text("source"), "").sourceOf("id").equals(id)
                        || (!entry.text("source").isEmpty() && isReferredTo(id));
        boolean isMarked = HAS_MARK.matcher(id).matches() || Ids.namesSeveral(id, false);
        List<String> ids = isImported ? List.of() : unfold(id, place);
        if (!ids.isEmpty() && isMarked) {
            return ids;
        } else if (isMarked && !isImported && !isReferredTo(id)) {
            faults.add(
                    "id",
                    place,
                    path,
                    "“%s”像是多个楼层，但看不出是哪几层。范围两端的写法应相同，如 2..30、B3..B1、F2..F30；地下和地上请分两行。",
                    "'%s' looks like several storeys, but does not tell which. Write both ends alike, as in 2..30, B3..B1 or F2..F30, and basements apart from the rest.",
                    id);
            faults.excuse(problem ->
                    problem.kind().equals("reference") && problem.path().matches(".*\\.(storeys?|byStorey.*)"));
        } else if (ids.size() > 1 && !isReferredTo(id) && !overlapsAnother(id, ids)) {
            faults.notice(
                    place,
                    "“%s”按 %d 个楼层读入；若它是一个楼层的名称，请改名",
                    "'%s' is read as %d storeys; if it is the name of one, rename it",
                    id,
                    ids.size());
            return ids;
        } else if (isMarked || MAY_BE_SEVERAL.matcher(id).matches() || isDoubtful(id, isImported, MAY_BE_RANGE)) {
            faults.notice(
                    place,
                    "“%s”按一个楼层的名称读入；若指多个楼层，请写成 2..30 的形式",
                    "'%s' is read as the name of one storey; if it means several, write them like 2..30",
                    id);
        } else if (isDoubtful(id, isImported, UNLIKE_A_STOREY)
                && entry.entries().size() > 1) {
            faults.notice(
                    place,
                    "“%s”按一个楼层读入；若它是合计或注释，请删去",
                    "'%s' is read as a storey; if it is a total or a note, remove it",
                    id);
        }
        return List.of(id);
    }

    /** A name that an analysis gave, or that a member stands on, is a storey's whatever it looks like. */
    private boolean isDoubtful(String id, boolean isImported, Pattern looks) {
        return !isImported && looks.matcher(Spelling.halfWidth(id)).matches() && !isReferredTo(id);
    }

    /** Empty if it is no range, nor a list of storeys and ranges. */
    private List<String> unfold(String id, Place place) {
        String[] items = LIST.split(Spelling.halfWidth(id), -1);
        List<String> ids = new ArrayList<>();
        for (String item : items) {
            List<String> range = range(item, place);
            if (range.isEmpty() && (items.length == 1 || !item.matches("[A-Za-z-]*\\d+[A-Za-z]*"))) {
                return List.of();
            }
            ids.addAll(range.isEmpty() ? List.of(item) : range);
        }
        return ids;
    }

    private List<String> range(String text, Place place) {
        Matcher range = MARKED.matcher(text);
        boolean isMarked = range.matches();
        if (!isMarked && !range.usePattern(HYPHENATED).reset().matches()) {
            return List.of();
        }
        String prefix = range.group(1);
        String suffix = range.group(6);
        int from = Integer.parseInt(range.group(2));
        int to = Integer.parseInt(range.group(5));
        // B2~30 may begin in the basement, so only 第 carries over to the other end.
        boolean alike = (prefix.equals(range.group(4))
                        || (prefix.equals("第") && range.group(4).isEmpty()))
                && (suffix.equals(range.group(3)) || range.group(3).isEmpty());
        if (!alike || (!isMarked && (to - from >= Limit.STOREYS.most() || (to <= from && prefix.isEmpty())))) {
            return List.of();
        }
        Limit.STOREYS.require(Math.abs(to - from) + 1L, place);
        // In 2~30层 the 层 is part of the ids only if the other storeys have it too.
        boolean isWord = !suffix.equals(range.group(3))
                && written.stream().noneMatch(other -> other.endsWith(suffix) && other.matches("\\D*\\d+\\D*"));
        return IntStream.rangeClosed(0, Math.abs(to - from))
                .mapToObj(step -> (isWord && prefix.equals("第") ? "" : prefix)
                        + (from + step * Integer.signum(to - from))
                        + (isWord ? "" : suffix))
                .toList();
    }

    /** 1-2 and 1-3 are storeys of tower 1, since as ranges they would share storeys. */
    private boolean overlapsAnother(String id, List<String> ids) {
        Set<String> own = new HashSet<>(ids);
        return written.stream()
                .filter(other -> !other.equals(id) && other.length() <= LONGEST)
                .anyMatch(other -> own.contains(other)
                        || own.contains(other.replaceFirst(Ids.HYPHEN + "\\d+$", ""))
                        || unfold(other, root.place()).stream().anyMatch(own::contains));
    }

    private boolean isReferredTo(String id) {
        if (referredTo == null) {
            referredTo = Stream.concat(
                            Family.LISTED.stream().flatMap(family -> root.items(family.section()).stream()),
                            root.mapping("details").entries().values().stream())
                    .map(entry -> entry instanceof Tree.Mapping mapping ? mapping.text(Subject.STOREY) : "")
                    .collect(Collectors.toSet());
        }
        return referredTo.contains(id);
    }
}
