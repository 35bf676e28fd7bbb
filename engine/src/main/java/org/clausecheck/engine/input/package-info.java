/** What a design may hold: the kinds of fact, their inputs and their choices. */
@NullMarked
package org.clausecheck.engine.input;

import org.jspecify.annotations.NullMarked;
