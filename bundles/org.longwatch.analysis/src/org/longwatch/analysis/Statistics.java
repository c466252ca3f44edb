package org.longwatch.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.longwatch.analysis.Results.Measure;
import org.longwatch.analysis.Results.Point;
import org.longwatch.analysis.Results.Run;
import org.longwatch.analysis.Results.Status;
import org.longwatch.planner.Method;

/** Means over seeds. A network with no plan has a life of 0: leaving it out would flatter the sparse settings. */
final class Statistics {

    private static final double CONFIDENCE = 0.95;

    private Statistics() {}

    /** A network on which the first method has no plan gives no ratio, and one on which only the other has none, 0. */
    static List<Point> ratios(List<Run> runs, Method first) {
        Map<List<Object>, Double> lives = new HashMap<>();
        runs.stream()
                .filter(run -> run.method() == first && run.status() == Status.PLANNED && run.lifetime() > 0)
                .forEach(run -> lives.put(List.of(run.values(), run.seed()), run.lifetime()));
        return points(
                runs.stream()
                        .filter(run -> run.method() != first)
                        .map(run -> {
                            Optional<Double> life = Optional.ofNullable(lives.get(List.of(run.values(), run.seed())));
                            return new Run(
                                    run.values(),
                                    run.seed(),
                                    run.method(),
                                    life.isPresent() ? run.status() : Status.REFUSED,
                                    run.lifetime() / life.orElse(1.0),
                                    0,
                                    0,
                                    0,
                                    "");
                        })
                        .toList(),
                Measure.LIFETIME);
    }

    static List<Point> points(List<Run> runs, Measure measure) {
        Map<List<Object>, List<Run>> groups = new LinkedHashMap<>();
        for (Run run : runs) {
            groups.computeIfAbsent(List.of(run.values(), run.method()), key -> new ArrayList<>())
                    .add(run);
        }
        return groups.values().stream()
                .map(group -> point(group, measure))
                .sorted(Comparator.<Point>comparingDouble(
                                point -> point.values().get(0))
                        .thenComparing(
                                point -> point.values().get(point.values().size() - 1))
                        .thenComparing(Point::method))
                .toList();
    }

    private static Point point(List<Run> group, Measure measure) {
        double[] sample = group.stream()
                .filter(run ->
                        run.status() == Status.PLANNED || run.status() == Status.NO_PLAN && measure == Measure.LIFETIME)
                .mapToDouble(run -> value(run, measure))
                .toArray();
        int planned = (int)
                group.stream().filter(run -> run.status() == Status.PLANNED).count();
        int n = sample.length;
        OptionalDouble mean = Arrays.stream(sample).average();
        double squares = Arrays.stream(sample)
                .map(value -> Math.pow(value - mean.orElseThrow(), 2))
                .sum();
        OptionalDouble margin =
                n < 2 ? OptionalDouble.empty() : OptionalDouble.of(studentsT(n - 1) * Math.sqrt(squares / (n - 1) / n));
        return new Point(group.get(0).values(), group.get(0).method(), group.size(), planned, mean, margin);
    }

    /**
     * With t = √freedom · tan(angle), the share of the distribution within ±t rises with the angle, which is bisected.
     */
    private static double studentsT(int freedom) {
        double low = 0;
        double high = Math.PI / 2;
        for (double angle = high / 2; angle > low && angle < high; angle = (low + high) / 2) {
            if (shareWithin(angle, freedom) < CONFIDENCE) {
                low = angle;
            } else {
                high = angle;
            }
        }
        return Math.sqrt(freedom) * Math.tan(low);
    }

    /** The integral of cos^(freedom − 1) up to the angle, as a share of that up to π/2, by its reduction formula. */
    private static double shareWithin(double angle, int freedom) {
        boolean odd = freedom % 2 == 1;
        double cos = Math.cos(angle);
        double share = odd ? angle * 2 / Math.PI : 0;
        double term = Math.sin(angle) * (odd ? cos * 2 / Math.PI : 1);
        for (int power = odd ? 2 : 1; power < freedom; power += 2) {
            share += term;
            term *= cos * cos * power / (power + 1);
        }
        return share;
    }

    private static double value(Run run, Measure measure) {
        return switch (measure) {
            case LIFETIME, RATIO -> run.lifetime();
            case SESSIONS -> run.sessions();
            case CHANGES -> run.changesOfDuty();
        };
    }
}
