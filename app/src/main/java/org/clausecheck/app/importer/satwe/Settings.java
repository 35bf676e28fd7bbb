package org.clausecheck.app.importer.satwe;

import java.util.Map;
import java.util.Optional;
import org.clausecheck.app.importer.model.Entry;
import org.clausecheck.app.importer.model.OutFile;
import org.clausecheck.domain.Text;

/** The {@code label: value} lines of {@code wmass.out}. A value that is not understood gives a notice, and no input. */
record Settings(Summary mass) {
    private static final Map<String, String> ANSWERS =
            Map.of("是", "true", "考虑", "true", "折减", "true", "否", "false", "不考虑", "false", "不折减", "false");

    Optional<OutFile.Hit> find(String label) {
        return mass.file().setting(label);
    }

    /** The setting, if its value matches. */
    Optional<OutFile.Hit> find(String label, String value) {
        return find(label).filter(hit -> hit.group(1).matches(value));
    }

    void number(String label, Entry entry, String key) {
        find(label).ifPresent(hit -> number(hit, entry, key, ""));
    }

    /** PKPM gives dampings in per cent, and says so in the label. */
    void number(OutFile.Hit hit, Entry entry, String key, String unit) {
        if (hit.group(1).matches(OutFile.NUMBER)) {
            double value = hit.number(1) / (mass.file().line(hit.line()).contains("%") ? 100 : 1);
            entry.put(key, value, unit, mass.file().source(hit.line()));
        } else {
            mass.notUnderstood(hit.line());
        }
    }

    void flag(String label, Entry entry, String key) {
        choice(label, entry, key, ANSWERS);
    }

    /** {@code options} maps patterns of the printed value, of which at most one can match, to the input's value. */
    void choice(String label, Entry entry, String key, Map<String, String> options) {
        find(label)
                .ifPresent(hit -> options.entrySet().stream()
                        .filter(option -> hit.group(1).replace(" ", "").matches(option.getKey()))
                        .findFirst()
                        .ifPresentOrElse(
                                option -> entry.put(
                                        key, option.getValue(), mass.file().source(hit.line())),
                                () -> mass.notUnderstood(hit.line())));
    }

    /** The program goes on printing values that a switch has put out of use. */
    void noticeOverridden(OutFile.Hit override, Text values) {
        mass.analysis()
                .notice(
                        "按 %1$s，计算未必采用所打印的%2$s，故未导入，请自行填写。",
                        "Because of %1$s, the run may not have used the printed %2$s. They are left to be given.",
                        mass.quoted(override.line()),
                        values);
    }
}
