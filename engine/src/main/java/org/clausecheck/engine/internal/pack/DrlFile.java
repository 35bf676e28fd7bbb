package org.clausecheck.engine.internal.pack;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.internal.formula.FormulaText;
import org.clausecheck.io.Problems;
import org.clausecheck.io.SourceText;
import org.clausecheck.io.Spelling;
import org.drools.drl.ast.descr.AnnotatedBaseDescr;
import org.drools.drl.ast.descr.AnnotationDescr;
import org.drools.drl.ast.descr.BaseDescr;

/** Finds the places and annotations of what Drools' parser read from a file. */
record DrlFile(SourceText source, Problems problems) {
    Place placeOf(BaseDescr descr) {
        return new Place(source.file(), Math.max(descr.getLine(), 1), Math.max(descr.getColumn(), 0) + 1);
    }

    /** The parser places a field at its type, which follows its name. */
    Place placeOfName(String name, BaseDescr field) {
        return source.placeOf(Math.max(source.text().lastIndexOf(name, field.getStartCharacter()), 0));
    }

    /** Where a piece of text stands within the block that it was read from. */
    int offsetOf(String text, BaseDescr within) {
        int start = Math.max(within.getStartCharacter(), 0);
        return Math.max(source.text().indexOf(text, start), start);
    }

    FormulaText formula(String text, BaseDescr within) {
        int start = offsetOf(text, within);
        return new FormulaText(text, offset -> source.placeOf(start + offset));
    }

    /** An argument of an annotation without its quotes; empty if either is absent. */
    String argument(AnnotatedBaseDescr annotated, String annotation, String name) {
        AnnotationDescr found = annotated.getAnnotation(annotation);
        Object value = found == null ? null : found.getValue(name);
        return value == null ? "" : AnnotationDescr.unquote(value.toString().strip());
    }

    Text label(AnnotatedBaseDescr annotated) {
        return new Text(argument(annotated, "zh", "value"), argument(annotated, "en", "value"));
    }

    void refuseOtherAnnotations(AnnotatedBaseDescr annotated, List<String> known) {
        for (AnnotationDescr annotation : annotated.getAnnotations()) {
            if (!known.contains(annotation.getName())) {
                problems.add(
                        "forbidden",
                        placeOf(annotation),
                        "这里不能用 @%s。%s",
                        "@%s cannot be used here. %s",
                        annotation.getName(),
                        Spelling.hint(annotation.getName(), known));
            } else if (annotation.isDuplicated()) {
                problems.add(
                        "doubly-defined",
                        placeOf(annotation),
                        "@%s 写了两次。请合并为一个。",
                        "@%s is given twice. Join them into one.",
                        annotation.getName());
            }
        }
    }

    void refuseOtherArguments(AnnotatedBaseDescr annotated, String annotation, List<String> known) {
        AnnotationDescr found = annotated.getAnnotation(annotation);
        for (String name :
                found == null ? Set.<String>of() : found.getValueMap().keySet()) {
            if (!known.contains(name)) {
                problems.add(
                        "declaration",
                        placeOf(annotated),
                        "@%s 没有参数 %s。%s",
                        "@%s has no argument %s. %s",
                        annotation,
                        name,
                        Spelling.hint(name, known));
            }
        }
    }

    /** The names in an annotation's text, separated by commas or spaces. */
    List<String> words(AnnotatedBaseDescr annotated, String annotation) {
        return Stream.of(argument(annotated, annotation, "value").split("[,\\s]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
