package org.clausecheck.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.clausecheck.domain.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class ChineseUsageTest {
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final Terminal terminal = new Terminal(printed, printed, StandardCharsets.UTF_8);

    private static Stream<CommandSpec> withSubcommands(CommandLine command) {
        return Stream.concat(
                Stream.of(command.getCommandSpec()),
                command.getSubcommands().values().stream().flatMap(ChineseUsageTest::withSubcommands));
    }

    private static boolean isChinese(String... lines) {
        return String.join("", lines).matches(".*\\p{IsHan}.*");
    }

    @Test
    void everyCommandAndOptionIsDescribedInHelpZhProperties() {
        List<String> lacking = new ArrayList<>();
        withSubcommands(ChineseUsage.ifWanted(new Main(terminal).commandLine(), Language.ZH))
                .forEach(command -> {
                    String path = command.qualifiedName(".");
                    if (!command.resourceBundle().containsKey(path + ".usage.description")) {
                        lacking.add(path + ".usage.description");
                    }
                    command.options().stream()
                            .filter(option -> !isChinese(option.description()))
                            .forEach(option -> lacking.add(
                                    path + "." + option.longestName().replaceFirst("-+", "")));
                    command.positionalParameters().stream()
                            .filter(parameter -> !isChinese(parameter.description()))
                            .forEach(parameter ->
                                    lacking.add(path + "." + parameter.paramLabel() + "[" + parameter.index() + "]"));
                });
        assertThat(lacking).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "--lang zh --help, 0, 列出、检查、比较和复制规则包",
        "check -h --lang=ZH, 0, 审查不完整",
        "rules test --help --lang zh, 0, 运行一个或全部规则包的算例",
        "check --help --lang en, 0, Exit codes",
        "check a --fromat json --lang zh, 2, 不认识的命令或参数：--fromat",
        "check a --format pdf --lang zh, 2, “pdf”不能用于 --format text|json",
        "check --lang zh, 2, 缺少参数：DESIGN",
        "rules --lang zh, 2, 请指定一个命令"
    })
    void theLanguageMayBeNamedAnywhere(String line, int exit, String expected) {
        assertThat(Main.run(terminal, line.split(" "))).isEqualTo(exit);
        assertThat(printed.toString(StandardCharsets.UTF_8)).contains(expected);
    }
}
