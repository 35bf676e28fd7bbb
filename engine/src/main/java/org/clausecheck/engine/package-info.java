/** The entry point for programs that embed the checker. */
@NullMarked
package org.clausecheck.engine;

import org.jspecify.annotations.NullMarked;
