package org.longwatch.planner.internal.workload;

import java.util.Arrays;
import java.util.function.Supplier;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.planner.internal.run.SecondCore;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.Paths;

/**
 * A guess at where the load goes.
 *
 * @param average a valid workload, but spread over far too many links to schedule
 * @param lifetime of the average, or better: what to scale an LP by
 * @param strain of each sensor in the average; about 1 where it limits the life
 * @param tree paths at prices that are smooth and all positive
 * @param watches a full matching that suits them
 * @param mostlyLimiting whether so many batteries limit the life that the LP has no easy part
 */
record LoadEstimate(
        Workload average, double lifetime, double[] strain, Paths tree, int[] watches, boolean mostlyLimiting) {

    private static final int STRAIN_STEPS = 60;
    private static final int SWING_STEPS = 300;
    private static final int MOST_STAGES = 6;
    /** Up to this many sensors an LP is quick, however poor its start. */
    private static final int FEW_SENSORS = 150;
    /**
     * Prices by strain do not do if this share of the sensors is strained, or if each has this many links to choose
     * from.
     */
    private static final double MANY_STRAINED = 0.125;

    private static final int MANY_LINKS = 40;
    /** Nor do they if every bound is this many times the life that they suggest. */
    private static final double LAG = 2;
    /** From this strain a battery probably limits the life. */
    private static final double LIMITING = 0.8;

    /** By {@link Balancing}. Takes fewer steps if time runs out. The energies may differ from the network's. */
    static LoadEstimate of(Choices choices, double[] energy, PlanningRun run) {
        return of(choices, energy, Bound.none(choices.topology()), run);
    }

    /** The same with a known bound, by which a poor average shows. */
    static LoadEstimate of(Choices choices, double[] energy, Bound known, PlanningRun run) {
        int sensors = energy.length;
        Balancing balancing = new Balancing(choices, energy);
        balancing.byStrain(sensors > FEW_SENSORS ? STRAIN_STEPS : STRAIN_STEPS / 2, run);
        if (sensors > FEW_SENSORS
                && balancing.drainsBatteries()
                && (manyStrained(balancing.strain())
                        || hasManyLinks(choices.topology())
                        || lags(balancing, choices, known))) {
            balancing.bySwings(SWING_STEPS, run);
            if (mostlyLimiting(choices.topology(), balancing.strain())) {
                // Long links spread the prices over more powers of ten, the more batteries they press.
                long thousands = above(Seed.STRAIN_FOR_ROWS, balancing.strain()) / 1000;
                int stages = hasManyLinks(choices.topology()) ? (int) Math.min(MOST_STAGES, 1 + thousands) : 1;
                balancing.bySwings(stages * SWING_STEPS, run);
            }
        }
        Paths tree = balancing.tree();
        int[] watches = tree.cheapestWatches(choices);
        Drain drain = choices.topology().drain();
        double lifetime = drain.lifetime(energy, balancing.power());
        // One early session that leant on a nearly flat battery can spoil the whole average.
        double[] sensed = tree.sensed(watches);
        double steady = drain.lifetime(energy, tree.activePower(sensed, tree.sent(sensed)));
        return new LoadEstimate(
                steady > lifetime ? Workload.steady(tree, watches) : balancing.average(),
                Math.max(steady, lifetime),
                balancing.strain(),
                tree,
                watches,
                mostlyLimiting(choices.topology(), balancing.strain()));
    }

    /** Whether a large part of all batteries limit the life, or soon will. */
    static boolean mostlyLimiting(Topology topology, double[] strain) {
        return strain.length > FEW_SENSORS
                && (above(LIMITING, strain) > 0.4 * strain.length
                        || hasManyLinks(topology)
                                && (manyStrained(strain) || above(Seed.STRAIN_FOR_ROWS, strain) > Growth.MANY_BINDING));
    }

    /**
     * The better bound of two: from all prices, or from those of the strained, since the others may not have had time
     * to fall.
     */
    Bound bound(Choices choices) {
        Supplier<Bound> fromAll = SecondCore.start(() -> bound(choices, tree, strain, 0));
        Bound fromStrained = bound(choices, tree, strain, LIMITING);
        return fromAll.get().tighter(fromStrained);
    }

    private static Bound bound(Choices choices, Paths tree, double[] strain, double leastStrain) {
        double[] price = new double[strain.length];
        Arrays.setAll(
                price,
                i -> strain[i] >= leastStrain && choices.topology().nodes().onBattery(i) ? tree.price()[i] : 0);
        return Bound.of(choices, price);
    }

    /** On a large site of many base stations, the average by strain is so uneven that few sensors seem strained. */
    private static boolean lags(Balancing balancing, Choices choices, Bound known) {
        double far = LAG * balancing.suggestedLifetime();
        return Double.isFinite(known.lifetime())
                && known.lifetime() > far
                && bound(choices, balancing.tree(), balancing.strain(), 0).lifetime() > far;
    }

    private static boolean manyStrained(double[] strain) {
        return above(Seed.STRAIN_FOR_ROWS, strain) > MANY_STRAINED * strain.length;
    }

    static boolean hasManyLinks(Topology topology) {
        return topology.links().count() / topology.sensorCount() > MANY_LINKS;
    }

    static long above(double least, double[] strain) {
        return Arrays.stream(strain).filter(part -> part > least).count();
    }
}
