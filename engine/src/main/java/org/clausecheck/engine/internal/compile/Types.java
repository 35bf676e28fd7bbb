package org.clausecheck.engine.internal.compile;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.unit.Dimension;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.syntax.Operator;
import org.clausecheck.io.Problems;

/** The rules by which types combine. A mismatch is reported, and gives a type that fits everything. */
record Types(Problems problems) {
    /** The type of something that is either of two values, or of the sides of a sum or comparison. */
    @SuppressWarnings("ReferenceEquality") // Types that are merely equal come to the same below.
    Type common(Type one, Type other, Place place) {
        if (one == Type.Plain.ANY || (one == Type.Plain.ZERO && other instanceof Type.Amount)) {
            return other;
        } else if (other == Type.Plain.ANY
                || one == other
                || (other == Type.Plain.ZERO && one instanceof Type.Amount)) {
            return one;
        } else if (one instanceof Type.Amount a
                && other instanceof Type.Amount b
                && a.dimension().equals(b.dimension())) {
            return one;
        } else if (one instanceof Type.Option a && other instanceof Type.Option b) {
            if (a.choice() == b.choice() && a.keys().equals(b.keys())) {
                return one;
            }
            Set<String> keys = new LinkedHashSet<>(a.keys());
            keys.addAll(b.keys());
            return new Type.Option(
                    keys,
                    Stream.of(a.choice(), b.choice())
                            .filter(choice -> choice != null && choice.keys().containsAll(keys))
                            .findFirst()
                            .orElse(null));
        } else if (one instanceof Type.Reference a && other instanceof Type.Reference b) {
            return new Type.Reference(Stream.concat(a.targets().stream(), b.targets().stream())
                    .distinct()
                    .toList());
        } else if (one instanceof Type.Many a && other instanceof Type.Many b) {
            return new Type.Many(common(a.element(), b.element(), place));
        } else if (one instanceof Type.Combinations a && other instanceof Type.Combinations b) {
            return new Type.Combinations((Type.Reference) common(a.holder(), b.holder(), place));
        }
        problems.add(
                "units",
                place,
                "单位不一致：一边是%s，另一边是%s。请给常数写上单位（如 4 mm），或核对公式。",
                "The units disagree: one side is %s, the other %s. Give a constant its unit (4 mm), or check the formula.",
                one.describe(),
                other.describe());
        return Type.Plain.ANY;
    }

    Type commonNumber(List<Node> nodes, Place place) {
        Type type = Type.Plain.ANY;
        for (Node node : nodes) {
            type = common(type, number(node), place);
        }
        return type;
    }

    Type number(Node node) {
        Type type = node.type();
        return type instanceof Type.Amount || type == Type.Plain.ZERO
                ? type
                : expected(node, new Text("数", "a number"));
    }

    void requirePure(Node node) {
        if (number(node) instanceof Type.Amount amount && !amount.dimension().isNone()) {
            problems.add(
                    "units",
                    node.place(),
                    "这里需要无量纲数，而它是%s。经验公式请除以其单位，如 b/(1 mm)。",
                    "A pure number is needed here, and this is %s. In an empirical formula divide by the unit, as in b/(1 mm).",
                    amount.describe());
        }
    }

    /** Reports that a node is not what is needed, unless it is a guard or has a fault of its own. */
    Type expected(Node node, Text needed) {
        if (node.type() != Type.Plain.ANY) {
            problems.add(
                    "units",
                    node.place(),
                    "这里需要%s，而它是%s。",
                    "This must be %s, and it is %s.",
                    needed,
                    node.type().describe());
        }
        return Type.Plain.ANY;
    }

    Type product(Operator operator, Node left, Node right) {
        Type one = number(left);
        Type other = number(right);
        if (!(one instanceof Type.Amount a && other instanceof Type.Amount b)) {
            return one == Type.Plain.ANY || other == Type.Plain.ANY ? Type.Plain.ANY : Type.Plain.ZERO;
        }
        Dimension dimension = operator == Operator.TIMES
                ? a.dimension().times(b.dimension())
                : a.dimension().over(b.dimension());
        // A multiple of a quantity keeps that quantity's unit.
        return dimension.isNone()
                ? Type.Amount.PURE
                : dimension.equals(a.dimension()) ? a : dimension.equals(b.dimension()) ? b : Type.Amount.of(dimension);
    }

    Type power(Node base, double exponent) {
        Type type = number(base);
        return type instanceof Type.Amount amount
                ? Type.Amount.of(amount.dimension().power(exponent))
                : type;
    }
}
