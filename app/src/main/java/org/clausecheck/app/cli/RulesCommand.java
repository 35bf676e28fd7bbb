package org.clausecheck.app.cli;

import picocli.CommandLine.Command;

/** {@code clausecheck rules}. */
@Command(
        name = "rules",
        description = "Lists, checks, compares and copies rule packs.",
        subcommands = {
            ListCommand.class,
            ShowCommand.class,
            LintCommand.class,
            TestCommand.class,
            WatchCommand.class,
            DiffCommand.class,
            CopyCommand.class,
            NewCommand.class
        })
final class RulesCommand {}
