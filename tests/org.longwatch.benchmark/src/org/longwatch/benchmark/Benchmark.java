package org.longwatch.benchmark;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Random;
import java.util.concurrent.Callable;
import org.longwatch.analysis.Field;
import org.longwatch.analysis.Generator;
import org.longwatch.analysis.Parameter;
import org.longwatch.analysis.Shape;
import org.longwatch.io.ModelFiles;
import org.longwatch.lp.SolveOptions.Algorithm;
import org.longwatch.model.Effective;
import org.longwatch.model.EnergyPreset;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.Proof;
import org.longwatch.model.Sensor;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Planner;
import org.longwatch.planner.Progress;
import org.longwatch.text.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the figures of docs/speed.md. It runs in the top folder of a checkout whose command line is built. */
@Command(
        name = "./build benchmark",
        mixinStandardHelpOptions = true,
        description = "Time `longwatch plan -o` against the paper's LP.")
public final class Benchmark implements Callable<Integer> {

    private static final Path SCRATCH = Path.of("target/benchmark");
    private static final int MOVES = 21;
    private static final double MOVED_METRES = 7;

    @Option(names = "--shape", split = ",", description = "Only these shapes, such as grid,long-range.")
    List<String> shapes = Arrays.stream(Shape.values()).map(Shape::id).toList();

    @Option(names = "--seed", split = ",", description = "Default: ${DEFAULT-VALUE}.")
    List<Long> seeds = List.of(101L, 102L, 103L);

    @Option(names = "--sensors", description = "This many, in place of each shape's usual number.")
    int sensors;

    @Option(names = "--gap", description = "The gap to plan to, such as 0.01. Default: ${DEFAULT-VALUE}.")
    double gap = Proof.OPTIMAL_GAP;

    @Option(
            names = "--runs",
            description = "Runs of each network, of which the median counts. Default: ${DEFAULT-VALUE}.")
    int runs = 1;

    @Option(
            names = "--limit",
            description = "CPU seconds for each method of the baseline; 0 leaves it out. Default: ${DEFAULT-VALUE}.")
    double limit = 60;

    @Option(names = "--baselines", description = "Keep the baselines in this file, and reuse those that it holds.")
    Path kept;

    @Option(
            names = "--moves",
            description = "Time planning again after one sensor moves, in a running process, instead.")
    boolean moves;

    @Option(names = "--cameras", description = "Time networks with a watch power or steering instead.")
    boolean cameras;

    @Option(names = "--design", description = "Time designing against the plain integer program instead.")
    boolean design;

    @Option(names = "--part", split = ",", description = "Only some of ${COMPLETION-CANDIDATES}.")
    List<Part> parts = List.of(Part.values());

    private final Planner planner = Planner.load();
    private final ModelFiles files = ModelFiles.load();
    private final Properties baselines = new Properties();

    /** The tables of a run. All but the first take only the first seed. */
    enum Part {
        PROOF,
        EARLY,
        SESSIONS,
        ANSWERS
    }

    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmark())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Shape> chosen = Arrays.stream(Shape.values())
                .filter(shape -> shapes.contains(shape.id()))
                .toList();
        if (chosen.size() != shapes.size()) {
            System.err.println("Give each shape once, by a name that `longwatch generate --help` lists.");
            return 2;
        }
        if (moves) {
            chosen.forEach(shape -> seeds.forEach(seed -> measureMoves(generate(shape, seed))));
            return 0;
        }
        if (kept != null && Files.exists(kept)) {
            try (Reader in = Files.newBufferedReader(kept)) {
                baselines.load(in);
            }
        }
        // The first runs after a build write the class-data archive, which no later run pays for.
        for (int i = 0; i < 2; i++) {
            PlanProcess.run(Path.of("examples/factory-floor.json"), SCRATCH, gap);
        }
        if (cameras) {
            measureCameras();
            return 0;
        }
        if (design) {
            new DesignTimes(SCRATCH, Baseline.highs(planner)).measure();
            return 0;
        }
        LesserPlans lesser = new LesserPlans(SCRATCH, chosen, (shape, count) -> generate(shape, seeds.get(0), count));
        for (Part part : parts) {
            switch (part) {
                case PROOF -> measure(chosen);
                case EARLY -> lesser.early();
                case SESSIONS -> lesser.sessions(this::sensors);
                default -> lesser.answers();
            }
            System.out.println();
        }
        return 0;
    }

    private void measure(List<Shape> chosen) throws IOException, InterruptedException {
        System.out.println("| network | wall | CPU | peak memory | baseline, CPU | times faster, CPU | by the wall | "
                + String.join(" | ", PlanProcess.PHASES) + " |\n" + "|---".repeat(7 + PlanProcess.PHASES.size()) + "|");
        for (Shape shape : chosen) {
            measure(shape);
        }
    }

    private int sensors(Shape shape) {
        int usual =
                switch (shape) {
                    case FIELD -> 10_000;
                    case LONG_RANGE, BUILDING, OPEN_AIR -> 1000;
                    case METERING -> 2000;
                    default -> 4000;
                };
        return sensors > 0 ? sensors : usual;
    }

    private Network generate(Shape shape, long seed) {
        return generate(shape, seed, sensors(shape));
    }

    private static Network generate(Shape shape, long seed, int count) {
        return Generator.load()
                .generate(Field.DEFAULT
                        .withShape(shape)
                        .with(Parameter.SENSORS, count)
                        .withSeed(seed));
    }

    /** The first seed finds the baseline's faster method, and the others use that. */
    private void measure(Shape shape) throws IOException, InterruptedException {
        List<Algorithm> methods = List.of(Algorithm.DUAL_SIMPLEX, Algorithm.INTERIOR_POINT);
        for (long seed : seeds) {
            Network network = generate(shape, seed);
            Path file = SCRATCH.resolve("network.json");
            files.write(network, file);
            PlanProcess median = median(file);
            String compared = "| |";
            if (limit > 0) {
                Baseline baseline = baseline(network, methods);
                methods = List.of(baseline.algorithm());
                compared = baseline.cells(median, gap);
            }
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.2f s | %.2f s | %s | %s | %s |%n",
                    network.getName(),
                    median.seconds(),
                    median.cpu(),
                    median.memory(),
                    compared,
                    String.join(" | ", median.phaseSeconds()));
        }
    }

    private Baseline baseline(Network network, List<Algorithm> methods) throws IOException {
        if (!baselines.containsKey(network.getName())) {
            baselines.setProperty(
                    network.getName(),
                    Baseline.measure(planner, network, methods, limit).line());
            if (kept != null) {
                try (Writer out = Files.newBufferedWriter(kept)) {
                    baselines.store(out, "method, seconds, CPU seconds, lifetime");
                }
            }
        }
        return Baseline.parse(baselines.getProperty(network.getName()));
    }

    /** The medians of the later moves; the earlier ones warm Java up. */
    private void measureMoves(Network network) {
        Random random = new Random(1);
        Plan last = plan(network, PlanOptions.DEFAULT);
        double[][] millis = new double[4][2 * MOVES];
        for (int move = 0; move < 2 * MOVES; move++) {
            Sensor sensor =
                    network.getSensors().get(random.nextInt(network.getSensors().size()));
            sensor.setX(sensor.getX() + (random.nextBoolean() ? MOVED_METRES : -MOVED_METRES));
            List<PlanOptions> ways = List.of(PlanOptions.DEFAULT, PlanOptions.DEFAULT.withHint(last));
            for (int way = 0; way < ways.size(); way++) {
                long start = System.nanoTime();
                double cpu = cpuMillis();
                last = plan(network, ways.get(way));
                millis[2 * way][move] = (System.nanoTime() - start) / 1e6;
                millis[2 * way + 1][move] = cpuMillis() - cpu;
            }
        }
        double[] median = Arrays.stream(millis)
                .mapToDouble(all -> Arrays.stream(all).skip(MOVES).sorted().toArray()[MOVES / 2])
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%s: afresh %.0f ms (CPU %.0f), from the last plan %.0f ms (CPU %.0f)%n",
                network.getName(),
                median[0],
                median[1],
                median[2],
                median[3]);
    }

    private static double cpuMillis() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .orElse(Duration.ZERO)
                .toMillis();
    }

    private Plan plan(Network network, PlanOptions options) {
        Outcome outcome = planner.plan(network, options, Progress.SILENT);
        if (outcome instanceof Outcome.Planned planned) {
            return planned.plan();
        }
        throw new IllegalStateException(network.getName() + ": " + outcome.message());
    }

    private void measureCameras() throws IOException, InterruptedException {
        System.out.println("| network | `plan -o` | CPU time | peak memory |\n|---|---|---|---|");
        measureCameras("fence-line", Path.of("examples/fence-line.json"));
        measureCameras("awake-200", Path.of("tests/camera-cases/awake-200.json"));
        Network field = Generator.load()
                .generate(Field.DEFAULT
                        .with(Parameter.SENSORS, 1000)
                        .withEnergy(EnergyPreset.MOTE)
                        .withSeed(1));
        Path file = SCRATCH.resolve("network.json");
        field.getSensorDefaults().setK(Effective.ALL);
        for (double watts : new double[] {4e-4, 1e-2}) {
            field.getSensorDefaults().setWatchPower(watts);
            files.write(field, file);
            measureCameras("1,000, " + Numbers.tidy(1000 * watts) + " mW", file);
        }
        field.getSensorDefaults().setSteerable(true);
        field.getSensorDefaults().setFieldOfView(70);
        files.write(field, file);
        measureCameras("1,000, 10 mW, steered", file);
    }

    private void measureCameras(String name, Path file) throws IOException, InterruptedException {
        PlanProcess median = median(file);
        System.out.printf(
                Locale.ROOT, "| %s | %.1f s | %.1f s | %s |%n", name, median.seconds(), median.cpu(), median.memory());
    }

    private PlanProcess median(Path file) throws IOException, InterruptedException {
        List<PlanProcess> all = new ArrayList<>();
        for (int i = 0; i < Math.max(1, runs); i++) {
            all.add(PlanProcess.run(file, SCRATCH, gap));
        }
        all.sort(Comparator.comparingDouble(PlanProcess::cpu));
        return all.get(all.size() / 2);
    }
}
