package org.clausecheck.app.importer;

import java.util.List;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.InputModel;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.input.Field;

/** Puts the keys that an import writes in place of their aliases, so that a new import does not give an input twice. */
public record Aliases(InputModel model) {
    public Tree.Mapping resolvedIn(Tree.Mapping design) {
        Tree.Mapping resolved =
                design.with(FactType.BUILDING, resolved(design.mapping(FactType.BUILDING), model.building()));
        String storeys = Family.STOREY.section();
        return model.concrete(model.base(Family.STOREY)).stream()
                .findFirst()
                .map(type -> resolved.with(
                        storeys,
                        Declared.list(design.items(storeys).stream()
                                .map(storey -> storey instanceof Tree.Mapping entry ? resolved(entry, type) : storey))))
                .orElse(resolved);
    }

    private static Tree.Mapping resolved(Tree.Mapping entry, FactType type) {
        Tree.Mapping resolved = entry;
        for (Field field : type.fields()) {
            for (String alias : field.meaning().aliases()) {
                Tree value = resolved.get(alias);
                if (value != null && resolved.get(field.key()) == null) {
                    resolved = resolved.without(List.of(alias)).with(field.key(), value);
                }
            }
        }
        return resolved;
    }
}
