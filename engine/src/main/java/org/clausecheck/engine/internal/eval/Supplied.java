package org.clausecheck.engine.internal.eval;

import java.util.List;

/**
 * The value of an input that does not come from the design: another pack's export, or none for an option that the pack lacks.
 *
 * @param value NaN if there is none, for a reason among the notes
 * @param source what the working cites for it
 */
public record Supplied(double value, List<Note> notes, String source) {}
