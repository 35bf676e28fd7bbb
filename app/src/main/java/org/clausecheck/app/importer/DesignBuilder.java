package org.clausecheck.app.importer;

import static org.clausecheck.app.importer.Declared.list;
import static org.clausecheck.app.importer.Declared.mapping;
import static org.clausecheck.app.importer.Declared.scalar;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clausecheck.app.importer.model.Analysis;
import org.clausecheck.app.importer.model.Census;
import org.clausecheck.app.importer.model.Entry;
import org.clausecheck.app.importer.plan.WallGroup;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Standard;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.DesignDocument;
import org.clausecheck.engine.InputModel;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.io.Limit;

/** Writes an {@link Analysis} as a design of one standard. */
final class DesignBuilder {
    /** Round the importer's part of a design's note, which the next import replaces. The rest of it is the user's. */
    static final String NOTE_OPENS = "【import】";

    static final String NOTE_CLOSES = "【/import】";

    private static final int LONGEST_NOTE = Limit.TEXT.most() / 2;

    private DesignBuilder() {}

    static Tree.Mapping build(Analysis analysis, InputModel model, String name, Language language) {

        Declared declared = new Declared(model, analysis.notices());
        Optional<FactType> storey =
                model.concrete(model.base(Family.STOREY)).stream().findFirst();
        Optional<WallBuilder> builder = WallBuilder.of(model, declared).filter(any -> storey.isPresent());
        List<Tree.Mapping> walls = builder.map(each ->
                        WallGroup.of(analysis.piers()).stream().map(each::build).toList())
                .orElse(List.of());
        if (builder.isPresent()) {
            analysis.census().read(Census.Kind.PIER, analysis.piers().size());
        } else {
            analysis.census()
                    .notRead(
                            Census.Kind.PIER,
                            analysis.piers().size(),
                            new Text(
                                    "本标准没有与墙肢对应的构件类型", "this standard has no kind of member that piers correspond to"));
        }
        analysis.storeys().forEach((id, entry) -> {
            // Marked as the model's own name, so that 3~5F is not taken for a range.
            if (!id.matches("\\d+|[^\\d;=]*\\d+[^\\d;=]*")) {
                entry.sources().put("id", id);
            }
        });
        Tree storeys = list(storey.stream()
                .flatMap(type -> analysis.storeys().entrySet().stream()
                        .map(each -> mapping("id", each.getKey())
                                .overlaid(declared.inputs(type, forPack(each.getValue(), type), List.of())))));
        Tree.Mapping building = building(analysis, declared);
        String note = Text.join(Text.same(" "), analysis.notices().all()).in(language);
        List<String> standards = model.standards().stream().map(Standard::id).toList();
        return mapping("format", DesignDocument.FORMAT)
                .with("name", scalar(name))
                .overlaid(DesignDocument.empty(standards.get(0), standards.subList(1, standards.size())))
                .with(
                        "note",
                        scalar(NOTE_OPENS + note.substring(0, Math.min(note.length(), LONGEST_NOTE)) + NOTE_CLOSES))
                .with("building", building)
                .with("storeys", storeys)
                .with(
                        "details",
                        new Tree.Mapping(builder.map(WallBuilder::details).orElse(Map.of()), Place.NOWHERE))
                .with("members", list(walls.stream()));
    }

    /** A pack that cannot be told of a weak storey's amplification would ask more shear of it, and overlook what it was given. */
    private static Entry forPack(Entry storey, FactType type) {
        boolean amplified =
                !storey.values().getOrDefault("weakStoreyFactor", "1").equals("1");
        if (amplified && type.field("weakStoreyFactor").isEmpty()) {
            storey.values().remove("weakStorey");
            storey.sources().remove("weakStorey");
        }
        return storey;
    }

    private static Tree.Mapping building(Analysis analysis, Declared declared) {
        FactType type = declared.model().building();
        if (analysis.piers().stream().anyMatch(pier -> !pier.forces().isEmpty())) {
            analysis.building().put("forcesAmplified", "false", "");
        }
        List<Text> gaps = Stream.concat(
                        analysis.gaps().all().stream(),
                        analysis.census().linesOfMissingWalls().stream()
                                .map(line -> Text.of("导入不完整。%s", "The import is incomplete. Of the model's %s", line)))
                .toList();
        Tree.Mapping building = declared.inputs(type, analysis.building(), gaps);
        return type.field("analysis")
                .filter(field -> !analysis.method().values().isEmpty())
                .map(field -> building.with(
                        field.key(),
                        declared.inputs(declared.model().type(field.target()), analysis.method(), List.of())
                                .without(List.of("caution"))))
                .orElse(building);
    }
}
