/** Evaluates typed formulas on the subjects of a design, and shows them with their numbers. Not public API. */
@NullMarked
package org.clausecheck.engine.internal.eval;

import org.jspecify.annotations.NullMarked;
