package org.longwatch.analysis;

import org.longwatch.text.Words;
import org.longwatch.model.Proof;
import org.longwatch.analysis.internal.words.Phrases;
import java.util.Map;
import java.util.List;
import java.util.stream.IntStream;
import org.longwatch.model.Finding;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Collectors;
import java.util.ArrayList;
import org.longwatch.analysis.Results.Run;

/** What a reader of a sweep's chart would not see. */
final class SweepWarnings {

private SweepWarnings() {}

static List<Finding> of(Results results) {
List<Sweep.Axis> axes = results.sweep().axes();
List<String> texts = new ArrayList<>();
IntStream.range(0, axes.size()).filter(axis -> hasNoEffect(results.runs(), axis)).forEach(axis -> texts.add("The figure " + axes.get(axis).parameter().id() + " has no effect here: the life is the same for all these values."));
List<Run> warned = results.runs().stream().filter(run -> run.message().contains(Phrases.WARNING)).toList();
warned.stream().findFirst().ifPresent(first -> texts.add(Words.count(warned.size(), "run has", "runs have") + " warnings, which are in the table. At "
+ Words.list(IntStream.range(0, axes.size()).mapToObj(axis -> axes.get(axis).parameter().id() + " " + axes.get(axis).parameter().print(first.values().get(axis))).toList())
+ ": " + first.message().split(Phrases.WARNING, 2)[1].replace(Phrases.WARNING, " ")));
return texts.stream().map(text -> Finding.of(text).as(Finding.Kind.WARNING)).toList();
}

/** Whether the runs that differ only in this axis all last as long. */
private static boolean hasNoEffect(List<Run> runs, int axis) {
Map<List<Object>, DoubleSummaryStatistics> lines = runs.stream().collect(Collectors.groupingBy(run -> {
List<Object> others = new ArrayList<>(run.values());
others.set(axis, List.of(run.seed(), run.method()));
return others;
}, Collectors.summarizingDouble(Run::lifetime)));
return lines.values().stream().anyMatch(line -> line.getCount() > 1 && line.getMax() > 0) && lines.values().stream().allMatch(line -> line.getMin() >= line.getMax() * (1 - Proof.OPTIMAL_GAP));
}
}
