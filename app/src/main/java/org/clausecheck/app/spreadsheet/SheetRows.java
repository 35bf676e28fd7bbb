package org.clausecheck.app.spreadsheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.DesignDocument;
import org.clausecheck.engine.InputModel;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.io.FlatRows;
import org.clausecheck.io.Problems;
import org.jspecify.annotations.Nullable;

/** Lays a design's tree out as the rows of sheets, the way that {@link SheetsReader} takes them back. */
final class SheetRows {
    private final Layout layout;
    private final InputModel model;
    private final Tree.Mapping details;
    private final Problems problems = new Problems();
    private final Map<String, Tree> settings = new LinkedHashMap<>();
    private final List<Tree> detailRows = new ArrayList<>();
    private final Map<FactType, List<Tree>> rows = new HashMap<>();
    private final Map<List<FactType>, Map<String, Heading>> headings = new HashMap<>();

    /** An entry being laid out. In an {@code overriding} one a blank value takes away what it would inherit. */
    private record Holder(String path, List<FactType> types, boolean overriding) {}

    SheetRows(Layout layout, Tree.Mapping design) {
        this.layout = layout;
        this.model = layout.model();
        this.details = design.mapping("details");
        problems.refuseOtherKeys(design, DesignDocument.KEYS, "");
        Layout.ROOT.stream()
                .map(Heading::key)
                .filter(key -> design.get(key) != null)
                .forEach(key -> settings.put(key, requireNonNull(design.get(key))));
        Optional.ofNullable(design.get("note")).ifPresent(note -> settings.put("note", note));
        flatten(
                design.mapping(FactType.BUILDING),
                "",
                new Holder(FactType.BUILDING, List.of(model.building()), false),
                settings);
        details.entries()
                .forEach((id, detail) -> entryOf(detail)
                        .ifPresent(entry -> addRows(
                                entry.with("id", new Tree.Scalar(id, entry.place())),
                                new Holder(Layout.DETAIL_PREFIX + id, layout.allOwners(), false),
                                detailRows)));
        for (Family family : Family.LISTED) {
            design.items(family.section())
                    .forEach(item -> entryOf(item)
                            .ifPresent(entry -> typeOf(entry, model.base(family))
                                    .ifPresent(type -> addRows(
                                            entry.without(List.of("type")),
                                            new Holder(
                                                    (family == Family.STOREY ? Layout.STOREY_PREFIX : "") + entry.id(),
                                                    List.of(type),
                                                    false),
                                            rowsOf(type)))));
        }
        problems.refuseIfAny();
    }

    /** As a cell holds it. */
    static String textOf(@Nullable Tree value) {
        if (value instanceof Tree.Sequence list) {
            return list.items().isEmpty()
                    ? Heading.EMPTY_LIST
                    : list.items().stream()
                            .map(item -> item instanceof Tree.Scalar word ? word.text() : "")
                            .collect(Collectors.joining("; "));
        }
        return value == null ? "" : value instanceof Tree.Scalar scalar ? scalar.text() : Heading.EMPTY_PART;
    }

    Map<String, Tree> settings() {
        return settings;
    }

    List<Tree> details() {
        return detailRows;
    }

    /** Each is a mapping, as is each of the details. */
    List<Tree> rowsOf(FactType type) {
        return rows.computeIfAbsent(type, fresh -> type.family() == Family.FORCES ? new FlatRows() : new ArrayList<>());
    }

    private void addRows(Tree.Mapping entry, Holder holder, List<Tree> sheet) {
        Map<String, Tree> row = new LinkedHashMap<>();
        sheet.add(new Tree.Mapping(row, entry.place()));
        flatten(entry.without(List.of("byStorey")), "", holder, row);
        entry.mapping("byStorey")
                .entries()
                .forEach((storeys, change) -> entryOf(change).ifPresent(changed -> {
                    Map<String, Tree> further = new LinkedHashMap<>(Map.of(
                            "id",
                            new Tree.Scalar(entry.id(), change.place()),
                            "byStorey",
                            new Tree.Scalar(storeys, change.place())));
                    sheet.add(new Tree.Mapping(further, change.place()));
                    flatten(
                            changed,
                            "",
                            new Holder(holder.path() + "[" + storeys + "]", holder.types(), true),
                            further);
                }));
    }

    private void flatten(Tree.Mapping entry, String prefix, Holder holder, Map<String, Tree> row) {
        boolean overriding = holder.overriding() || entry.get("use") != null;
        Holder own = new Holder(holder.path(), holder.types(), overriding);
        entry.entries().forEach((name, value) -> {
            Heading heading = headingsOf(holder.types()).get(prefix + name);
            String key = heading == null ? prefix + name : heading.key();
            if (heading == null) {
                problems.add(
                        "unknown-key",
                        value.place(),
                        "不认识的键“%s”，工作簿中没有它的位置。",
                        "Unknown key '%s', for which a workbook has no place.",
                        key);
            } else if (!key.equals(prefix + name) && entry.get(key.substring(prefix.length())) != null) {
                problems.add(
                        "duplicate-key",
                        value.place(),
                        "%s 与 %s 是同一个输入。请只保留一个。",
                        "%s and %s are the same input. Keep one.",
                        prefix + name,
                        key);
            } else if (value instanceof Tree.Mapping part && !part.entries().isEmpty()) {
                flatten(part, key + ".", own, row);
            } else if (value instanceof Tree.Sequence list
                    && Layout.isListOfParts(heading)
                    && !list.items().isEmpty()) {
                addParts(list, heading, own);
            } else if (!value.isBlank()) {
                row.put(key, value);
            } else {
                row.put(key, overriding ? new Tree.Scalar(Heading.WITHOUT, value.place()) : value);
            }
        });
    }

    private void addParts(Tree.Sequence list, Heading heading, Holder owner) {
        FactType declared = declaredFor(list, heading, owner);
        Map<FactType, Boolean> needsList = new HashMap<>();
        for (int i = 0; i < list.items().size(); i++) {
            String unnamed = heading.key() + "-" + (i + 1);
            entryOf(list.items().get(i))
                    .ifPresent(entry -> typeOf(entry, declared).ifPresent(type -> {
                        Map<String, Tree> row =
                                new LinkedHashMap<>(Map.of("owner", new Tree.Scalar(owner.path(), entry.place())));
                        if (needsList.computeIfAbsent(
                                type,
                                fresh -> layout.listsFor(type, owner.types()).size() > 1)) {
                            row.put("list", new Tree.Scalar(heading.key(), entry.place()));
                        }
                        flatten(
                                entry.without(List.of("type")),
                                "",
                                new Holder(
                                        owner.path() + "/" + (entry.id().isEmpty() ? unnamed : entry.id()),
                                        List.of(type),
                                        owner.overriding()),
                                row);
                        rowsOf(type).add(new Tree.Mapping(row, entry.place()));
                    }));
        }
    }

    /** A detail has no type, so its list goes to the first sheet that has a column for all that it holds. */
    private FactType declaredFor(Tree.Sequence list, Heading heading, Holder owner) {
        FactType first = model.type(requireNonNull(heading.field()).target());
        if (owner.types().size() == 1) {
            return first;
        }
        Set<String> keys = list.items().stream()
                .filter(Tree.Mapping.class::isInstance)
                .flatMap(item -> ((Tree.Mapping) item).entries().keySet().stream())
                .collect(Collectors.toSet());
        return layout.partsUnder(heading.key(), owner.types()).stream()
                .filter(type -> headingsOf(List.of(type)).keySet().containsAll(keys))
                .findFirst()
                .orElse(first);
    }

    private Map<String, Heading> headingsOf(List<FactType> types) {
        return headings.computeIfAbsent(
                types,
                fresh -> (types.size() == 1 ? layout.headingsOf(types.get(0)) : layout.detailHeadings())
                        .stream()
                                .flatMap(heading -> heading.keys().stream().map(key -> Map.entry(key, heading)))
                                .collect(Collectors.toMap(
                                        Map.Entry::getKey,
                                        Map.Entry::getValue,
                                        (first, other) -> other.keys().size()
                                                        < first.keys().size()
                                                ? other
                                                : first)));
    }

    private Optional<FactType> typeOf(Tree.Mapping entry, FactType expected) {
        List<FactType> candidates = model.concrete(expected);
        String key = typeNamedBy(entry, 0);
        Optional<FactType> type = candidates.stream()
                .filter(each -> key.isEmpty()
                        ? candidates.size() == 1
                        : Set.of(each.key(), each.named().name().zh()).contains(key))
                .findFirst();
        if (type.isEmpty()) {
            problems.add(
                    "type",
                    entry.place(),
                    "无法确定该项的类型，因而不知应写入哪个工作表。请写明 type。",
                    "This entry's type is unknown, and so is its sheet. Give it a type.");
        }
        return type;
    }

    private String typeNamedBy(Tree.Mapping entry, int depth) {
        Stream<Tree> used = Stream.concat(entry.items("use").stream(), Stream.ofNullable(entry.get("use")));
        return !entry.text("type").isEmpty() || depth > details.entries().size()
                ? entry.text("type")
                : used.filter(Tree.Scalar.class::isInstance)
                        .map(name -> typeNamedBy(details.mapping(((Tree.Scalar) name).text()), depth + 1))
                        .filter(key -> !key.isEmpty())
                        .reduce((earlier, later) -> later)
                        .orElse("");
    }

    private Optional<Tree.Mapping> entryOf(Tree tree) {
        if (tree instanceof Tree.Mapping entry) {
            return Optional.of(entry);
        }
        problems.add("shape", tree.place(), "这里应是一组“键: 值”。", "Keys and values are expected here.");
        return Optional.empty();
    }
}
