/** Reads the tables and models that ETABS exports. */
@NullMarked
package org.clausecheck.app.importer.etabs;

import org.jspecify.annotations.NullMarked;
