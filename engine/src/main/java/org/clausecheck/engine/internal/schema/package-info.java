/** The fact types, inputs and choices that a rule pack declares. Not public API. */
@NullMarked
package org.clausecheck.engine.internal.schema;

import org.jspecify.annotations.NullMarked;
