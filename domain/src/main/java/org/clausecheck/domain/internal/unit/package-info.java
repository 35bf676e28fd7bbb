/** Dimensions, units, and quantities as people type them. Not public API. */
@NullMarked
package org.clausecheck.domain.internal.unit;

import org.jspecify.annotations.NullMarked;
