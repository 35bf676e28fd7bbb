package org.clausecheck.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clausecheck.app.design.DesignFile;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.io.AtomicFile;
import org.clausecheck.io.FileNames;
import org.clausecheck.io.Problems;
import org.clausecheck.io.StagedOutput;
import org.clausecheck.io.StorageTrouble;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Writes the file that {@code -o} names: never over its input, and leaving an earlier file as it was if writing fails. */
final class OutputFile {
    private OutputFile() {}

    /** A report never replaces a design. */
    static void writeReport(Path file, Path input, AtomicFile.Content content) {
        write(file, input, content, false);
    }

    /** Returns the backup of the file that it replaced, if there was one. */
    static Optional<Path> writeDesign(Path file, @Nullable Path input, AtomicFile.Content content) {
        boolean replaces = Files.isRegularFile(file) && file.toFile().length() > 0;
        write(
                file,
                input,
                out -> {
                    content.writeTo(out);
                    out.flush();
                    if (replaces) {
                        backUp(file);
                    }
                },
                true);
        return Optional.of(backupOf(file, "")).filter(backup -> replaces);
    }

    private static void write(Path file, @Nullable Path input, AtomicFile.Content content, boolean isDesign) {
        Place place = Place.of(file.toString());
        try {
            if (Files.isDirectory(file) || (input != null && Files.exists(file) && Files.isSameFile(file, input))) {
                throw Problems.refusal(
                        "output",
                        place,
                        "这是目录或输入文件本身。请为 -o 另选文件名。",
                        "This is a folder, or the input itself. Give -o another name.");
            } else if (!isDesign && DesignFile.isDesign(file)) {
                throw Problems.refusal(
                        "output",
                        place,
                        "这是一份设计文件（或打不开的工作簿），报告不会覆盖它。请为 -o 另选文件名。",
                        "This is a design, or a workbook that cannot be opened, and a report never replaces one. Give -o another name.");
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or a pipe cannot be replaced by renaming.
                AtomicFile.writeInPlace(file, content);
            } else {
                AtomicFile.write(file, content);
            }
        } catch (IOException | RuntimeException failure) {
            Optional<StorageTrouble> trouble = StorageTrouble.of(failure);
            if (failure instanceof RuntimeException other
                    && trouble.isEmpty()
                    && !(other instanceof UncheckedIOException)) {
                throw other;
            }
            LoggerFactory.getLogger(OutputFile.class).debug("Writing failed", failure);
            throw Problems.refusal(
                    "output",
                    place,
                    "无法写入，原有文件未改动。%s",
                    "It cannot be written, and any earlier file is unchanged. %s",
                    trouble.map(StorageTrouble::text)
                            .orElseGet(() -> Files.isDirectory(
                                            requireNonNull(file.toAbsolutePath().getParent()))
                                    ? new Text(
                                            "请确认磁盘可写、空间足够，且文件未被其他程序打开。",
                                            "Check that the disk is writable and has room, and that no program has the file open.")
                                    : new Text("它所在的目录不存在。请先建立目录。", "Its folder does not exist. Make that first.")));
        }
    }

    /** The newest is always NAME.bak. The one that had that name takes the next number, so that none is ever overwritten. */
    private static void backUp(Path file) throws IOException {
        Path newest = backupOf(file, "");
        try (StagedOutput copy = StagedOutput.file(newest)) {
            try (OutputStream out = Files.newOutputStream(copy.path())) {
                Files.copy(file, out);
            }
            if (Files.exists(newest, java.nio.file.LinkOption.NOFOLLOW_LINKS)) {
                Files.move(newest, backupOf(file, "." + (lastNumberOf(file) + 1)));
            }
            copy.finish();
        }
    }

    private static int lastNumberOf(Path file) throws IOException {
        Pattern numbered =
                Pattern.compile(Pattern.quote(FileNames.of(file)) + "\\.(\\d{1,8})\\.bak", Pattern.CASE_INSENSITIVE);
        try (Stream<Path> siblings =
                Files.list(requireNonNull(file.toAbsolutePath().getParent()))) {
            return siblings.map(sibling -> numbered.matcher(FileNames.of(sibling)))
                    .filter(Matcher::matches)
                    .mapToInt(name -> Integer.parseInt(name.group(1)))
                    .max()
                    .orElse(0);
        }
    }

    private static Path backupOf(Path file, String number) {
        return file.resolveSibling(FileNames.of(file) + number + ".bak");
    }
}
