package org.clausecheck.app.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code clausecheck completion}. */
@Command(name = "completion", description = "Prints the script that completes commands and options in bash and zsh.")
final class CompletionCommand implements Callable<Integer> {
    /** The values of an enum, which picocli lists in capitals. */
    private static final Pattern VALUES = Pattern.compile("(?<=_args=)\\(.*\\)");

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        String script = VALUES.matcher(
                        AutoComplete.bash(spec.root().name(), spec.root().commandLine()))
                .replaceAll(values -> Matcher.quoteReplacement(values.group().toLowerCase(Locale.ROOT)));
        Main.of(spec).terminal().out().write(script.replace("\r\n", "\n").getBytes(StandardCharsets.UTF_8));
        return Exit.CLEAN;
    }
}
