/** Dimensions, units, and quantities as people type them. Not public API. */
@NullMarked
package org.clausecheck.domain.unit;

import org.jspecify.annotations.NullMarked;
