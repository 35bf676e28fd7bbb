package org.clausecheck.app.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.clausecheck.app.report.Page;
import org.clausecheck.app.report.StandIns;
import org.clausecheck.domain.Language;
import org.clausecheck.engine.ClauseCheck;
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
        version = "clausecheck " + ClauseCheck.VERSION,
        exitCodeOnExecutionException = Exit.REFUSED)
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            CheckCommand.class,
            ExplainCommand.class,
            CompareCommand.class,
            ServeCommand.class,
            TemplateCommand.class,
            ImportCommand.class,
            ConvertCommand.class,
            SchemaCommand.class,
            RulesCommand.class,
            CompletionCommand.class);

    private final Terminal terminal;

    @Option(
            names = "--lang",
            paramLabel = "zh|en",
            scope = ScopeType.INHERIT,
            description = "Language of reports and messages; by default the system's.")
    private Language language = Language.of(Locale.getDefault());

    Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] arguments) {
        // No option is a date or a database, and picocli would load the classes of all those.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        int exit = Exit.REFUSED;
        try {
            StartArchive.removeIfStale();
            exit = run(Terminal.ofProcess(), arguments);
        } finally {
            // Also if there is no memory left in which to word a failure.
            System.exit(exit);
        }
    }

    public static int run(Terminal terminal, String... arguments) {
        Main main = new Main(terminal);
        try {
            PrintWriter help = new PrintWriter(StandIns.over(terminal.out(), terminal.charset()), true);
            CommandLine line = main.commandLine(arguments);

            int exit = ChineseUsage.ifWanted(line, main.language, arguments)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false)
                    .setOut(help)
                    .setErr(new PrintWriter(StandIns.over(terminal.err(), terminal.errCharset()), true))
                    .setExecutionExceptionHandler((failure, command, parsed) -> main.explain(failure))
                    .execute(arguments);
            return help.checkError() ? Exit.REFUSED : exit;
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

    /** Reading the annotations of every command takes a tenth of a second, so a check reads only its own. */
    CommandLine commandLine(String... arguments) {
        CommandLine line = new CommandLine(this);
        (arguments.length > 0 && arguments[0].equals("check") ? List.<Class<?>>of(CheckCommand.class) : COMMANDS)
                .forEach(line::addSubcommand);
        return line;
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
        Page page = new Page(terminal.err(), terminal.errCharset(), language);
        try {
            Failure.describe(failure).forEach(line -> page.line(0, line));
            page.flush();
        } catch (UncheckedIOException stderrIsClosed) {
            return Exit.REFUSED;
        }
        return Exit.REFUSED;
    }
}
