package org.longwatch.experiments.internal.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToIntFunction;
import org.longwatch.analysis.Field;
import org.longwatch.analysis.Parameter;
import org.longwatch.analysis.Results;
import org.longwatch.analysis.Results.Measure;
import org.longwatch.analysis.Results.Point;
import org.longwatch.analysis.Results.Run;
import org.longwatch.analysis.Results.Status;
import org.longwatch.analysis.Sweep;
import org.longwatch.analysis.Sweeper.Reproduction;
import org.longwatch.analysis.internal.words.Phrases;
import org.longwatch.experiments.internal.chart.Chart;
import org.longwatch.model.Durations;
import org.longwatch.model.EnergyPreset;
import org.longwatch.model.Explanation;
import org.longwatch.model.Finding;
import org.longwatch.planner.Method;
import org.longwatch.planner.RefusedException;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;

/**
 * The experiments behind two claims of Liu et al. (2011): that the optimum outlasts a greedy schedule by far (section
 * 6), and that it takes at most n²mk sessions (theorem 4). The paper's own settings are in a supplement, so these are
 * ours. Every sentence is worked out from the runs.
 */
final class PaperClaims {

    private static final int TARGETS = 10;
    private static final int K = 2;
    private static final int MOST_SEEDS = 10_000;
    private static final double CLOSE = 0.95;
    private static final Field SETTING = Field.DEFAULT
            .withEnergy(EnergyPreset.PAPER)
            .with(Parameter.SENSORS, 60)
            .with(Parameter.TARGETS, TARGETS)
            .with(Parameter.SIDE, 50)
            .with(Parameter.K, K)
            .with(Parameter.SENSING_RANGE, 15)
            .with(Parameter.RADIO_RANGE, 20);
    private static final List<Sweep.Axis> AXES = List.of(
            Sweep.Axis.parse(Parameter.SENSORS, "20..100:20"),
            Sweep.Axis.parse(Parameter.K, "1..4"),
            Sweep.Axis.parse(Parameter.H, "1..4"),
            Sweep.Axis.parse(Parameter.SENSING_RANGE, "10..30:5"),
            Sweep.Axis.parse(Parameter.RADIO_RANGE, "10..30:5"));

    private final int seeds;
    private final BiFunction<String, Sweep, Results> runner;
    private final Map<String, String> charts = new LinkedHashMap<>();

    PaperClaims(int seeds, BiFunction<String, Sweep, Results> runner) {
        this.seeds = seeds;
        this.runner = runner;
    }

    Reproduction reproduce() {
        if (seeds < 1 || seeds > MOST_SEEDS) {
            throw new RefusedException("The number of seeds must be from 1 to " + MOST_SEEDS + ".");
        }
        List<Finding> lifetimes = new ArrayList<>();
        for (Sweep.Axis axis : AXES) {
            String name = "lifetime-by-" + axis.parameter().id();
            Results results = run(name, axis, Method.GREEDY);
            charts.put(name + ".svg", SweepChart.of(results, Measure.LIFETIME).svg());
            lifetimes.add(Finding.of(trend(results) + " " + againstGreedy(results)));
        }
        Results sessions = run("sessions-by-sensors", AXES.get(0), Method.PAPER);
        charts.put(
                "sessions-by-sensors.svg",
                withBounds(SweepChart.of(sessions, Measure.SESSIONS)).svg());
        charts.put(
                "changes-by-sensors.svg",
                SweepChart.of(sessions, Measure.CHANGES).svg());
        return new Reproduction(
                Collections.unmodifiableMap(charts),
                new Explanation(List.of(
                        new Explanation.Section("The optimum against greedy", lifetimes),
                        new Explanation.Section("Sessions and changes of duty", sessionFindings(sessions)))));
    }

    private Results run(String name, Sweep.Axis axis, Method rival) {
        return runner.apply(
                name, Sweep.over(SETTING).varying(axis).withSeeds(seeds).withMethods(List.of(Method.OPTIMAL, rival)));
    }

    private static String trend(Results results) {
        Parameter parameter = results.sweep().axes().get(0).parameter();
        List<String> means = new ArrayList<>();
        for (Point point : results.points(Measure.LIFETIME)) {
            if (point.method() == Method.OPTIMAL && point.mean().isPresent()) {
                means.add(Durations.human(point.mean().getAsDouble()) + " at "
                        + parameter.print(point.values().get(0)));
            }
        }
        return "By " + parameter.id() + ", the mean optimum is " + Words.list(means) + ".";
    }

    private static String againstGreedy(Results results) {
        List<Double> shares = paired(results, (best, greedy) -> greedy.lifetime() / best.lifetime());
        DoubleSummaryStatistics all = summary(shares);
        if (shares.isEmpty()) {
            return "No network has a plan by both methods.";
        }
        return "Greedy reaches " + Numbers.percent(all.getAverage()) + " of the optimum on average ("
                + Numbers.percent(all.getMin())
                + " to " + Numbers.percent(all.getMax()) + "), and at least " + Numbers.percent(CLOSE) + " on "
                + shares.stream().filter(share -> share >= CLOSE).count() + " of " + shares.size()
                + " networks. It takes "
                + mean(planned(results, Method.GREEDY), Run::changesOfDuty)
                + " changes of duty on average, and the optimum "
                + mean(planned(results, Method.OPTIMAL), Run::changesOfDuty) + ".";
    }

    private static List<Finding> sessionFindings(Results results) {
        List<Finding> findings = new ArrayList<>();
        List<Double> gaps = paired(results, (best, paper) -> Math.abs(1 - paper.lifetime() / best.lifetime()));
        findings.add(Finding.of("On " + gaps.size() + " networks, the lifetimes of optimal and paper differ by at most "
                + Numbers.grouped(gaps.stream().reduce(0.0, Math::max), 1) + " of their length."));
        for (Method method : results.sweep().methods()) {
            List<Run> runs = planned(results, method);
            DoubleSummaryStatistics ofBound = summary(runs.stream()
                    .map(run -> run.sessions() / paperBound(run.values().get(0)))
                    .toList());
            long within = runs.stream()
                    .filter(run -> run.sessions() <= run.values().get(0) + 1)
                    .count();
            if (!runs.isEmpty()) {
                findings.add(Finding.of("The method " + method.id() + " takes " + mean(runs, Run::sessions)
                        + " sessions and " + mean(runs, Run::changesOfDuty)
                        + " changes of duty on average. It needs at "
                        + "most " + Phrases.percent(ofBound.getMax()) + " of the paper's bound, and stays within n + 1 "
                        + "sessions on " + within + " of " + runs.size() + " networks."));
            }
        }
        return findings;
    }

    private static List<Run> planned(Results results, Method method) {
        return results.runs().stream()
                .filter(run -> run.method() == method && run.status() == Status.PLANNED)
                .toList();
    }

    /** A figure for each network that both the optimal method and its rival planned. */
    private static List<Double> paired(Results results, ToDoubleBiFunction<Run, Run> figure) {
        Map<Job, Run> optimal = new HashMap<>();
        List<Double> figures = new ArrayList<>();
        for (Run run : results.runs()) {
            Job job = new Job(run.values(), run.seed(), Method.OPTIMAL);
            if (run.status() == Status.PLANNED && run.method() == Method.OPTIMAL) {
                optimal.put(job, run);
            } else if (run.status() == Status.PLANNED && optimal.containsKey(job)) {
                figures.add(figure.applyAsDouble(optimal.get(job), run));
            }
        }
        return figures;
    }

    private static Chart withBounds(Chart chart) {
        List<Chart.Line> lines = new ArrayList<>(chart.lines());
        lines.add(bound("n + 1", 2, n -> n + 1));
        lines.add(bound("the paper's bound, n²mk", 3, PaperClaims::paperBound));
        return new Chart(chart.title(), chart.caption(), chart.xTitle(), chart.xNames(), chart.yTitle(), true, lines);
    }

    private static Chart.Line bound(String name, int colour, DoubleUnaryOperator formula) {
        List<Chart.Mark> marks = AXES.get(0).values().stream()
                .map(n -> new Chart.Mark(n, formula.applyAsDouble(n), 0))
                .toList();
        return new Chart.Line(name, colour, 2, marks);
    }

    private static double paperBound(double sensors) {
        return sensors * sensors * TARGETS * K;
    }

    private static String mean(List<Run> runs, ToIntFunction<Run> figure) {
        return Numbers.grouped(runs.stream().mapToInt(figure).average().orElseThrow(), 3);
    }

    private static DoubleSummaryStatistics summary(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).summaryStatistics();
    }
}
