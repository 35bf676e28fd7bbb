package org.clausecheck.app.spreadsheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.ClauseCheck;
import org.clausecheck.engine.DesignDocument;
import org.clausecheck.engine.InputModel;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.io.Limit;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Spelling;
import org.jspecify.annotations.Nullable;

/** Makes a design's tree of the sheets of a workbook, or the files of a CSV folder. */
public final class SheetsReader {
    /** An entry that rows of other sheets can belong to. {@code types} are those that it may have. */
    private record Owner(Draft draft, List<FactType> types) {}

    private record Child(Draft draft, FactType type, String owner, String list, Place place) {}

    private final Layout layout;
    private final Problems problems;
    private final Draft root;
    private final Map<String, Owner> owners = new HashMap<>();
    private final Map<List<Object>, List<String>> listsByOwner = new HashMap<>();
    private final List<Child> waiting = new ArrayList<>();

    private SheetsReader(Layout layout, Place place, Problems problems) {
        this.layout = layout;
        this.problems = problems;
        this.root = new Draft(place);
    }

    /** {@code also} adds standards to those that the design names. */
    public static DesignDocument read(
            List<Grid> grids, Place file, Supplier<String> sha256, ClauseCheck checker, List<String> also) {
        Problems problems = new Problems();
        Grid design = grids.stream()
                .filter(grid -> grid.isNamed(Layout.DESIGN))
                .findFirst()
                .orElseThrow(
                        () -> Problems.refusal(
                                "workbook",
                                file,
                                "缺少名为“工程”或 design 的工作表（或 CSV 文件）。请从 clausecheck template 生成的模板开始。",
                                "There is no sheet, or CSV file, named design. Start from the workbook that clausecheck template writes."));
        Draft names = new Draft(design.origin());
        SettingsSheet.read(design, new Headers(Layout.ROOT, Map.of()), null, Problems.discarded())
                .forEach(setting -> setting.value()
                        .ifPresent(value -> names.put(setting.column().heading().key(), value)));
        InputModel model = checker.inputModel(DesignDocument.of(names.build()), also);
        Tree.Mapping root = new SheetsReader(new Layout(model), design.origin(), problems).read(design, grids);
        return new DesignDocument(root, sha256, problems.sorted(), problems.notices(), problems::isExcused);
    }

    private Tree.Mapping read(Grid design, List<Grid> grids) {
        FactType building = layout.model().building();
        Draft ofBuilding = root.part(FactType.BUILDING);
        Set<String> ofRoot = Layout.ROOT.stream().map(Heading::key).collect(Collectors.toSet());
        for (SettingsSheet.Setting setting :
                SettingsSheet.read(design, layout.headersOf(building, grids), layout.model(), problems)) {
            String key = setting.column().heading().key();
            if (setting.value().isPresent()
                    && !(ofRoot.contains(key) ? root : ofBuilding)
                            .put(key, setting.value().get())) {
                problems.add(
                        "duplicate-key",
                        design.placeOf(setting.row(), setting.cell() - 1),
                        "“%s”写了两次。请只保留一个。",
                        "'%s' is given twice. Keep one.",
                        key);
            }
        }
        owners.put(FactType.BUILDING, new Owner(ofBuilding, List.of(building)));
        List<Grid> others = grids.stream()
                .filter(grid -> !grid.name().equals(design.name())
                        && !grid.name().startsWith("#")
                        && !grid.rows().isEmpty())
                .toList();
        // Load combinations last, when all that they can belong to is known, so that none has to wait in memory.
        others.stream()
                .sorted(Comparator.comparing(grid -> layout.typeOfSheet(grid.name())
                        .filter(type -> type.family() == Family.FORCES)
                        .isPresent()))
                .forEach(grid -> readSheet(grid, grids));
        attachWaiting();
        reportOrphans();
        return root.build();
    }

    private void readSheet(Grid grid, List<Grid> grids) {
        FactType type = layout.typeOfSheet(grid.name()).orElse(null);
        if (type == null && !grid.isNamed(Layout.DETAILS)) {
            problems.add(
                    "unknown-key",
                    grid.origin(),
                    "不认识的工作表“%s”。%s不需读入的表，请在表名前加 #。",
                    "Unknown sheet '%s'. %s To have a sheet ignored, begin its name with #.",
                    grid.name(),
                    Spelling.hint(
                            grid.name(),
                            layout.sheets().stream()
                                    .flatMap(each -> Stream.of(layout.nameOf(each, Language.ZH), each.key()))
                                    .toList()));
            problems.excuse(problem -> problem.kind().equals("reference"));
            return;
        }
        attachWaiting();
        SheetTable table = new SheetTable(grid, layout.headersOf(type, grids), type, layout.model(), problems);
        List<Runnable> changes = new ArrayList<>();
        for (Grid.Row row : table.rows()) {
            Draft draft = table.read(row);
            Place place = table.placeOf(row);
            if (draft.values().containsKey(Heading.BY_STOREY.key())) {
                changes.add(() -> addChange(type, draft, place));
            } else if (type == null) {
                addDetail(draft, place);
            } else if (!type.family().section().isEmpty()) {
                addEntry(type, draft, place);
            } else {
                Child child = new Child(draft, type, take(draft, Heading.OWNER), take(draft, Heading.LIST), place);
                if (!attach(child)) {
                    waiting.add(child);
                }
            }
        }
        changes.forEach(Runnable::run);
    }

    private void addDetail(Draft draft, Place place) {
        String id = take(draft, Heading.ID);
        if (id.isEmpty() || !root.part("details").putPart(id, draft)) {
            problems.add("id", place, "每种做法都应有互不相同的编号。", "Each detail needs an id of its own.");
        }
        owners.put(Layout.DETAIL_PREFIX + id, new Owner(draft, layout.allOwners()));
    }

    private void addEntry(FactType type, Draft draft, Place place) {
        if (type.family() != Family.STOREY) {
            draft.put("type", new Tree.Scalar(type.key(), place));
        }
        root.append(type.family().section(), draft::build);
        owners.put(
                (type.family() == Family.STOREY ? Layout.STOREY_PREFIX : "") + idOf(draft),
                new Owner(draft, List.of(type)));
    }

    /** A further row of an entry, which changes it on some of its storeys. */
    private void addChange(@Nullable FactType type, Draft draft, Place place) {
        String path = (type == null ? Layout.DETAIL_PREFIX : "") + take(draft, Heading.ID);
        String storeys = take(draft, Heading.BY_STOREY);
        Owner changed = owners.get(path);
        if (changed == null || !changed.draft().part("byStorey").putPart(storeys, draft)) {
            problems.add(
                    "reference",
                    place,
                    "本行修改 %s 的 %s 层，但没有该对象的主行，或这些楼层已改过一次。",
                    "This row changes %s on %s, which has no main row, or has been changed there before.",
                    path,
                    storeys);
        } else {
            owners.put(path + "[" + storeys + "]", new Owner(draft, changed.types()));
        }
    }

    private void attachWaiting() {
        int before;
        do {
            before = waiting.size();
            waiting.removeIf(this::attach);
        } while (waiting.size() < before);
    }

    private boolean attach(Child child) {
        Owner owner = owners.get(child.owner());
        if (owner == null) {
            return false;
        }
        List<String> lists = child.list().isEmpty()
                ? listsByOwner.computeIfAbsent(
                        List.of(child.type(), owner.types()), key -> layout.listsFor(child.type(), owner.types()))
                : List.of(child.list());
        if (lists.size() != 1) {
            problems.add(
                    "reference",
                    child.place(),
                    "无法确定本行属于 %s 的哪个列表。请在 list 列中写明：%s。",
                    "It is not clear which list of %s this row is in. Name it in the column list: %s.",
                    child.owner(),
                    lists);
            return true;
        }
        Limit.DEPTH.require(
                Stream.of(child.owner().split("/", -1), lists.get(0).split("\\.", -1))
                        .mapToInt(steps -> steps.length)
                        .sum(),
                child.place());
        Draft draft = child.draft();
        if (child.type().family() == Family.FORCES) {
            owner.draft().appendRow(lists.get(0), new Tree.Mapping(draft.values(), child.place()));
            return true;
        }
        if (requireNonNull(child.type().parent()).parent() != null) {
            draft.put("type", new Tree.Scalar(child.type().key(), child.place()));
        }
        int position = owner.draft().append(lists.get(0), draft::build);
        owners.put(
                child.owner() + "/" + (idOf(draft).isEmpty() ? lists.get(0) + "-" + position : idOf(draft)),
                new Owner(draft, List.of(child.type())));
        return true;
    }

    /** Once for each owner that is not there, and not for the rows that belong to such rows in turn. */
    private void reportOrphans() {
        Map<String, List<Child>> byOwner =
                waiting.stream().collect(Collectors.groupingBy(Child::owner, LinkedHashMap::new, Collectors.toList()));
        byOwner.forEach((owner, rows) -> {
            if (owner.isEmpty()) {
                problems.add(
                        "reference",
                        rows.get(0).place(),
                        "本行没有填“所属对象”（共 %d 行如此）。请逐行填写构件编号，或把这些单元格合并。",
                        "This row does not say what it belongs to (%d in all). Write the member's id in each, or merge those cells.",
                        rows.size());
            } else if (!owner.contains("/") || !byOwner.containsKey(owner.substring(0, owner.lastIndexOf('/')))) {
                problems.add(
                        "reference",
                        rows.get(0).place(),
                        "本行所属的“%s”不存在%s。请在“所属对象”列写构件编号，墙肢写成 W1/web。",
                        "There is no '%s' for this row to belong to%s. In the column owner write a member's id, or W1/web for a limb.",
                        owner,
                        rows.size() == 1 ? Text.EMPTY : Text.of("（共 %d 行如此）", " (%d rows name it)", rows.size()));
            }
        });
    }

    private static String idOf(Draft draft) {
        return draft.values().get("id") instanceof Tree.Scalar id ? id.text() : "";
    }

    private static String take(Draft draft, Heading heading) {
        return draft.values().remove(heading.key()) instanceof Tree.Scalar text ? text.text() : "";
    }
}
