package org.clausecheck.app.report;

import org.clausecheck.domain.Language;

/**
 * How a report is written.
 *
 * @param allSteps whether every finding shows its working, not only the failures
 */
public record ReportOptions(Language language, boolean allSteps) {}
