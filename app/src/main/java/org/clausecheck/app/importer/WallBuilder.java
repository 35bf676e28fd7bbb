package org.clausecheck.app.importer;

import static java.util.Objects.requireNonNull;
import static org.clausecheck.app.importer.Declared.list;
import static org.clausecheck.app.importer.Declared.mapping;
import static org.clausecheck.app.importer.Declared.scalar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.app.importer.model.Entry;
import org.clausecheck.app.importer.model.Pier;
import org.clausecheck.app.importer.plan.Junction;
import org.clausecheck.app.importer.plan.WallGroup;
import org.clausecheck.app.importer.plan.WallShape;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.InputModel;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.input.Field;
import org.clausecheck.io.FlatRows;
import org.clausecheck.io.NaturalOrder;
import org.clausecheck.io.Sha256;

/** Writes piers as the walls of a pack, with a detail for each thickness. */
final class WallBuilder {
    /** Among a limb's sources: the same for the piers that the model joins into one wall. */
    static final String GROUP = "wall";

    /** Where the axes of a limb's supports lie. The rules work the clear widths out from them. */
    static final String AXES = "axes";

    private static final Tree.Mapping NOTHING = new Tree.Mapping(Map.of(), Place.NOWHERE);
    private static final Text ALONE = new Text(
            "模型中没有与该墙肢端部成角度相交的墙肢，故按一字墙验算；若它是异形墙的一肢，请合并到该墙的 limbs 中",
            "No pier of the model meets this one's ends at an angle, so it is judged as a free straight wall; if it is a limb, list it among that wall's limbs");
    private static final Text UNSUPPORTED = new Text(
            "文件未给出与该墙肢相交的墙肢，故其稳定按无侧向支承验算（同一字墙）",
            "The files show no pier that meets this one, so its stability is checked with no support, as for a free straight wall");
    private static final Set<String> OF_EACH_PIER = Set.of("thickness", "length", "direction", "gravityAxialForce");

    private final InputModel model;

    private final Declared declared;
    private final FactType wall;
    private final Field limbs;
    private final FactType limb;
    private final Map<String, Tree> details = new TreeMap<>(NaturalOrder::compare);

    private WallBuilder(InputModel model, Declared declared, FactType wall, Field limbs) {
        this.model = model;

        this.declared = declared;
        this.wall = wall;
        this.limbs = limbs;
        this.limb = model.type(limbs.target());
    }

    /** Empty if the pack has no wall that is made of limbs. */
    static Optional<WallBuilder> of(InputModel model, Declared declared) {

        return model.concrete(model.base(Family.MEMBER)).stream()
                .filter(type -> type.key().equals("wall"))
                .flatMap(type -> type.fields().stream()
                        .filter(field -> field.has(Field.Trait.SPREAD))
                        .map(limbs -> new WallBuilder(model, declared, type, limbs)))
                .findFirst();
    }

    /** Those of the walls that have been built. */
    Map<String, Tree> details() {
        return details;
    }

    Tree.Mapping build(WallGroup group) {
        Pier first = group.piers().get(0);
        Entry own = new Entry();
        List<Text> cautions = new ArrayList<>();
        WallShape shape = group.shape();
        if (wall.field("shape")
                .filter(field -> model.choiceOf(field).keys().contains(shape.key()))
                .isPresent()) {
            own.put("shape", shape.key(), "");
        } else if (wall.field("shape").isPresent()) {
            Text why = Text.of(
                    shape.key().isEmpty() ? "%s" : "%s，本标准没有这种截面形式",
                    shape.key().isEmpty() ? "%s" : "%s, a shape that this standard does not have",
                    shape.label());
            cautions.add(Text.of("导入时未填截面形式（shape）：该墙为%s", "The import left the shape open: the wall is %s", why));
            declared.notices()
                    .list(
                            "这些墙的截面形式（shape）留待填写，它们是" + why.zh() + "：%s。",
                            "The shape of these walls is left to be given, as each is " + why.en() + ": %s.",
                            first.toString());
        }
        // What a pier's record says of its wall.
        group.piers()
                .forEach(pier -> pier.inputs().values().forEach((key, value) -> {
                    if (wall.positionOf(key) >= 0) {
                        own.put(key, value, pier.inputs().sources().getOrDefault(key, ""));
                    }
                }));
        String signature = Sha256.of(group.piers().stream()
                        .map(pier -> pier.inputs().sources().get(Pier.ANCHOR))
                        .sorted()
                        .collect(Collectors.joining()))
                .substring(0, 6);
        group.piers().forEach(pier -> pier.inputs().sources().put(GROUP, signature));
        Tree.Mapping head = mapping("id", first.toString())
                .with("type", scalar(wall.key()))
                .with(FactType.STOREY, scalar(first.storey()));
        if (group.piers().size() > 1) {
            return head.overlaid(declared.inputs(wall, own, cautions))
                    .with(
                            limbs.key(),
                            list(group.piers().stream()
                                    .map(pier -> mapping("id", pier.name()).overlaid(limbOf(pier, group, List.of())))));
        }
        cautions.add(shape == WallShape.STRAIGHT ? ALONE : UNSUPPORTED);
        Tree.Mapping single = limbOf(first, group, cautions);
        Tree.Mapping ofWall = declared.inputs(wall, own, List.of());
        return head.overlaid(ofWall)
                .overlaid(single)
                .with(
                        "source",
                        scalar(Stream.of(single, ofWall)
                                .map(each -> each.text("source"))
                                .filter(text -> !text.isEmpty())
                                .collect(Collectors.joining("; "))));
    }

    private Tree.Mapping limbOf(Pier pier, WallGroup group, List<Text> ofWall) {
        Entry inputs = pier.inputs();
        if (!Double.isNaN(pier.course().angle())) {
            inputs.put(
                    "direction",
                    Math.abs(Math.IEEEremainder(pier.course().angle(), 180)) <= 45 ? "x" : "y",
                    inputs.sources().getOrDefault("length", ""));
        }
        boolean takesSupports = limb.field("supports")
                .map(field -> model.type(field.target()))
                .filter(part -> part.positionOf("at") >= 0 && part.positionOf("by") >= 0)
                .isPresent();
        Tree.Mapping supports = takesSupports ? supportsOf(pier, group) : NOTHING;
        Tree.Mapping supported = mapping("use", sectionOf(pier))
                .overlaid(declared.inputs(
                        limb,
                        inputs,
                        Stream.concat(pier.cautions().stream(), ofWall.stream()).toList()))
                .overlaid(supports);
        return model.forcesOf(limb)
                .filter(field -> !pier.forces().isEmpty())
                .map(field -> supported.with(
                        field.key(),
                        new Tree.Sequence(
                                FlatRows.of(pier.forces().stream()
                                        .map(forces -> declared.forces(model.type(field.target()), forces))
                                        .toList()),
                                Place.NOWHERE)))
                .orElse(supported);
    }

    /** Those at its ends or, if there are none, the one nearest its middle. Any others are left out, which errs on the safe side. */
    private Tree.Mapping supportsOf(Pier pier, WallGroup group) {
        Map<Junction.Arm, List<Pier>> crossing = new LinkedHashMap<>();
        group.junctions().stream()
                .filter(junction -> !junction.crossing(pier).isEmpty())
                .forEach(junction -> junction.arms().stream()
                        .filter(arm -> arm.pier().equals(pier))
                        .forEach(arm -> crossing.put(arm, junction.crossing(pier))));
        List<Junction.Arm> ends = crossing.keySet().stream()
                .filter(arm -> arm.at() != Junction.At.INNER)
                .sorted(Comparator.comparing(Junction.Arm::at))
                .toList();
        List<Junction.Arm> held = ends.isEmpty()
                ? crossing.keySet().stream()
                        .min(Comparator.comparingDouble(arm -> Math.abs(arm.distance() - pier.length() / 2)))
                        .stream()
                        .toList()
                : ends;
        if (held.isEmpty()) {
            return NOTHING;
        }
        Tree.Mapping supports = NOTHING.with(
                "supports",
                list(held.stream()
                        .flatMap(arm -> requireNonNull(crossing.get(arm)).stream()
                                .map(other -> mapping("at", arm.at().key()).with("by", scalar(other.name()))))));
        if (limb.field(AXES).isEmpty()) {
            return supports;
        }
        // With a source, a new import replaces them.
        Map<String, String> sources = pier.inputs().sources();
        sources.put(AXES, sources.getOrDefault("length", ""));
        return supports.with(
                AXES,
                ends.isEmpty()
                        ? mapping("inner", Entry.text(Math.rint(held.get(0).distance())) + " mm")
                        : mapping("atEnds", "true"));
    }

    /** The detail in which the user states, once for each thickness, what the analysis does not know. */
    private String sectionOf(Pier pier) {
        boolean isTold = !Double.isNaN(pier.thickness());
        String name = "T" + (isTold ? Entry.text(pier.thickness()) : "x");
        details.computeIfAbsent(name, fresh -> {
            Map<String, Tree> blanks = new LinkedHashMap<>();
            limb.fields().stream()
                    .filter(field -> !OF_EACH_PIER.contains(field.key())
                            && field.kind() != Field.Kind.PART
                            && field.kind() != Field.Kind.REFERENCE
                            && !pier.inputs().values().containsKey(field.key()))
                    // What the rules work out themselves is an override, which few want.
                    .filter(field -> !model.hasDefault(limb, field))
                    .forEach(field -> blanks.put(field.key(), scalar("")));
            return new Tree.Mapping(blanks, Place.NOWHERE);
        });
        return name;
    }
}
