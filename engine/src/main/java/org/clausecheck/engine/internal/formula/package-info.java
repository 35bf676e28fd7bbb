/** The syntax of the formula language: parsing and printing. Not public API. */
@NullMarked
package org.clausecheck.engine.internal.formula;

import org.jspecify.annotations.NullMarked;
