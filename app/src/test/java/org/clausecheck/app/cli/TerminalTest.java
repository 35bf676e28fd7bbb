package org.clausecheck.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
    @ParameterizedTest
    @CsvSource({
        "Windows 11, sun.stdout.encoding=ms936 sun.stderr.encoding=ms936, true, x-mswin-936, x-mswin-936, true",
        "Windows 11, sun.stderr.encoding=ms936, false, UTF-8, x-mswin-936, true",
        "Windows 11, sun.stdout.encoding=cp65001 sun.stderr.encoding=UTF-8, true, UTF-8, UTF-8, true",
        "Windows 11, '', false, UTF-8, UTF-8, false",
        "Windows 11, stdout.encoding=GBK stderr.encoding=GBK, true, GBK, GBK, true",
        "Windows 11, stdout.encoding=GBK stderr.encoding=GBK, false, UTF-8, GBK, false",
        "Linux, sun.stdout.encoding=ANSI_X3.4-1968, true, UTF-8, UTF-8, false"
    })
    void onlyAWindowsConsoleHasItsOwnCodePage(
            String os, String encodings, boolean console, Charset out, Charset err, boolean watched)
            throws IOException {
        Properties system = new Properties();
        system.load(new StringReader(encodings.replace(' ', '\n')));
        system.setProperty("os.name", os);
        OutputStream none = OutputStream.nullOutputStream();
        assertThat(Terminal.of(none, none, system, console)).isEqualTo(new Terminal(none, none, out, err, watched));
    }
}
