/** The CSV tables of a rule pack: reading, looking up and checking for gaps. Not public API. */
@NullMarked
package org.clausecheck.engine.internal.table;

import org.jspecify.annotations.NullMarked;
