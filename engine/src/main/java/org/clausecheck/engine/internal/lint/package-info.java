/** Finds faults in a rule pack that do not keep it from loading. Not public API. */
@NullMarked
package org.clausecheck.engine.internal.lint;

import org.jspecify.annotations.NullMarked;
