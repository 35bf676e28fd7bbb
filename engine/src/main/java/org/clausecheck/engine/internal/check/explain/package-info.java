/** Writes out the working of a finding. */
@NullMarked
package org.clausecheck.engine.internal.check.explain;

import org.jspecify.annotations.NullMarked;
