/** Keeps on disk what is slow to make. Not public API. */
@NullMarked
package org.clausecheck.engine.internal.cache;

import org.jspecify.annotations.NullMarked;
