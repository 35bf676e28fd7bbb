/** What formulas are evaluated in: symbols, scopes, notes and the state of a run. Not public API. */
@NullMarked
package org.clausecheck.engine.internal.eval;

import org.jspecify.annotations.NullMarked;
