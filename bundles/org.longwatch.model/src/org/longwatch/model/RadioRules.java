package org.longwatch.model;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.internal.radio.Devices;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Spelling;

/** A network has an energy model or a radio, and the figures of a radio and its devices are whole. */
record RadioRules(Breaches breaches) {

    private static final List<EAttribute> NEED_A_RADIO = Arrays.stream(Setting.values())
            .filter(setting -> setting.needsRadio() && !setting.isOfRadio())
            .map(Setting::attribute)
            .toList();

    void check(Network network) {
        Stream<EObject> parts = Stream.<List<? extends EObject>>of(
                        Arrays.asList(network.getSensorDefaults(), network.getTargetDefaults()),
                        network.getBaseStations(),
                        network.getSensors(),
                        network.getTargets(),
                        network.getLinks(),
                        network.getWalls(),
                        Devices.ofParts(network).toList())
                .flatMap(List::stream)
                .filter(Objects::nonNull)
                .map(EObject.class::cast);
        if (network.getRadio() == null) {
            parts.forEach(this::withoutRadio);
            if (!network.getDevices().isEmpty()) {
                conflict(network, Literals.NETWORK__DEVICES, "has devices, which need a \"radio\"");
            }
            return;
        }
        if (network.getEnergyModel() != null) {
            conflict(network, Literals.NETWORK__RADIO, "has both an energyModel and a radio; keep one");
        }
        radio(network.getRadio());
        Set<String> ids = new HashSet<>();
        for (Device device : network.getDevices()) {
            device(device);
            if (!device.getLevels().isEmpty() && Devices.levels(device).isEmpty()) {
                conflict(
                        device,
                        Literals.DEVICE__LEVELS,
                        "has no level at or below the radio's highestPower of "
                                + Setting.HIGHEST_POWER.describe(Devices.powerLimit(device)));
            }
            if (device.getId() != null && !ids.add(device.getId())) {
                breaches.add(
                        Breaches.Kind.REPEATED,
                        device,
                        Literals.DEVICE__ID,
                        "is a duplicate: another device has the same id");
            }
        }
        parts.forEach(part -> withRadio(part, ids));
    }

    void check(Presets presets) {
        presets.eContents().forEach(preset -> breaches.requireFigures(preset, Setting.SLEEP_CURRENT));
        for (ProtocolPreset protocol : presets.getProtocols()) {
            if (has(protocol, Literals.PROTOCOL_PRESET__RADIO)) {
                radio(protocol.getRadio());
            }
        }
        for (DevicePreset preset : presets.getDevices()) {
            if (has(preset, Literals.DEVICE_PRESET__DEVICE)) {
                device(preset.getDevice(), Setting.DEVICE_ID, Setting.LISTENING);
            }
        }
        presets.getWalls().forEach(wall -> has(wall, Literals.WALL_PRESET__LOSS));
    }

    private void radio(Radio radio) {
        breaches.requireFigures(radio);
        if (radio.getTries() > 1 && radio.getAckBytes() == 0) {
            conflict(
                    radio,
                    Literals.RADIO__TRIES,
                    "has " + radio.getTries() + " tries, which need acknowledgements; give ackBytes, or 1 try");
        }
        if (radio.getLora() != null) {
            lora(radio, radio.getLora());
        } else if (!radio.isSetBitRate()) {
            breaches.add(Breaches.Kind.MISSING, radio, Literals.RADIO__BIT_RATE, "has no bitRate (on the air)");
        }
    }

    private void lora(Radio radio, Lora lora) {
        if (radio.getTsch() != null) {
            conflict(radio, Literals.RADIO__TSCH, "has both lora and tsch; keep one");
        }
        if (radio.isSetBitRate()) {
            conflict(
                    radio,
                    Literals.RADIO__BIT_RATE,
                    "has a bitRate, but with lora the spreading factor sets the speed; leave it out");
        }
        if (lora.getFastest() > lora.getSlowest()) {
            conflict(
                    lora,
                    Literals.LORA__FASTEST,
                    "has fastest " + lora.getFastest() + ", which must be at most its slowest, " + lora.getSlowest());
        }
        if (lora.getSecondWindow() > 0
                && lora.getSecondWindow() < Setting.FASTEST.range().least()) {
            conflict(
                    lora,
                    Literals.LORA__SECOND_WINDOW,
                    "has secondWindow " + lora.getSecondWindow() + ", which must be 0, or "
                            + Setting.FASTEST.range().words());
        }
    }

    private void conflict(EObject object, EStructuralFeature feature, String predicate) {
        breaches.add(Breaches.Kind.CONFLICTING, object, feature, predicate);
    }

    private void device(Device device, Setting... exempt) {
        breaches.requireFigures(device, exempt);
        has(device, Literals.DEVICE__LEVELS);
        device.getLevels().forEach(breaches::requireFigures);
    }

    private boolean has(EObject object, EStructuralFeature feature) {
        if (!object.eIsSet(feature)) {
            breaches.add(Breaches.Kind.MISSING, object, feature, "has no " + feature.getName());
        }
        return object.eIsSet(feature);
    }

    private void withoutRadio(EObject part) {
        for (EAttribute attribute : NEED_A_RADIO) {
            if (attribute.getEContainingClass().isInstance(part) && part.eIsSet(attribute)) {
                conflict(
                        part,
                        attribute,
                        "gives \"" + attribute.getName() + "\", which needs a \"radio\" and its devices");
            }
        }
    }

    private void withRadio(EObject part, Set<String> devices) {
        if (part instanceof Link link && link.isSetCost()) {
            conflict(
                    link,
                    Literals.LINK__COST,
                    "has a cost, but with a radio every cost follows from the devices; give its delivery or rssi");
        }
        if (part instanceof TargetSettings target && target.isSetInterval() && target.isSetDataRate()) {
            conflict(part, Literals.TARGET_SETTINGS__INTERVAL, "has both an interval and a dataRate; keep one");
        }
        if (part.eClass().getEStructuralFeature(Setting.DEVICE.key()) instanceof EAttribute attribute
                && part.eGet(attribute) instanceof String id
                && !devices.contains(id)) {
            breaches.add(
                    Breaches.Kind.UNKNOWN,
                    part,
                    attribute,
                    "names the device " + Breaches.quote(id) + ", but "
                            + (devices.isEmpty()
                                    ? "there are no devices"
                                    : "the nearest one is " + Breaches.quote(Spelling.nearest(id, devices))));
        }
    }
}
