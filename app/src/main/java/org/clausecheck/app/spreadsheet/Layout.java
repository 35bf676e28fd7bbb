package org.clausecheck.app.spreadsheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.InputModel;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.input.Field;
import org.clausecheck.io.Spelling;
import org.jspecify.annotations.Nullable;

/** The sheets and columns that a pack's declarations give a workbook. */
final class Layout {
    static final Text DESIGN = new Text("工程", "design");
    static final Text DETAILS = new Text("做法", "details");
    static final Text CHOICES = new Text("#选项", "#choices");
    /** The labels that a workbook was written with, so that it still opens after a pack rewords them. */
    static final Text LABELS = new Text("#表头", "#headers");

    static final Text GUIDE = new Text("#说明", "#guide");
    static final String DETAIL_PREFIX = "detail:";
    static final String STOREY_PREFIX = "storey:";
    static final List<Heading> ROOT = List.of(
            new Heading("format", new Text("格式版本", "Format"), null),
            new Heading("standard", new Text("标准", "Standard"), null),
            new Heading("also", new Text("同时依据的标准", "Further standards"), null),
            new Heading("name", new Text("工程名称", "Name"), null),
            new Heading("none", new Text("本工程没有的类型", "Kinds that it has none of"), null));

    private static final int LONGEST_SHEET_NAME = 31;
    private static final int DEEPEST_PART = 4;

    private final InputModel model;
    private final Set<FactType> sheets = new LinkedHashSet<>();

    Layout(InputModel model) {
        this.model = model;
        addListsOf(model.building(), 0);
        for (Family family : Family.LISTED) {
            model.concrete(model.base(family)).forEach(this::addSheet);
        }
    }

    static boolean isNamed(String sheet, Text names) {
        return Set.of(names.zh(), names.en()).contains(Spelling.plain(sheet));
    }

    InputModel model() {
        return model;
    }

    /** Each type that is listed, followed by the types listed inside it. */
    Set<FactType> sheets() {
        return sheets;
    }

    String nameOf(FactType type, Language language) {
        String label = type.named().name().zh();
        boolean usable = language == Language.ZH
                && label.matches("[^\\[\\]:*?/\\\\']{1,31}")
                && !Set.of(DESIGN.zh(), DETAILS.zh()).contains(label)
                && sheets.stream()
                                .filter(other -> other.named().name().zh().equals(label))
                                .count()
                        == 1;
        return usable ? label : type.key().substring(0, Math.min(type.key().length(), LONGEST_SHEET_NAME));
    }

    /** By its key, its name in either language, or its key as a design's section. */
    Optional<FactType> typeOfSheet(String name) {
        String typed = Spelling.plain(name);
        return sheets.stream()
                .filter(type -> Stream.of(
                                nameOf(type, Language.EN),
                                nameOf(type, Language.ZH),
                                type.key(),
                                type.key() + "s",
                                type.named().name().en())
                        .anyMatch(known -> Spelling.plain(known).equals(typed)))
                .findFirst();
    }

    /** The columns of a type's sheet. A list of parts has one too, which only says that it is empty. */
    List<Heading> headingsOf(FactType type) {
        boolean listed = !type.family().section().isEmpty();
        boolean onStoreys = listed && type.positionOf(FactType.STOREY) >= 0;
        List<Heading> headings = new ArrayList<>(
                type.family() == Family.BUILDING
                        ? ROOT
                        : listed ? List.of(Heading.ID) : List.of(Heading.OWNER, Heading.LIST, Heading.ID));
        headings.addAll(onStoreys ? List.of(Heading.STOREYS, Heading.BY_STOREY) : List.of());
        headings.addAll(type.family() == Family.FORCES ? List.of() : List.of(Heading.USE));
        addFields(type, "", Text.EMPTY, 0, headings);
        headings.addAll(List.of(Heading.NOTE, Heading.SOURCE, Heading.CAUTION));
        return headings;
    }

    /** The columns that the sheet of details may have: those of any type. */
    List<Heading> detailHeadings() {
        Map<String, Heading> all = new LinkedHashMap<>();
        Stream.of(Heading.ID, Heading.TYPE).forEach(heading -> all.put(heading.key(), heading));
        allOwners().stream()
                .sorted(Comparator.comparing(type -> type.family() != Family.MEMBER))
                .flatMap(type -> headingsOf(type).stream())
                .filter(heading -> !ROOT.contains(heading)
                        && !Set.of(Heading.OWNER, Heading.LIST).contains(heading))
                .forEach(heading -> all.merge(heading.key(), heading, Layout::shared));
        return List.copyOf(all.values());
    }

    /** Reads the headers of a type's sheet, or with none those of the details, whose columns may be labelled as on any sheet. */
    Headers headersOf(@Nullable FactType type, List<Grid> grids) {
        Map<String, Set<String>> labels = new HashMap<>();
        BiConsumer<String, String> allow = (key, label) ->
                labels.computeIfAbsent(key, fresh -> new HashSet<>()).add(label);
        grids.stream()
                .filter(grid -> grid.isNamed(LABELS))
                .flatMap(grid -> grid.rows().stream())
                .forEach(row -> allow.accept(row.cell(0), row.cell(1)));
        (type == null ? allOwners() : List.<FactType>of())
                .stream()
                        .flatMap(owner -> headingsOf(owner).stream())
                        .forEach(heading -> Stream.of(Language.values())
                                .forEach(language -> allow.accept(heading.key(), heading.label(language))));
        return new Headers(type == null ? detailHeadings() : headingsOf(type), labels);
    }

    /** Where types give one key different units or options, its column has none, as in a detail of a design file. */
    private static Heading shared(Heading first, Heading other) {
        Field one = first.field();
        Field two = other.field();
        boolean differ = one != null
                && two != null
                && one.kind() != Field.Kind.PART
                && !one.isList()
                && !(first.unit().equals(other.unit()) && one.target().equals(two.target()));
        return differ ? new Heading(first.key(), first.name(), null) : first;
    }

    /** The types that the parts in a list of this key are declared with, on an owner of any of some types. */
    List<FactType> partsUnder(String key, Collection<FactType> owners) {
        return owners.stream()
                .flatMap(owner -> headingsOf(owner).stream())
                .filter(heading -> heading.key().equals(key) && isListOfParts(heading))
                .map(heading -> model.type(requireNonNull(heading.field()).target()))
                .distinct()
                .toList();
    }

    /** The keys of the lists in which a part of this type can stand, for an owner of any of some types. */
    List<String> listsFor(FactType part, Collection<FactType> owners) {
        return owners.stream()
                .flatMap(owner -> headingsOf(owner).stream())
                .filter(heading -> isListOfParts(heading)
                        && part.is(model.type(requireNonNull(heading.field()).target())))
                .map(Heading::key)
                .distinct()
                .toList();
    }

    List<FactType> allOwners() {
        return model.types().stream()
                .filter(type -> !type.isAbstract() && type.family() != Family.FORCES)
                .toList();
    }

    static boolean isListOfParts(Heading heading) {
        Field field = heading.field();
        return field != null && field.kind() == Field.Kind.PART && field.isList();
    }

    private void addFields(FactType type, String prefix, Text owner, int depth, List<Heading> headings) {
        for (Field field : model.writableOn(type)) {
            Text name = owner.isEmpty() ? field.name() : Text.of("%s：%s", "%s: %s", owner, field.name());
            if (headings.stream().noneMatch(heading -> heading.key().equals(prefix + field.key()))) {
                headings.add(new Heading(prefix + field.key(), name, field));
            }
            if (field.kind() == Field.Kind.PART && !field.isList() && depth < DEEPEST_PART) {
                String inner = prefix + field.key() + ".";
                Stream.of(Heading.ID, Heading.TYPE, Heading.USE, Heading.NOTE, Heading.SOURCE)
                        .forEach(common -> headings.add(new Heading(
                                inner + common.key(), Text.of("%s：%s", "%s: %s", name, common.name()), null)));
                model.concrete(model.type(field.target()))
                        .forEach(part -> addFields(part, inner, name, depth + 1, headings));
            }
        }
    }

    private void addSheet(FactType type) {
        if (sheets.add(type)) {
            addListsOf(type, 0);
        }
    }

    private void addListsOf(FactType type, int depth) {
        for (Field field : type.fields()) {
            if (field.kind() == Field.Kind.PART && depth < DEEPEST_PART) {
                model.concrete(model.type(field.target()))
                        .forEach(field.isList() ? this::addSheet : part -> addListsOf(part, depth + 1));
            }
        }
    }
}
