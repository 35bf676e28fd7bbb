/** Reports for Word, WPS and Excel. Not public API. */
@NullMarked
package org.clausecheck.app.report.office;

import org.jspecify.annotations.NullMarked;
