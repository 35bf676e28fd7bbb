package org.clausecheck.engine.internal.snapshot;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.internal.unit.Unit;
import org.clausecheck.engine.internal.table.Entry;
import org.jspecify.annotations.Nullable;

/** Writes records, lists and plain values for {@link Decoder}. A text is written once, and by its number from then on. */
final class Encoder {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final DataOutputStream out = new DataOutputStream(bytes);
    private final Map<String, Integer> texts = new HashMap<>();
    private final List<String> files;

    /** A place is written with the position of its file among {@code files}, so that the folder may move. */
    Encoder(List<String> files) {
        this.files = files;
    }

    byte[] bytes() {
        return bytes.toByteArray();
    }

    void write(@Nullable Object value) throws IOException {
        if (value == null) {
            out.write(Decoder.NULL);
        } else if (value instanceof Boolean holds) {
            out.write(holds ? Decoder.TRUE : Decoder.FALSE);
        } else if (value instanceof Integer number) {
            out.write(Decoder.INTEGER);
            count(number);
        } else if (value instanceof Double number) {
            out.write(Decoder.DOUBLE);
            out.writeDouble(number);
        } else if (value instanceof String text) {
            out.write(Decoder.TEXT);
            text(text);
        } else if (value instanceof Place place) {
            out.write(Decoder.PLACE);
            count(files.indexOf(place.file()));
            count(place.line());
            count(place.column());
        } else if (value instanceof Collection<?> items) {
            out.write(Decoder.LIST);
            count(items.size());
            for (Object item : items) {
                write(item);
            }
        } else if (value instanceof Map<?, ?> map) {
            write(map.keySet());
            write(map.values());
        } else if (value instanceof Enum<?> constant) {
            write(constant.name());
        } else if (value instanceof Unit unit) {
            write(unit.symbol());
        } else {
            writeRecord((Record) value);
        }
    }

    private void writeRecord(Record value) throws IOException {
        out.write(Decoder.RECORD);
        text(value.getClass()
                .getName()
                .substring(value.getClass().getPackageName().length() + 1));
        if (value instanceof Entry.Options options) {
            // Without their codes, which differ from one process to the next.
            write(options.words());
            write(options.numbers());
            return;
        }
        for (RecordComponent component : value.getClass().getRecordComponents()) {
            try {
                write(component.getAccessor().invoke(value));
            } catch (ReflectiveOperationException hidden) {
                throw new IllegalStateException(component + " cannot be stored", hidden);
            }
        }
    }

    private void text(String text) throws IOException {
        Integer known = texts.putIfAbsent(text, texts.size());
        count(known == null ? texts.size() - 1 : known);
        if (known == null) {
            byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
            count(encoded.length);
            out.write(encoded);
        }
    }

    /** Seven bits to a byte, the last with its top bit clear. */
    private void count(int number) throws IOException {
        if (number < 0) {
            throw new IllegalStateException("A place lies outside the pack, or a count is negative");
        }
        int rest = number;
        for (; rest > 0x7F; rest >>>= 7) {
            out.write(rest | 0x80);
        }
        out.write(rest);
    }
}
