/** Designs as workbooks and as folders of CSV files. Not public API. */
@NullMarked
package org.clausecheck.app.spreadsheet;

import org.jspecify.annotations.NullMarked;
