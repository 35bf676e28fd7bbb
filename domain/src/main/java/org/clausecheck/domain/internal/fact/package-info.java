/** The classes that the fact types of a rule pack extend. Not public API. */
@NullMarked
package org.clausecheck.domain.internal.fact;

import org.jspecify.annotations.NullMarked;
