/** The calculation book, and the pieces of it that the workbench shows too. Not public API. */
@NullMarked
package org.clausecheck.app.report.html;

import org.jspecify.annotations.NullMarked;
