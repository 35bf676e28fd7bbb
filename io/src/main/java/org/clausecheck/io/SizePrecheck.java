package org.clausecheck.io;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.RefusedException;
import org.slf4j.LoggerFactory;

/**
 * Streams through a JSON or YAML file that may not fit in memory, keeping nothing. One that is over a limit is then
 * refused for that, and its user is not sent for more memory first.
 */
public final class SizePrecheck {
    /** A file that takes less of the heap than this reaches any limit before it fills the rest. */
    private static final int SAFE_FRACTION = 12;

    private SizePrecheck() {}

    /** {@code name} stands for the file in messages, and its ending tells JSON from YAML. */
    public static void ifLarge(Path file, String name) {
        try {
            long size = Files.size(file);
            Limit.FILE_MEGABYTES.require(Limit.megabytes(size), Place.of(name));
            if (size > Runtime.getRuntime().maxMemory() / SAFE_FRACTION) {
                // Counting needs only the punctuation, so GBK may be misread.
                try (Reader text = new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8);
                        JsonParser parser = TreeReader.isJson(name)
                                ? TreeReader.JSON.createParser(text)
                                : AnchorParser.of(text, name)) {
                    count(parser, name);
                }
            }
        } catch (StreamConstraintsException endless) {
            throw new RefusedException(List.of(Limit.TEXT.exceededAt(Place.of(name))));
        } catch (IOException malformed) {
            LoggerFactory.getLogger(SizePrecheck.class).debug("Reading {} will say what is wrong with it", name);
        }
    }

    private static void count(JsonParser parser, String name) throws IOException {
        long values = 0;
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            values += token.isScalarValue() || token.isStructStart() ? 1 : 0;
            require(Limit.VALUES, values, parser, name);
            require(Limit.ITEMS, parser.getParsingContext().getEntryCount(), parser, name);
            require(Limit.DEPTH, parser.getParsingContext().getNestingDepth() - 1L, parser, name);
            // A misread character may count as two.
            require(Limit.TEXT, parser.getTextLength() / 2, parser, name);
        }
    }

    private static void require(Limit limit, long count, JsonParser parser, String name) {
        if (count > limit.most()) {
            JsonLocation at = parser.currentTokenLocation();
            limit.require(count, new Place(name, at.getLineNr(), at.getColumnNr()));
        }
    }
}
