package org.clausecheck.app.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.clausecheck.app.report.Page;
import org.clausecheck.app.review.Workbench;
import org.clausecheck.app.web.Server;
import org.clausecheck.domain.Place;
import org.clausecheck.io.Problems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code clausecheck serve}. */
@Command(name = "serve", description = "Starts the review workbench for a browser. Stop it with Ctrl+C.")
final class ServeCommand implements Callable<Integer> {
    private static final int SHORTEST_TOKEN = 16;

    @Spec
    private CommandSpec spec;

    @Mixin
    private RulesOption rules;

    @Option(names = "--port", paramLabel = "N", description = "8420 by default; 0 takes any that is free.")
    private int port = 8420;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where projects are kept; clausecheck-data in your home folder by default.")
    private Path data = Path.of(System.getProperty("user.home"), "clausecheck-data");

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on; loopback by default. Any other needs a token.")
    private String host = "127.0.0.1";

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            description = "What users must give to get in; by default the variable CLAUSECHECK_TOKEN.")
    private String token = Objects.toString(System.getenv("CLAUSECHECK_TOKEN"), "");

    @Override
    public Integer call() throws IOException {
        InetAddress address = InetAddress.getByName(host);
        if ((!address.isLoopbackAddress() || !token.isEmpty()) && token.length() < SHORTEST_TOKEN) {
            throw Problems.refusal(
                    "token",
                    Place.NOWHERE,
                    "供其他电脑访问时必须设置口令，且不少于 %d 个字符。请用 --token 或 CLAUSECHECK_TOKEN 给出。",
                    "Serving other computers needs an access token, and a token has at least %d characters. Give it with --token or CLAUSECHECK_TOKEN.",
                    SHORTEST_TOKEN);
        } else if (port < 0 || port > 0xFFFF) {
            throw Problems.refusal("port", Place.NOWHERE, "端口应在 0 至 65535 之间。", "A port is from 0 to 65535.");
        }
        Main main = Main.of(spec);
        try (Workbench workbench = new Workbench(data, rules.folder().path());
                Server server = new Server(workbench, address, port, token, main.language())) {
            Page page = main.page();
            page.line(
                    0,
                    "审查工作台已启动：http://%s:%d/ ，数据保存在 %s",
                    "The workbench is at http://%s:%d/ with its data in %s",
                    host.contains(":") ? "[" + host + "]" : host,
                    server.port(),
                    data);
            page.flush();
            Thread.currentThread().join();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return Exit.CLEAN;
    }
}
