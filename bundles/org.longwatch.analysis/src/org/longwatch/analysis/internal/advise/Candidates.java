package org.longwatch.analysis.internal.advise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.longwatch.analysis.Change;
import org.longwatch.analysis.Diagnosis.TargetCost;
import org.longwatch.analysis.internal.common.DeviceChanges;
import org.longwatch.analysis.internal.common.NewNodes;
import org.longwatch.analysis.internal.common.Optimum;
import org.longwatch.analysis.internal.common.Trials;
import org.longwatch.model.Device;
import org.longwatch.model.Effective;
import org.longwatch.model.EnergyUse;
import org.longwatch.model.Network;
import org.longwatch.model.Sensor;
import org.longwatch.model.Target;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.topology.internal.Nodes;

/** The changes that are worth a plan each. Their number falls as the network grows, so that advice stays quick. */
final class Candidates {

    private static final int SMALL = 300;
    private static final int MEDIUM = 800;
    private static final double DUTY_CYCLED = 0.01;
    private static final double MORE_DECIBELS = 3;

    private final Trials trials;
    private final Network network;
    private final Optimum optimum;
    private final Consumer<String> notes;
    private final int each;

    Candidates(Trials trials, Optimum optimum, Consumer<String> notes) {
        this.trials = trials;
        this.optimum = optimum;
        this.notes = notes;
        network = trials.network();
        int sensors = network.getSensors().size();
        if (sensors <= SMALL) {
            each = 4;
        } else {
            each = sensors <= MEDIUM ? 2 : 1;
        }
    }

    /** Roughly from the cheapest kind to the dearest; within a kind, the most promising first. */
    List<List<Change>> byKind() {
        List<String> weightiest =
                optimum.limiting().stream().limit(each).map(EnergyUse::sensor).toList();
        List<List<Change>> kinds = new ArrayList<>();
        kinds.add(optimum.idlers().isEmpty() ? List.of() : List.of(new Change.SwitchOff(optimum.idlers())));
        kinds.add(refills());
        kinds.add(weightiest.stream().map(id -> larger(List.of(id))).toList());
        if (network.getRadio() != null) {
            kinds.addAll(ofDevices());
        }
        kinds.add(weightiest.stream()
                .<Change>map(id -> new Change.Batteries(Map.of(id, Effective.MAINS)))
                .toList());
        if (!Effective.predictsLinks(network)) {
            notes.accept(
                    "One more relay, sensor or base station: the links are listed, so a new node would have none.");
        } else {
            Sites sites = new Sites(network, optimum);
            SiteRanking ranking = new SiteRanking(network, optimum, trials.monitor());
            double battery = usualBattery();
            if (NewNodes.couldRelay(network)) {
                kinds.add(ranking.best(sites.relays(battery), 2 * each - 1));
            } else {
                notes.accept("One more relay: no sensor here relays, so one like them would hear nothing.");
            }
            kinds.add(network.isSetCoverage() ? List.of() : sites.watchers(battery, each));
            kinds.add(ranking.best(sites.baseStations(), 2 * each));
        }
        kinds.add(lowerH());
        return kinds;
    }

    /** A cell that is a quarter larger at least, where there is one; else two batteries for one. */
    Change larger(List<String> sensors) {
        Set<String> ids = Set.copyOf(sensors);
        Map<String, Double> more = network.getSensors().stream()
                .filter(sensor -> ids.contains(sensor.getId()))
                .collect(Collectors.toMap(Sensor::getId, sensor -> Effective.energy(sensor) / 4));
        return DeviceChanges.cells(trials, more, optimum.lifetime()).orElse(new Change.DoubleBatteries(sensors));
    }

    /** For the device of the weightiest battery, and the interval of the costliest target. */
    private List<List<Change>> ofDevices() {
        Nodes nodes = optimum.topology().nodes();
        Device device = Effective.device(nodes.sensor(
                        network, nodes.number(optimum.limiting().get(0).sensor())))
                .orElseThrow();
        Map<String, Target> targets = Parts.byId(network.getTargets());
        List<Change> slower = optimum.targetCosts().stream()
                .map(cost -> targets.get(cost.target()))
                .filter(target -> !target.isSetDataRate())
                .map(Setting.INTERVAL::number)
                .filter(seconds -> seconds > 0)
                .distinct()
                .limit(1)
                .<Change>map(seconds -> new Change.LongerInterval(seconds, 2 * seconds))
                .toList();
        List<Change> deafer = device.getListening() == 0
                ? List.of()
                : List.of(new Change.ListenLess(device.getId(), Math.min(DUTY_CYCLED, device.getListening() / 2)));
        List<Change> louder = DeviceChanges.headroom(device) < MORE_DECIBELS
                ? List.of()
                : List.of(DeviceChanges.higherLevel(device, MORE_DECIBELS));
        return List.of(slower, deafer, louder);
    }

    private List<Change> refills() {
        List<String> missed = optimum.missed();
        if (missed.isEmpty()) {
            return List.of();
        }
        return Stream.of(missed.subList(0, 1), missed)
                .distinct()
                .map(this::refill)
                .toList();
    }

    private Change refill(List<String> sensors) {
        double battery = usualBattery();
        Map<String, Double> joules = new LinkedHashMap<>();
        sensors.forEach(id -> joules.put(id, battery));
        return DeviceChanges.batteries(network, joules);
    }

    private List<Change> lowerH() {
        Map<String, Integer> h = network.getTargets().stream().collect(Collectors.toMap(Target::getId, Effective::h));
        // A target that costs nothing may still take a watcher that a costly one could use, so those come last.
        Stream<String> costliest = optimum.targetCosts().stream()
                .sorted(Comparator.comparingDouble(cost -> -cost.share() / h.get(cost.target())))
                .map(TargetCost::target);
        return Stream.concat(costliest, network.getTargets().stream().map(Target::getId))
                .distinct()
                .filter(id -> h.get(id) > 1)
                .limit(each)
                .<Change>map(id -> new Change.LowerH(id, h.get(id) - 1))
                .toList();
    }

    /** What a new battery holds: the default of the network, else the median of those that are not flat. */
    private double usualBattery() {
        double stated = network.getSensorDefaults() == null
                ? 0
                : network.getSensorDefaults().getEnergy();
        if (stated > 0 && stated != Effective.MAINS) {
            return stated;
        }
        double[] sizes = network.getSensors().stream()
                .mapToDouble(Effective::fullEnergy)
                .filter(energy -> energy > 0 && energy != Effective.MAINS)
                .sorted()
                .toArray();
        return NewNodes.rounded(sizes[sizes.length / 2], sizes[sizes.length / 2]);
    }
}
