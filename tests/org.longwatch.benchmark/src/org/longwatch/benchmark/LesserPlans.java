package org.longwatch.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import org.longwatch.analysis.Shape;
import org.longwatch.io.ModelFiles;
import org.longwatch.model.Network;
import org.longwatch.text.Numbers;

/** The tables that need no baseline: a good plan early, few sessions, and the answers that rest on a plan. */
record LesserPlans(Path scratch, List<Shape> shapes, BiFunction<Shape, Integer, Network> networks) {

    private static final int SMALL = 1000;
    private static final int LARGE = 10_000;
    private static final double GAP = 0.01;

    void early() throws IOException, InterruptedException {
        head("`--gap 1%`, 1,000", "10,000", "times as long", "peak memory", "`--time-limit 10`", "its gap");
        for (Shape shape : shapes) {
            PlanProcess small = PlanProcess.run(write(shape, SMALL), scratch, GAP);
            Path file = write(shape, LARGE);
            PlanProcess large = PlanProcess.run(file, scratch, GAP);
            PlanProcess limited = PlanProcess.plan(file, scratch, "--time-limit", "10");
            row(
                    shape,
                    seconds(small),
                    seconds(large),
                    times(large, small),
                    large.memory(),
                    seconds(limited),
                    Numbers.percent(limited.gap(), 1));
        }
    }

    void sessions(ToIntFunction<Shape> sensors) throws IOException, InterruptedException {
        head("4 sessions", "12 sessions", "time for 12");
        for (Shape shape : shapes) {
            Path file = write(shape, sensors.applyAsInt(shape));
            PlanProcess four = PlanProcess.plan(file, scratch, "--sessions", "4");
            PlanProcess twelve = PlanProcess.plan(file, scratch, "--sessions", "12");
            row(shape, Numbers.percent(1 - four.gap(), 1), Numbers.percent(1 - twelve.gap(), 1), seconds(twelve));
        }
    }

    void answers() throws IOException, InterruptedException {
        head("`plan`, 1,000", "`explain`, times as long", "the report");
        for (Shape shape : shapes) {
            Path file = write(shape, SMALL);
            PlanProcess plan = PlanProcess.plan(file, scratch);
            PlanProcess explain = PlanProcess.of(scratch, List.of("explain", file.toString()));
            PlanProcess report = PlanProcess.of(
                    scratch,
                    List.of(
                            "export",
                            file.toString(),
                            PlanProcess.planFile(scratch).toString(),
                            "-o",
                            scratch.resolve("report.html").toString()));
            row(shape, seconds(plan), times(explain, plan), times(report, plan));
        }
    }

    private Path write(Shape shape, int sensors) throws IOException {
        Path file = scratch.resolve("network.json");
        ModelFiles.load().write(networks.apply(shape, sensors), file);
        return file;
    }

    private static void head(String... titles) {
        System.out.println("| shape | " + String.join(" | ", titles) + " |\n|---" + "|--:".repeat(titles.length) + "|");
    }

    private static void row(Shape shape, String... cells) {
        System.out.println("| " + shape.id() + " | " + String.join(" | ", cells) + " |");
    }

    private static String seconds(PlanProcess process) {
        return String.format(Locale.ROOT, "%.1f s", process.seconds());
    }

    private static String times(PlanProcess slow, PlanProcess quick) {
        return String.format(Locale.ROOT, "%.1f", slow.seconds() / quick.seconds());
    }
}
