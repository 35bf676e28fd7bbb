package org.clausecheck.engine.internal.pack;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.Keyed;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.input.Constraint;
import org.clausecheck.engine.input.Declaration;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.formula.FormulaText;
import org.clausecheck.engine.internal.formula.Formulas;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Spelling;
import org.drools.drl.ast.descr.TypeDeclarationDescr;
import org.drools.drl.ast.descr.TypeFieldDescr;
import org.jspecify.annotations.Nullable;

/** Reads a {@code declare} block. */
final class DeclarationReader {
    private static final Pattern LIST = Pattern.compile("List<(\\w+)>");
    private static final List<String> ANNOTATIONS = Stream.of(
                    Stream.of("Input", "Holds", "Aliases", "Help"),
                    Arrays.stream(Constraint.Kind.values()).map(Constraint.Kind::annotation),
                    Arrays.stream(Field.Trait.values()).map(Field.Trait::annotation))
            .flatMap(names -> names)
            .toList();

    private final DrlFile file;
    private final Origin origin;
    private final Problems problems;

    DeclarationReader(DrlFile file, Origin origin, Problems problems) {
        this.origin = origin;
        this.file = file;
        this.problems = problems;
    }

    Declaration read(TypeDeclarationDescr type) {
        file.refuseOtherAnnotations(type, List.of("zh", "en", "Abstract", "Includes"));
        Place place = file.placeOf(type);
        if (!type.getFullTypeName().matches("[A-Z][A-Za-z0-9]*") || type.isTrait()) {
            problems.add(
                    "declaration",
                    place,
                    "类型名应以大写字母开头，只含字母和数字。",
                    "A type's name begins with a capital and has only letters and digits.");
        }
        List<Field> fields = type.getFields().values().stream()
                .map(field -> read(field, file.label(type)))
                .toList();
        return new Declaration(
                type.getTypeName(),
                String.valueOf(type.getSuperTypeName()),
                file.label(type),
                type.hasAnnotation("Abstract"),
                file.words(type, "Includes"),
                fields,
                place);
    }

    private Field read(TypeFieldDescr field, Text group) {
        file.refuseOtherArguments(field, "Help", List.of("zh", "en"));
        file.refuseOtherAnnotations(field, ANNOTATIONS);
        file.refuseOtherArguments(field, "Input", List.of("symbol", "unit", "choice", "refers", "role", "zh", "en"));
        file.refuseOtherArguments(field, "Holds", List.of("formula", "zh", "en"));
        String key = field.getFieldName();
        Place place = file.placeOfName(key, field);
        String symbol = file.argument(field, "Input", "symbol");
        if (field.getInitExpr() != null || field.hasOverride()) {
            problems.add(
                    "forbidden",
                    place,
                    "输入不能带初值，也不能声明两次。缺省值请用 assume，报告会列出。",
                    "An input takes no initial value and is declared once. Give a default with assume, which the report prints.");
        }
        if (!key.matches("[A-Za-z][A-Za-z0-9]*") || !symbol.matches("([A-Za-z]\\w*)?")) {
            problems.add(
                    "declaration",
                    place,
                    "输入名只含英文字母和数字；符号还可含下划线。",
                    "An input's name has only letters and digits; its symbol may also have underscores.");
        }
        String declared = field.getPattern().getGenericType().toString().replace(" ", "");
        Matcher list = LIST.matcher(declared);
        String element = list.matches() ? list.group(1) : declared;
        String choice = file.argument(field, "Input", "choice");
        String refers = file.argument(field, "Input", "refers");
        Field.Kind kind = kindOf(element, choice, refers, place);
        Set<Field.Trait> traits = Arrays.stream(Field.Trait.values())
                .filter(trait -> field.hasAnnotation(trait.annotation())
                        || (trait == Field.Trait.REQUIRED
                                && field.hasAnnotation(Constraint.Kind.NOT_EMPTY.annotation())))
                .collect(Collectors.toUnmodifiableSet());
        ConstraintReader constraints = new ConstraintReader(file, field);
        return new Field(
                key,
                symbol.isEmpty() ? key : symbol,
                text(field, "Input"),
                kind,
                list.matches(),
                unit(field, place),
                kind == Field.Kind.PART ? element : choice + refers,
                traits,
                constraints.read(kind, list.matches()),
                crossCheck(field),
                new Field.Meaning(
                        file.words(field, "Aliases"),
                        role(field, place),
                        group,
                        text(field, "Help"),
                        origin != Origin.LIBRARY ? "" : symbol.isEmpty() ? key : symbol),
                place);
    }

    private Field.Kind kindOf(String type, String choice, String refers, Place place) {
        if (type.equals("String") && choice.isEmpty() == refers.isEmpty()) {
            problems.add(
                    "declaration",
                    place,
                    "String 输入应在 @Input 中写明 choice 或 refers 之一。",
                    "A String input needs either choice or refers in its @Input.");
        }
        return switch (type) {
            case "Double" -> Field.Kind.NUMBER;
            case "Integer" -> Field.Kind.INTEGER;
            case "Boolean" -> Field.Kind.BOOLEAN;
            case "String" -> refers.isEmpty() ? Field.Kind.CHOICE : Field.Kind.REFERENCE;
            default -> Field.Kind.PART;
        };
    }

    private Unit unit(TypeFieldDescr field, Place place) {
        String written = file.argument(field, "Input", "unit");
        return Unit.parse(written).orElseGet(() -> {
            problems.add("units", place, "不认识的单位“%s”。", "Unknown unit '%s'.", written);
            return Unit.ONE;
        });
    }

    private Field.@Nullable CrossCheck crossCheck(TypeFieldDescr field) {
        if (!field.hasAnnotation("Holds")) {
            return null;
        }
        FormulaText formula = file.formula(file.argument(field, "Holds", "formula"), field);
        return problems.attempt(() -> new Field.CrossCheck(Formulas.expression(formula), text(field, "Holds")))
                .orElse(null);
    }

    private Text text(TypeFieldDescr field, String annotation) {
        return new Text(file.argument(field, annotation, "zh"), file.argument(field, annotation, "en"));
    }

    private Field.Role role(TypeFieldDescr field, Place place) {
        String written = file.argument(field, "Input", "role");
        return Keyed.byKey(Field.Role.class, written.isEmpty() ? Field.Role.NONE.key() : written)
                .orElseGet(() -> {
                    problems.add(
                            "declaration",
                            place,
                            "不认识的 role“%s”。%s",
                            "Unknown role '%s'. %s",
                            written,
                            Spelling.hint(
                                    written,
                                    Stream.of(Field.Role.values())
                                            .map(Field.Role::key)
                                            .toList()));
                    return Field.Role.NONE;
                });
    }
}
