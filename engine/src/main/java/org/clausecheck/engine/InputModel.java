package org.clausecheck.engine;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.clausecheck.domain.Standard;
import org.clausecheck.engine.input.Choice;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.load.InputUse;
import org.clausecheck.engine.internal.load.LoadedPack;
import org.clausecheck.engine.internal.load.PackSet;
import org.clausecheck.engine.internal.schema.Schema;
import org.jspecify.annotations.Nullable;

/** All that a design may hold under its standards, for workbooks, forms, importers and schemas. Safe to share between threads. */
public final class InputModel {
    private final PackSet packs;
    private final Schema schema;
    private volatile @Nullable InputUse use;

    InputModel(PackSet packs) {
        this.packs = packs;
        this.schema = packs.vocabulary().union();
    }

    /** The main one, then the added ones. */
    public List<Standard> standards() {
        return packs.packs().stream().map(LoadedPack::standard).toList();
    }

    public Collection<FactType> types() {
        return Collections.unmodifiableCollection(schema.types());
    }

    /** By {@link FactType#name name}, as {@link Field#target} gives it. */
    public FactType type(String name) {
        return schema.type(name);
    }

    /** The built-in type that all of a family extend. */
    public FactType base(Family family) {
        return schema.base(family);
    }

    public FactType building() {
        return schema.building();
    }

    /** The types that facts can have and that are, or extend, this one. */
    public List<FactType> concrete(FactType type) {
        return schema.concrete(type);
    }

    /** The inputs that a design may write on a fact: its own, then those that it spreads over its parts. */
    public List<Field> writableOn(FactType type) {
        return schema.writableOn(type);
    }

    public Choice choiceOf(Field field) {
        return schema.choiceOf(field);
    }

    /** The field that holds a type's load combinations, if it has one. */
    public Optional<Field> forcesOf(FactType type) {
        return schema.forcesOf(type);
    }

    /** Whether text is only what people type into a field that they leave empty. */
    public boolean standsForNothing(Field field, String text) {
        return schema.standsForNothing(field, text);
    }

    /** The clauses that depend on an input, as a report cites them, by standard and in its order. */
    public List<String> clausesOf(Field field) {
        return use().clausesOf(field);
    }

    /** False for an input of a library that none of these standards reads. */
    public boolean isWanted(Field field) {
        return !field.isFromLibrary() || use().isRead(field);
    }

    /** Whether the main standard works an input out, or assumes it, where a design leaves it out. */
    public boolean hasDefault(FactType type, Field field) {
        LoadedPack main = packs.packs().get(0);
        return main.pack()
                .schema()
                .counterpartOf(type)
                .flatMap(own -> main.program().symbols().find(own, field.symbol()))
                .filter(symbol -> !symbol.definitions().isEmpty())
                .isPresent();
    }

    private InputUse use() {
        InputUse known = use;
        if (known == null) {
            known = new InputUse(packs);
            use = known;
        }
        return known;
    }
}
