package org.longwatch.model.internal.changes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.model.Coverage;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Sensor;
import org.longwatch.model.Target;

/** Which targets of a network, at one moment, are the own readings of which sensors. The two go together. */
public final class Readings {
    private final Map<EObject, Sensor> sensors = new IdentityHashMap<>();
    private final Map<EObject, List<Target>> targets = new IdentityHashMap<>();
    private final boolean areAll;

    /** Older files say it with a target that has the id and the place of the one sensor that is listed to cover it. */
    public Readings(Network network) {
        boolean mayHaveAny =
                network.isSetCoverage() || network.getTargets().stream().anyMatch(target -> target.getSensor() != null);
        Map<String, Sensor> byId = mayHaveAny ? Parts.byId(network.getSensors()) : new HashMap<>();
        Map<String, Target> twins = new HashMap<>();
        for (Target target : network.getTargets()) {
            Sensor sensor = byId.get(target.getSensor() != null ? target.getSensor() : target.getId());
            if (sensor != null && target.getSensor() != null) {
                pair(sensor, target);
            } else if (sensor != null && samePlace(sensor, target)) {
                twins.put(target.getId(), target);
            }
        }
        Set<String> covered = new HashSet<>();
        for (Coverage pair : twins.isEmpty() ? List.<Coverage>of() : network.getCoverage()) {
            if (Objects.equals(pair.getSensor(), pair.getTarget())) {
                covered.add(pair.getTarget());
            } else {
                twins.remove(pair.getTarget());
            }
        }
        twins.keySet().retainAll(covered);
        twins.forEach((id, target) -> pair(byId.get(id), target));
        areAll = !sensors.isEmpty() && sensors.size() == network.getTargets().size();
    }

    /** New readings of a sensor, which are in no network yet. */
    public static Target make(Sensor sensor, String id) {
        Target target = LongwatchFactory.eINSTANCE.createTarget();
        target.setId(id);
        target.setSensor(sensor.getId());
        return target;
    }

    /** Whether an object is the own readings of a sensor. */
    public boolean include(EObject object) {
        return sensors.containsKey(object);
    }

    /** Whether there are targets, and all are own readings. */
    public boolean areAll() {
        return areAll;
    }

    /** Those of a sensor: usually one or none. */
    public List<Target> of(EObject sensor) {
        return targets.getOrDefault(sensor, List.of());
    }

    /** What stands for an object on the map: the sensor for its readings, else itself. */
    public EObject holder(EObject object) {
        return include(object) ? sensors.get(object) : object;
    }

    /** Some objects, and the readings of the sensors among them. */
    public Set<EObject> addedTo(Collection<? extends EObject> objects) {
        Set<EObject> all = new LinkedHashSet<>(objects);
        if (!sensors.isEmpty()) {
            objects.forEach(object -> all.addAll(of(object)));
        }
        return all;
    }

    /** The same, with the sensors of the readings among them too. */
    public Set<EObject> completing(Collection<? extends EObject> objects) {
        return addedTo(objects.stream().map(this::holder).toList());
    }

    private void pair(Sensor sensor, Target target) {
        sensors.put(target, sensor);
        targets.computeIfAbsent(sensor, any -> new ArrayList<>(1)).add(target);
    }

    private static boolean samePlace(Node one, Node other) {
        return one.isSetX() == other.isSetX() && one.getX() == other.getX() && one.getY() == other.getY();
    }
}
