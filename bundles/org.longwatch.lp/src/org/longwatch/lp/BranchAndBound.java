package org.longwatch.lp;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Branch and bound (Land and Doig, 1960). It takes the open branch with the least bound, and among equals the deepest,
 * so that whenever it is stopped the next branch's bound holds for all. Exponential at worst.
 */
final class BranchAndBound {

    private final LpSolver solver;
    private final IntegerProgram program;
    private final SolveOptions options;
    private final Deadline deadline;
    private final PriorityQueue<Branch> open = new PriorityQueue<>(
            Comparator.<Branch>comparingDouble(branch -> Math.floor(branch.bound() / IntegerProgram.TOLERANCE))
                    .thenComparingInt(branch -> -branch.limits().size()));
    private double[] best = {};
    private double least = Double.POSITIVE_INFINITY;

    private record Limit(int column, double lower, double upper) {}

    private record Branch(List<Limit> limits, double bound) {
        Branch with(Limit limit, double cost) {
            return new Branch(Stream.concat(limits.stream(), Stream.of(limit)).toList(), cost);
        }
    }

    BranchAndBound(LpSolver solver, IntegerProgram program, SolveOptions options) {
        this.solver = solver;
        this.program = program;
        this.options = options;
        deadline = new Deadline(options);
    }

    IntegerSolution solve() {
        open.add(new Branch(List.of(), Double.NEGATIVE_INFINITY));
        while (!open.isEmpty() && canImprove(open.peek().bound())) {
            Branch branch = open.remove();
            Solution relaxed = deadline.reached()
                    .orElseGet(() -> solver.solve(within(branch), options.withTimeLimit(deadline.secondsLeft())));
            if (relaxed.status() == Status.OPTIMAL) {
                split(branch, relaxed.values());
            } else if (relaxed.status() == Status.TIME_LIMIT) {
                return new IntegerSolution(Status.TIME_LIMIT, best, branch.bound(), "");
            } else if (relaxed.status() != Status.INFEASIBLE) {
                return IntegerSolution.ended(relaxed.status(), relaxed.message());
            }
        }
        return Double.isFinite(least)
                ? new IntegerSolution(Status.OPTIMAL, best, least, "")
                : IntegerSolution.ended(Status.INFEASIBLE, "");
    }

    private boolean canImprove(double cost) {
        return cost < least - IntegerProgram.TOLERANCE;
    }

    private void split(Branch branch, double[] values) {
        double cost = program.cost(values);
        if (!canImprove(cost)) {
            return;
        }
        ToDoubleFunction<Integer> fraction = column -> Math.abs(values[column] - Math.rint(values[column]));
        program.whole().stream()
                .boxed()
                .filter(column -> fraction.applyAsDouble(column) > IntegerProgram.TOLERANCE)
                .max(Comparator.comparingDouble(fraction))
                .ifPresentOrElse(
                        column -> {
                            open.add(branch.with(
                                    new Limit(column, Math.ceil(values[column]), Double.POSITIVE_INFINITY), cost));
                            open.add(branch.with(
                                    new Limit(column, Double.NEGATIVE_INFINITY, Math.floor(values[column])), cost));
                        },
                        () -> {
                            best = values;
                            least = cost;
                        });
    }

    private LinearProgram within(Branch branch) {
        LinearProgram part = program.relaxation().copy();
        branch.limits()
                .forEach(limit ->
                        part.addRow(limit.lower(), limit.upper(), new int[] {limit.column()}, new double[] {1}));
        return part;
    }
}
