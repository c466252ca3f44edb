package org.longwatch.experiments.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.longwatch.analysis.Parameter;
import org.longwatch.analysis.Results;
import org.longwatch.analysis.Results.Measure;
import org.longwatch.analysis.Results.Point;
import org.longwatch.analysis.Results.Status;
import org.longwatch.analysis.Sweep;
import org.longwatch.experiments.internal.chart.Chart;
import org.longwatch.model.Effective;
import org.longwatch.model.Network;
import org.longwatch.planner.Method;
import org.longwatch.text.Period;
import org.longwatch.text.Words;

/** Lays the means of a sweep out as a chart: the first axis along x, and a line for each method and second value. */
public final class SweepChart {

    private static final int LONGEST_NAME = 60;
    private static final Map<Measure, String> TITLES = Map.of(
            Measure.LIFETIME,
            "Lifetime",
            Measure.SESSIONS,
            "Sessions",
            Measure.CHANGES,
            "Changes of duty",
            Measure.RATIO,
            "Paired ratio of lifetimes");

    private SweepChart() {}

    public static Chart of(Results results, Measure measure) {
        Sweep sweep = results.sweep();
        Sweep.Axis along = sweep.axes().get(0);
        List<Point> points = results.points(measure).stream()
                .filter(point -> point.mean().isPresent())
                .toList();
        Period unit = measure == Measure.LIFETIME ? timeUnit(points) : Period.SECOND;
        double scale = unit.seconds();
        boolean named = along.values().stream().anyMatch(value -> value == Effective.ALL || value == Effective.MAINS);
        List<Double> seconds = sweep.axes().size() > 1 ? sweep.axes().get(1).values() : List.of(0.0);
        OptionalDouble volts = sweep.voltage();
        List<Chart.Line> lines = new ArrayList<>();
        for (int v = 0; v < seconds.size(); v++) {
            for (int m = 0; m < sweep.methods().size(); m++) {
                Method method = sweep.methods().get(m);
                if (measure == Measure.RATIO && m == 0) {
                    continue;
                }
                List<Chart.Mark> marks = new ArrayList<>();
                for (Point point : points) {
                    double x = point.values().get(0);
                    if (point.method() == method
                            && (sweep.axes().size() == 1
                                    || point.values().get(1).equals(seconds.get(v)))) {
                        marks.add(new Chart.Mark(
                                named
                                        ? along.values().indexOf(x)
                                        : along.parameter().inMilliampereHours(x, volts),
                                point.mean().orElseThrow() / scale,
                                point.margin().orElse(0) / scale));
                    }
                }
                lines.add(new Chart.Line(
                        name(sweep, method, seconds.get(v))
                                + (measure == Measure.RATIO
                                        ? " ÷ " + sweep.methods().get(0).id()
                                        : ""),
                        seconds.size() > 1 ? v : m,
                        m,
                        marks));
            }
        }
        return new Chart(
                TITLES.get(measure)
                        + (measure == Measure.RATIO ? " on " : " of ")
                        + sweep.network().map(SweepChart::name).orElse("random networks"),
                caption(results, measure),
                along.parameter().label(volts),
                named
                        ? along.values().stream()
                                .map(value -> along.parameter().print(value, volts))
                                .toList()
                        : List.of(),
                measure == Measure.RATIO
                        ? (sweep.methods().size() == 2 ? sweep.methods().get(1).id() : "Life") + " ÷ "
                                + sweep.methods().get(0).id()
                        : TITLES.get(measure) + (measure == Measure.LIFETIME ? " (" + unit.plural() + ")" : ""),
                false,
                lines);
    }

    private static Period timeUnit(List<Point> points) {
        double longest = points.stream()
                .mapToDouble(point -> point.mean().orElseThrow())
                .max()
                .orElse(0);
        return Period.fitting(longest / 2);
    }

    /** XML has no way to write most control characters. */
    private static String name(Network network) {
        String name = network.getName() == null ? "" : network.getName();
        String clean = name.replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}]", " ").strip();
        return clean.isEmpty() ? "the given network" : Words.shortened(clean, LONGEST_NAME);
    }

    private static String name(Sweep sweep, Method method, double second) {
        if (sweep.axes().size() == 1) {
            return method.id();
        }
        Parameter parameter = sweep.axes().get(1).parameter();
        return parameter.id() + " = " + parameter.print(second, sweep.voltage())
                + (sweep.methods().size() > 1 ? ", " + method.id() : "");
    }

    private static String caption(Results results, Measure measure) {
        Sweep sweep = results.sweep();
        StringBuilder caption = new StringBuilder(
                sweep.seeds() == 1
                        ? "One run for each point."
                        : "Means of " + sweep.seeds() + " seeds, with 95% confidence intervals.");
        if (measure == Measure.RATIO) {
            return caption.append(
                            sweep.methods().size() > 1
                                    ? " Each ratio is of one network, which has a plan by "
                                            + sweep.methods().get(0).id() + "."
                                    : " A ratio needs two methods.")
                    .toString();
        }
        if (sweep.shards() > 1) {
            caption.append(" Shard " + sweep.shard() + " of " + sweep.shards() + " only.");
        }
        long none = results.runs().stream()
                .filter(run -> run.status() == Status.NO_PLAN && measure == Measure.LIFETIME)
                .count();
        long others = results.runs().stream()
                        .filter(run -> run.status() != Status.PLANNED)
                        .count()
                - none;
        if (none > 0) {
            caption.append(" " + Words.count(none, "run with no plan counts", "runs with no plan count") + " as 0.");
        }
        if (others > 0) {
            caption.append(" " + Words.count(others, "run gave no figure and is", "runs gave no figure and are")
                    + " left out.");
        }
        return caption.toString();
    }
}
