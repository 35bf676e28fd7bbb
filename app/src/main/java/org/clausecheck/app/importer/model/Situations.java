package org.clausecheck.app.importer.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.regex.Pattern;
import org.clausecheck.domain.Text;
import org.jspecify.annotations.Nullable;

/** Gives a situation to combinations whose files state none. {@code seismic} matches the names of the seismic ones. */
public record Situations(@Nullable Pattern seismic) {
    public static final Text UNKNOWN = new Text(
            "文件未说明哪些组合含地震作用，故每个组合按持久和地震状况各验算一次（偏安全）；可用 --seismic 指明",
            "The files do not say which combinations are seismic, so each is checked both as persistent and as seismic, which is safe; name them with --seismic");

    /** Each has the smaller resistance in one check and the larger force in another, so with no pattern or no name it is both. */
    public List<Forces> of(String name, Forces forces) {
        boolean isTold = seismic != null && !name.isEmpty();
        List<String> situations = !isTold
                ? List.of("persistent", "seismic")
                : List.of(requireNonNull(seismic).matcher(name).find() ? "seismic" : "persistent");
        return situations.stream()
                .map(situation -> new Forces(
                        forces.id() + (!isTold && situation.equals("seismic") ? "/as-seismic" : ""),
                        situation,
                        forces.axial(),
                        forces.inPlane(),
                        forces.outOfPlane(),
                        forces.shear(),
                        forces.source()))
                .toList();
    }

    public List<Text> cautions() {
        return seismic == null ? List.of(UNKNOWN) : List.of();
    }
}
