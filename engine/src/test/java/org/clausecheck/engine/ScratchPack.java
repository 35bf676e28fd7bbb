package org.clausecheck.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Report;

/** A one-type pack in a temporary folder. Its `when` never changes, so Drools compiles it once for all tests. */
final class ScratchPack {
    private static final String FACTS = """
            declare Project extends Building
            end
            declare Load extends Forces
                N : Double @Input(unit = "kN")
            end
            declare Plate extends Part
                t : Double @Input(unit = "mm")
            end
            declare Bar extends Member
                a      : Double @Input(unit = "mm")
                b      : Double @Input(unit = "mm")
                absent : Double @Input(unit = "mm")
                other  : Double @Input(unit = "mm")
                size   : String @Input(choice = "size")
                next   : String @Input(refers = "Bar")
                plates : List<Plate> @Input(zh = "板", en = "Plates")
                forces : List<Load> @Input(zh = "力", en = "Forces")
            end
            """;

    static final String DESIGN = """
            format: 1
            standard: scratch
            members:
              - {id: B1, type: bar, a: 30, b: 40, size: medium, next: B2, plates: [{t: 4}, {t: 6}, {t: 10}],
                 forces: [{id: C2, N: 20}, {id: C1, N: 10}, {id: C10, N: -20}]}
              - {id: B2, type: bar, a: 5, b: 7, size: small, forces: [{id: C1, N: 100}, {id: C2, N: 1}, {id: C10, N: 2}]}
            """;

    private final Path rules;

    ScratchPack(Path rules) {
        this.rules = rules;
        write("pack.yaml", "format: 1\nversion: '1'\n");
        write("clauses.csv", "clause,handling,zh,en\n1,checked,一,one\n2,checked,二,two\n");
        write("choices.csv", "choice,key,zh,en\nsize,small,小,small\nsize,medium,中,medium\nsize,large,大,large\n");
        write("facts.drl", FACTS);
    }

    ScratchPack write(String name, String text) {
        try {
            Files.createDirectories(rules.resolve("common"));
            Files.writeString(Files.createDirectories(rules.resolve("scratch")).resolve(name), text);
            return this;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The calls follow `sheet.on($bar)`. */
    ScratchPack rule(String calls) {
        return write(
                "rules.drl",
                "rule \"1 test\" @zh(\"甲\") @en(\"Test\")\nwhen\n $bar : Bar()\nthen\n sheet.on($bar)" + calls
                        + ";\nend\n");
    }

    Report check(String design) {
        return ClauseCheck.withRules(rules)
                .check("design.yaml", design.getBytes(StandardCharsets.UTF_8), CheckOptions.DEFAULT);
    }

    /** The finding about B1. */
    Finding judge(String calls) {
        return rule(calls).check(DESIGN).findings().get(0);
    }

    Finding require(String formula) {
        return judge(".shall(\"1\", \"" + formula + "\")");
    }
}
