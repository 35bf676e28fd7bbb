/** Reads YJK's model database. */
@NullMarked
package org.clausecheck.app.importer.yjk;

import org.jspecify.annotations.NullMarked;
