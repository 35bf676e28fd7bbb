/** Chooses among the formats of a report. */
@NullMarked
package org.clausecheck.app.report.format;

import org.jspecify.annotations.NullMarked;
