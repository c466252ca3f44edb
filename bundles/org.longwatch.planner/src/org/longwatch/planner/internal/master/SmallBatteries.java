package org.longwatch.planner.internal.master;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.run.Precision;
import org.longwatch.planner.internal.schedule.Workload;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.Paths;

/**
 * Batteries that are flat or nearly so, as they are late in a life. A duty that one could keep up only for a sliver of
 * the life is lost in a solver's tolerances, so it is ruled out; and a little of the battery is left unplanned, or
 * rounding its brief turn could overdraw it and cut the whole plan short.
 */
public final class SmallBatteries {

    /**
     * Shares of what a duty would take over the life: too little to do it, little enough to need a margin, and that
     * margin.
     */
    private static final double SLIVER = 1e-9;

    private static final double SMALL = 1e-4;
    private static final double MARGIN = 1e-10;

    /** How much more is given up, once a solver has tripped on what was left. */
    private static final double COARSE = 100;

    /** The rounds in which only the prices of those that the cheapest session overdraws are raised. */
    private static final int SELECTIVE_RAISES = 30;

    private final Topology topology;
    private final double life;
    private final double coarseness;
    private final double[] lightestBarred;

    private final Choices choices;

    /** Takes a life that some plan reaches, and so leaves that plan possible but for its slivers. */
    public SmallBatteries(Topology topology, double life) {
        this(topology, life, 1);
    }

    private SmallBatteries(Topology topology, double life, double coarseness) {
        this.coarseness = coarseness;
        this.topology = topology;
        this.life = life;
        lightestBarred = new double[topology.sensorCount()];
        Arrays.fill(lightestBarred, Double.POSITIVE_INFINITY);
        double[] relaying = lightestBarred.clone();
        double[] watching = new double[topology.sensorCount()];
        Drain drain = topology.drain();
        double bits = Arrays.stream(topology.targets().rate()).min().orElseThrow();
        Choices all = Choices.all(topology);
        Links links = topology.links();
        for (int link = 0; link < links.count(); link++) {
            int from = links.from()[link];
            all.link()[link] =
                    affords(from, bits * drain.send(link)) & affords(links.to()[link], bits * drain.receive(link));
            relaying[from] = Math.min(relaying[from], bits * drain.relay(link));
        }
        for (int pair = 0; pair < all.pair().length; pair++) {
            int sensor = topology.coverage().watcher(pair);
            double watts = drain.watching(sensor, topology.rate(pair));
            all.pair()[pair] &= affords(sensor, watts);
            watching[sensor] = Math.max(watching[sensor], all.pair()[pair] ? watts : 0);
        }
        double[] energy = topology.nodes().energy().clone();
        for (int i = 0; i < energy.length; i++) {
            double duty = life * (watching[i] + (relaying[i] < lightestBarred[i] ? relaying[i] : 0));
            energy[i] -= energy[i] < SMALL * duty && drain.standing(i) == 0 ? coarseness * MARGIN * duty : 0;
        }
        choices =
                new Choices(topology.withEnergy(energy), all.link(), all.pair(), all.connected()).withLinks(all.link());
    }

    /** What is left to plan with. */
    public Choices choices() {
        return choices;
    }

    /**
     * Of these active watts. They may take half of each margin, as a solver's tolerance does; rounding has the rest.
     */
    double lifetime(double[] power) {
        double[] energy = choices.topology().nodes().energy().clone();
        Arrays.setAll(energy, i -> (energy[i] + topology.nodes().energy()[i]) / 2);
        return topology.drain().lifetime(energy, power);
    }

    /** The seconds that some plan reaches. */
    public double life() {
        return life;
    }

    /** The same for a longer life that is now known to be reached. */
    public SmallBatteries forLife(double reached) {
        return new SmallBatteries(topology, reached, coarseness);
    }

    /** With wider slivers and margins; empty if they have been widened already, or no battery is small. */
    public Optional<SmallBatteries> coarser(double reached) {
        return Optional.of(COARSE)
                .filter(wider -> wider > coarseness)
                .map(wider -> new SmallBatteries(topology, Math.max(life, reached), wider))
                .filter(SmallBatteries::givesUpAnything);
    }

    /**
     * Raises prices until any duty that is ruled out costs more than a whole cheapest session, so that their bound
     * holds for all plans. That adds next to nothing to the worth of the batteries.
     */
    public double[] deterring(double[] price) {
        double worth = Bound.worth(topology, price);
        return IntStream.range(0, price.length)
                .mapToDouble(i -> Math.max(price[i], 2 * worth / life / lightestBarred[i]))
                .toArray();
    }

    /**
     * A bound on all plans, from one on those that are left, for a site without cameras. Prices rise only as far as it
     * takes for the cheapest session to avoid what is ruled out, so that they still say what a joule is worth.
     */
    public Bound overAllPlans(Bound found) {
        if (Double.isInfinite(found.lifetime()) || !givesUpAnything()) {
            return found;
        }
        Choices all = Choices.all(topology);
        double[] most = deterring(found.price());
        double[] raised = found.price().clone();
        double start = Arrays.stream(raised).max().orElseThrow();
        for (int round = 0; ; round++) {
            Paths paths = Paths.of(topology, all.link(), raised);
            int[] watches = paths.cheapestWatches(all);
            double[] watts = Workload.steady(paths, watches).activePower();
            IntPredicate overdrawn = i -> raised[i] < most[i] && watts[i] >= Precision.SAME * lightestBarred[i];
            Bound bound = Bound.of(
                    topology,
                    raised,
                    Arrays.stream(watches).mapToDouble(paths::watchCost).sum());
            if (Precision.SAME * bound.lifetime() <= found.lifetime()
                    || IntStream.range(0, raised.length).noneMatch(overdrawn)) {
                return bound;
            }
            for (int i = 0; i < raised.length; i++) {
                if (overdrawn.test(i) || round > SELECTIVE_RAISES) {
                    raised[i] = Math.min(most[i], Math.max(start, 4 * raised[i]));
                }
            }
        }
    }

    private boolean givesUpAnything() {
        return Arrays.stream(lightestBarred).anyMatch(Double::isFinite)
                || !Arrays.equals(
                        topology.nodes().energy(), choices.topology().nodes().energy());
    }

    private boolean affords(int node, double watts) {
        if (!topology.nodes().onBattery(node)) {
            return true;
        }
        if (topology.nodes().energy()[node] < coarseness * SLIVER * life * watts) {
            lightestBarred[node] = Math.min(lightestBarred[node], watts);
            return false;
        }

        return true;
    }
}
