package org.clausecheck.domain;

import java.util.Locale;

/** A language that messages and reports are written in. */
public enum Language {
    ZH,
    EN;

    /** Chinese for a Chinese locale, else English. */
    public static Language of(Locale locale) {
        return locale.getLanguage().equals("zh") ? ZH : EN;
    }
}
