package org.clausecheck.app.review;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.clausecheck.domain.Text;

/** Limits on what the workbench takes in. */
public final class Uploads {
    public static final long LARGEST = 100L << 20;

    private Uploads() {}

    public static Rejection tooLarge() {
        return new Rejection(
                413,
                "文件超过 %d MB。请改存为 xlsx，或用命令行检查。",
                "The file is larger than %d MB. Save it as xlsx, or check it on the command line.",
                LARGEST >> 20);
    }

    /** Fails as soon as there is more. */
    public static InputStream limited(InputStream in, long most) throws IOException {
        return BoundedInputStream.builder()
                .setInputStream(in)
                .setMaxCount(most + 1)
                .setOnMaxCount((limit, count) -> {
                    throw tooLarge();
                })
                .get();
    }

    /** Someone's own words, which must be there if {@code what} is not empty. */
    static String words(String text, int longest, Text what) {
        if (text.length() > longest) {
            throw new Rejection(400, "文字超过 %d 个字符，请缩短。", "The text is longer than %d characters. Shorten it.", longest);
        } else if (text.isBlank() && !what.isEmpty()) {
            throw new Rejection(400, "请填写%s。", "Please give %s.", what);
        }
        return text.strip();
    }
}
