package org.longwatch.analysis.internal.common;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.longwatch.analysis.Diagnosis.TargetCost;
import org.longwatch.model.Effective;
import org.longwatch.model.EnergyUse;
import org.longwatch.model.Plan;
import org.longwatch.model.Proof;
import org.longwatch.model.Replay;
import org.longwatch.model.Route;
import org.longwatch.model.Watch;
import org.longwatch.planner.Outcome;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Nodes;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.Paths;

/**
 * The best plan that was found, read through its prices. An optimal one takes only the cheapest paths, so what a watch
 * costs the limiting batteries follows from one shortest-path search. One that is unproven has no prices, so the
 * batteries that it empties all count alike.
 */
public final class Optimum {

    /** A battery with less than this share left counts as empty. */
    private static final double EMPTY = 1e-5;

    private static final double NO_COST = 1e-9;

    private final Plan plan;
    private final Replay replay;
    private final Choices choices;
    private final List<EnergyUse> batteries;
    private final List<Load> loads;

    /**
     * One sensor's watch of one target.
     *
     * @param bits a second, averaged over the life
     * @param share of the priced energy that it takes
     */
    public record Load(String sensor, String target, double bits, double share) {}

    public Optimum(Plan plan, Replay replay, Choices powered) {
        this.plan = plan;
        this.choices = powered;
        this.replay = replay;
        long emptied = replay.energy().stream().filter(this::isEmpty).count();
        batteries = replay.energy().stream()
                .map(use -> proven() || !isEmpty(use) ? use : use.withPrice(lifetime() / (emptied * use.energy())))
                .filter(use -> use.energy() != Effective.MAINS)
                .filter(use -> powered.topology().nodes().number(use.sensor()) >= 0)
                .sorted(Comparator.comparingDouble(EnergyUse::weight).reversed())
                .toList();
        loads = priceWatches(prices(powered.topology()));
    }

    public double lifetime() {
        return plan.getLifetime();
    }

    public boolean proven() {
        return Proof.of(plan).optimal();
    }

    /** Seconds that no plan exceeds. */
    public double bound() {
        return proven() ? lifetime() : Trials.bound(outcome());
    }

    public Outcome.Planned outcome() {
        return new Outcome.Planned(plan, replay);
    }

    public Topology topology() {
        return choices.topology();
    }

    public Plan plan() {
        return plan;
    }

    /** The batteries that the plan empties, the weightiest first. */
    public List<EnergyUse> emptied() {
        return batteries.stream().filter(this::isEmpty).toList();
    }

    /**
     * Those with a price; and those that idling alone empties, which limit the life whichever of them has the price.
     */
    public List<EnergyUse> limiting() {
        return emptied().stream()
                .filter(use -> use.limiting() || use.idle() >= use.used() * (1 - EMPTY))
                .toList();
    }

    /** The sensors that the plan empties without giving them any duty. */
    public List<String> idlers() {
        Set<String> offDuty = Set.copyOf(offDuty());
        return emptied().stream()
                .map(EnergyUse::sensor)
                .filter(offDuty::contains)
                .toList();
    }

    /** All the enabled sensors that have no duty, in the order of the network. */
    public List<String> offDuty() {
        Set<String> onDuty = plan.getRoutes().stream().map(Route::getSensor).collect(Collectors.toSet());
        Nodes nodes = topology().nodes();
        return IntStream.range(0, nodes.sensorCount())
                .boxed()
                .sorted(Comparator.comparingInt(i -> nodes.listed()[i]))
                .map(i -> nodes.id()[i])
                .filter(id -> !onDuty.contains(id))
                .toList();
    }

    /** The sensors that are flat from the start and that the plan would like to use, the dearest first. */
    public List<String> missed() {
        return batteries.stream()
                .filter(use -> use.energy() == 0 && use.price() > 0)
                .sorted(Comparator.comparingDouble(EnergyUse::price).reversed())
                .map(EnergyUse::sensor)
                .toList();
    }

    /** The prices for a topology that has these sensors, and perhaps more. They make the cheapest second cost 1. */
    public double[] prices(Topology topology) {
        double[] price = new double[topology.sensorCount()];
        for (EnergyUse use : batteries) {
            if (use.energy() > 0) {
                price[topology.nodes().number(use.sensor())] = use.price() / (1 - plan.getReserve());
            }
        }
        return price;
    }

    /** Every watch of the plan, in the order of the coverage. */
    public List<Load> loads() {
        return loads;
    }

    private List<Load> priceWatches(double[] price) {
        Topology topology = choices.topology();
        Paths paths = Paths.of(topology, choices.link(), price);
        Map<Integer, Double> time = new HashMap<>();
        double[] watching = new double[topology.sensorCount()];
        double[] awake = new double[watching.length];
        double[] awakeUntil = new double[watching.length];
        for (Watch watch : plan.getWatches().stream()
                .sorted(Comparator.comparingDouble(Watch::getStart))
                .toList()) {
            int pair = topology.pair(
                    topology.nodes().number(watch.getSensor()),
                    topology.targets().number(watch.getTarget()));
            time.merge(pair, (watch.getEnd() - watch.getStart()) / lifetime(), Double::sum);
            int i = topology.coverage().watcher(pair);
            watching[i] += watch.getEnd() - watch.getStart();
            awake[i] += Math.max(0, watch.getEnd() - Math.max(watch.getStart(), awakeUntil[i]));
            awakeUntil[i] = Math.max(awakeUntil[i], watch.getEnd());
        }
        // What a sensor pays for being awake is shared among its targets, by how long it watches each.
        IntToDoubleFunction waking =
                i -> awake[i] > 0 ? price[i] * topology.drain().awake(i) * awake[i] / watching[i] : 0;
        return time.keySet().stream()
                .sorted()
                .map(pair -> new Load(
                        topology.nodes().id()[topology.coverage().watcher(pair)],
                        topology.targets().id()[topology.coverage().target(pair)],
                        time.get(pair) * topology.rate(pair),
                        time.get(pair)
                                * (paths.watchCost(pair)
                                        + waking.applyAsDouble(
                                                topology.coverage().watcher(pair)))))
                .toList();
    }

    /** The targets that cost anything, the costliest first. */
    public List<TargetCost> targetCosts() {
        return costs(loads);
    }

    /**
     * The same for a tie, in which the prices single out one battery by chance. Here each counts as much as another.
     */
    public List<TargetCost> targetCostsAmong(List<EnergyUse> tied) {
        double[] price = new double[topology().sensorCount()];
        for (EnergyUse use : tied) {
            price[topology().nodes().number(use.sensor())] = lifetime() / (tied.size() * use.used());
        }
        return costs(priceWatches(price));
    }

    private static List<TargetCost> costs(List<Load> loads) {
        Map<String, Double> shares = new LinkedHashMap<>();
        loads.forEach(load -> shares.merge(load.target(), load.share(), Double::sum));
        return shares.entrySet().stream()
                .filter(entry -> entry.getValue() > NO_COST)
                .map(entry -> new TargetCost(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingDouble(cost -> -Math.rint(cost.share() / NO_COST)))
                .toList();
    }

    private boolean isEmpty(EnergyUse use) {
        return use.limiting() || use.energy() > 0 && use.usedShare() >= (1 - plan.getReserve()) * (1 - EMPTY);
    }
}
