package org.clausecheck.engine.internal.program;

import java.util.List;
import org.clausecheck.engine.internal.eval.Definition;

/** What one {@link Chain} does to a subject of one type. */
public record Plan(List<Definition> definitions, List<Requirement> requirements) {}
