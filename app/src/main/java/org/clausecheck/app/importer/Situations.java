package org.clausecheck.app.importer;

import java.util.List;
import java.util.regex.Pattern;
import org.clausecheck.domain.Text;
import org.jspecify.annotations.Nullable;

/** Gives a situation to combinations whose files state none. {@code seismic} matches the names of the seismic ones. */
record Situations(@Nullable Pattern seismic) {
    static final Text UNKNOWN = new Text(
            "文件未说明哪些组合含地震作用，故每个组合按持久和地震状况各验算一次（偏安全）；可用 --seismic 指明",
            "The files do not say which combinations are seismic, so each is checked both as persistent and as seismic, which is safe; name them with --seismic");

    /** Each has the smaller resistance in one check and the larger force in another, so with no pattern it is both. */
    List<Pier.Forces> of(String name, Pier.Forces forces) {
        List<String> situations = seismic == null
                ? List.of("persistent", "seismic")
                : List.of(seismic.matcher(name).find() ? "seismic" : "persistent");
        return situations.stream()
                .map(situation -> new Pier.Forces(
                        forces.id() + (seismic == null && situation.equals("seismic") ? "/as-seismic" : ""),
                        situation,
                        forces.axial(),
                        forces.inPlane(),
                        forces.outOfPlane(),
                        forces.shear(),
                        forces.source()))
                .toList();
    }

    List<Text> cautions() {
        return seismic == null ? List.of(UNKNOWN) : List.of();
    }
}
