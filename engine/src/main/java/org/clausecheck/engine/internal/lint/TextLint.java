package org.clausecheck.engine.internal.lint;

import java.util.Optional;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.engine.internal.pack.PackFolder;
import org.clausecheck.engine.internal.pack.Rule;
import org.clausecheck.io.Problems;

/** Finds what a report would have to show without a Chinese or an English text. */
record TextLint(Program program, Problems problems) {
    void run() {
        Pack pack = program.pack();
        Place manifest =
                Place.of(pack.folder().own().resolve(PackFolder.MANIFEST).toString());
        require(pack.title(), "title", manifest);
        require(pack.status(), "status", manifest);
        pack.clauses().values().forEach(clause -> require(clause.gist(), clause.id(), clause.place()));
        pack.readings()
                .values()
                .forEach(reading -> require(
                        reading.text(),
                        reading.id(),
                        Place.of(pack.folder().own().resolve("readings.yaml").toString())));
        pack.schema()
                .choices()
                .forEach(choice ->
                        choice.options().forEach(option -> require(option.label(), option.key(), option.place())));
        for (FactType type : pack.schema().types()) {
            require(type.named().name(), type.name(), type.place());
            for (Field field : type.ownFields()) {
                require(field.name(), field.key(), field.place());
                Optional.ofNullable(field.crossCheck())
                        .ifPresent(check -> require(check.remedy(), "@Holds", field.place()));
            }
        }
        program.requirements()
                .forEach(requirement -> require(
                        requirement.title(),
                        requirement.check(),
                        requirement.demand().place()));
        pack.rules().forEach(this::checkMessages);
        program.symbols().all().stream()
                .filter(symbol -> symbol.input() == null && symbol.type().isScalar() && lacksOne(symbol.label()))
                .forEach(symbol -> problems.add(
                        "missing-text",
                        symbol.definitions().get(0).call().place(),
                        "符号 %s 缺少中英文名称。请在 symbols.csv 中补上一行。",
                        "The symbol %s lacks its Chinese or English name. Add a row to symbols.csv.",
                        symbol.name()));
    }

    private void checkMessages(Rule rule) {
        rule.calls(Call.Let.class)
                .forEach(let ->
                        Optional.ofNullable(let.assumption()).ifPresent(text -> require(text, "assume", let.place())));
        rule.calls(Call.Condition.class)
                .forEach(each -> Optional.ofNullable(each.message())
                        .ifPresent(
                                message -> require(message.text(), each.effect().call(), each.place())));
        rule.calls(Call.Demand.class)
                .forEach(each -> Optional.ofNullable(each.title())
                        .ifPresent(title -> require(title.text(), each.check(), each.place())));
    }

    private void require(Text text, String what, Place place) {
        if (lacksOne(text)) {
            problems.add(
                    "missing-text",
                    place,
                    "%s 缺少中文或英文说明。请补全 zh 和 en。",
                    "%s lacks its Chinese or its English text. Give both zh and en.",
                    what);
        }
    }

    private static boolean lacksOne(Text text) {
        return text.zh().isBlank() || text.en().isBlank();
    }
}
