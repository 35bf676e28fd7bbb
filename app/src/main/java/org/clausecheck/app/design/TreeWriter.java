package org.clausecheck.app.design;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.clausecheck.domain.Tree;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.emitter.Emitter;
import org.yaml.snakeyaml.events.DocumentEndEvent;
import org.yaml.snakeyaml.events.DocumentStartEvent;
import org.yaml.snakeyaml.events.ImplicitTuple;
import org.yaml.snakeyaml.events.MappingEndEvent;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.events.SequenceEndEvent;
import org.yaml.snakeyaml.events.SequenceStartEvent;
import org.yaml.snakeyaml.events.StreamEndEvent;
import org.yaml.snakeyaml.events.StreamStartEvent;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** Writes a design's tree as JSON or YAML, every value as it was typed. */
final class TreeWriter {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d{0,14}[1-9])?");
    private static final Pattern NUMERAL = Pattern.compile("[-+]?(\\d+|0o\\d+|[\\d.]+[eE][-+]?\\d+)");
    private static final Resolver RESOLVER = new Resolver();
    private static final Set<String> NAMES = Set.of("id", "storey", "name");
    /** A list item with more keys than this takes a line for each. */
    private static final int KEYS_ON_A_LINE = 8;

    private TreeWriter() {}

    static void json(Tree.Mapping design, OutputStream out) throws IOException {
        try (JsonGenerator json = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build()
                .createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter(" ", "\n")));
            write("", design, json);
            json.writeRaw('\n');
        }
    }

    static void yaml(Tree.Mapping design, OutputStream out) throws IOException {
        DumperOptions options = new DumperOptions();
        options.setWidth(Integer.MAX_VALUE);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        Emitter yaml = new Emitter(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)), options);
        yaml.emit(new StreamStartEvent(null, null));
        yaml.emit(new DocumentStartEvent(null, null, false, null, null));
        write(design, false, yaml);
        yaml.emit(new DocumentEndEvent(null, null, false));
        yaml.emit(new StreamEndEvent(null, null));
    }

    private static void write(String key, Tree tree, JsonGenerator json) throws IOException {
        if (tree instanceof Tree.Mapping mapping) {
            json.writeStartObject();
            for (Map.Entry<String, Tree> entry : mapping.entries().entrySet()) {
                json.writeFieldName(entry.getKey());
                write(entry.getKey(), entry.getValue(), json);
            }
            json.writeEndObject();
        } else if (tree instanceof Tree.Sequence list) {
            json.writeStartArray();
            for (Tree item : list.items()) {
                write(key, item, json);
            }
            json.writeEndArray();
        } else if (tree.isBlank()) {
            json.writeNull();
        } else if (tree instanceof Tree.Scalar scalar
                && !NAMES.contains(key)
                && (NUMBER.matcher(scalar.text()).matches()
                        || Set.of("true", "false").contains(scalar.text()))) {
            json.writeRawValue(scalar.text());
        } else {
            json.writeString(((Tree.Scalar) tree).text());
        }
    }

    private static void write(Tree tree, boolean inList, Emitter yaml) throws IOException {
        if (tree instanceof Tree.Mapping mapping) {
            boolean oneLine = inList
                    && mapping.entries().size() <= KEYS_ON_A_LINE
                    && allScalars(mapping.entries().values());
            yaml.emit(new MappingStartEvent(
                    null,
                    null,
                    true,
                    null,
                    null,
                    oneLine ? DumperOptions.FlowStyle.FLOW : DumperOptions.FlowStyle.BLOCK));
            for (Map.Entry<String, Tree> entry : mapping.entries().entrySet()) {
                scalar(entry.getKey(), yaml);
                write(entry.getValue(), false, yaml);
            }
            yaml.emit(new MappingEndEvent(null, null));
        } else if (tree instanceof Tree.Sequence list) {
            yaml.emit(new SequenceStartEvent(
                    null,
                    null,
                    true,
                    null,
                    null,
                    allScalars(list.items()) ? DumperOptions.FlowStyle.FLOW : DumperOptions.FlowStyle.BLOCK));
            for (Tree item : list.items()) {
                write(item, true, yaml);
            }
            yaml.emit(new SequenceEndEvent(null, null));
        } else {
            scalar(((Tree.Scalar) tree).text(), yaml);
        }
    }

    private static boolean allScalars(Collection<Tree> trees) {
        return trees.stream().allMatch(Tree.Scalar.class::isInstance);
    }

    private static void scalar(String text, Emitter yaml) throws IOException {
        // Other programs would read NO as false, 1.10 as 1.1 and 010 as 8.
        boolean readsAsAnother = !text.isEmpty()
                && !NUMBER.matcher(text).matches()
                && !Set.of("true", "false").contains(text)
                && (NUMERAL.matcher(text).matches()
                        || !RESOLVER.resolve(NodeId.scalar, text, true).equals(Tag.STR));
        yaml.emit(new ScalarEvent(
                null,
                null,
                new ImplicitTuple(true, true),
                text.isEmpty() ? "null" : text,
                null,
                null,
                readsAsAnother ? DumperOptions.ScalarStyle.DOUBLE_QUOTED : DumperOptions.ScalarStyle.PLAIN));
    }
}
