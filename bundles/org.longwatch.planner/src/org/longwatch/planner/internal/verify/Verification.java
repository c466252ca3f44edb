package org.longwatch.planner.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.longwatch.lp.IntegerProgram;
import org.longwatch.lp.IntegerSolution;
import org.longwatch.lp.Status;
import org.longwatch.model.Effective;
import org.longwatch.model.EnergyUse;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.Replay;
import org.longwatch.model.Sensor;
import org.longwatch.model.Slots;
import org.longwatch.planner.Verdict;
import org.longwatch.topology.internal.Fingerprint;
import org.longwatch.topology.internal.Nodes;
import org.longwatch.topology.internal.Topology;

/**
 * Replays a plan from one change to the next, and rechecks its certificate. It shares the topology with the planner and
 * nothing else, so that it can catch the planner's mistakes. Its work follows the changes, not sessions times sensors.
 */
public final class Verification {

    private static final double ENERGY_TOLERANCE = 1 + 1e-9;

    private final Network network;
    private final Topology topology;
    private final Nodes nodes;
    private final Plan plan;
    private final Violations violations = new Violations();
    private final List<String> warnings = new ArrayList<>();
    private final Meter[] meters;
    private final Optional<TrustGauge> gauge;
    private boolean relays;

    private Verification(Network network, Topology topology, Plan plan) {
        this.network = network;
        this.topology = topology;
        nodes = topology.nodes();
        this.plan = plan;
        meters = Arrays.stream(nodes.idle()).mapToObj(Meter::new).toArray(Meter[]::new);
        gauge = topology.links().qualities().map(lossy -> new TrustGauge(network, topology));
    }

    /**
     * The solver is called only for the certificate of a network with cameras. Where it gives up, its message says why.
     * The cells of a valid plan join its replay, and have no say in the verdict.
     */
    public static Verdict of(
            Network network,
            Topology topology,
            Plan plan,
            Function<IntegerProgram, IntegerSolution> solver,
            Function<MeteredFlows, Optional<Slots>> cells) {
        return new Verification(network, topology, plan).verdict(solver, cells);
    }

    /** Without a solver, and without cells. */
    public static Verdict of(Network network, Topology topology, Plan plan) {
        return of(
                network,
                topology,
                plan,
                program -> IntegerSolution.ended(Status.FAILED, "It needs a solver."),
                flows -> Optional.empty());
    }

    private Verdict verdict(
            Function<IntegerProgram, IntegerSolution> solver, Function<MeteredFlows, Optional<Slots>> cells) {
        if (plan.getNetworkFingerprint() != null
                && !plan.getNetworkFingerprint().equals(Fingerprint.of(topology))) {
            warnings.add("The plan's fingerprint differs: it was made for another network, or by another tool.");
        }
        CertificateCheck certificate = new CertificateCheck(topology, violations);
        double[] price = certificate.prices(plan.getCertificate());
        boolean boundUnchecked = false;
        try {
            if (plan.getCertificate() != null) {
                certificate.check(plan.getCertificate().getUpperBound(), price, solver);
            }
        } catch (CheapestWatches.Unsettled e) {
            boundUnchecked = true;
            Arrays.fill(price, 0);
            warnings.add("The certificate's bound is unchecked. " + e.getMessage());
        }
        if (!(plan.getLifetime() > 0 && Double.isFinite(plan.getLifetime()))) {
            violations.ofPlan(
                    Rule.TIMES, "the lifetime must be more than 0 s, and is " + Violations.number(plan.getLifetime()));
            return new Verdict(violations.toList(), warnings, Optional.empty());
        }
        Declarations.check(plan, violations);
        Changes changes = new Changes(topology, plan, violations);
        int changesOfDuty = replay(changes);

        Replay replay = readMeters(changes.boundaries(), changesOfDuty, price, cells);
        List<Finding> found = violations.toList();
        return new Verdict(found, warnings, found.isEmpty() ? Optional.of(replay) : Optional.empty(), boundUnchecked);
    }

    private int replay(Changes changes) {
        Watching watching = new Watching(topology, violations);
        Routing routing = new Routing(topology, violations);
        Touched told = new Touched(meters.length);
        double[] time = changes.boundaries();
        int changesOfDuty = 0;
        for (int session = 0; session < time.length - 1; session++) {
            double start = time[session];
            double end = time[session + 1];
            Supplier<String> when = () -> Violations.during(start, end);
            int[] watchesEnd = changes.watches().ending(session);
            int[] watchesStart = changes.watches().starting(session);
            int[] routesEnd = changes.routes().ending(session);
            int[] routesStart = changes.routes().starting(session);
            int[] newWatchers = watching.advance(watchesEnd, watchesStart, when);
            relays |=
                    Arrays.stream(routesStart).anyMatch(link -> topology.links().to()[link] < meters.length);
            int[] affected = routing.advance(routesEnd, routesStart, newWatchers, watching, when);
            if (gauge.isPresent() && violations.isEmpty()) {
                gauge.get().update(routesStart, newWatchers, affected, routing, watching);
            }
            for (int i : affected) {
                meters[i].set(
                        start,
                        routing.route(i),
                        routing.sent(i),
                        watching.watts(i),
                        routing.receivingPower(i),
                        routing.sendingPower(i));
            }
            if (session > 0) {
                markChanged(watchesEnd, watchesStart, topology.coverage()::watcher, told);
                markChanged(routesEnd, routesStart, link -> topology.links().from()[link], told);
                changesOfDuty += told.take().length;
            }
        }
        return changesOfDuty;
    }

    /** A duty that ends and starts again at once is no change. */
    private static void markChanged(int[] ending, int[] starting, IntUnaryOperator sensorOf, Touched told) {
        int[] all = IntStream.concat(Arrays.stream(ending), Arrays.stream(starting))
                .sorted()
                .toArray();
        for (int i = 0; i < all.length; i++) {
            if ((i == 0 || all[i - 1] != all[i]) && (i == all.length - 1 || all[i + 1] != all[i])) {
                told.add(sensorOf.applyAsInt(all[i]));
            }
        }
    }

    private Replay readMeters(
            double[] boundaries, int changesOfDuty, double[] price, Function<MeteredFlows, Optional<Slots>> cells) {
        List<EnergyUse> energy = new ArrayList<>();
        List<Meter> listed = new ArrayList<>();
        for (Sensor sensor : network.getSensors()) {
            int i = nodes.number(sensor.getId());
            Meter meter = i < 0 ? new Meter(0) : meters[i];
            EnergyUse use =
                    meter.close(plan.getLifetime(), sensor.getId(), Effective.energy(sensor), i < 0 ? 0 : price[i]);
            checkEnergy(use, meter);
            energy.add(use);
            listed.add(meter);
        }
        return new MeteredReplay(
                boundaries,
                changesOfDuty,
                FinalPrices.of(energy, plan),
                listed,
                gauge.flatMap(TrustGauge::trust),
                gauge.map(TrustGauge::linksInUse).orElse(List.of()),
                relays,
                violations.isEmpty()
                        ? cells.apply(new MeteredFlows(
                                network,
                                topology,
                                boundaries,
                                () -> Arrays.stream(meters).map(Meter::flows).toList(),
                                energy,
                                plan.getReserve()))
                        : Optional.empty());
    }

    private void checkEnergy(EnergyUse use, Meter meter) {
        double allowed = use.energy() * (1 - plan.getReserve());
        if (use.used() > use.energy() * ENERGY_TOLERANCE) {
            violations.ofSensor(
                    Rule.ENERGY,
                    use.sensor(),
                    () -> "uses " + Violations.number(use.used()) + " J but has " + Violations.number(use.energy())
                            + " J, so its battery is empty at " + Violations.number(meter.timeOfUsing(use.energy()))
                            + " s");
        } else if (use.used() > allowed * ENERGY_TOLERANCE) {
            violations.ofSensor(
                    Rule.ENERGY,
                    use.sensor(),
                    () -> "uses " + Violations.number(use.used())
                            + " J, but the reserve that the plan states leaves it " + Violations.number(allowed)
                            + " J");
        }
    }
}
