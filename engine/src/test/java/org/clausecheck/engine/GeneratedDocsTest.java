package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.Handling;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.io.SourceText;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The coverage table and the input reference are made from the packs. After a change of rules, run this with -Dregenerate. */
class GeneratedDocsTest {
    private static final String NOTICE = "<!-- Made from the rule packs by GeneratedDocsTest; do not edit. -->\n";
    private static final int CLAUSES_NAMED = 5;

    private static void assertCurrent(String name, String text) {
        Path file = Product.HOME.resolve("docs").resolve(name);
        if (System.getProperty("regenerate") != null) {
            Product.write(file, NOTICE + text);
        }
        assertThat(SourceText.read(file).text().equals(NOTICE + text))
                .as("docs/%s is current; else run mvn verify -Dregenerate", name)
                .isTrue();
    }

    private static String row(Object... cells) {
        return Stream.of(cells)
                .map(cell -> cell.toString().replace("|", "\\|").replace("*", "\\*"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    @Test
    void coverage() {
        List<Handling> handlings = List.of(Handling.values());
        StringBuilder text = new StringBuilder("""
                # Coverage

                Every clause of each standard is accounted for. A *checked* clause is decided from the design's inputs; a *derived* one gives
                values to others; a *manual* or *referred* one puts a question to the reviewer; an *informative* one requires nothing; an *absent*
                one is not in the text at hand. A *pending* clause is not encoded yet, and one that is *out* has nothing for the buildings that the pack is for.
                `clausecheck rules list ID` lists them, and `rules show ID CLAUSE` shows one.

                | Standard | Clauses | Checked | Derived | Manual | Referred | Informative | Absent | Pending | Out | Requirements | Readings | Examples | |
                |---|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|---|
                """);
        for (String id : Product.standards()) {
            Pack pack = ShippedPacks.LIBRARY.load(id).pack();
            List<Object> cells = new ArrayList<>(List.of(
                    "[" + id + "](standards/" + id + ".md)", pack.clauses().size()));
            handlings.forEach(handling -> cells.add(pack.clauses().values().stream()
                    .filter(clause -> clause.handling() == handling)
                    .count()));
            long requirements = pack.rules().stream()
                    .flatMap(rule -> rule.calls(Call.Demand.class).stream()
                            .filter(demand -> demand.kind() == Call.Kind.REQUIREMENT)
                            .map(demand -> rule.clause() + " " + demand.check()))
                    .distinct()
                    .count();
            cells.addAll(List.of(
                    requirements,
                    pack.readings().size(),
                    ShippedPacks.examples(id).size(),
                    "[inputs](inputs/" + id + ".md)"));
            text.append(row(cells.toArray()));
        }
        assertCurrent("coverage.md", text.append("""

                `clausecheck rules test` runs the examples. With `--mutate` it changes each constant and comparison of the rules in turn, and
                reports the changes that no example notices. The examples' expected values, like the readings, are model-labelled.
                """).toString());
    }

    @ParameterizedTest
    @MethodSource("org.clausecheck.testing.Product#standards")
    void inputs(String id) {
        InputModel model = Product.CHECKER.inputModel(id, List.of());
        StringBuilder text = new StringBuilder(
                "# Inputs of " + id
                        + "\n\nA key in bold is required. A bare number is read in the unit shown. [Design files](../design-file.md) explains the rest.\n");
        List<FactType> types = model.types().stream()
                .filter(type -> type.parent() != null && !type.ownFields().isEmpty())
                .sorted(Comparator.comparing(FactType::family))
                .toList();
        for (FactType type : types) {
            FactType parent = Stream.iterate(type.parent(), Objects::nonNull, FactType::parent)
                    .filter(types::contains)
                    .findFirst()
                    .orElse(null);
            text.append("\n## ")
                    .append(type.key())
                    .append("\n\n")
                    .append(type.named().name().en())
                    .append(" (")
                    .append(type.named().name().zh())
                    .append("): ")
                    .append(
                            type.isAbstract()
                                    ? "shared by other types"
                                    : type.family().section().isEmpty()
                                            ? "written inside its owner"
                                            : "under `" + type.family().section() + "`")
                    .append(
                            parent == null
                                    ? ""
                                    : "; also has the inputs of [" + parent.key() + "](#" + parent.key() + ")")
                    .append(".\n\n| Key | Name | 名称 | Value | Clauses |\n|---|---|---|---|---|\n");
            for (Field field : type.ownFields().stream()
                    .filter(model::isWanted)
                    .filter(each -> !each.has(Field.Trait.EXPORTED))
                    .toList()) {
                List<String> clauses = model.clausesOf(field);
                String line = row(
                        field.keys().stream().map(key -> "`" + key + "`").collect(Collectors.joining(" or ")),
                        field.name().en(),
                        field.name().zh(),
                        (field.isList() ? "list of " : "") + valueOf(field, model),
                        String.join(", ", clauses.subList(0, Math.min(CLAUSES_NAMED, clauses.size())))
                                + (clauses.size() > CLAUSES_NAMED ? "…" : ""));
                text.append(field.has(Field.Trait.REQUIRED) ? line.replaceFirst("`\\w+`", "**$0**") : line);
            }
        }
        assertCurrent("inputs/" + id + ".md", text.toString());
    }

    private static String valueOf(Field field, InputModel model) {
        return switch (field.kind()) {
            case BOOLEAN -> "true, false";
            case NUMBER, INTEGER ->
                field.unit().symbol().isEmpty() ? "number" : field.unit().symbol();
            case REFERENCE -> "id of " + model.type(field.target()).key();
            case PART ->
                model.concrete(model.type(field.target())).stream()
                        .map(FactType::key)
                        .collect(Collectors.joining(" or "));
            case CHOICE -> {
                List<String> keys = model.choiceOf(field).keys();
                yield keys.size() > 16 ? keys.get(0) + " to " + keys.get(keys.size() - 1) : String.join(", ", keys);
            }
        };
    }
}
