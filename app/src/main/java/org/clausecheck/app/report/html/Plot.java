package org.clausecheck.app.report.html;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A chart of lines and dots, laid out for {@code plot.jte}. */
public final class Plot {
    public static final int WIDTH = 400;
    public static final int HEIGHT = 300;
    public static final int LEFT = 58;
    public static final int RIGHT = WIDTH - 14;
    public static final int TOP = 10;
    public static final int BOTTOM = HEIGHT - 40;

    /** In the chart's own quantities. */
    public record Point(double x, double y, String label) {}

    /** A line, or dots alone, in the style of a class. One with no name is not in the legend. */
    public record Series(String name, String style, boolean joined, List<Point> points) {}

    /** A mark on an axis, at a position in the picture. */
    public record Tick(int at, String label) {}

    /** {@code label} words a value; an empty word leaves its tick out. */
    public record Axis(String title, DoubleFunction<String> label) {}

    private record Range(double least, double most, double step) {
        static Range of(DoubleStream values) {
            DoubleSummaryStatistics span =
                    DoubleStream.concat(values, DoubleStream.of(0)).summaryStatistics();
            double rough = Math.max(span.getMax() - span.getMin(), 1e-9) / 6;
            double power = Math.pow(10, Math.floor(Math.log10(rough)));
            double step = power * (rough / power > 5 ? 10 : rough / power > 2 ? 5 : rough / power > 1 ? 2 : 1);
            return new Range(
                    Math.floor(span.getMin() / step) * step, Math.max(Math.ceil(span.getMax() / step), 1) * step, step);
        }

        int place(double value, int from, int to) {
            return (int) Math.round(from + (value - least) / (most - least) * (to - from));
        }

        List<Tick> ticks(Axis axis, int from, int to) {
            return IntStream.rangeClosed(0, (int) Math.round((most - least) / step))
                    .mapToDouble(i -> least + i * step)
                    .mapToObj(value ->
                            new Tick(place(value, from, to), axis.label().apply(value)))
                    .filter(tick -> !tick.label().isEmpty())
                    .toList();
        }
    }

    private final String caption;
    private final Axis across;
    private final Axis up;
    private final List<Series> series;
    private final Range xs;
    private final Range ys;

    Plot(String caption, Axis across, Axis up, List<Series> series) {
        this.caption = caption;
        this.across = across;
        this.up = up;
        this.series = series.stream().filter(each -> !each.points().isEmpty()).toList();
        this.xs =
                Range.of(series.stream().flatMap(each -> each.points().stream()).mapToDouble(Point::x));
        this.ys =
                Range.of(series.stream().flatMap(each -> each.points().stream()).mapToDouble(Point::y));
    }

    public String caption() {
        return caption;
    }

    public Axis across() {
        return across;
    }

    public Axis up() {
        return up;
    }

    public List<Series> series() {
        return series;
    }

    public List<Tick> ticksAcross() {
        return xs.ticks(across, LEFT, RIGHT);
    }

    public List<Tick> ticksUp() {
        return ys.ticks(up, BOTTOM, TOP);
    }

    public int x(Point point) {
        return xs.place(point.x(), LEFT, RIGHT);
    }

    public int y(Point point) {
        return ys.place(point.y(), BOTTOM, TOP);
    }

    public String path(Series line) {
        return line.points().stream().map(point -> x(point) + "," + y(point)).collect(Collectors.joining(" "));
    }
}
