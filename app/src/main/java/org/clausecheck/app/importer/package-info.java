/** Reads the output of YJK, PKPM and ETABS into a design. Not public API. */
@NullMarked
package org.clausecheck.app.importer;

import org.jspecify.annotations.NullMarked;
