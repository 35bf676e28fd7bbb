/** Evaluates a formula for all the load combinations of a subject at once. Not public API. */
@NullMarked
package org.clausecheck.engine.internal.eval.column;

import org.jspecify.annotations.NullMarked;
