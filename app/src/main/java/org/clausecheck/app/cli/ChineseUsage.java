package org.clausecheck.app.cli;

import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.Language;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Help and usage errors in Chinese. */
final class ChineseUsage {
    private static final String LANG = "--lang";

    private ChineseUsage() {}

    /** The language must be known before the arguments are parsed, as parsing may fail first. */
    static CommandLine ifWanted(CommandLine command, Language otherwise, String... arguments) {
        List<String> words = Stream.of(arguments)
                .flatMap(word -> word.startsWith(LANG + "=") ? Stream.of(word.split("=", 2)) : Stream.of(word))
                .toList();
        int named = words.lastIndexOf(LANG) + 1;
        String language = named > 0 && named < words.size() ? words.get(named) : otherwise.name();
        return !language.equalsIgnoreCase(Language.ZH.name())
                ? command
                : command.setResourceBundle(
                                ResourceBundle.getBundle(ChineseUsage.class.getPackageName() + ".help-zh", Locale.ROOT))
                        .setParameterExceptionHandler((misuse, typed) -> explain(misuse));
    }

    private static int explain(ParameterException misuse) {
        CommandLine command = misuse.getCommandLine();
        command.getErr().println(reason(misuse));
        command.usage(command.getErr());
        return Exit.REFUSED;
    }

    private static String reason(ParameterException misuse) {
        if (misuse instanceof UnmatchedArgumentException unknown) {
            return "不认识的命令或参数：" + String.join(" ", unknown.getUnmatched());
        } else if (misuse instanceof MissingParameterException absent) {
            return "缺少参数："
                    + absent.getMissing().stream().map(ChineseUsage::nameOf).collect(Collectors.joining("、"));
        } else if (misuse.getArgSpec() != null && misuse.getValue() != null) {
            return "“" + misuse.getValue() + "”不能用于 " + nameOf(misuse.getArgSpec());
        }
        return misuse.getCommandLine().getSubcommands().isEmpty() || misuse.getClass() != ParameterException.class
                ? "用法有误：" + misuse.getMessage()
                : "请指定一个命令。";
    }

    private static String nameOf(ArgSpec argument) {
        return (argument instanceof OptionSpec option ? option.longestName() + " " : "") + argument.paramLabel();
    }
}
