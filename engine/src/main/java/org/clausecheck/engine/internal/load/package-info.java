/** Finds and loads rule packs, and keeps them for reuse. Not public API. */
@NullMarked
package org.clausecheck.engine.internal.load;

import org.jspecify.annotations.NullMarked;
