package org.longwatch.io.importing.internal.assembly;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.io.ImportOptions;
import org.longwatch.io.Source.Content;
import org.longwatch.model.Design;
import org.longwatch.model.Finding;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Target;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.radio.Devices;
import org.longwatch.model.internal.settings.Defaults;
import org.longwatch.model.internal.settings.Setting;

/** Takes, from the network that an import is like, what the files do not give. */
record LikeNetwork(Network like, Network network, ImportOptions options) {

    /**
     * Walls and the floor plan come too where the site is evidently the same, because it keeps some nodes. A survey
     * comes too only if, besides, it is of the very same ids.
     */
    void supplyAllBut(Set<Content> given, List<Finding> notes) {
        boolean hasOwnBases =
                !options.sensorsAsBases().isEmpty() || !options.addedBases().isEmpty();
        List<String> taken = new ArrayList<>();
        for (Content content : NetworkLists.NODES) {
            boolean isReplaced = content == Content.BASE_STATIONS && hasOwnBases
                    || content == Content.TARGETS && options.ownReadings();
            if (!given.contains(content) && !isReplaced && like.eIsSet(NetworkLists.of(content))) {
                taken.add(copy(content));
            }
        }
        if (!given.contains(Content.SENSORS) && !given.contains(Content.BASE_STATIONS) && hasOwnBases) {
            like.getBaseStations().stream()
                    .filter(base -> options.sensorsAsBases().contains(base.getId()))
                    .forEach(base -> network.getBaseStations().add(EcoreUtil.copy(base)));
        }
        if (!given.contains(Content.TARGETS) && !options.ownReadings()) {
            network.getZones().addAll(EcoreUtil.copyAll(like.getZones()));
        }
        boolean isSameSite = !taken.isEmpty() || options.rooms() && !given.contains(Content.WALLS);
        boolean sameSensors = isSameSite && !hasOwnBases && same(like.getSensors(), network.getSensors());
        List<String> left = new ArrayList<>();
        for (Content content : List.of(Content.WALLS, Content.COVERAGE, Content.LINKS)) {
            boolean applies =
                    switch (content) {
                        case COVERAGE -> sameSensors && same(like.getTargets(), network.getTargets());
                        case LINKS -> sameSensors && same(like.getBaseStations(), network.getBaseStations());
                        default -> isSameSite;
                    };
            if (!given.contains(content) && like.eIsSet(NetworkLists.of(content))) {
                (applies ? taken : left).add(applies ? copy(content) : NetworkLists.noun(content) + "s");
            }
        }
        if (isSameSite) {
            network.setFloorPlan(EcoreUtil.copy(like.getFloorPlan()));
            if (!given.contains(Content.WALLS)) {
                network.getLabels().addAll(EcoreUtil.copyAll(like.getLabels()));
            }
        }
        if (like.getDesign() != null) {
            takeDesign(given, isSameSite, taken);
        }
        taken.add(0, (like.getRadio() == null ? "the energy model" : "the radio, the devices") + ", the defaults");
        notes.add(Finding.of("From the network that it is like: " + String.join(", ", taken)
                        + (left.isEmpty()
                                ? ""
                                : "; not its " + String.join(" or ", left) + ", which were for other nodes"))
                .as(Finding.Kind.TAKEN_OVER));
    }

    /** A price list holds on any site, but places only on the same. */
    private void takeDesign(Set<Content> given, boolean isSameSite, List<String> taken) {
        Design theirs = like.getDesign();
        Design design = (Design) Defaults.part(network, Literals.NETWORK__DESIGN);
        Stream.of(Setting.LIFE, Setting.SURVIVE).forEach(wish -> wish.copy(theirs, design));
        for (Content content : isSameSite ? List.of(Content.PARTS, Content.PLACES) : List.of(Content.PARTS)) {
            if (!given.contains(content) && theirs.eIsSet(NetworkLists.of(content))) {
                taken.add(copy(content, theirs, design));
            }
        }
        // Other hardware has replaced the default device, which a part may still name.
        like.getDevices().stream()
                .filter(device ->
                        Devices.named(network, String.valueOf(device.getId())).isEmpty()
                                && !Devices.naming(network, String.valueOf(device.getId()))
                                        .isEmpty())
                .forEach(device -> network.getDevices().add(EcoreUtil.copy(device)));
    }

    private String copy(Content content) {
        return copy(content, like, network);
    }

    private String copy(Content content, EObject from, EObject to) {
        Collection<?> copies = EcoreUtil.copyAll((Collection<?>) from.eGet(NetworkLists.of(content)));
        if (content == Content.TARGETS) { // Own readings go where their sensor goes.
            Set<String> sensors = Parts.byId(network.getSensors()).keySet();
            copies.removeIf(
                    copy -> ((Target) copy).getSensor() != null && !sensors.contains(((Target) copy).getSensor()));
        }
        to.eSet(NetworkLists.of(content), copies);
        return NetworkLists.count(content, copies.size());
    }

    private static boolean same(List<? extends Node> some, List<? extends Node> others) {
        return Parts.byId(some).keySet().equals(Parts.byId(others).keySet());
    }
}
