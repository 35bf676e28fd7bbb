package org.clausecheck.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StorageTroubleTest {

    @ParameterizedTest
    @CsvSource({
        "The process cannot access the file because it is being used by another process, LOCKED",
        "另一个程序正在使用此文件，进程无法访问。, LOCKED",
        "磁盘空间不足。, FULL",
        "There is not enough space on the disk, FULL"
    })
    void whatWindowsSaysIsUnderstood(String reason, StorageTrouble trouble) {
        assertThat(StorageTrouble.of(new UncheckedIOException(new FileSystemException("disk full.xlsx", null, reason))))
                .contains(trouble);
    }
}
