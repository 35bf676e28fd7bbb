package org.clausecheck.engine;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.internal.intake.DesignReader;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Sha256;

/**
 * A design as it was read from a file of any format, not yet validated.
 *
 * @param sha256 of the file
 * @param problems the faults found in reading it, which are reported with those of validation
 * @param notices what was passed over, which the report lists among its cautions
 * @param isConsequence tells the faults that only follow from one of the {@code problems}, and are left out
 */
public record DesignDocument(
        Tree.Mapping root,
        Supplier<String> sha256,
        List<Problem> problems,
        List<Text> notices,
        Predicate<Problem> isConsequence) {
    /** The version of the design format that this release writes. */
    public static final String FORMAT = DesignReader.FORMAT;

    /** Those that a design may have at its top. */
    public static final List<String> KEYS = DesignReader.KEYS;

    /** One that a program has built. */
    public static DesignDocument of(Tree.Mapping root) {
        return new DesignDocument(root, () -> Sha256.of(root.toString()), List.of(), List.of(), problem -> false);
    }

    /** A design with nothing in it yet. */
    public static Tree.Mapping empty(String standard, List<String> also) {
        Tree.Mapping design = Tree.Mapping.empty(Place.NOWHERE)
                .with("format", new Tree.Scalar(FORMAT, Place.NOWHERE))
                .with("standard", new Tree.Scalar(standard, Place.NOWHERE));
        return also.isEmpty()
                ? design
                : design.with(
                        "also",
                        new Tree.Sequence(
                                also.stream()
                                        .<Tree>map(id -> new Tree.Scalar(id, Place.NOWHERE))
                                        .toList(),
                                Place.NOWHERE));
    }

    Problems faults() {
        return Problems.after(problems, notices, isConsequence);
    }
}
