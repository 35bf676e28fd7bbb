/** Types a pack's formulas and turns its rules into what the engine evaluates. Not public API. */
@NullMarked
package org.clausecheck.engine.internal.compile;

import org.jspecify.annotations.NullMarked;
