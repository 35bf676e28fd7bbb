package org.clausecheck.engine.internal.pack;

import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code symbols.csv}: how a derived symbol is shown.
 *
 * @param type the fact type that it is meant for, or empty for all
 * @param unit null to leave the unit to the dimension
 */
public record SymbolName(
        String symbol, String type, @Nullable Unit unit, Text name, Place place) {}
