package org.longwatch.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.longwatch.io.ModelFiles;
import org.longwatch.lp.IntegerProgram;
import org.longwatch.lp.IntegerSolution;
import org.longwatch.lp.LpSolver;
import org.longwatch.lp.SolveOptions;
import org.longwatch.model.Network;
import org.longwatch.model.Survival;
import org.longwatch.text.Numbers;

/** Times {@code longwatch design}, and gives the plain integer program the same time limit. */
record DesignTimes(Path scratch, LpSolver highs) {

    void measure() throws IOException, InterruptedException {
        System.out.println("| request | places | limit | took | peak memory | cost | bound"
                + " | baseline took | its cost | its bound |\n|---"
                + "|--:".repeat(9) + "|");
        for (Map.Entry<String, Network> site : DesignSites.all().entrySet()) {
            Network network = site.getValue();
            int places = network.getDesign().getPlaces().size();
            int limit = places <= 100 ? 20 : places < 5000 ? 30 : 60;
            Path file = scratch.resolve("request.json");
            ModelFiles.load().write(network, file);
            PlanProcess run = PlanProcess.of(
                    scratch,
                    List.of(
                            "design",
                            file.toString(),
                            "--plan",
                            PlanProcess.planFile(scratch).toString(),
                            "--json",
                            "--time-limit",
                            Integer.toString(limit)));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %,d | %d s | %.1f s | %s | %s | %s | %s |%n",
                    site.getKey(),
                    places,
                    limit,
                    run.seconds(),
                    run.memory(),
                    field(run, "cost"),
                    field(run, "lowerBound"),
                    network.getDesign().getSurvive() == Survival.NOTHING ? baseline(network, limit) : "| |");
        }
    }

    private String baseline(Network network, int limit) {
        IntegerProgram program = new PlainProgram(network).build();
        long start = System.nanoTime();
        IntegerSolution solution =
                highs.integerSolver().orElseThrow().solve(program, SolveOptions.DEFAULT.withTimeLimit(limit));
        return String.format(
                Locale.ROOT,
                "%.1f s | %s | %,.0f",
                (System.nanoTime() - start) / 1e9,
                solution.values().length == 0 ? "none" : Numbers.money(Math.rint(program.cost(solution.values()))),
                Math.max(0, solution.bound()));
    }

    private static String field(PlanProcess run, String name) {
        return Pattern.compile("\"" + name + "\": ([\\d.E]+)")
                .matcher(run.timings())
                .results()
                .map(found -> Numbers.money(Double.parseDouble(found.group(1))))
                .findFirst()
                .orElseThrow();
    }
}
