package org.clausecheck.app.cli;

import java.io.IOException;

/** A bar on one line of a terminal, and nothing anywhere else. It uses no escape codes, which old Windows consoles lack. */
final class Progress {
    private static final int WIDTH = 30;

    private final Terminal terminal;
    private final int total;
    private int drawn;

    Progress(Terminal terminal, int total) {
        this.terminal = terminal;
        this.total = total;
    }

    void show(int done) throws IOException {
        int filled = (int) ((long) WIDTH * done / total);
        String bar = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + "/" + total;
        write("\r" + bar);
        drawn = bar.length();
    }

    void clear() throws IOException {
        write("\r" + " ".repeat(drawn) + "\r");
    }

    private void write(String text) throws IOException {
        if (terminal.watched()) {
            terminal.err().write(text.getBytes(terminal.errCharset()));
        }
    }
}
