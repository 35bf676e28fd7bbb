/** The kinds of node that a typed formula is made of. Not public API. */
@NullMarked
package org.clausecheck.engine.internal.eval.node;

import org.jspecify.annotations.NullMarked;
