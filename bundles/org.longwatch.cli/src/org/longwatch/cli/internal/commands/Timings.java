package org.longwatch.cli.internal.commands;

import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.longwatch.planner.Progress;

/** Where the wall-clock time of a command goes. Each step lasts until the next one starts. */
final class Timings implements Progress {

    private final long created = System.nanoTime();
    private final Map<String, Long> nanos = new LinkedHashMap<>();
    private final StringBuilder regimes = new StringBuilder();
    private String step;
    private long since = created;

    Timings(String firstStep) {
        step = firstStep;
    }

    synchronized void start(String next) {
        long now = System.nanoTime();
        nanos.merge(step, now - since, Long::sum);
        step = next;
        since = now;
    }

    @Override
    public void update(Phase phase, double bestLifetime, double upperBound) {
        start(phase.name().toLowerCase(Locale.ROOT));
    }

    @Override
    public synchronized void starts(String regime) {
        regimes.append(System.lineSeparator()).append("Started from: ").append(regime);
    }

    /** Ends the last step. The step "start" is all that Java did before the first. */
    synchronized String finish() {
        start(step);
        long uptimeMillis = ManagementFactory.getRuntimeMXBean().getUptime();
        StringJoiner line = new StringJoiner(", ", "Timings: ", "");
        line.add(describe("start", uptimeMillis * 1_000_000 - (System.nanoTime() - created)));
        nanos.forEach((name, time) -> line.add(describe(name, time)));
        return line.toString() + regimes;
    }

    private static String describe(String name, long time) {
        return String.format(Locale.ROOT, "%s %.3f s", name, time / 1e9);
    }
}
