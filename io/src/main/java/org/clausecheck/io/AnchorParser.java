package org.clausecheck.io;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.RefusedException;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.NodeEvent;

/** Jackson's YAML parser, made to tell the anchor of every value. On its own it reads an alias as plain text. */
final class AnchorParser extends YAMLParser {
    private static final YAMLFactory FACTORY = new Factory();

    private final Metered text;

    private AnchorParser(
            IOContext context, int parserFeatures, int formatFeatures, LoaderOptions options, Reader reader) {
        super(context, parserFeatures, formatFeatures, options, null, reader);
        this.text = (Metered) reader;
    }

    static JsonParser of(Reader text, String file) throws IOException {
        return FACTORY.createParser(new Metered(text, file));
    }

    @Override
    public @Nullable JsonToken nextToken() throws IOException {
        text.unbroken = 0;
        return super.nextToken();
    }

    /** The anchor that the current value carries, or names if it is an alias. */
    @Nullable
    String anchor() {
        return _lastEvent instanceof NodeEvent node ? node.getAnchor() : null;
    }

    /** Stops at an endless word or comment, over which SnakeYAML would take quadratic time. */
    private static final class Metered extends java.io.FilterReader {
        /** With room for escapes and for the parser's reading ahead. */
        private static final int LONGEST = 8 * Limit.TEXT.most();

        private final String file;
        private int line = 1;
        /** Characters read since the last token or line end. */
        private int unbroken;

        Metered(Reader text, String file) {
            super(text);
            this.file = file;
        }

        @Override
        public int read(char[] buffer, int from, int length) throws IOException {
            int count = super.read(buffer, from, length);
            for (int i = from; i < from + count; i++) {
                unbroken++;
                if (buffer[i] == '\n') {
                    line++;
                    unbroken = 0;
                }
            }
            if (unbroken > LONGEST) {
                throw new RefusedException(List.of(Limit.TEXT.exceededAt(new Place(file, line, 0))));
            }
            return count;
        }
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
