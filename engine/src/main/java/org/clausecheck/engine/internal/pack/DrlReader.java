package org.clausecheck.engine.internal.pack;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.engine.input.Declaration;
import org.clausecheck.io.Problems;
import org.clausecheck.io.SourceText;
import org.drools.drl.ast.descr.BaseDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsParserException;
import org.drools.drl.parser.ParserError;
import org.slf4j.LoggerFactory;

/** Reads one DRL file with Drools' own parser, and refuses all in it that is not a declaration or a plain rule. */
final class DrlReader {
    private final DrlFile file;
    private final Origin origin;
    private final Map<String, ToleranceTable> tolerances;
    private final Problems problems;
    private final PackageDescr parsed;

    DrlReader(SourceText source, Origin origin, Map<String, ToleranceTable> tolerances, Problems problems) {
        this.file = new DrlFile(source, problems);
        this.origin = origin;
        this.tolerances = tolerances;
        this.problems = problems;
        this.parsed = problems.attempt(() -> parse(source)).orElseGet(PackageDescr::new);
        Stream.of(
                        parsed.getImports(),
                        parsed.getFunctionImports(),
                        parsed.getAccumulateImports(),
                        parsed.getGlobals(),
                        parsed.getAttributes(),
                        parsed.getFunctions(),
                        parsed.getEnumDeclarations(),
                        parsed.getEntryPointDeclarations(),
                        parsed.getWindowDeclarations(),
                        Stream.ofNullable(parsed.getUnit()).toList(),
                        parsed.getRules().stream().filter(RuleDescr::isQuery).toList())
                .<BaseDescr>flatMap(Collection::stream)
                .forEach(
                        other -> problems.add(
                                "forbidden",
                                file.placeOf(other),
                                "规则文件只能包含 declare 和 rule。请删去这里的 import、function、global、query、enum 或属性。",
                                "A rule file holds only declare and rule blocks. Remove this import, function, global, query, enum or attribute."));
    }

    List<Declaration> declarations() {
        DeclarationReader reader = new DeclarationReader(file, origin, problems);
        return parsed.getTypeDeclarations().stream().map(reader::read).toList();
    }

    List<Rule> rules() {
        return parsed.getRules().stream()
                .filter(rule -> !rule.isQuery())
                .map(this::read)
                .toList();
    }

    private Rule read(RuleDescr rule) {
        Place place = file.placeOf(rule);
        if (!rule.getAttributes().isEmpty()
                || rule.hasParent()
                || rule.getNamedConsequences().size() > 0) {
            problems.add(
                    "forbidden",
                    place,
                    "规则不能带 salience、extends 等属性：求值顺序由引擎决定。",
                    "A rule takes no salience, extends or other attribute: the engine settles the order.");
        }
        file.refuseOtherAnnotations(rule, List.of("zh", "en", "readings"));
        List<String> readings = file.words(rule, "readings");
        String then = String.valueOf(rule.getConsequence());
        SheetReader sheet = new SheetReader(
                file.source(), file.offsetOf(then, rule), then, rule.getName().split(" ", 2)[0], tolerances, problems);
        return new Rule(
                rule.getName(),
                file.label(rule),
                readings,
                new WhenReader(file, problems).read(rule),
                sheet.chains(),
                sheet.functions(),
                origin,
                place);
    }

    private static PackageDescr parse(SourceText source) {
        DrlParser parser = new DrlParser();
        Place place = Place.of(source.file());
        try {
            PackageDescr parsed = parser.parse(false, source.text());
            if (!parser.hasErrors()) {
                return parsed == null ? new PackageDescr() : parsed;
            }
        } catch (DroolsParserException | RuntimeException | StackOverflowError unreadable) {
            LoggerFactory.getLogger(DrlReader.class).debug("Drools could not parse {}", source.file(), unreadable);
        }
        if (parser.hasErrors() && parser.getErrors().get(0) instanceof ParserError error) {
            place = new Place(
                    source.file(),
                    error.getRow() > 0
                            ? error.getRow()
                            : source.placeOf(source.text().length()).line(),
                    error.getCol() + 1);
        }
        throw Problems.refusal(
                "syntax",
                place,
                "规则文件在此处无法读懂。请检查此处及之前的引号、括号，以及 when、then、end 是否齐全；标点须为半角。",
                "The rule file cannot be read from here. Check the quotes and brackets up to here, and that when, then and end are all present.");
    }
}
