package org.clausecheck.app.report;

import java.util.Optional;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Text;

/** How a review opinion classes what a finding asks of the designer, the gravest first. */
public enum Category {
    NATIONAL("违反强制性国家规范", "Mandatory national code"),
    SHALL("违反条文（应）", "Shall"),
    SHOULD("建议（宜）", "Should"),
    MISSING("资料不全", "Information missing"),
    OUTSIDE("标准未涵盖，需另行论证", "Outside the standard"),
    REVIEWER("人工审查", "Reviewer's finding");

    private final String zh;
    private final String en;

    Category(String zh, String en) {
        this.zh = zh;
        this.en = en;
    }

    /** Empty for a finding that asks nothing. */
    public static Optional<Category> of(Finding finding) {
        return Optional.ofNullable(
                switch (finding.status()) {
                    case FAIL -> finding.nationalCode() != null ? NATIONAL : finding.isViolation() ? SHALL : SHOULD;
                    case NEEDS_DATA -> MISSING;
                    case OUTSIDE_SCOPE -> OUTSIDE;
                    case MANUAL -> REVIEWER;
                    default -> null;
                });
    }

    public Text label() {
        return new Text(zh, en);
    }
}
