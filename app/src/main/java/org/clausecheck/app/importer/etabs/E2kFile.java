package org.clausecheck.app.importer.etabs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.clausecheck.app.importer.model.OutFile;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;

/** The statements of an {@code .e2k} or {@code .$et} model. What one object has may be spread over several of them. */
final class E2kFile {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|[^\\s\"]+");
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,9}([.,]\\d{0,20})?|[.,]\\d{1,20})([eE][-+]?(0?\\d|(?<=-)\\d{1,3}))?");

    /** {@code words} follow the keyword and the names of the object; {@code line} is that of its first statement. */
    record Statement(List<String> names, List<String> words, int line) {
        String name() {
            return names.get(0);
        }

        /** What follows a keyword; empty if the object does not have it. */
        String after(String keyword) {
            int at = words.lastIndexOf(keyword);
            return at < 0 || at + 1 == words.size() ? "" : unquoted(words.get(at + 1));
        }

        String word(int index) {
            return index < words.size() ? unquoted(words.get(index)) : "";
        }
    }

    private final OutFile file;
    private final Map<String, Map<List<String>, Statement>> byKeyword = new HashMap<>();
    private final double millimetres;

    E2kFile(Path path) {
        this.file = new OutFile(path);
        for (int line = 0; line < file.size(); line++) {
            List<String> words = WORD.matcher(file.line(line))
                    .results()
                    .map(MatchResult::group)
                    .toList();
            int named = words.isEmpty() || !words.get(0).endsWith("ASSIGN") ? 2 : 3;
            if (words.size() >= named) {
                int first = line;
                byKeyword
                        .computeIfAbsent(words.get(0), fresh -> new LinkedHashMap<>())
                        .computeIfAbsent(
                                words.subList(1, named).stream()
                                        .map(E2kFile::unquoted)
                                        .toList(),
                                names -> new Statement(names, new ArrayList<>(), first))
                        .words()
                        .addAll(words.subList(named, words.size()));
            }
        }
        Statement units = all("UNITS").stream()
                .findFirst()
                .orElseThrow(() -> file.unknown(0, new Text("UNITS 行", "a UNITS line")));
        this.millimetres = EtabsUnits.factor(
                EtabsUnits.Kind.LENGTH, units.word(0), new Place(path.toString(), units.line() + 1, 0));
    }

    OutFile file() {
        return file;
    }

    Collection<Statement> all(String keyword) {
        return byKeyword.getOrDefault(keyword, Map.of()).values();
    }

    Optional<Statement> named(String keyword, String name) {
        return Optional.ofNullable(byKeyword.getOrDefault(keyword, Map.of()).get(List.of(name)));
    }

    /** Refuses the file if what a statement refers to is not there. */
    Statement defined(String keyword, String name, Statement user) {
        return named(keyword, name)
                .orElseThrow(() -> file.unknown(
                        user.line(),
                        Text.of(
                                "已定义的墙面、点和截面（“%s”未定义）",
                                "a wall panel, points and a section that are defined; '%s' is not", name)));
    }

    /** In mm. ETABS writes decimals as the user's Windows does. */
    double length(String number, Statement in) {
        if (!NUMBER.matcher(number).matches()) {
            throw file.unknown(in.line(), Text.of("数（此处是“%s”）", "a number, not '%s'", number));
        }
        return Double.parseDouble(number.replace(',', '.')) * millimetres;
    }

    private static String unquoted(String word) {
        return word.startsWith("\"") ? word.substring(1, word.length() - 1) : word;
    }
}
