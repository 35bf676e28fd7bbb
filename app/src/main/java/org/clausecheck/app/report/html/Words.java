package org.clausecheck.app.report.html;

import org.clausecheck.app.report.Wording;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Text;

/** Gives a template its text in one language. */
public record Words(Language language) {
    public String of(String zh, String en, Object... arguments) {
        return Text.of(zh, en, arguments).in(language);
    }

    /** One of the product's own sentences. */
    public String of(Text text) {
        return Wording.typeset(text.in(language));
    }

    public String tag() {
        return language == Language.ZH ? "zh-CN" : "en";
    }

    /** The class that colours a finding. */
    public static String toneOf(Finding finding) {
        return finding.isAdvisory() ? "advisory" : finding.status().key();
    }
}
