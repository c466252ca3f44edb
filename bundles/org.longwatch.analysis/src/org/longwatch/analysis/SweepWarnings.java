package org.longwatch.analysis;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longwatch.analysis.Results.Run;
import org.longwatch.analysis.internal.words.Phrases;
import org.longwatch.model.Finding;
import org.longwatch.model.Proof;
import org.longwatch.text.Words;

/** What a reader of a sweep's chart would not see. */
final class SweepWarnings {

    private static final int MOST_KINDS = 8;

    private SweepWarnings() {}

    static List<Finding> of(Results results) {
        List<Sweep.Axis> axes = results.sweep().axes();
        List<String> texts = new ArrayList<>();
        IntStream.range(0, axes.size())
                .filter(axis -> hasNoEffect(results.runs(), axis))
                .forEach(axis ->
                        texts.add("The figure " + axes.get(axis).parameter().id()
                                + " has no effect here: the life is the same for all these values."));
        // Warnings that differ only in their figures are of one kind.
        Map<String, List<Map.Entry<Run, String>>> kinds = results.runs().stream()
                .flatMap(run ->
                        Stream.of(run.message().split(Phrases.WARNING)).skip(1).map(warning -> Map.entry(run, warning)))
                .collect(Collectors.groupingBy(
                        warned -> warned.getValue().replaceAll("\\S*\\d\\S*", ""),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Map.Entry<Run, String>> kind :
                kinds.values().stream().limit(MOST_KINDS).toList()) {
            List<Double> values = kind.get(0).getKey().values();
            texts.add("In " + Words.count(kind.size(), "run") + ", as at "
                    + Words.list(IntStream.range(0, axes.size())
                            .mapToObj(axis -> axes.get(axis).parameter().id() + " "
                                    + axes.get(axis)
                                            .parameter()
                                            .print(
                                                    values.get(axis),
                                                    results.sweep().voltage()))
                            .toList())
                    + ": " + kind.get(0).getValue());
        }
        if (kinds.size() > MOST_KINDS) {
            texts.add("The table has more warnings.");
        }
        return texts.stream()
                .map(text -> Finding.of(text).as(Finding.Kind.WARNING))
                .toList();
    }

    /** Whether the runs that differ only in this axis all last as long. */
    private static boolean hasNoEffect(List<Run> runs, int axis) {
        Map<List<Object>, DoubleSummaryStatistics> lines = runs.stream()
                .collect(Collectors.groupingBy(
                        run -> {
                            List<Object> others = new ArrayList<>(run.values());
                            others.set(axis, List.of(run.seed(), run.method()));
                            return others;
                        },
                        Collectors.summarizingDouble(Run::lifetime)));
        return lines.values().stream().anyMatch(line -> line.getCount() > 1 && line.getMax() > 0)
                && lines.values().stream().allMatch(line -> line.getMin() >= line.getMax() * (1 - Proof.OPTIMAL_GAP));
    }
}
