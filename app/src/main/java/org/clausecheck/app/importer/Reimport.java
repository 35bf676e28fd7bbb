package org.clausecheck.app.importer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.app.importer.model.Notices;
import org.clausecheck.app.importer.model.Pier;
import org.clausecheck.app.importer.plan.WallShape;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.io.Provenance;
import org.clausecheck.io.YesOrNo;

/**
 * Carries what the user added to an imported design into a new import. Walls are matched by their piers' nodes or labels
 * and lengths, since their numbers change between runs.
 */
public final class Reimport {
    private static final Pattern OWN_NOTE = Pattern.compile(
            "(?s)" + Pattern.quote(DesignBuilder.NOTE_OPENS) + ".*" + Pattern.quote(DesignBuilder.NOTE_CLOSES));
    private static final Pattern THICKNESS = Pattern.compile(" [\\d.?]+x(?=[\\d.]+$)");
    private static final String LIMBS = "limbs";
    private static final String AMPLIFIED = "forcesAmplified";

    /** A pier of the new import, as a limb or as a wall of its own. */
    private record Fresh(Tree.Mapping pier, Tree.Mapping wall) {}

    private final Map<List<String>, Fresh> piers = new LinkedHashMap<>();
    private final List<String> unmatched = new ArrayList<>();
    private final Notices notices = new Notices();
    private final EntryMerge entries = new EntryMerge(notices);
    private final Tree.Mapping design;

    public Reimport(Tree.Mapping earlier, Tree.Mapping fresh) {
        mappings(fresh.items("members"))
                .forEach(wall -> piersOf(wall).forEach(pier -> piers.put(anchorOf(wall, pier), new Fresh(pier, wall))));
        // A workbook has one row for the notes of the design and of the building.
        String note = Stream.of(earlier, earlier.mapping("building"))
                        .map(noted -> OWN_NOTE.matcher(noted.text("note"))
                                .replaceAll("")
                                .strip())
                        .filter(own -> !own.isEmpty())
                        .map(own -> own + " ")
                        .collect(Collectors.joining())
                + fresh.text("note");
        Tree.Mapping building = withAmplificationCompared(
                entries.keep(
                        earlier.mapping("building").without(List.of("note")), fresh.mapping("building"), "building"),
                fresh.mapping("building"));
        Tree.Mapping method = entries.keep(
                earlier.mapping("building").mapping("analysis"),
                fresh.mapping("building").mapping("analysis"),
                "building.analysis");
        this.design = fresh.overlaid(
                        earlier.without(List.of("also", "note", "building", "storeys", "members", "details")))
                // A detail stays whole: a blank put back into it would take away what it has from another.
                .with(
                        "details",
                        earlier.mapping("details")
                                .overlaid(fresh.mapping("details")
                                        .without(earlier.mapping("details")
                                                .entries()
                                                .keySet())))
                .with("note", Declared.scalar(note))
                .with(
                        "building",
                        method.entries().isEmpty()
                                ? building.without(List.of("analysis"))
                                : building.with("analysis", method))
                .with("storeys", Declared.list(storeys(earlier.items("storeys"), fresh.items("storeys")).stream()))
                .with("members", Declared.list(members(earlier.items("members"), fresh.items("members")).stream()));
    }

    public Tree.Mapping design() {
        return design;
    }

    /** The ids of the earlier walls and storeys that the new analysis does not have. */
    public List<String> unmatched() {
        return unmatched;
    }

    /** What was replaced, and where what was kept is at odds with the model. */
    public List<Text> notices() {
        return notices.all();
    }

    /** A storey that the user added stays above the one that it followed. */
    private List<Tree> storeys(List<Tree> earlier, List<Tree> fresh) {
        List<Tree> merged = new ArrayList<>(fresh);
        List<String> ids = fresh.stream().map(Tree::id).collect(Collectors.toCollection(ArrayList::new));
        int last = -1;
        for (Tree.Mapping storey : mappings(earlier).toList()) {
            if (ids.contains(storey.id())) {
                last = ids.indexOf(storey.id());
                merged.set(last, entries.keep(storey, (Tree.Mapping) merged.get(last), "storey:" + storey.id()));
            } else if (storey.text("source").isEmpty()) {
                ids.add(++last, storey.id());
                merged.add(last, storey);
            } else {
                unmatched.add(storey.id());
            }
        }
        return merged;
    }

    private List<Tree> members(List<Tree> earlier, List<Tree> fresh) {
        List<Tree> members = new ArrayList<>();
        Set<List<String>> claimed = new HashSet<>();
        for (Tree member : earlier) {
            List<List<String>> anchors = member instanceof Tree.Mapping wall ? anchorsOf(wall) : List.of();
            // A copy that the user made of an imported wall is the user's.
            if (anchors.isEmpty() || claimed.containsAll(anchors)) {
                members.add(member);
            } else if (isStillInModel((Tree.Mapping) member)) {
                claimed.addAll(anchors);
                members.add(withShapeCompared(refreshed((Tree.Mapping) member)));
            } else {
                unmatched.add(member.id());
            }
        }
        // An id of a wall that is gone is not given to another, or a connection would silently join the wrong one.
        Set<String> taken = earlier.stream().map(Tree::id).collect(Collectors.toCollection(HashSet::new));
        mappings(fresh).filter(wall -> !claimed.containsAll(anchorsOf(wall))).forEach(wall -> {
            List<Tree.Mapping> rest = piersOf(wall)
                    .filter(pier -> !claimed.contains(anchorOf(wall, pier)))
                    .toList();
            String id = wall.id();
            while (!taken.add(id)) {
                id = "new-" + id;
            }
            members.add((rest.size() == piersOf(wall).count()
                            ? wall
                            : wall.without(List.of("shape"))
                                    .with(
                                            LIMBS,
                                            Declared.list(rest.stream()
                                                    .map(limb -> limb.without(List.of("supports", WallBuilder.AXES))))))
                    .with("id", Declared.scalar(id)));
        });
        return members;
    }

    /** The model must have all its piers, joined as they were. How the user has grouped them since is the user's. */
    private boolean isStillInModel(Tree.Mapping wall) {
        List<List<String>> anchors = anchorsOf(wall);
        return piers.keySet().containsAll(anchors)
                && (isAsImported(wall)
                        || piersOf(wall)
                                .filter(pier -> piers.containsKey(anchorOf(wall, pier)))
                                .allMatch(pier -> sourceOf(pier, WallBuilder.GROUP)
                                        .equals(sourceOf(freshOf(wall, pier).pier(), WallBuilder.GROUP))));
    }

    private boolean isAsImported(Tree.Mapping wall) {
        List<List<String>> anchors = anchorsOf(wall);
        return Set.copyOf(anchors)
                .equals(Set.copyOf(
                        anchorsOf(requireNonNull(piers.get(anchors.get(0))).wall())));
    }

    private Tree.Mapping refreshed(Tree.Mapping wall) {
        Tree.Mapping model = requireNonNull(piers.get(anchorsOf(wall).get(0))).wall();
        boolean isAsImported = isAsImported(wall);
        UnaryOperator<Tree.Mapping> refresh = pier -> {
            Tree.Mapping now = freshOf(wall, pier).pier();
            // Of a pier that the user has put elsewhere, only what it has wherever it stands.
            boolean staysPut = isAsImported && (pier.equals(wall) == now.equals(model));
            return entries.keep(
                    withSectionOf(now, pier, wall),
                    staysPut
                            ? now
                            : now.without(List.of(
                                    "id",
                                    "type",
                                    FactType.STOREY,
                                    "shape",
                                    "earthContact",
                                    "supports",
                                    WallBuilder.AXES)),
                    pier.equals(wall) ? wall.id() : wall.id() + "/" + pier.id());
        };
        Tree.Mapping head = wall.without(List.of(LIMBS));
        if (wall.items(LIMBS).isEmpty()) {
            return refresh.apply(wall);
        }
        return (isAsImported && !model.items(LIMBS).isEmpty()
                        ? entries.keep(head, model.without(List.of(LIMBS)), wall.id())
                        : head)
                .with(
                        LIMBS,
                        Declared.list(wall.items(LIMBS).stream()
                                .map(limb ->
                                        limb instanceof Tree.Mapping pier && piers.containsKey(anchorOf(wall, pier))
                                                ? refresh.apply(pier)
                                                : limb)));
    }

    /** A pier of another thickness takes the detail of that thickness, unless the user has given it one of their own. */
    private Tree.Mapping withSectionOf(Tree.Mapping now, Tree.Mapping pier, Tree.Mapping wall) {
        if (sourceOf(pier, Pier.ANCHOR).equals(sourceOf(now, Pier.ANCHOR))) {
            return pier;
        }
        notices.list(
                "这些墙肢的厚度变了，你在其上填的内容已保留；请核对它们是否仍然适用：%s。",
                "These piers have another thickness now, and what you gave them is kept; check that it still holds: %s.",
                pier.equals(wall) ? wall.id() : wall.id() + "/" + pier.id());
        Predicate<Tree> isOfThickness = name -> name instanceof Tree.Scalar word
                && word.text().matches("T(x|[\\d.]+)")
                && (word.text().equals("Tx")
                        || sourceOf(pier, Pier.ANCHOR)
                                .contains(" " + word.text().substring(1) + "x"));
        List<Tree> used = Stream.concat(
                        pier.items("use").stream(),
                        Stream.ofNullable(pier.get("use")).filter(Tree.Scalar.class::isInstance))
                .map(name -> isOfThickness.test(name) ? Declared.scalar(now.text("use")) : name)
                .toList();
        return used.isEmpty() ? pier : pier.with("use", used.size() == 1 ? used.get(0) : Declared.list(used.stream()));
    }

    /** A new import brings forces as the program gave them, whatever was done to the earlier ones. */
    private Tree.Mapping withAmplificationCompared(Tree.Mapping building, Tree.Mapping fresh) {
        if (fresh.text(AMPLIFIED).isEmpty()
                || !YesOrNo.of(building.text(AMPLIFIED)).orElse(false)) {
            return building;
        }
        Text conflict = new Text(
                "设计声明内力已放大（forcesAmplified），规则不再放大；而导入的内力未按本标准放大，请确认这一声明对它们成立",
                "The design declares its forces amplified (forcesAmplified), so the rules do not amplify them; the imported ones are not amplified to this standard, so confirm that it holds for them");
        notices.add(Text.of("%s。", "%s.", conflict));
        return EntryMerge.withCautions(building, List.of(conflict));
    }

    /** A shape may be the user's answer, so it is kept even where the geometry now gives another. */
    private Tree.Mapping withShapeCompared(Tree.Mapping wall) {
        Tree.Mapping model = requireNonNull(piers.get(anchorsOf(wall).get(0))).wall();
        if (!isAsImported(wall)
                || wall.text("shape").isEmpty()
                || model.text("shape").isEmpty()
                || isSameShape(wall, model)) {
            return wall;
        }
        notices.list(
                "这些墙的 shape 已保留，但与模型的几何不同（括号中为模型的）：%s。",
                "The shape of these walls is kept, though the model's geometry gives another, shown in brackets: %s.",
                wall.id() + " " + wall.text("shape") + " (" + model.text("shape") + ")");
        return EntryMerge.withCautions(
                wall,
                List.of(Text.of(
                        "设计中的截面形式为 %s，而模型的几何为 %s",
                        "The design gives the shape as %s, while the model's geometry gives %s",
                        wall.text("shape"),
                        model.text("shape"))));
    }

    private static boolean isSameShape(Tree.Mapping wall, Tree.Mapping model) {
        return Stream.of(WallShape.values())
                .anyMatch(shape -> shape.key().equals(model.text("shape"))
                        && Stream.of(shape.key(), shape.label().zh()).anyMatch(wall.text("shape")::equalsIgnoreCase));
    }

    private Fresh freshOf(Tree.Mapping wall, Tree.Mapping pier) {
        return requireNonNull(piers.get(anchorOf(wall, pier)));
    }

    private static Stream<Tree.Mapping> piersOf(Tree.Mapping wall) {
        return wall.items(LIMBS).isEmpty() ? Stream.of(wall) : mappings(wall.items(LIMBS));
    }

    private static List<List<String>> anchorsOf(Tree.Mapping wall) {
        return piersOf(wall)
                .map(pier -> anchorOf(wall, pier))
                .filter(anchor -> !anchor.get(1).isEmpty())
                .toList();
    }

    private static List<String> anchorOf(Tree.Mapping wall, Tree.Mapping pier) {
        // A wall that was made thicker is the same wall.
        return List.of(
                wall.text(FactType.STOREY),
                THICKNESS.matcher(sourceOf(pier, Pier.ANCHOR)).replaceFirst(" x"));
    }

    private static String sourceOf(Tree.Mapping entry, String key) {
        return Provenance.parse(entry.text("source"), "").sourceOf(key);
    }

    static Stream<Tree.Mapping> mappings(List<Tree> items) {
        return items.stream().filter(Tree.Mapping.class::isInstance).map(Tree.Mapping.class::cast);
    }
}
