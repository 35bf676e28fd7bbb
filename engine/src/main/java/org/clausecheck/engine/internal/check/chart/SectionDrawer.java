package org.clausecheck.engine.internal.check.chart;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.check.Run;
import org.clausecheck.engine.internal.compile.Exhibit;
import org.clausecheck.engine.internal.compile.Message;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.engine.result.Section;

/** Works out the rectangles that a pack's rules draw for a subject. The caller holds the run's context. */
public record SectionDrawer(Run run) {
    private static final double MILLIMETRE = Unit.parse("mm").orElseThrow().toBase(BigDecimal.ONE);
    private static final int MOST_REPEATS = 200;

    /** Empty if it has no outline, or the sizes of that are missing. */
    public Optional<Section> of(Subject subject) {
        run.context().resume(null);
        return outlineOf(subject).flatMap(outline -> {
            double[] size = sizesOf(outline, subject);
            return captionOf(requireNonNull(outline.caption()), run.context().scopeOf(subject))
                    .filter(any -> size[0] > 0 && size[1] > 0)
                    .map(caption -> new Section(
                            subject.id(),
                            size[0],
                            size[1],
                            caption,
                            shapesOf(subject).toList()));
        });
    }

    private Optional<Exhibit> outlineOf(Subject subject) {
        return drawingsOf(subject).filter(drawing -> drawing.caption() != null).findFirst();
    }

    private Stream<Exhibit> drawingsOf(Subject subject) {
        return run.exhibitsOf(subject).stream()
                .filter(exhibit -> exhibit.call() instanceof Call.Drawing
                        && exhibit.appliesTo(run.context().scopeOf(subject)));
    }

    private Stream<Section.Shape> shapesOf(Subject subject) {
        return Stream.concat(
                drawingsOf(subject)
                        .filter(drawing -> drawing.caption() == null)
                        .flatMap(drawing -> rectanglesOf(drawing, subject)),
                partsOf(subject).filter(part -> outlineOf(part).isEmpty()).flatMap(this::shapesOf));
    }

    private static Stream<Subject> partsOf(Subject subject) {
        List<Field> fields = subject.type().fields();
        return IntStream.range(0, fields.size())
                .filter(position -> fields.get(position).kind() == Field.Kind.PART)
                .mapToObj(subject::input)
                .flatMap(input -> input instanceof Subject[] many
                        ? Stream.of(many)
                        : input instanceof Subject one ? Stream.of(one) : Stream.empty());
    }

    private Stream<Section.Shape> rectanglesOf(Exhibit drawing, Subject subject) {
        double[] sizes = sizesOf(drawing, subject);
        if (!DoubleStream.of(sizes).allMatch(Double::isFinite) || sizes[2] <= 0 || sizes[3] <= 0) {
            return Stream.empty();
        }
        boolean repeats = sizes.length > 4;
        return IntStream.range(0, repeats ? (int) Math.min(Math.rint(sizes[4] * MILLIMETRE), MOST_REPEATS) : 1)
                .mapToObj(copy -> new Section.Shape(
                        ((Call.Drawing) drawing.call()).material(),
                        sizes[0] + (repeats ? copy * sizes[5] : 0),
                        sizes[1],
                        sizes[2],
                        sizes[3]));
    }

    private double[] sizesOf(Exhibit drawing, Subject subject) {
        return drawing.values().stream()
                .mapToDouble(size -> size.value(run.context().scopeOf(subject)) / MILLIMETRE)
                .toArray();
    }

    private static Optional<String> captionOf(Message caption, Scope scope) {
        String text = caption.text().en();
        for (Map.Entry<String, Node> placeholder : caption.placeholders().entrySet()) {
            double size = placeholder.getValue().type().isScalar()
                    ? placeholder.getValue().value(scope) / MILLIMETRE
                    : Double.NaN;
            if (!Double.isFinite(size)) {
                return Optional.empty();
            }
            text = text.replace(
                    placeholder.getKey(),
                    BigDecimal.valueOf(size)
                            .setScale(1, RoundingMode.HALF_EVEN)
                            .stripTrailingZeros()
                            .toPlainString());
        }
        return Optional.of(text);
    }
}
