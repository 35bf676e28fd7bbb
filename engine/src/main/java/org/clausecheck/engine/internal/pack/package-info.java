/** A rule pack as its files state it, and the readers of those files. Not public API. */
@NullMarked
package org.clausecheck.engine.internal.pack;

import org.jspecify.annotations.NullMarked;
