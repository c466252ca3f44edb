package org.longwatch.analysis.internal.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.analysis.Diagnosis.Critical;
import org.longwatch.analysis.internal.common.NoAnswer;
import org.longwatch.analysis.internal.common.Trials;
import org.longwatch.model.BaseStation;
import org.longwatch.model.Effective;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Plan;
import org.longwatch.model.Route;
import org.longwatch.model.Sensor;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.timeline.Spell;
import org.longwatch.model.internal.timeline.Timetable;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.RefusedException;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Topology;

/**
 * The nodes whose failure alone leaves no plan. Matchings find most of them. Where sensors steer, a matching may be
 * left that no way of turning them can keep, so the planner is asked about the others that a plan never lets rest.
 *
 * @param sensors in the order of the network
 * @param bases likewise
 * @param cutOff by the id of each of those base stations, the targets that are lost with it
 * @param unchecked the ids of the nodes that the time limit left undecided
 */
public record SinglePoints(
        List<Critical> sensors, List<Critical> bases, Map<String, List<String>> cutOff, List<String> unchecked) {

    public static SinglePoints of(Trials trials) {
        trials.monitor().update("Looking for single points of failure", 0, 1);
        // A stack with stock routes finds new ones when a node fails, so every link counts.
        Network network = EcoreUtil.copy(trials.network());
        network.unsetRouting();
        Choices powered = Choices.powered(Topology.of(network, RefusedException::new));
        Map<String, Critical> found = new HashMap<>();
        CriticalSensors.of(powered, trials.monitor()).forEach(one -> found.put(one.sensor(), one));
        Map<String, List<String>> cutOff = new HashMap<>();
        for (BaseStation base : network.getBaseStations()) {
            NoAnswer.ifCancelled(trials.monitor());
            List<String> lost = lostWithout(base.getId(), powered);
            if (!lost.isEmpty()) {
                found.put(base.getId(), new Critical(base.getId(), lost.get(0)));
                cutOff.put(base.getId(), lost);
            }
        }
        List<String> unchecked = network.getSensors().stream().anyMatch(Effective::steers)
                ? byPlanning(network, found, trials)
                : List.of();
        Function<List<? extends Node>, List<Critical>> among = nodes -> nodes.stream()
                .map(node -> found.get(node.getId()))
                .filter(Objects::nonNull)
                .toList();
        List<Critical> bases = among.apply(network.getBaseStations());
        bases.forEach(one -> cutOff.putIfAbsent(one.sensor(), List.of(one.target())));
        return new SinglePoints(among.apply(network.getSensors()), bases, cutOff, unchecked);
    }

    private static List<String> lostWithout(String base, Choices powered) {
        Topology topology = powered.topology();
        int[] firstInto = topology.links().firstInto();
        int node = topology.nodes().number(base);
        boolean[] links = powered.link().clone();
        Arrays.fill(links, firstInto[node], firstInto[node + 1], false);
        Choices left = powered.withLinks(links);
        return Arrays.equals(left.pair(), powered.pair())
                ? List.of()
                : Arrays.stream(left.matcher().deficientTargets())
                        .mapToObj(target -> topology.targets().id()[target])
                        .toList();
    }

    /** Adds to what was found, and gives the ids that are left undecided. */
    private static List<String> byPlanning(Network network, Map<String, Critical> found, Trials trials) {
        Set<String> needed =
                Parts.radios(network).stream().map(Node::getId).collect(Collectors.toCollection(LinkedHashSet::new));
        needed.removeAll(found.keySet());
        if (trials.anyPlan(network) instanceof Outcome.Planned any) {
            needed.retainAll(indispensable(network, any.plan()));
        }
        List<String> unchecked = new ArrayList<>();
        double until = trials.secondsLeft() / 2;
        for (String id : List.copyOf(needed)) {
            if (!needed.contains(id)) {
                continue;
            }
            Network without = Edits.without(network, id);
            Outcome outcome =
                    trials.secondsLeft() < until ? new Outcome.Failed(Trials.OUT_OF_TIME) : trials.anyPlan(without);
            if (outcome instanceof Outcome.Planned other) {
                needed.retainAll(indispensable(without, other.plan()));
            } else if (outcome instanceof Outcome.NoPlan none) {
                none.causes().stream()
                        .flatMap(cause -> cause.targets().stream())
                        .limit(1)
                        .forEach(target -> found.put(id, new Critical(id, target)));
            } else if (outcome instanceof Outcome.Failed) {
                unchecked.add(id);
            }
        }
        return unchecked;
    }

    /** The sensors that never rest in a plan, and the base stations that it uses. */
    private static Set<String> indispensable(Network network, Plan plan) {
        Timetable timetable = new Timetable(network, plan);
        Set<String> ids = plan.getRoutes().stream().map(Route::getNext).collect(Collectors.toCollection(HashSet::new));
        for (Sensor sensor : network.getSensors()) {
            if (Effective.enabled(sensor)
                    && timetable.of(sensor).stream().noneMatch(spell -> spell.state() == Spell.State.SLEEP)) {
                ids.add(sensor.getId());
            } else {
                ids.remove(sensor.getId());
            }
        }
        return ids;
    }
}
