package org.longwatch.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.longwatch.io.ModelFiles;
import org.longwatch.model.Plan;
import org.longwatch.model.Proof;

/**
 * One run of the built command line, from its start to its exit.
 * @param seconds by the wall clock
 * @param cpu seconds of all its threads
 * @param peakKilobytes the most resident memory; 0 where the system does not tell
 * @param lifetime of the plan that it wrote
 * @param gap of that plan
 * @param timings what it printed for {@code --timings}
 */
record PlanProcess(double seconds, double cpu, long peakKilobytes, double lifetime, double gap, String timings) {

    static final List<String> PHASES =
            List.of("start", "read", "topology", "estimate", "workload", "schedule", "verify", "write", "compare");

    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");
    private static final long POLL_MILLIS = 10;

    /** Plans to a gap, and fails if that is not reached. */
    static PlanProcess run(Path network, Path scratch, double gap) throws IOException, InterruptedException {
        PlanProcess done = plan(network, scratch, "--gap", Double.toString(gap));
        if (done.gap > gap) {
            throw new IOException("The plan of " + network + " has a gap of " + done.gap);
        }
        return done;
    }

    static PlanProcess plan(Path network, Path scratch, String... options) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(
                List.of("plan", network.toString(), "-o", planFile(scratch).toString(), "--timings"));
        words.addAll(List.of(options));
        return of(scratch, words);
    }

    static Path planFile(Path scratch) {
        return scratch.resolve("plan.json");
    }

    /** Any command that plans. The lifetime and the gap are those of the plan that was last written. */
    static PlanProcess of(Path scratch, List<String> words) throws IOException, InterruptedException {
        Path log = scratch.resolve("plan.log");
        ProcessBuilder command = new ProcessBuilder(System.getProperty("longwatch.launcher"));
        command.command().addAll(words);
        command.command().addAll(List.of("--solver", "highs"));
        long start = System.nanoTime();
        Process process =
                command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        long peak = 0;
        double cpu = 0;
        while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakSoFar(process));
            cpu = Math.max(
                    cpu, process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            throw new IOException(String.join(" ", words) + " failed:\n" + Files.readString(log));
        }
        Plan plan = ModelFiles.load().readPlan(planFile(scratch));
        return new PlanProcess(
                seconds, cpu, peak, plan.getLifetime(), Proof.of(plan).gap().orElse(1), Files.readString(log));
    }

    String memory() {
        return peakKilobytes == 0 ? "unknown" : String.format(Locale.ROOT, "%,d MB", peakKilobytes / 1024);
    }

    List<String> phaseSeconds() {
        return PHASES.stream()
                .map(phase -> Pattern.compile("Timings:.*\\b" + phase + " ([\\d.]+) s")
                        .matcher(timings))
                .map(found ->
                        found.find() ? String.format(Locale.ROOT, "%.2f", Double.parseDouble(found.group(1))) : "")
                .toList();
    }

    private static long peakSoFar(Process process) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")));
            return peak.find() ? Long.parseLong(peak.group(1)) : 0;
        } catch (IOException e) {
            // The process has just ended, or this is not Linux.
            return 0;
        }
    }
}
