package org.clausecheck.app.design;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.clausecheck.app.report.Json;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Standard;
import org.clausecheck.engine.DesignDocument;
import org.clausecheck.engine.InputModel;
import org.clausecheck.engine.input.Bounds;
import org.clausecheck.engine.input.Constraint;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.input.Field;

/** The JSON Schema of a standard's design files, for editors that complete and check as one types. */
public record DesignSchema(InputModel model, Language language, Json json) {
    private static final List<String> WORD = List.of("string", "number", "null");

    public void write() {
        Standard main = model.standards().get(0);
        json.object(null, () -> {
            json.put("$schema", "https://json-schema.org/draft/2020-12/schema");
            json.put("title", main.title().in(language));
            json.put("type", "object");
            json.strings("required", List.of("format", "standard"));
            json.put("additionalProperties", false);
            json.object("properties", () -> {
                json.object("format", () -> json.put("const", Integer.parseInt(DesignDocument.FORMAT)));
                json.object("standard", () -> json.put("const", main.id()));
                json.object("also", () -> json.strings("type", List.of("array", "string", "null")));
                Stream.of("name", "note").forEach(key -> json.object(key, () -> json.strings("type", WORD)));
                json.object("none", () -> json.strings("type", List.of("array", "string")));
                json.object("details", () -> json.put("type", "object"));
                json.object("building", () -> anyOf(model.base(Family.BUILDING)));
                Family.LISTED.forEach(family ->
                        json.object(family.section(), () -> listOf(() -> anyOf(model.base(family)))));
            });
            json.object(
                    "$defs",
                    () -> model.types().stream()
                            .filter(type -> !type.isAbstract())
                            .forEach(type -> json.object(type.name(), () -> define(type))));
        });
    }

    private void anyOf(FactType type) {
        List<FactType> options = model.concrete(type);
        if (options.isEmpty()) {
            json.object("not", () -> {});
        } else {
            json.objects("anyOf", options, option -> json.put("$ref", "#/$defs/" + option.name()));
        }
    }

    private void listOf(Runnable item) {
        json.strings("type", List.of("array", "null"));
        json.object("items", item);
    }

    /** Nothing is required, since a detail may give it. */
    private void define(FactType type) {
        json.put("title", type.named().name().in(language));
        json.strings("type", List.of("object", "null"));
        json.put("additionalProperties", false);
        json.object("properties", () -> {
            json.object("type", () -> json.put("const", type.key()));
            Stream.of("id", "note", "source", "caution")
                    .forEach(key -> json.object(key, () -> json.strings("type", WORD)));
            Stream.of("use", "storeys")
                    .forEach(key -> json.object(key, () -> json.strings("type", List.of("array", "string", "number"))));
            json.object("byStorey", () -> json.object("additionalProperties", () -> anyOf(type)));
            model.writableOn(type)
                    .forEach(field -> field.keys().forEach(key -> json.object(key, () -> property(field))));
        });
    }

    private void property(Field field) {
        json.put("title", field.name().in(language));
        if (!field.meaning().help().isEmpty()) {
            json.put("$comment", field.meaning().help().in(language));
        }
        if (field.isList() && (field.kind() == Field.Kind.PART || field.fewestItems() > 1)) {
            items(field);
        } else if (field.isList()) {
            json.objects("anyOf", List.<Runnable>of(() -> items(field), () -> value(field)), Runnable::run);
        } else {
            value(field);
        }
    }

    private void items(Field list) {
        listOf(() -> value(list));
        // An owner that lists none of the parts that it spreads is its own single one.
        if (list.fewestItems() > (list.has(Field.Trait.SPREAD) ? 1 : 0)) {
            json.put("minItems", list.fewestItems());
        }
        if (list.mostItems() < Integer.MAX_VALUE) {
            json.put("maxItems", list.mostItems());
        }
    }

    private void bound(String keyword, String limit) {
        if (!limit.isEmpty()) {
            json.put(keyword, new BigDecimal(limit));
        }
    }

    private void value(Field field) {
        switch (field.kind()) {
            case PART -> anyOf(model.type(field.target()));
            case BOOLEAN -> {
                json.strings("type", List.of("boolean", "string", "null"));
                field.constraint(Constraint.Kind.ASSERT_TRUE)
                        .ifPresent(any -> json.object("not", () -> json.put("const", false)));
                field.constraint(Constraint.Kind.ASSERT_FALSE)
                        .ifPresent(any -> json.object("not", () -> json.put("const", true)));
            }
            case REFERENCE -> json.strings("type", WORD);
            case CHOICE ->
                json.objects(
                        "anyOf",
                        List.<Runnable>of(
                                () -> json.strings(
                                        "enum",
                                        model.choiceOf(field).options().stream()
                                                .flatMap(option -> Stream.concat(
                                                        Stream.of(
                                                                option.key(),
                                                                option.label().zh(),
                                                                option.label().en()),
                                                        option.aliases().stream()))
                                                .distinct()
                                                .toList()),
                                () -> json.strings("type", List.of("number", "null"))),
                        Runnable::run);
            case NUMBER, INTEGER -> {
                json.strings("type", WORD);
                json.put("description", field.unit().symbol());
                Bounds bounds = field.bounds();
                bound(bounds.withMax() ? "maximum" : "exclusiveMaximum", bounds.max());
                bound(bounds.withMin() ? "minimum" : "exclusiveMinimum", bounds.min());
                // Validators divide in binary, so only whole numbers can be asked of them.
                field.constraint(Constraint.Kind.DIGITS)
                        .filter(digits -> digits.count("fraction", 0) == 0)
                        .ifPresent(digits -> json.put("multipleOf", 1));
            }
        }
    }
}
