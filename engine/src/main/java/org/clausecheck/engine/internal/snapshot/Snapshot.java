package org.clausecheck.engine.internal.snapshot;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Reading;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.internal.check.Audit;
import org.clausecheck.engine.internal.formula.Keys;
import org.clausecheck.engine.internal.pack.Clause;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.engine.internal.pack.PackFolder;
import org.clausecheck.engine.internal.pack.PackReader;
import org.clausecheck.engine.internal.pack.Rule;
import org.clausecheck.engine.internal.pack.Stock;
import org.clausecheck.engine.internal.pack.SymbolName;
import org.clausecheck.engine.internal.schema.Choice;
import org.clausecheck.engine.internal.schema.Field;
import org.clausecheck.engine.internal.schema.Schema;
import org.clausecheck.engine.internal.source.Checksum;
import org.clausecheck.engine.internal.source.Problems;
import org.clausecheck.engine.internal.table.Table;

/**
 * A parsed pack, after a copy of the files that it was parsed from. It is used only for a folder whose files are those
 * byte for byte, and only by the release that wrote it, so an edit can never be overlooked.
 */
public final class Snapshot {
    private static final String HEAD = "clausecheck " + Audit.PRODUCT_VERSION + " snapshot 1\n";

    private Snapshot() {}

    public static byte[] of(PackFolder folder) throws IOException {
        List<Path> files = PackReader.filesOf(folder);
        byte[] sources = sources(folder, files);
        Pack pack = PackReader.read(folder);
        if (endOfSources(sources, folder, PackReader.filesOf(folder)) < 0) {
            throw new IOException(folder.own() + " changed while it was being read");
        }
        Encoder out = new Encoder(namesOf(files));
        out.write(List.of(pack.version(), pack.title(), pack.status(), pack.sha256()));
        out.write(pack.clauses().values());
        out.write(pack.readings().values());
        out.write(pack.symbolNames());
        out.write(pack.rules());
        writeSchema(pack, out);
        out.write(pack.tables().size());
        for (Table table : pack.tables().values()) {
            write(table, out);
        }
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        all.write(sources);
        all.write(out.bytes());
        all.write(ByteBuffer.allocate(Long.BYTES)
                .putLong(Checksum.of(all.toByteArray(), all.size()))
                .array());
        return all.toByteArray();
    }

    /** Empty if the snapshot is absent, damaged, or of other files than the folder's. */
    public static Optional<Pack> read(Path snapshot, PackFolder folder) {
        try {
            byte[] bytes = Files.readAllBytes(snapshot);
            List<Path> files = PackReader.filesOf(folder);
            int end = bytes.length - Long.BYTES;
            int start = end < 0 ? -1 : endOfSources(bytes, folder, files);
            return start >= 0 && ByteBuffer.wrap(bytes).getLong(end) == Checksum.of(bytes, end)
                    ? Optional.of(read(new Decoder(bytes, start, namesOf(files)), folder))
                    : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private static Pack read(Decoder in, PackFolder folder) {
        List<Object> manifest = in.next();
        Map<String, Clause> clauses = new LinkedHashMap<>();
        for (Clause clause : in.<List<Clause>>next()) {
            clauses.put(clause.id(), clause);
        }
        Map<String, Reading> readings = new LinkedHashMap<>();
        for (Reading reading : in.<List<Reading>>next()) {
            readings.put(reading.id(), reading);
        }
        List<SymbolName> symbolNames = in.next();
        List<Rule> rules = in.next();
        Stock stock = new Stock(new IdentityHashMap<>());
        Schema schema = readSchema(in, stock);
        Map<String, Table> tables = new LinkedHashMap<>();
        for (int left = in.next(); left > 0; left--) {
            Table table = readTable(in);
            tables.put(table.id(), table);
        }
        return new Pack(
                PackFolder.nameOf(folder.own()),
                folder,
                (String) manifest.get(0),
                (Text) manifest.get(1),
                (Text) manifest.get(2),
                (String) manifest.get(3),
                clauses,
                readings,
                symbolNames,
                schema,
                tables,
                rules,
                stock);
    }

    private static void writeSchema(Pack pack, Encoder out) throws IOException {
        out.write(pack.schema().choices().size());
        for (Choice choice : pack.schema().choices()) {
            out.write(choice.name());
            out.write(choice.options());
        }
        out.write(pack.schema().declarations());
        for (Schema.Declaration declaration : pack.schema().declarations()) {
            for (Field field : declaration.fields()) {
                out.write(pack.stock().stepsOf(field).stream()
                        .map(step -> portable(step, !field.isNumeric()))
                        .toList());
            }
        }
    }

    private static Schema readSchema(Decoder in, Stock stock) {
        Map<String, Choice> choices = new LinkedHashMap<>();
        for (int left = in.next(); left > 0; left--) {
            Choice choice = new Choice(in.next());
            in.<List<Choice.Option>>next().forEach(choice::add);
            choices.put(choice.name(), choice);
        }
        List<Schema.Declaration> declarations = in.next();
        for (Schema.Declaration declaration : declarations) {
            for (Field field : declaration.fields()) {
                stock.steps().put(field, local(in.next()));
            }
        }
        return new Schema(declarations, choices, Place.NOWHERE, Problems.discarded());
    }

    private static void write(Table table, Encoder out) throws IOException {
        for (Object part : List.of(
                table.id(),
                table.csv(),
                table.inputs(),
                table.outputs(),
                table.rows().size())) {
            out.write(part);
        }
        for (Table.Row row : table.rows()) {
            out.write(row.entries());
            out.write(IntStream.range(0, row.values().size())
                    .mapToObj(i ->
                            portable(row.values().get(i), table.outputs().get(i).holdsText()))
                    .toList());
            out.write(row.unsourced());
            out.write(row.place());
        }
    }

    private static Table readTable(Decoder in) {
        List<Table.Row> rows = new ArrayList<>();
        Table table = new Table(in.next(), in.next(), in.next(), in.next(), rows);
        for (int left = in.next(); left > 0; left--) {
            rows.add(new Table.Row(in.next(), local(in.next()), in.next(), in.next()));
        }
        return table;
    }

    /** The code of a choice differs from one process to the next, so its key is stored. */
    private static Object portable(double value, boolean isChoice) {
        return isChoice && !Double.isNaN(value) ? Keys.of(value) : (Object) value;
    }

    private static List<Double> local(List<Object> portable) {
        List<Double> values = new ArrayList<>(portable.size());
        for (Object value : portable) {
            values.add(value instanceof String key ? Keys.code(key) : (Double) value);
        }
        return values;
    }

    private static byte[] sources(PackFolder folder, List<Path> files) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        all.write((HEAD + files.size()).getBytes(StandardCharsets.UTF_8));
        for (Path file : files) {
            all.write(labelOf(file, folder));
            all.write(Files.readAllBytes(file));
        }
        return all.toByteArray();
    }

    /** Negative unless the snapshot begins with just these files. */
    private static int endOfSources(byte[] bytes, PackFolder folder, List<Path> files) throws IOException {
        int at = after((HEAD + files.size()).getBytes(StandardCharsets.UTF_8), bytes, 0);
        for (Path file : files) {
            // The label has the size, so a file is read only if it is as small as the one that shipped.
            at = at < 0 ? at : after(labelOf(file, folder), bytes, at);
            at = at < 0 ? at : after(Files.readAllBytes(file), bytes, at);
        }
        return at;
    }

    private static byte[] labelOf(Path file, PackFolder folder) throws IOException {
        return ("\0" + folder.relativeName(file) + "\0" + Files.size(file) + "\0").getBytes(StandardCharsets.UTF_8);
    }

    private static int after(byte[] expected, byte[] bytes, int at) {
        int end = at + expected.length;
        return end <= bytes.length && Arrays.equals(expected, 0, expected.length, bytes, at, end) ? end : -1;
    }

    private static List<String> namesOf(List<Path> files) {
        return files.stream().map(Path::toString).toList();
    }
}
