package org.longwatch.model.internal.changes;

import java.awt.geom.Path2D;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.model.Network;
import org.longwatch.model.Target;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Spot;

/** Which targets were spread on which lines, areas and rooms. The two go together. */
public final class Zones {

    private Zones() {}

    public static List<Target> targetsOf(Network network, Zone zone) {
        return network.getTargets().stream()
                .filter(target -> target.getZone() != null && target.getZone().equals(zone.getId()))
                .toList();
    }

    /** Some objects, and the targets of the zones among them. */
    public static Set<EObject> withTargets(Network network, Collection<? extends EObject> objects) {
        Set<EObject> all = new LinkedHashSet<>(objects);
        Set<String> ids = objects.stream()
                .filter(Zone.class::isInstance)
                .map(zone -> ((Zone) zone).getId())
                .collect(Collectors.toSet());
        if (!ids.isEmpty()) {
            network.getTargets().stream()
                    .filter(target -> target.getZone() != null && ids.contains(target.getZone()))
                    .forEach(all::add);
        }
        return all;
    }

    /** The zones among some objects, and those of the targets among them. */
    public static List<Zone> of(Network network, Collection<? extends EObject> objects) {
        Set<String> ids = new HashSet<>();
        objects.forEach(object -> ids.add(
                object instanceof Target target
                        ? target.getZone()
                        : object instanceof Zone zone ? zone.getId() : null));
        return network.getZones().stream()
                .filter(zone -> ids.contains(zone.getId()))
                .toList();
    }

    /** Its corners, and for an area the first again. */
    public static List<Spot> outline(Zone zone) {
        return Stream.concat(
                        zone.getPoints().stream(), zone.getPoints().stream().limit(zone.isArea() ? 1 : 0))
                .map(Spot::of)
                .toList();
    }

    /** An area with one target in its middle. */
    public static boolean isRoom(Zone zone) {
        return zone.isArea() && !zone.isSetEvery();
    }

    /** Gives the smallest area in which a place lies, since a room may stand inside a hall. */
    public static Function<Spot, Optional<Zone>> locator(Network network) {
        Map<Path2D, Zone> outlines = new LinkedHashMap<>();
        network.getZones().stream()
                .filter(Zone::isArea)
                .sorted(Comparator.comparingDouble(
                        zone -> Area.around(zone.getPoints().stream().map(Spot::of))
                                .map(box -> box.width() * box.height())
                                .orElse(0.0)))
                .forEach(zone -> outlines.put(Spot.path(outline(zone)), zone));
        return spot -> outlines.keySet().stream()
                .filter(outline -> outline.contains(spot.x(), spot.y()))
                .findFirst()
                .map(outlines::get);
    }
}
