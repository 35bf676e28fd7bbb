package org.clausecheck.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.Text;

/** What kept a file from being read or written, where it is something that the user can mend. */
public enum StorageTrouble {
    FULL(
            "no space left|not enough space|disk (is )?full|quota exceeded|file too large|SQLITE_FULL|空间不足|没有空间|磁盘已满|磁盘限额|文件过大",
            "磁盘已满，或已达到配额。请清理磁盘或改存到别的磁盘，然后重试。",
            "The disk is full, or a quota is reached. Free some space or use another disk, and try again."),
    /** All that SQLite says of a quota, or of no room for its index. */
    REFUSING(
            "SQLITE_IOERR",
            "磁盘拒绝写入，多半是磁盘已满或达到配额。请清理磁盘，然后重试。",
            "The disk refuses to write, most likely as it is full or a quota is reached. Free some space, and try again."),
    LOCKED(
            "used by another process|another process has locked|user-mapped section|resource busy|file busy|SQLITE_BUSY|SQLITE_LOCKED|另一个程序|另一进程|正在使用|资源忙",
            "文件正被其他程序使用（已锁定）。请关闭打开它的程序，如 Excel、WPS 或备份软件，然后重试。",
            "The file is in use by another program, which has locked it. Close that program, such as Excel, WPS or a backup tool, and try again."),
    DENIED(
            "AccessDeniedException|access is denied|permission denied|read-only file system|SQLITE_READONLY|拒绝访问|权限不够|只读文件系统",
            "没有权限，或文件是只读的，或它正被 Excel、WPS 等程序打开而锁定。请关闭该程序，或另选位置。",
            "Access is denied: the file is read-only or not yours, or in use and locked by a program such as Excel or WPS. Close that, or choose another place.");

    private static final int DEEPEST_CAUSE = 20;

    private final String signs;
    private final String zh;
    private final String en;

    /** Java tells these apart only by the system's own words, which on Chinese Windows are Chinese. */
    StorageTrouble(String signs, String zh, String en) {
        this.signs = signs;
        this.zh = zh;
        this.en = en;
    }

    public static Optional<StorageTrouble> of(Throwable failure) {
        // Without the paths, which are the user's own words.
        String said = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .filter(cause -> (cause instanceof IOException && cause.getCause() == null)
                        || cause instanceof java.sql.SQLException)
                .map(cause -> cause instanceof FileSystemException refused
                        ? cause.getClass().getSimpleName() + " " + refused.getReason()
                        : String.valueOf(cause.getMessage()))
                .collect(Collectors.joining("\n"));
        return Stream.of(values())
                .filter(trouble -> Pattern.compile(trouble.signs, Pattern.CASE_INSENSITIVE)
                        .matcher(said)
                        .find())
                .findFirst();
    }

    public Text text() {
        return new Text(zh, en);
    }
}
