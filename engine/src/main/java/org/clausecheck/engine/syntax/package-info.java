/** Formulas as written, for programs that typeset them. */
@NullMarked
package org.clausecheck.engine.syntax;

import org.jspecify.annotations.NullMarked;
