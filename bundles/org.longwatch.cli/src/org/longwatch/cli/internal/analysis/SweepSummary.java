package org.longwatch.cli.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.longwatch.analysis.Parameter;
import org.longwatch.analysis.Results;
import org.longwatch.analysis.Results.Measure;
import org.longwatch.analysis.Results.Point;
import org.longwatch.analysis.Results.Run;
import org.longwatch.analysis.Results.Status;
import org.longwatch.analysis.Sweep;
import org.longwatch.cli.internal.Flags;
import org.longwatch.cli.internal.JsonOutput;
import org.longwatch.cli.internal.Prose;
import org.longwatch.cli.internal.Summaries;
import org.longwatch.cli.internal.Terminal;
import org.longwatch.model.Durations;
import org.longwatch.model.internal.settings.ValueType;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;

/** The means of a sweep, for a person and for a program. */
record SweepSummary(Results results, Measure measure) {

    String text() {
        List<String> header =
                new ArrayList<>(parameters().stream().map(Parameter::id).toList());
        header.addAll(List.of("method", "planned", "mean " + measure.id(), "95% interval"));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (Point point : results.points(measure)) {
            List<String> row = new ArrayList<>();
            parameters()
                    .forEach(parameter -> row.add(parameter.print(
                            point.values().get(row.size()), results.sweep().voltage())));
            row.add(point.method().id());
            row.add(point.planned() + " of " + point.runs());
            row.add(figure("", point.mean()));
            row.add(figure("± ", point.margin()));
            rows.add(row);
        }
        StringBuilder text = new StringBuilder(Words.count(results.runs().size(), "run"));
        text.append(results.resumed() > 0 ? ", of which " + results.resumed() + " were in the table already" : "");
        text.append("\n\n").append(Summaries.table(rows));
        for (Status status : Status.values()) {
            List<Run> runs = results.runs().stream()
                    .filter(run -> run.status() == status)
                    .toList();
            if (status != Status.PLANNED && !runs.isEmpty()) {
                boolean counted = status == Status.NO_PLAN && measure == Measure.LIFETIME;
                text.append("\n\n" + Words.count(runs.size(), "run") + " ended as " + status.id()
                        + (counted ? ", counted as 0" : ", left out of the means") + ". The first says:\n  "
                        + Terminal.safe(runs.get(0).message().replaceAll("\\s*\\R\\s*", " ")));
            }
        }
        results.warnings()
                .forEach(warning -> text.append("\n\n").append(Prose.wrap(Summaries.label("Warning"), warning.text())));
        return text.toString();
    }

    Map<String, Object> fields() {
        List<Map<String, Object>> points = new ArrayList<>();
        for (Point point : results.points(measure)) {
            Map<String, Object> values = new LinkedHashMap<>();
            values(point)
                    .forEach((name, text) -> values.put(
                            name,
                            ValueType.decimal(text).map(Object.class::cast).orElse(text)));
            points.add(JsonOutput.object(
                    "values", values,
                    "method", point.method().id(),
                    "runs", point.runs(),
                    "planned", point.planned(),
                    "mean", point.mean(),
                    "margin", point.margin()));
        }
        return JsonOutput.object(
                "runs",
                results.runs().size(),
                "resumed",
                results.resumed(),
                "measure",
                measure.id(),
                "points",
                points,
                "doubts",
                Flags.warnings(results.warnings()));
    }

    private List<Parameter> parameters() {
        return results.sweep().axes().stream().map(Sweep.Axis::parameter).toList();
    }

    private Map<String, String> values(Point point) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Parameter parameter : parameters()) {
            values.put(parameter.id(), parameter.print(point.values().get(values.size())));
        }
        return values;
    }

    private String figure(String sign, OptionalDouble value) {
        if (value.isEmpty()) {
            return "-";
        }
        double number = value.getAsDouble();
        return sign + (measure == Measure.LIFETIME ? Durations.human(number) : Numbers.digits(number, 4));
    }
}
