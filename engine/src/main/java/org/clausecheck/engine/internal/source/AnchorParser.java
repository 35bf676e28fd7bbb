package org.clausecheck.engine.internal.source;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.NodeEvent;

/** Jackson's YAML parser, made to tell the anchor of every value. On its own it reads an alias as plain text. */
final class AnchorParser extends YAMLParser {
    private static final YAMLFactory FACTORY = new Factory();

    private AnchorParser(
            IOContext context, int parserFeatures, int formatFeatures, LoaderOptions options, Reader reader) {
        super(context, parserFeatures, formatFeatures, options, null, reader);
    }

    static JsonParser of(String text) throws IOException {
        return FACTORY.createParser(new StringReader(text));
    }

    /** The anchor that the current value carries, or names if it is an alias. */
    @Nullable
    String anchor() {
        return _lastEvent instanceof NodeEvent node ? node.getAnchor() : null;
    }

    private static final class Factory extends YAMLFactory {
        private static final long serialVersionUID = 1L;

        @Override
        protected YAMLParser _createParser(Reader reader, IOContext context) {
            LoaderOptions options = new LoaderOptions();
            options.setCodePointLimit(Integer.MAX_VALUE);
            return new AnchorParser(context, _parserFeatures, _yamlParserFeatures, options, reader);
        }
    }
}
