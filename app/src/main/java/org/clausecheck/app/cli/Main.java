package org.clausecheck.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.clausecheck.app.report.Page;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.engine.internal.check.Audit;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** {@code clausecheck}. */
@Command(
        name = "clausecheck",
        description = "Audits a structural design against a Chinese steel or composite standard, clause by clause.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        version = "clausecheck " + Audit.PRODUCT_VERSION,
        exitCodeOnExecutionException = Exit.REFUSED,
        subcommands = {
            CheckCommand.class,
            TemplateCommand.class,
            ImportCommand.class,
            ConvertCommand.class,
            SchemaCommand.class,
            RulesCommand.class
        })
public final class Main {
    private final Terminal terminal;

    @Option(
            names = "--lang",
            paramLabel = "zh|en",
            scope = ScopeType.INHERIT,
            description = "Language of reports and messages; by default the system's.")
    private Language language = Language.of(Locale.getDefault());

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] arguments) {
        System.exit(run(Terminal.ofProcess(), arguments));
    }

    public static int run(Terminal terminal, String... arguments) {
        Main main = new Main(terminal);
        try {
            return new CommandLine(main)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false)
                    .setOut(new PrintWriter(terminal.out(), true, terminal.charset()))
                    .setErr(new PrintWriter(terminal.err(), true, terminal.charset()))
                    .setExecutionExceptionHandler((failure, command, parsed) -> main.explain(failure))
                    .execute(arguments);
        } catch (RuntimeException | Error failure) {
            // Left to the JVM it would exit 1, which means a violation.
            return main.explain(failure);
        }
    }

    @Option(
            names = "--verbose",
            scope = ScopeType.INHERIT,
            description = "Log what is being done, and the cause of an internal error, to stderr.")
    void setVerbose(boolean verbose) {
        if (verbose) {
            Logging.beVerbose();
        }
    }

    /** The root of the command that is running. */
    static Main of(CommandLine.Model.CommandSpec command) {
        return (Main) command.root().userObject();
    }

    Terminal terminal() {
        return terminal;
    }

    Language language() {
        return language;
    }

    /** A page on stdout; flush it when done. */
    Page page() {
        return new Page(terminal.out(), terminal.charset(), language);
    }

    private int explain(Throwable failure) {
        Page page = new Page(terminal.err(), terminal.charset(), language);
        if (failure instanceof RefusedException refused) {
            refused.problems().forEach(problem -> page.line(0, problem.in(language)));
            page.line(
                    0,
                    "共 %d 处错误，未作任何判定。",
                    "Nothing was judged. Errors: %d.",
                    refused.problems().size());
        } else if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            page.line(
                    0,
                    "读写失败：%s",
                    "Reading or writing failed: %s",
                    String.valueOf((failure.getCause() == null ? failure : failure.getCause()).getMessage()));
        } else if (failure instanceof OutOfMemoryError) {
            page.line(
                    0,
                    "内存不足，未作任何判定。请设置 JAVA_OPTS=-Xmx4g 后重试。",
                    "Out of memory; nothing was judged. Set JAVA_OPTS=-Xmx4g and try again.");
        } else {
            LoggerFactory.getLogger(Main.class).debug("Internal error", failure);
            page.line(
                    0,
                    "内部错误，未作任何判定：%s。加 --verbose 可查看原因。",
                    "Internal error; nothing was judged: %s. Add --verbose to see its cause.",
                    failure);
        }
        try {
            page.flush();
        } catch (UncheckedIOException stderrIsClosed) {
            return Exit.REFUSED;
        }
        return Exit.REFUSED;
    }
}
