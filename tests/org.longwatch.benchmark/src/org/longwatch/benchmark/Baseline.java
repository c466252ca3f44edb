package org.longwatch.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.longwatch.lp.LinearProgram;
import org.longwatch.lp.LpSolver;
import org.longwatch.lp.NamedProgram;
import org.longwatch.lp.Solution;
import org.longwatch.lp.SolveOptions;
import org.longwatch.lp.SolveOptions.Algorithm;
import org.longwatch.lp.Status;
import org.longwatch.model.Network;
import org.longwatch.model.Proof;
import org.longwatch.planner.Planner;

/**
 * The time that HiGHS takes for the paper's LP alone, already built and scaled.
 *
 * @param algorithm the method
 * @param seconds by the wall clock
 * @param cpu seconds of the solver's thread
 * @param lifetime the optimum; NaN if the solve was stopped
 */
record Baseline(Algorithm algorithm, double seconds, double cpu, double lifetime) {

    /** By the fastest of some methods. Each is stopped once it has used more CPU than the best so far, or the limit. */
    static Baseline measure(Planner planner, Network network, List<Algorithm> methods, double limit) {
        LpSolver highs = highs(planner);
        NamedProgram named = planner.lifetimeProgram(network);
        Baseline best = solve(highs, named, methods.get(0), limit);
        for (Algorithm method : methods.subList(1, methods.size())) {
            Baseline other = solve(highs, named, method, best.cpu());
            if (other.finished() && other.cpu() < best.cpu()) {
                best = other;
            }
        }
        return best;
    }

    static LpSolver highs(Planner planner) {
        return planner.solvers().stream()
                .filter(solver -> "highs".equals(solver.id()))
                .findFirst()
                .orElseThrow();
    }

    static Baseline parse(String line) {
        String[] parts = line.split(" ");
        return new Baseline(
                Algorithm.valueOf(parts[0]),
                Double.parseDouble(parts[1]),
                Double.parseDouble(parts[2]),
                Double.parseDouble(parts[3]));
    }

    String line() {
        return algorithm + " " + seconds + " " + cpu + " " + lifetime;
    }

    boolean finished() {
        return !Double.isNaN(lifetime);
    }

    /** Fails unless the LP's optimum is the lifetime that Longwatch found, to within a gap. */
    String cells(PlanProcess ours, double gap) {
        if (ours.lifetime() > lifetime * (1 + Proof.OPTIMAL_GAP) || ours.lifetime() < lifetime * (1 - gap)) {
            throw new IllegalStateException(
                    "The paper's LP gives " + lifetime + " s, and Longwatch " + ours.lifetime() + " s");
        }
        String over = finished() ? "" : "over ";
        return String.format(
                Locale.ROOT,
                "%s%.1f s, %s | %s%.1f | %s%.1f",
                over,
                cpu,
                algorithm == Algorithm.INTERIOR_POINT ? "interior point" : "simplex",
                over,
                cpu / ours.cpu(),
                over,
                seconds / ours.seconds());
    }

    private static Baseline solve(LpSolver solver, NamedProgram named, Algorithm algorithm, double limit) {
        LinearProgram program = named.program();
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long start = System.nanoTime();
        long startCpu = threads.getCurrentThreadCpuTime();
        DoubleSupplier cpu = () -> (threads.getCurrentThreadCpuTime() - startCpu) / 1e9;
        Solution solution = solver.solve(
                program, SolveOptions.DEFAULT.withAlgorithm(algorithm).withCancelled(() -> cpu.getAsDouble() > limit));
        double seconds = (System.nanoTime() - start) / 1e9;
        if (solution.status() == Status.CANCELLED) {
            return new Baseline(algorithm, seconds, cpu.getAsDouble(), Double.NaN);
        }
        if (solution.status() != Status.OPTIMAL) {
            throw new IllegalStateException("The baseline ended as " + solution.status() + ": " + solution.message());
        }
        double objective = IntStream.range(0, program.columnCount())
                .mapToDouble(c -> program.cost(c) * solution.values()[c])
                .sum();
        return new Baseline(algorithm, seconds, cpu.getAsDouble(), objective * named.objectiveUnit());
    }
}
