/** A design after validation: its subjects, their inputs in base units, and their load combinations. Not public API. */
@NullMarked
package org.clausecheck.engine.internal.design;

import org.jspecify.annotations.NullMarked;
