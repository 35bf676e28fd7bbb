/** Reads and writes design files in every format. Not public API. */
@NullMarked
package org.clausecheck.app.design;

import org.jspecify.annotations.NullMarked;
