package org.clausecheck.app.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Text;
import org.clausecheck.io.StorageTrouble;
import org.slf4j.LoggerFactory;

/** Words whatever stopped a command, without a stack trace. */
final class Failure {
    private static final int DEEPEST_CAUSE = 20;

    private Failure() {}

    static List<Text> describe(Throwable failure) {
        if (failure instanceof RefusedException refused) {
            return Stream.concat(
                            refused.problems().stream()
                                    .map(problem -> new Text(problem.in(Language.ZH), problem.in(Language.EN))),
                            Stream.of(Text.of(
                                    "共 %d 处错误，未作任何判定。",
                                    "Nothing was judged. Errors: %d.",
                                    refused.problems().size())))
                    .toList();
        }
        LoggerFactory.getLogger(Failure.class).debug("Failed", failure);
        // Drools and other threads hand an error on inside an exception of their own.
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .toList();
        if (causes.stream().anyMatch(OutOfMemoryError.class::isInstance)) {
            long gigabytes = Math.max(2, 2 * (Runtime.getRuntime().maxMemory() >> 30) + 2);
            return List.of(Text.of(
                    "内存不足，未作任何判定。请设置 JAVA_OPTS=-Xmx%dg 后重试，或把工程分成几份检查。",
                    "Out of memory; nothing was judged. Set JAVA_OPTS=-Xmx%dg and try again, or split the project.",
                    gigabytes));
        }
        Optional<StorageTrouble> trouble = StorageTrouble.of(failure);
        if (trouble.isPresent()) {
            String file = causes.stream()
                    .filter(FileSystemException.class::isInstance)
                    .map(cause -> ((FileSystemException) cause).getFile() + ": ")
                    .findFirst()
                    .orElse("");
            return List.of(Text.of(
                    "%s读写失败，输出不完整。%s",
                    "%sReading or writing failed, so the output is not whole. %s",
                    file,
                    trouble.get().text()));
        }
        if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            return List.of(Text.of(
                    "读写失败，输出不完整：%s",
                    "Reading or writing failed, so the output is not whole: %s",
                    String.valueOf(causes.get(causes.size() - 1).getMessage())));
        }
        return List.of(Text.of(
                "内部错误，未作任何判定：%s。加 --verbose 可查看原因。",
                "Internal error; nothing was judged: %s. Add --verbose to see its cause.", failure));
    }
}
