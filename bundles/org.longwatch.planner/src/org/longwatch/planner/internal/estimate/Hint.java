package org.longwatch.planner.internal.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.longwatch.matching.CheapestMatching;
import org.longwatch.model.Certificate;
import org.longwatch.model.EnergyPrice;
import org.longwatch.model.Plan;
import org.longwatch.model.Route;
import org.longwatch.model.Watch;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.schedule.Workload;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Nodes;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.EvenPrices;
import org.longwatch.topology.internal.paths.Paths;

/**
 * What an earlier plan says about this network. Whatever it names that is gone or unusable is passed over.
 *
 * @param choices what may be used now
 * @param lifetime of the earlier plan, had it kept no reserve
 * @param linkTime the seconds for which it used each link
 * @param pairTime the same for each pair
 * @param price from its certificate
 */
public record Hint(Choices choices, double lifetime, double[] linkTime, double[] pairTime, double[] price) {

    /** While the old prices give a bound this close to the old lifetime, little has changed. */
    private static final double CLOSE = 0.05;
    /** The weight of even prices beside the old ones, which are 0 for most sensors. */
    private static final double SMOOTHING = 1e-3;

    public static Hint of(Plan plan, Choices choices) {
        Topology topology = choices.topology();
        Nodes nodes = topology.nodes();
        double[] linkTime = new double[choices.link().length];
        for (Route route : plan.getRoutes()) {
            int link = topology.link(route);
            if (link >= 0
                    && choices.link()[link]
                    && choices.connected()[topology.links().to()[link]]
                    && route.getEnd() > route.getStart()) {
                linkTime[link] += route.getEnd() - route.getStart();
            }
        }
        double[] pairTime = new double[choices.pair().length];
        for (Watch watch : plan.getWatches()) {
            int pair = topology.pair(watch);
            if (pair >= 0 && choices.pair()[pair] && watch.getEnd() > watch.getStart()) {
                pairTime[pair] += watch.getEnd() - watch.getStart();
            }
        }
        double[] price = new double[topology.sensorCount()];
        Certificate proof = plan.getCertificate();
        for (EnergyPrice old : proof == null ? List.<EnergyPrice>of() : proof.getEnergyPrices()) {
            int sensor = nodes.number(old.getSensor());
            if (sensor >= 0
                    && nodes.onBattery(sensor)
                    && nodes.energy()[sensor] > 0
                    && old.getPrice() > 0
                    && Double.isFinite(old.getPrice())) {
                price[sensor] = old.getPrice();
            }
        }
        return new Hint(choices, proof == null ? 0 : proof.getUpperBound(), linkTime, pairTime, price);
    }

    /**
     * The old plan's longest-kept links and watches, in place of an estimate; empty if the network has changed too much
     * for that.
     */
    Optional<LoadEstimate> asEstimate(Bound bound) {
        if (!(Math.abs(bound.lifetime() / lifetime - 1) < CLOSE)) {
            return Optional.empty();
        }
        Topology topology = choices.topology();
        double[] energy = topology.nodes().energy();
        EvenPrices even = EvenPrices.of(topology, energy);
        double[] smooth = new double[price.length];
        Arrays.setAll(smooth, i -> bound.price()[i] / bound.lifetime() + SMOOTHING * even.price()[i] / smooth.length);
        Paths tree = tree(Paths.of(topology, choices.link(), smooth));
        double[] rarity = new double[pairTime.length];
        Arrays.setAll(
                rarity,
                pair -> choices.pair()[pair] ? Math.max(0, 1 - pairTime[pair] / lifetime) : Double.POSITIVE_INFINITY);
        int[] watches = CheapestMatching.of(topology.coverage(), rarity).orElseThrow();
        Workload steady = Workload.steady(tree, watches);
        double[] power = steady.activePower();
        double[] strain = new double[power.length];
        for (int i = 0; i < strain.length; i++) {
            double spare = topology.drain().spare(i, bound.lifetime());
            strain[i] = price[i] > 0 ? 1 : spare > 0 ? power[i] / spare : 0;
        }
        return Optional.of(new LoadEstimate(steady, bound.lifetime(), strain, tree, watches));
    }

    /** A sensor whose old link no longer leads to a base station takes the cheapest way. */
    private Paths tree(Paths cheapest) {
        Topology topology = choices.topology();
        int[] from = topology.links().from();
        int[] longest = cheapest.link().clone();
        for (int link = 0; link < linkTime.length; link++) {
            if (linkTime[link] > 0 && linkTime[link] > linkTime[longest[from[link]]]) {
                longest[from[link]] = link;
            }
        }
        boolean[] usable = new boolean[linkTime.length];
        Arrays.stream(longest).filter(link -> link >= 0).forEach(link -> usable[link] = true);
        int[] reached = Paths.of(topology, usable, cheapest.price()).link();
        Arrays.stream(cheapest.order()).filter(i -> reached[i] < 0).forEach(i -> usable[cheapest.link()[i]] = true);
        return Paths.of(topology, usable, cheapest.price());
    }
}
