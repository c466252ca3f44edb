package org.longwatch.ui.core.internal.edit;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.longwatch.model.Network;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.Zones;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.site.internal.zones.Spreading;
import org.longwatch.text.Numbers;

/** The fields of a line, an area or a room. A change of its shape or its spacing spreads its targets again. */
record ZoneFields(Network network) {

    /** The one target of a room states its own traffic. */
    List<Editable> of(List<Zone> zones) {
        List<Editable> fields =
                List.of(Derived.name(Setting.ZONE_ID), spreading(Setting.EVERY), spreading(Setting.AREA), traffic());
        return fields.subList(zones.size() == 1 ? 0 : 1, zones.stream().allMatch(Zones::isRoom) ? 2 : fields.size());
    }

    private static Editable spreading(Setting setting) {
        Property property = Property.of(setting);
        return new Derived(
                setting.label(),
                setting.measure().symbol(),
                setting.help(),
                property.choices(),
                property::text,
                (zones, text) -> property.edit(zones, text)
                        .then(Spreading.of(zones.stream().map(Zone.class::cast).toList())::applyTo));
    }

    private Editable traffic() {
        double packet = Spreading.packetBits(network);
        Setting setting = packet > 0 ? Setting.INTERVAL : Setting.DATA_RATE;
        // Seconds give bits a second in the same way as those give seconds.
        DoubleUnaryOperator convert = value -> packet > 0 ? packet / value : value;
        return new Derived(
                setting.label() + " of all",
                setting.measure().symbol(),
                "That of the whole line or area, which its targets divide among them.",
                List.of(),
                zone -> {
                    double bits = Spreading.rate(network, Zones.targetsOf(network, (Zone) zone));
                    return bits > 0 ? Numbers.digits(convert.applyAsDouble(bits), 6) : "";
                },
                (zones, text) -> {
                    double bits = convert.applyAsDouble(
                            (Double) setting.parse(setting.label(), text, OptionalDouble.empty()));
                    return new Edit(
                            "Set " + setting.label(),
                            any -> zones.forEach(
                                    zone -> Spreading.share(network, Zones.targetsOf(network, (Zone) zone), bits)));
                });
    }
}
