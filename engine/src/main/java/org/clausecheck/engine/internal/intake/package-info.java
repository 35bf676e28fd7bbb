/** Turns a design file's tree into validated subjects. Not public API. */
@NullMarked
package org.clausecheck.engine.internal.intake;

import org.jspecify.annotations.NullMarked;
