package org.clausecheck.app.importer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.internal.design.Provenance;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.intake.DesignReader;
import org.clausecheck.engine.internal.program.Program;
import org.clausecheck.engine.internal.program.Symbols;
import org.clausecheck.engine.internal.schema.FactType;
import org.clausecheck.engine.internal.schema.Family;
import org.clausecheck.engine.internal.schema.Field;
import org.clausecheck.engine.internal.schema.Schema;
import org.clausecheck.engine.internal.source.FlatRows;
import org.clausecheck.engine.internal.source.NaturalOrder;
import org.clausecheck.engine.internal.source.Tree;

/** Writes an {@link Analysis} as a design of one standard, with just those inputs that its pack declares. */
final class DesignBuilder {
    /** In a limb's sources: what tells the same pier again in a later run. */
    static final String ANCHOR = "pier";

    private static final Text ALONE = new Text(
            "模型中没有与该墙肢端部成角度相交的墙肢，故按一字墙验算；若它是异形墙的一肢，请合并到该墙的 limbs 中",
            "No pier of the model meets this one's ends at an angle, so it is judged as a free straight wall; if it is a limb, list it among that wall's limbs");

    private final Schema schema;
    private final Symbols symbols;
    private final Analysis analysis;

    private final Map<String, Tree> details = new TreeMap<>(NaturalOrder::compare);

    DesignBuilder(Program program, Analysis analysis) {
        this.schema = program.pack().schema();
        this.symbols = program.symbols();
        this.analysis = analysis;
    }

    Tree.Mapping build(String name, String standard, Language language) {
        FactType building = schema.building();
        if (analysis.piers().stream().anyMatch(pier -> !pier.forces().isEmpty())) {
            analysis.building().put("forcesAmplified", "false", "");
        }
        Tree.Mapping ofBuilding = declared(building, analysis.building(), List.of());
        Optional<Field> method = building.field("analysis")
                .filter(field -> !analysis.method().values().isEmpty());
        Optional<FactType> storey =
                schema.concrete(schema.base(Family.STOREY)).stream().findFirst();
        List<Tree> walls =
                wallType().filter(type -> storey.isPresent()).map(this::walls).orElse(List.of());
        if (walls.isEmpty() && !analysis.piers().isEmpty()) {
            analysis.notice(
                    "本标准没有与墙肢对应的构件类型，墙肢未导入。",
                    "This standard has no kind of member that piers correspond to, so they were left out.");
        }
        return mapping("format", DesignReader.FORMAT)
                .with("name", scalar(name))
                .with("standard", scalar(standard))
                .with(
                        "note",
                        scalar(Text.join(Text.same(" "), analysis.notices()).in(language)))
                .with(
                        "building",
                        method.map(field -> ofBuilding.with(
                                        field.key(),
                                        declared(schema.type(field.target()), analysis.method(), List.of())))
                                .orElse(ofBuilding))
                .with(
                        "storeys",
                        list(storey.stream()
                                .flatMap(type -> analysis.storeys().entrySet().stream()
                                        .map(each -> mapping("id", each.getKey())
                                                .overlaid(declared(type, each.getValue(), List.of()))))))
                .with("details", new Tree.Mapping(details, Place.NOWHERE))
                .with("members", new Tree.Sequence(walls, Place.NOWHERE));
    }

    private Optional<FactType> wallType() {
        return schema.concrete(schema.base(Family.MEMBER)).stream()
                .filter(type -> type.key().equals("wall") && limbsOf(type).isPresent())
                .findFirst();
    }

    private static Optional<Field> limbsOf(FactType wall) {
        return wall.fields().stream()
                .filter(field -> field.has(Field.Trait.SPREAD))
                .findFirst();
    }

    private List<Tree> walls(FactType type) {
        Field limbs = limbsOf(type).orElseThrow();
        FactType limbType = schema.type(limbs.target());
        List<Tree> walls = new ArrayList<>();
        for (WallGroup group : WallGroup.of(analysis.piers())) {
            Pier first = group.piers().get(0);
            Tree.Mapping wall = mapping("id", first.name().replace('/', '-') + "@" + first.storey())
                    .with("type", scalar(type.key()))
                    .with(Subject.STOREY, scalar(first.storey()))
                    .overlaid(declared(type, new Entry().put("shape", shapeOf(type, group), ""), List.of()));
            walls.add(
                    group.piers().size() == 1
                            ? wall.overlaid(limb(limbType, first, group))
                            : wall.with(
                                    limbs.key(),
                                    list(group.piers().stream()
                                            .map(pier -> mapping("id", pier.name())
                                                    .overlaid(limb(limbType, pier, group))))));
        }
        return walls;
    }

    private String shapeOf(FactType type, WallGroup group) {
        List<String> shapes =
                type.field("shape").map(field -> schema.choiceOf(field).keys()).orElse(List.of());
        return shapes.contains(group.shape())
                ? group.shape()
                : shapes.stream()
                        .filter(shape -> !shape.equals("straight"))
                        .findFirst()
                        .orElse(group.shape());
    }

    private Tree.Mapping limb(FactType type, Pier pier, WallGroup group) {
        Entry inputs = pier.inputs();
        inputs.sources()
                .put(ANCHOR, pier.anchor() + " " + Entry.text(pier.thickness()) + "x" + Entry.text(pier.length()));
        if (!Double.isNaN(pier.angle())) {
            inputs.put(
                    "direction",
                    Math.abs(Math.IEEEremainder(pier.angle(), 180)) <= 45 ? "x" : "y",
                    inputs.sources().getOrDefault("length", ""));
        }
        List<Tree> supports = new ArrayList<>();
        double clear = pier.length();
        Optional<FactType> support = type.field("supports")
                .map(field -> schema.type(field.target()))
                .filter(part -> part.positionOf("at") >= 0 && part.positionOf("by") >= 0);
        for (String end : List.of("start", "end")) {
            List<Pier> meeting = group.meeting(pier, end.equals("start") ? pier.start() : pier.end());
            support.ifPresent(part ->
                    meeting.forEach(other -> supports.add(mapping("at", end).with("by", scalar(other.name())))));
            // A pier runs to the axis of the one that it meets, so half of that lies inside it.
            clear -= meeting.stream().mapToDouble(Pier::thickness).min().orElse(0) / 2;
        }
        if (!supports.isEmpty() && clear > pier.length() / 2) {
            inputs.put("bucklingWidth", clear, "mm", inputs.sources().getOrDefault("length", ""));
        }
        List<Text> cautions = Stream.concat(
                        pier.cautions().stream(),
                        Stream.of(ALONE).filter(alone -> group.piers().size() == 1))
                .toList();
        Tree.Mapping limb = mapping("use", sectionOf(type, pier)).overlaid(declared(type, inputs, cautions));
        Tree.Mapping supported =
                supports.isEmpty() ? limb : limb.with("supports", new Tree.Sequence(supports, Place.NOWHERE));
        return schema.forcesOf(type)
                .filter(field -> !pier.forces().isEmpty())
                .map(field -> supported.with(
                        field.key(),
                        new Tree.Sequence(
                                FlatRows.of(pier.forces().stream()
                                        .map(forces -> forces(schema.type(field.target()), forces))
                                        .toList()),
                                Place.NOWHERE)))
                .orElse(supported);
    }

    /** The detail in which the user states, once for each thickness, what the analysis does not know. */
    private String sectionOf(FactType limb, Pier pier) {
        String name = "T" + Entry.text(pier.thickness());
        Set<String> varying = Set.of("thickness", "length", "direction", "gravityAxialForce", "bucklingWidth");
        details.computeIfAbsent(name, fresh -> {
            Map<String, Tree> blanks = new LinkedHashMap<>();
            limb.fields().stream()
                    .filter(field -> !varying.contains(field.key())
                            && field.kind() != Field.Kind.PART
                            && field.kind() != Field.Kind.REFERENCE
                            && !pier.inputs().values().containsKey(field.key()))
                    // What the rules work out themselves is an override, which few want.
                    .filter(field -> symbols.find(limb, field.symbol())
                            .filter(symbol -> !symbol.definitions().isEmpty())
                            .isEmpty())
                    .forEach(field -> blanks.put(field.key(), scalar("")));
            return new Tree.Mapping(blanks, Place.NOWHERE);
        });
        return name;
    }

    private Tree forces(FactType type, Pier.Forces forces) {
        Map<String, Tree> row = new LinkedHashMap<>(Map.of("id", scalar(forces.id())));
        row.put("situation", scalar(forces.situation()));
        List<Double> values = List.of(forces.axial(), forces.inPlane(), forces.outOfPlane(), forces.shear());
        List<String> keys = List.of("N", "Mx", "My", "V");
        for (int i = 0; i < keys.size(); i++) {
            String unit = keys.get(i).startsWith("M") ? "kN*m" : "kN";
            double value = values.get(i);
            type.field(keys.get(i))
                    .filter(field -> !Double.isNaN(value))
                    .ifPresent(field -> row.put(
                            field.key(),
                            scalar(Entry.text(value) + (field.unit().symbol().equals(unit) ? "" : " " + unit))));
        }
        if (!forces.source().isEmpty()) {
            row.put("source", scalar(forces.source()));
        }
        return new Tree.Mapping(row, Place.NOWHERE);
    }

    /** Those of an entry's values that a type declares, and that are among its options if it has any. */
    private Tree.Mapping declared(FactType type, Entry entry, List<Text> cautions) {
        Map<String, Tree> values = new LinkedHashMap<>();
        entry.values()
                .forEach((key, value) -> type.field(key)
                        .filter(field -> field.kind() != Field.Kind.CHOICE
                                || schema.choiceOf(field).recognise(value).isPresent())
                        .ifPresent(field -> values.put(key, scalar(value))));
        Map<String, String> sources = new LinkedHashMap<>(entry.sources());
        sources.keySet().removeIf(key -> entry.values().containsKey(key) && !values.containsKey(key));
        Provenance provenance = new Provenance(sources, cautions);
        Map.of("source", provenance.sourceText(), "caution", provenance.cautionText()).entrySet().stream()
                .filter(text -> !text.getValue().isEmpty())
                .sorted(Map.Entry.comparingByKey())
                .forEach(text -> values.put(text.getKey(), scalar(text.getValue())));
        return new Tree.Mapping(values, Place.NOWHERE);
    }

    static Tree.Scalar scalar(String text) {
        return new Tree.Scalar(text, Place.NOWHERE);
    }

    private static Tree.Mapping mapping(String key, String value) {
        return Tree.Mapping.empty(Place.NOWHERE).with(key, scalar(value));
    }

    private static Tree list(Stream<? extends Tree> items) {
        return new Tree.Sequence(items.map(Tree.class::cast).toList(), Place.NOWHERE);
    }
}
