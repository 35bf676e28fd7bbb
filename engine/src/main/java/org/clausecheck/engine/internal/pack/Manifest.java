package org.clausecheck.engine.internal.pack;

import java.nio.file.Path;
import java.util.List;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Tree;
import org.clausecheck.io.Problems;
import org.clausecheck.io.SourceText;
import org.clausecheck.io.TreeReader;
import org.clausecheck.io.YesOrNo;

/**
 * A pack's {@code pack.yaml}.
 *
 * @param cite the short name before its clause numbers; empty if it has none
 * @param isGeneral whether every building answers to it
 */
public record Manifest(String version, Text title, Text status, String cite, boolean isGeneral, Place place) {
    private static final List<String> KEYS = List.of("format", "version", "title", "status", "uses", "cite", "general");

    public static Manifest read(Path pack, Problems problems) {
        Path file = pack.resolve(PackFolder.MANIFEST);
        Tree.Mapping written = problems.attempt(() -> treeOf(file, KEYS, problems))
                .orElse(Tree.Mapping.empty(Place.of(file.toString())));
        return new Manifest(
                written.text("version"),
                Registers.textOf(written.mapping("title")),
                Registers.textOf(written.mapping("status")),
                written.text("cite"),
                YesOrNo.of(written.text("general")).orElse(false),
                written.place());
    }

    static Tree.Mapping treeOf(Path file, List<String> keys, Problems problems) {
        Tree.Mapping written = TreeReader.read(SourceText.readRuleFile(file), problems);
        problems.refuseOtherKeys(written, keys, "");
        if (!written.text("format").equals(Pack.FORMAT)) {
            problems.add(
                    "format",
                    written.placeOf("format"),
                    "本程序只能读取 format: %s 的规则包。",
                    "This release reads packs of format: %s.",
                    Pack.FORMAT);
        }
        return written;
    }
}
