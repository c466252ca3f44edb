package org.longwatch.analysis.internal.advise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.analysis.Advice;
import org.longwatch.model.Device;
import org.longwatch.model.Effective;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Part;
import org.longwatch.model.Place;
import org.longwatch.model.Sensor;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Numbers;

/** Prices a change by the parts of the network's design: for each node that it touches, the cheapest that will do. */
final class PriceTags {
    private PriceTags() {}

    /** Empty if the change buys nothing, or something that no part offers. */
    static Optional<Advice.Price> of(Network before, Network after) {
        Map<String, Node> old = Parts.byId(Parts.radios(before));
        List<Part> bought = new ArrayList<>();
        for (Node node : Parts.radios(after)) {
            Node was = old.get(node.getId());
            if (was == null
                    || node instanceof Sensor sensor && Effective.energy(sensor) > Effective.energy((Sensor) was)) {
                // A part that is offered only as an upgrade is no whole node.
                List<Place> places = Parts.places(before).stream()
                        .filter(place -> was == null
                                ? !old.containsKey(place.getId())
                                : place.getId().equals(node.getId()))
                        .toList();
                Optional<Part> part = before.getDesign().getParts().stream()
                        .filter(offered ->
                                places.isEmpty() || places.stream().anyMatch(place -> Parts.takes(place, offered)))
                        .filter(offered -> willDo(offered, node, was))
                        .min(Comparator.comparingDouble(Part::getCost));
                if (part.isEmpty()) {
                    return Optional.empty();
                }
                bought.add(part.get());
            }
        }
        return Optional.of(bought)
                .filter(parts -> !parts.isEmpty())
                .map(parts -> new Advice.Price(
                        Numbers.sum(parts.stream().mapToDouble(Part::getCost)),
                        parts.stream().map(Part::getId).toList()));
    }

    /** The node that the part makes must be no weaker than the one that was planned with. */
    private static boolean willDo(Part part, Node node, Node was) {
        if (!(node instanceof Sensor wanted)) {
            return part.getBaseStation() != null
                    && (part.getBaseStation().getDevice() == null
                            || part.getBaseStation().getDevice().equals(deviceOf(node)));
        }
        if (part.getSensor() == null) {
            return false;
        }
        Sensor made = was == null ? LongwatchFactory.eINSTANCE.createSensor() : EcoreUtil.copy((Sensor) was);
        Parts.copyFields(part.getSensor(), made);
        Network network = (Network) node.eContainer();
        Function<Setting, Optional<Object>> value = setting -> made.eIsSet(setting.attribute())
                ? Optional.of(made.eGet(setting.attribute()))
                : setting.inherited(network, made);
        return Stream.of(Setting.ENERGY, Setting.K, Setting.SENSING_RANGE, Setting.RADIO_RANGE, Setting.FIELD_OF_VIEW)
                        .allMatch(more -> ((Number) value.apply(more).orElse(0)).doubleValue() >= more.number(wanted))
                && Stream.of(Setting.DEVICE, Setting.RELAYS, Setting.WATCH_POWER, Setting.STEERABLE)
                        .allMatch(same -> value.apply(same).equals(same.value(wanted)));
    }

    private static String deviceOf(Node node) {
        return Effective.device(node).map(Device::getId).orElse("");
    }
}
