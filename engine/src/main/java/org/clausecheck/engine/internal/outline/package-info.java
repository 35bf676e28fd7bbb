/** Describes a pack's clauses to editors, and compares two versions of a pack. Not public API. */
@NullMarked
package org.clausecheck.engine.internal.outline;

import org.jspecify.annotations.NullMarked;
