package org.clausecheck.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.RefusedException;
import org.slf4j.LoggerFactory;

/** The text of a file, with line ends as LF whatever they were. */
public record SourceText(String file, String text) {
    private static final int PIECE = 1 << 18;

    public static SourceText read(Path path) {
        return decode(path.toString(), bytesOf(path));
    }

    /** As {@link #read}, within the smaller limit on the files of a pack. */
    public static SourceText readRuleFile(Path path) {
        try {
            Limit.RULE_FILE_MEGABYTES.require(Limit.megabytes(Files.size(path)), Place.of(path.toString()));
        } catch (IOException unreadable) {
            LoggerFactory.getLogger(SourceText.class).debug("Reading {} will say what is wrong with it", path);
        }
        return read(path);
    }

    public static byte[] bytesOf(Path path) {
        Place place = Place.of(path.toString());
        try {
            Limit.FILE_MEGABYTES.require(Limit.megabytes(Files.size(path)), place);
            if (Files.isRegularFile(path)) {
                return inPieces(path);
            }
            // A pipe tells no size, and may never end.
            try (InputStream in = Files.newInputStream(path)) {
                byte[] bytes = in.readNBytes((Limit.FILE_MEGABYTES.most() << 20) + 1);
                Limit.FILE_MEGABYTES.require(Limit.megabytes(bytes.length), place);
                return bytes;
            }
        } catch (NoSuchFileException missing) {
            throw Problems.refusal("unreadable", place, "找不到该文件。请核对路径。", "There is no such file. Check the path.");
        } catch (IOException failure) {
            Optional<StorageTrouble> trouble = StorageTrouble.of(failure);
            if (trouble.isPresent()) {
                throw new RefusedException("unreadable", place, trouble.get().text());
            }
            throw Problems.refusal(
                    "unreadable",
                    place,
                    "无法读取（%s）。请确认它是文件、有读取权限且未被占用。",
                    "It cannot be read (%s). Check that it is a file, may be read, and is not locked.",
                    String.valueOf(failure.getMessage()));
        }
    }

    /** Read at once, a file would first be copied whole into native memory. */
    private static byte[] inPieces(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = new byte[(int) Files.size(file)];
            int filled = 0;
            int read;
            do {
                read = in.readNBytes(bytes, filled, Math.min(PIECE, bytes.length - filled));
                filled += read;
            } while (read > 0);
            // It may have changed since its size was taken.
            return filled == bytes.length && in.read() < 0 ? bytes : Files.readAllBytes(file);
        }
    }

    /** Takes UTF-8 or UTF-16, with or without a mark, and else GB 18030, which includes the GBK of Chinese Windows. */
    public static SourceText decode(String file, byte[] bytes) {
        Limit.FILE_MEGABYTES.require(Limit.megabytes(bytes.length), Place.of(file));
        for (String charset : Encodings.candidates(bytes)) {
            try {
                String text = strictly(bytes, Charset.forName(charset));
                if (text.indexOf('\0') < 0) {
                    String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
                    return new SourceText(
                            file,
                            unmarked.indexOf('\r') < 0
                                    ? unmarked
                                    : unmarked.replace("\r\n", "\n").replace('\r', '\n'));
                }
            } catch (CharacterCodingException notThisOne) {
                LoggerFactory.getLogger(SourceText.class).debug("{} is not {}", file, charset);
            }
        }
        throw Problems.refusal(
                "encoding",
                Place.of(file),
                "不是 UTF-8、UTF-16 或 GBK 编码的文本。请另存为 UTF-8 文本。",
                "It is not text in UTF-8, UTF-16 or GBK. Save it as UTF-8 text.");
    }

    /** The line and column of an offset into the text. */
    public Place placeOf(int offset) {
        int line = 1;
        int lineStart = 0;
        for (int end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) {
            line++;
            lineStart = end + 1;
        }
        return new Place(file, line, offset - lineStart + 1);
    }

    /** The lenient way needs no buffer of twice the file's size, and is right unless it had to replace something. */
    private static String strictly(byte[] bytes, Charset charset) throws CharacterCodingException {
        String text = new String(bytes, charset);
        return text.indexOf('\uFFFD') < 0
                ? text
                : charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    }
}
