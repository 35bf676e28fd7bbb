package org.clausecheck.engine.internal.constraint;

import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.eval.Scope;

/** What {@link Holds} is validated on: the inputs of a subject, and the pack that has the formulas. */
public record SubjectInputs(Program program, Scope scope) {}
