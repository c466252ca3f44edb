package org.longwatch.planner.internal.workload;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.longwatch.lp.LinearProgram;
import org.longwatch.lp.Solution;
import org.longwatch.lp.SolveOptions.Algorithm;
import org.longwatch.lp.SparseMatrix;
import org.longwatch.matching.Bipartite;
import org.longwatch.planner.internal.master.Engine;
import org.longwatch.planner.internal.master.Goal;
import org.longwatch.planner.internal.master.Program;
import org.longwatch.planner.internal.run.Coefficients;
import org.longwatch.planner.internal.run.Precision;
import org.longwatch.planner.internal.schedule.Workload;
import org.longwatch.planner.internal.workload.TreeEffects.Effect;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.IntList;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.Paths;

/**
 * The lifetime LP on some links, pairs and batteries, written as departures from one session. A column sends data over
 * another link, or moves watching to another pair; a row exists only where a departure could break a rule. Its size
 * follows the strained part of the network, and it only ever grows, so a solver can keep its basis.
 */
final class SmallProgram implements Program<SmallSolution> {

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** The share of its allowance past which a sensor gets its row, since it would soon need it. */
    private static final double CLOSE = 0.7;

    private final LinearProgram program = new LinearProgram();
    private final Choices choices;
    private final Topology topology;
    private final Bipartite coverage;
    private final Goal goal;
    private final Paths tree;
    private final Workload start;
    private final TreeEffects treeEffects;
    private final Optional<FixedRoutes> fixedRoutes;
    private final double flowUnit;
    private final boolean[] hasLink;
    private final IntList links = new IntList();
    private final IntList linkColumns = new IntList();
    private final boolean[] seeded;
    private final int[] pairColumn;
    private final IntList[] pairsOf;
    private final int[] seededCount;
    private final int[] balanceRow;
    private final int[] energyRow;
    private final int[] capacityRow;
    private final int[] targetRow;

    SmallProgram(Choices choices, Seed seed, Goal goal, boolean routesFixed) {
        this.choices = choices;
        fixedRoutes = routesFixed ? Optional.of(new FixedRoutes(seed)) : Optional.empty();
        tree = seed.tree();
        start = seed.start();
        topology = tree.topology();
        coverage = topology.coverage();
        this.goal = goal;
        int sensors = topology.sensorCount();
        flowUnit = topology.middleRate();
        hasLink = new boolean[topology.links().count()];
        seeded = new boolean[coverage.pairCount()];
        pairColumn = absent(seeded.length);
        pairsOf = new IntList[sensors];
        seededCount = new int[sensors];
        balanceRow = absent(sensors);
        energyRow = absent(sensors);
        capacityRow = absent(sensors);
        targetRow = absent(topology.targetCount());
        for (int pair : seed.watches()) {
            seeded[pair] = true;
            seededCount[coverage.watcher(pair)]++;
        }
        // Strained sensors get flow rows of the usual kind, which keeps the columns among them short.
        boolean[] strained = new boolean[sensors];
        for (int sensor : seed.strained()) {
            strained[sensor] = tree.link()[sensor] >= 0;
        }
        if (routesFixed) {
            Arrays.stream(tree.order()).forEach(sensor -> strained[sensor] = true);
        }
        treeEffects = new TreeEffects(tree, seed.watches(), strained);
        goal.start(program);
        for (int sensor : tree.order()) {
            if (strained[sensor] && !routesFixed) {
                addBalanceRow(sensor);
                addLink(tree.link()[sensor]);
            }
            hasLink[tree.link()[sensor]] = true;
        }
        Arrays.stream(seed.links()).forEach(this::addLink);
        Arrays.stream(seed.pairs()).forEach(this::addPair);
        Arrays.stream(seed.strained()).forEach(this::addEnergyRow);
    }

    Engine.Grown<SmallSolution> grow(Engine engine, Algorithm first) {
        return engine.grow(this, new Pricing(this, choices, goal, tree)::addColumns, goal, first);
    }

    @Override
    public LinearProgram lp() {
        return program;
    }

    /** Which links the program may use, those of the tree included. Not a copy. */
    boolean[] links() {
        return hasLink;
    }

    boolean choosesRoutes() {
        return fixedRoutes.isEmpty();
    }

    private boolean hasPair(int pair) {
        return seeded[pair] || pairColumn[pair] >= 0;
    }

    void addLink(int link) {
        if (hasLink[link] || !choosesRoutes()) {
            return;
        }
        hasLink[link] = true;
        int sender = topology.links().from()[link];
        if (balanceRow[sender] < 0) {
            addBalanceRow(sender);
        }
        links.add(link);
        double cost = tree.link()[sender] == link ? 0 : flowUnit * goal.costOfDiverting(link);
        linkColumns.add(addColumn(
                treeEffects.divert(program.columnCount(), link, flowUnit), new Coefficients(), cost, INFINITY));
    }

    void addPair(int pair) {
        if (hasPair(pair)) {
            return;
        }
        int target = coverage.target(pair);
        if (targetRow[target] < 0) {
            targetRow[target] = program.addRow(0, 0);
            for (int other = topology.firstPair()[target]; other < topology.firstPair()[target + 1]; other++) {
                if (seeded[other]) {
                    addPairColumn(other);
                }
            }
        }
        addPairColumn(pair);
        limitCapacity(coverage.watcher(pair));
    }

    private void addEnergyRow(int sensor) {
        if (energyRow[sensor] < 0) {
            double unit = goal.unit(sensor);
            Coefficients coefficients = new Coefficients();
            for (Effect effect = treeEffects.effectsOn(sensor); effect != null; effect = effect.earlier()) {
                coefficients.add(effect.column(), effect.power() / unit);
            }
            double fixed = treeEffects.fixedPower(sensor)
                    + fixedRoutes.map(routes -> routes.assumed(sensor)).orElse(0.0);
            energyRow[sensor] = goal.addEnergyRow(program, sensor, coefficients, fixed / unit);
        }
    }

    @Override
    public boolean holds(SmallSolution latest) {
        return past(latest, 1 + Precision.ROUNDING).length == 0 && !correct(latest);
    }

    @Override
    public void addRows(SmallSolution latest) {
        Arrays.stream(past(latest, CLOSE)).forEach(this::addEnergyRow);
    }

    /** The sensors with no energy row that draw more than this share of their allowance. */
    private int[] past(SmallSolution solution, double share) {
        double[] power = solution.power();
        return IntStream.range(0, power.length)
                .filter(i ->
                        power[i] > 0 && energyRow[i] < 0 && power[i] > share * goal.allowance(i, solution.values()))
                .toArray();
    }

    /** Corrects what the rows assume of fixed routes, by a column that is always 1. False if there is no need. */
    private boolean correct(SmallSolution solution) {
        if (goal instanceof Goal.Provable && goal.wantsColumns()) {
            fixedRoutes.ifPresent(routes -> routes.reroute(choices, solution));
        }
        Optional<double[]> change = fixedRoutes.flatMap(routes -> routes.correct(solution));
        change.ifPresent(watts -> {
            Coefficients coefficients = new Coefficients();
            for (int i = 0; i < watts.length; i++) {
                coefficients.add(energyRow[i], watts[i] / goal.unit(i));
            }
            coefficients.addAsColumn(program, 0, 1, 1);
        });
        return change.isPresent();
    }

    /** The values that state the start, with the goal's own columns as low as the energy rows allow. */
    @Override
    public Optional<double[]> start() {
        double[] values = new double[program.columnCount()];
        BitSet departures = new BitSet();
        for (int i = 0; i < links.size(); i++) {
            departures.set(linkColumns.get(i));
            values[linkColumns.get(i)] = start.flow()[links.get(i)] / flowUnit;
        }
        for (int pair = 0; pair < seeded.length; pair++) {
            if (pairColumn[pair] >= 0) {
                departures.set(pairColumn[pair]);
                values[pairColumn[pair]] = seeded[pair] ? 1 - start.share()[pair] : start.share()[pair];
            }
        }
        SparseMatrix matrix = program.byRow(0);
        for (int row : energyRow) {
            if (row >= 0) {
                int end = matrix.start()[row + 1];
                double excess = -program.rowUpper(row);
                for (int at = matrix.start()[row]; at < end; at++) {
                    excess += matrix.value()[at] * values[matrix.index()[at]];
                }
                for (int at = matrix.start()[row]; at < end && excess > 0; at++) {
                    int column = matrix.index()[at];
                    double raise =
                            departures.get(column) ? 0 : Math.min(excess, program.upper(column) - values[column]);
                    values[column] += raise;
                    excess -= raise;
                }
            }
        }
        return Optional.of(values);
    }

    @Override
    public SmallSolution read(Solution solution) {
        Workload workload = Workload.empty(topology);
        for (int pair = 0; pair < seeded.length; pair++) {
            double moved = pairColumn[pair] < 0 ? 0 : Math.max(0, Math.min(1, solution.values()[pairColumn[pair]]));
            workload.share()[pair] = seeded[pair] ? 1 - moved : moved;
        }
        for (int i = 0; i < links.size(); i++) {
            workload.flow()[links.get(i)] = flowUnit * Math.max(0, solution.values()[linkColumns.get(i)]);
        }
        treeEffects.complete(workload, links);
        double[] energyPrice = new double[energyRow.length];
        double[] capacityPrice = new double[energyRow.length];
        for (int i = 0; i < energyRow.length; i++) {
            energyPrice[i] = energyRow[i] < 0 ? 0 : Math.max(0, -solution.duals()[energyRow[i]]) / goal.unit(i);
            capacityPrice[i] = capacityRow[i] < 0 ? 0 : Math.max(0, -solution.duals()[capacityRow[i]]);
        }
        if (fixedRoutes.isPresent()) {
            workload = fixedRoutes.get().routed(workload.share());
            energyPrice = fixedRoutes.get().prices(choices, energyPrice);
        }
        return new SmallSolution(workload, workload.activePower(), energyPrice, capacityPrice, solution.values());
    }

    /** A strained sensor sends exactly what it has; any other cannot divert more than that. */
    private void addBalanceRow(int sensor) {
        Coefficients coefficients = new Coefficients();
        for (Effect effect = treeEffects.effectsOn(sensor); effect != null; effect = effect.earlier()) {
            coefficients.add(effect.column(), -effect.surplus() / flowUnit);
        }
        double supply = treeEffects.fixedSurplus(sensor) / flowUnit;
        balanceRow[sensor] =
                coefficients.addAsRow(program, treeEffects.isStrained(sensor) ? supply : -INFINITY, supply);
    }

    /** The column of a seeded pair is the share that it gives up. */
    private void addPairColumn(int pair) {
        int sensor = coverage.watcher(pair);
        Coefficients coefficients = new Coefficients()
                .add(targetRow[coverage.target(pair)], sign(pair))
                .add(capacityRow[sensor], sign(pair));
        Effect[] effects = treeEffects.sense(program.columnCount(), sensor, sign(pair) * topology.rate(pair));
        pairColumn[pair] = addColumn(effects, coefficients, seeded[pair] ? 0 : goal.costOfAdding(pair), 1);
        if (pairsOf[sensor] == null) {
            pairsOf[sensor] = new IntList();
        }
        pairsOf[sensor].add(pair);
    }

    private void limitCapacity(int sensor) {
        int[] pairs = pairsOf[sensor].toArray();
        int room = coverage.k(sensor) - seededCount[sensor];
        if (capacityRow[sensor] < 0
                && Arrays.stream(pairs).filter(pair -> !seeded[pair]).count() > room) {
            Coefficients coefficients = new Coefficients();
            Arrays.stream(pairs).forEach(pair -> coefficients.add(pairColumn[pair], sign(pair)));
            capacityRow[sensor] = coefficients.addAsRow(program, -INFINITY, room);
        }
    }

    private int addColumn(Effect[] effects, Coefficients coefficients, double ownCost, double most) {
        double cost = ownCost;
        for (Effect effect : effects) {
            int sensor = effect.sensor();
            coefficients.add(balanceRow[sensor], -effect.surplus() / flowUnit);
            if (energyRow[sensor] >= 0) {
                coefficients.add(energyRow[sensor], effect.power() / goal.unit(sensor));
            }
            cost += goal.weight(sensor) * effect.power() + goal.toll() * effect.hops();
        }
        return coefficients.addAsColumn(program, cost, 0, most);
    }

    private int sign(int pair) {
        return seeded[pair] ? -1 : 1;
    }

    private static int[] absent(int count) {
        int[] indices = new int[count];
        Arrays.fill(indices, -1);
        return indices;
    }
}
