/** Fires a pack's rules on a design, judges the requirements, and builds the report. Not public API. */
@NullMarked
package org.clausecheck.engine.internal.check;

import org.jspecify.annotations.NullMarked;
