package org.clausecheck.app.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.clausecheck.domain.Keyed;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.Step;
import org.jspecify.annotations.Nullable;

/** Streams JSON in UTF-8, the same bytes on every system. A null name stands for an element of an array. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    private final JsonGenerator generator;

    private interface Output {
        void write() throws IOException;
    }

    private Json(JsonGenerator generator) {
        this.generator = generator;
    }

    public static void write(OutputStream out, Consumer<Json> content) throws IOException {
        try (JsonGenerator generator = FACTORY.createGenerator(out)) {
            Separators separators = Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator("");
            generator.setPrettyPrinter(
                    new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            content.accept(new Json(generator));
            generator.writeRaw('\n');
        }
    }

    public void object(@Nullable String name, Runnable fields) {
        emit(name, () -> {
            generator.writeStartObject();
            fields.run();
            generator.writeEndObject();
        });
    }

    /** An array with an object for each item. */
    public <T> void objects(@Nullable String name, Collection<T> items, Consumer<T> fields) {
        array(name, items, item -> object(null, () -> fields.accept(item)));
    }

    public void strings(String name, Collection<String> items) {
        array(name, items, item -> put(null, item));
    }

    /** A string, number, boolean or null; an enum as its key. */
    public void put(@Nullable String name, @Nullable Object value) {
        emit(name, () -> generator.writeObject(value instanceof Keyed keyed ? keyed.key() : value));
    }

    public void steps(String name, List<Step> steps, Language language) {
        objects(name, steps, step -> {
            put("symbol", step.symbol());
            put("name", step.name().in(language));
            put("formula", step.formula());
            put("substituted", step.substituted());
            put("value", step.value());
            put("unit", step.unit());
            put("result", step.result().in(language));
            put("source", step.source());
            strings("conditions", step.conditions());
        });
    }

    public void place(Place place) {
        put("file", place.file());
        put("line", place.line());
        put("column", place.column());
    }

    public void problems(String name, List<Problem> problems, Language language) {
        objects(name, problems, problem -> {
            put("kind", problem.kind());
            place(problem.place());
            put("path", problem.path());
            put("message", problem.message().in(language));
        });
    }

    private <T> void array(@Nullable String name, Collection<T> items, Consumer<T> element) {
        emit(name, () -> {
            generator.writeStartArray();
            items.forEach(element);
            generator.writeEndArray();
        });
    }

    private void emit(@Nullable String name, Output value) {
        try {
            if (name != null) {
                generator.writeFieldName(name);
            }
            value.write();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
