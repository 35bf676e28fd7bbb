package org.clausecheck.engine.internal.snapshot;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clausecheck.domain.Force;
import org.clausecheck.domain.Handling;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Reading;
import org.clausecheck.domain.Stage;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.internal.unit.Unit;
import org.clausecheck.engine.internal.formula.Expr;
import org.clausecheck.engine.internal.formula.Operator;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.engine.internal.pack.Chain;
import org.clausecheck.engine.internal.pack.Clause;
import org.clausecheck.engine.internal.pack.Match;
import org.clausecheck.engine.internal.pack.Rule;
import org.clausecheck.engine.internal.pack.SymbolName;
import org.clausecheck.engine.internal.pack.Template;
import org.clausecheck.engine.internal.schema.Choice;
import org.clausecheck.engine.internal.schema.Field;
import org.clausecheck.engine.internal.schema.Schema;
import org.clausecheck.engine.internal.source.Csv;
import org.clausecheck.engine.internal.table.Column;
import org.clausecheck.engine.internal.table.Entry;
import org.jspecify.annotations.Nullable;

/**
 * Reads what {@link Encoder} wrote. It calls each constructor by name, as the reflection and method handles that a
 * serialisation library needs for records are slow in a cold JVM.
 */
final class Decoder {
    static final int NULL = 0;
    static final int TRUE = 1;
    static final int FALSE = 2;
    static final int INTEGER = 3;
    static final int DOUBLE = 4;
    static final int TEXT = 5;
    static final int PLACE = 6;
    static final int LIST = 7;
    static final int RECORD = 8;

    private final byte[] bytes;
    private final List<String> files;
    private final List<String> texts = new ArrayList<>();
    private int at;

    Decoder(byte[] bytes, int start, List<String> files) {
        this.bytes = bytes;
        this.at = start;
        this.files = files;
    }

    /** The type is the caller's to know. */
    @SuppressWarnings("TypeParameterUnusedInFormals")
    <T> T next() {
        return requireNonNull(maybe());
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private <T> @Nullable T maybe() {
        int tag = bytes[at++];
        Object value =
                switch (tag) {
                    case NULL -> null;
                    case TRUE, FALSE -> tag == TRUE;
                    case INTEGER -> count();
                    case DOUBLE -> number();
                    case TEXT -> text();
                    case PLACE -> new Place(files.get(count()), count(), count());
                    case LIST -> list();
                    default -> formula(text());
                };
        return (T) value;
    }

    private Object formula(String name) {
        return switch (name) {
            case "Expr$Num" -> new Expr.Num(next(), next(), next());
            case "Expr$Quoted" -> new Expr.Quoted(next(), next());
            case "Expr$Name" -> new Expr.Name(maybe(), next(), next());
            case "Expr$Negative" -> new Expr.Negative(next(), next());
            case "Expr$Not" -> new Expr.Not(next(), next());
            case "Expr$Binary" -> new Expr.Binary(Operator.valueOf(next()), next(), next(), next());
            case "Expr$Among" -> new Expr.Among(next(), next(), next());
            case "Expr$If" -> new Expr.If(next(), next(), next(), next());
            case "Expr$Apply" -> new Expr.Apply(next(), next(), next());
            case "Expr$Over" -> new Expr.Over(next(), next(), next(), next(), maybe(), next());
            case "Expr$With" -> new Expr.With(maybe(), next(), next());
            case "Expr$Definition" -> new Expr.Definition(next(), maybe(), next(), next());
            case "Text" -> new Text(next(), next());
            default -> rule(name);
        };
    }

    private Object rule(String name) {
        return switch (name) {
            case "Rule" -> new Rule(next(), next(), next(), next(), next(), next(), next(), next());
            case "Match" -> new Match(Match.Kind.valueOf(next()), next(), next(), next(), next());
            case "Chain" -> new Chain(next(), next(), next());
            case "Template" -> new Template(next(), map(), next());
            case "Call$Let" -> new Call.Let(next(), next(), maybe(), next());
            case "Call$Bind" -> new Call.Bind(next(), next(), next());
            case "Call$Sweep" -> new Call.Sweep(next(), next());
            case "Call$Condition" -> new Call.Condition(Call.Effect.valueOf(next()), next(), maybe(), next());
            case "Call$Demand" ->
                new Call.Demand(Call.Kind.valueOf(next()), Force.valueOf(next()), next(), maybe(), maybe(), next());
            case "Call$National" -> new Call.National(next(), next(), next(), next(), next());
            default -> register(name);
        };
    }

    private Object register(String name) {
        return switch (name) {
            case "Csv" -> new Csv(next(), next());
            case "Csv$Row" -> new Csv.Row(next(), next());
            case "Column" -> new Column(Column.Role.valueOf(next()), next(), unit(next()), next(), next());
            case "Entry$Band" -> new Entry.Band(next(), next(), next(), next());
            case "Entry$Options" -> Entry.Options.of(next(), next());
            case "Clause" -> new Clause(next(), Handling.valueOf(next()), Stage.valueOf(next()), next(), next());
            case "Reading" -> new Reading(next(), next(), next(), next());
            case "SymbolName" -> new SymbolName(next(), next(), anyUnit(maybe()), next(), next());
            case "Choice$Option" -> new Choice.Option(next(), next(), next(), next());
            case "Schema$Declaration" -> new Schema.Declaration(next(), next(), next(), next(), next(), next());
            case "Field$CrossCheck" -> new Field.CrossCheck(next(), next());
            case "Field" ->
                new Field(
                        next(),
                        next(),
                        next(),
                        Field.Kind.valueOf(next()),
                        next(),
                        unit(next()),
                        next(),
                        traits(),
                        next(),
                        next(),
                        maybe(),
                        next());
            default -> throw new IllegalStateException(name + " cannot be read back");
        };
    }

    private <V> Map<String, V> map() {
        List<String> keys = next();
        Iterator<V> values = this.<List<V>>next().iterator();
        Map<String, V> map = new LinkedHashMap<>();
        for (String key : keys) {
            map.put(key, values.next());
        }
        return map;
    }

    private Set<Field.Trait> traits() {
        Set<Field.Trait> traits = EnumSet.noneOf(Field.Trait.class);
        for (String name : this.<List<String>>next()) {
            traits.add(Field.Trait.valueOf(name));
        }
        return traits;
    }

    private static Unit unit(String symbol) {
        return Unit.parse(symbol).orElseThrow();
    }

    private static @Nullable Unit anyUnit(@Nullable String symbol) {
        return symbol == null ? null : unit(symbol);
    }

    private List<Object> list() {
        int size = count();
        List<Object> items = new ArrayList<>(size);
        while (items.size() < size) {
            items.add(next());
        }
        return items;
    }

    private String text() {
        int number = count();
        if (number == texts.size()) {
            int length = count();
            texts.add(new String(bytes, at, length, StandardCharsets.UTF_8));
            at += length;
        }
        return texts.get(number);
    }

    private double number() {
        long bits = 0;
        for (int i = 0; i < Double.BYTES; i++) {
            bits = bits << Byte.SIZE | (bytes[at++] & 0xFF);
        }
        return Double.longBitsToDouble(bits);
    }

    private int count() {
        int number = 0;
        for (int shift = 0; ; shift += 7) {
            number |= (bytes[at] & 0x7F) << shift;
            if (bytes[at++] >= 0) {
                return number;
            }
        }
    }
}
