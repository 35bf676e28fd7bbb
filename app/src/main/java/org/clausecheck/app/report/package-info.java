/** The formats in which a report is written. Not public API. */
@NullMarked
package org.clausecheck.app.report;

import org.jspecify.annotations.NullMarked;
