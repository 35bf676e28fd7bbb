/** Reads the text output of YJK and of PKPM's SATWE. */
@NullMarked
package org.clausecheck.app.importer.satwe;

import org.jspecify.annotations.NullMarked;
