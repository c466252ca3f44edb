package org.longwatch.analysis.internal.mend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.analysis.Change;
import org.longwatch.analysis.Mending;
import org.longwatch.analysis.Monitor;
import org.longwatch.analysis.internal.common.DeviceChanges;
import org.longwatch.analysis.internal.common.NewNodes;
import org.longwatch.analysis.internal.common.NoAnswer;
import org.longwatch.model.Effective;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Presets;
import org.longwatch.model.Remedy;
import org.longwatch.model.internal.changes.Walls;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.planner.RefusedException;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Topology;

/** Finds the least changes that give a network a plan, by trying each on a copy. */
public final class Mender {

    private static final int DIGITS = 3;
    private static final double LONGEST_RANGE = 1e6;

    private static final int MOST_RELAYS = 4;

    private final Network network;
    private final List<Finding> obstacles;
    private final Optional<Presets> presets;
    private final Monitor monitor;
    private final Choices all;
    private final Topology topology;

    public Mender(Network network, List<Finding> obstacles, Optional<Presets> presets, Monitor monitor) {
        this.presets = presets;
        this.network = network;
        this.obstacles = obstacles;
        this.monitor = monitor;
        topology = Topology.of(network, RefusedException::new);
        all = Choices.all(topology);
    }

    public Mending mend() {
        monitor.update("Looking for the least change", 0, 1);
        List<Mending.Cause> causes = new ArrayList<>();
        if (network.getSensors().isEmpty()) {
            Finding empty = Finding.of("The site has no sensors yet. Designing says what to buy and where to put it.");
            causes.add(new Mending.Cause(empty.as(Finding.Kind.MISSING).with(Remedy.Action.DESIGN), List.of()));
        }
        for (Shortage shortage : Shortage.values()) {
            int[] targets = shortage.targets(all);
            if (targets.length > 0) {
                causes.add(cause(shortage, targets));
            }
        }
        boolean explained = !causes.isEmpty();
        obstacles.stream()
                .filter(obstacle -> !explained || obstacle.kind() == Finding.Kind.FLAT_BATTERY)
                .forEach(obstacle -> causes.add(new Mending.Cause(obstacle, List.of())));
        return new Mending(List.copyOf(causes));
    }

    private Mending.Cause cause(Shortage shortage, int[] targets) {
        List<String> ids = Arrays.stream(targets)
                .mapToObj(target -> topology.targets().id()[target])
                .toList();
        int[] watchers = Shortage.watchers(topology, targets)
                .filter(sensor -> shortage != Shortage.CUT_OFF || !all.connected()[sensor])
                .toArray();
        List<String> sensors = Arrays.stream(watchers)
                .mapToObj(sensor -> topology.nodes().id()[sensor])
                .toList();
        String weakest = obstacles.stream()
                .filter(obstacle -> obstacle.kind() == Finding.Kind.WEAK_LINK)
                .map(link -> " " + link.text())
                .collect(Collectors.joining());
        Finding about = new Finding("", sensors, ids);
        return switch (shortage) {
            case OUT_OF_RANGE ->
                new Mending.Cause(
                        about.worded("Too few sensors can watch " + Words.count(ids.size(), "target") + ": "
                                        + Words.list(ids) + ".")
                                .as(Finding.Kind.TOO_FEW_IN_RANGE),
                        raise(Setting.SENSING_RANGE, shortage).stream().toList());
            case CUT_OFF ->
                new Mending.Cause(
                        about.worded(Words.count(
                                                sensors.size(),
                                                "sensor that must watch has",
                                                "sensors that must watch have")
                                        + " no way to a base station: " + Words.list(sensors) + "." + weakest)
                                .as(Finding.Kind.CUT_OFF),
                        connections(watchers));
            case CAPACITY ->
                new Mending.Cause(
                        about.worded("The k of their sensors leaves " + Words.count(ids.size(), "target")
                                        + " short of watchers: " + Words.list(ids) + ".")
                                .as(Finding.Kind.TOO_LITTLE_CAPACITY),
                        raise(Setting.K, shortage).stream().toList());
        };
    }

    private List<Change> connections(int[] stranded) {
        List<Optional<Change>> ways =
                new ArrayList<>(network.getRadio() == null ? List.of() : List.of(wallMaterial(), morePower()));
        if (Effective.predictsLinks(network)) {
            GapSites sites = new GapSites(network, all, stranded);
            ways.add(raise(Setting.RADIO_RANGE, Shortage.CUT_OFF));
            ways.add(IntStream.rangeClosed(1, NewNodes.couldRelay(network) ? MOST_RELAYS : 0)
                    .mapToObj(sites::relays)
                    .filter(relays -> !relays.isEmpty())
                    .map(Mender::together)
                    .filter(change -> mends(change, Shortage.CUT_OFF))
                    .findFirst());
            ways.add(Optional.of(together(sites.baseStations(monitor)))
                    .filter(change -> mends(change, Shortage.CUT_OFF)));
        }
        return ways.stream().flatMap(Optional::stream).toList();
    }

    /** Few real walls stop all radio, so this is the likeliest mistake. */
    private Optional<Change> wallMaterial() {
        return presets.flatMap(Walls::usual)
                .filter(any -> !Walls.opaque(network).isEmpty())
                .<Change>map(usual -> new Change.WallMaterial(usual.getId(), usual.getLoss()))
                .filter(change -> mends(change, Shortage.CUT_OFF));
    }

    /** Doubles the figure until it is enough, and then halves the interval down to three digits. */
    private Optional<Change> raise(Setting setting, Shortage shortage) {
        DoubleFunction<Change> to = value -> new Change.Raise(setting.attribute(), value);
        double low = network.getSensors().stream()
                .mapToDouble(setting::number)
                .filter(value -> value > 0)
                .min()
                .orElse(LONGEST_RANGE);
        double high = 2 * low;
        try {
            for (; high < LONGEST_RANGE && !mends(to.apply(high), shortage); high *= 2) {
                low = high;
            }
        } catch (RefusedException tooDense) {
            return Optional.empty();
        }
        if (high >= LONGEST_RANGE) {
            return Optional.empty();
        }
        DoubleUnaryOperator round = value -> setting == Setting.K ? Math.floor(value) : Numbers.round(value, DIGITS);
        for (double middle = round.applyAsDouble((low + high) / 2);
                middle > low && middle < high;
                middle = round.applyAsDouble((low + high) / 2)) {
            if (mends(to.apply(middle), shortage)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Optional.of(to.apply(high));
    }

    /** All the devices alike, since an acknowledgement must come back. */
    private Optional<Change> morePower() {
        IntFunction<Change> by = decibels -> together(network.getDevices().stream()
                .<Change>map(device -> DeviceChanges.higherLevel(device, decibels))
                .toList());
        int low = 0;
        int most = network.getDevices().stream()
                .mapToInt(DeviceChanges::headroom)
                .min()
                .orElse(0);
        int high = most + 1;
        while (high - low > 1) {
            int middle = (low + high) / 2;
            boolean enough;
            try {
                enough = mends(by.apply(middle), Shortage.CUT_OFF);
            } catch (RefusedException tooDense) {
                return Optional.empty();
            }
            if (enough) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high > most ? Optional.empty() : Optional.of(by.apply(high));
    }

    private boolean mends(Change change, Shortage shortage) {
        NoAnswer.ifCancelled(monitor);
        Network changed = EcoreUtil.copy(network);
        change.applyTo(changed);
        return shortage.targets(Choices.all(Topology.of(changed, RefusedException::new))).length == 0;
    }

    private static Change together(List<Change> changes) {
        return changes.size() == 1 ? changes.get(0) : new Change.Together(changes);
    }
}
