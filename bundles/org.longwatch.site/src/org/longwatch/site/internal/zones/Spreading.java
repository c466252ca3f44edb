package org.longwatch.site.internal.zones;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.Network;
import org.longwatch.model.Target;
import org.longwatch.model.TargetSettings;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.model.internal.changes.FreeIds;
import org.longwatch.model.internal.changes.NodeFactory;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.model.internal.radio.Modulation;
import org.longwatch.model.internal.settings.Defaults;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Numbers;

/** Puts targets on zones. They are named after their zone, and its data rate is divided among them. */
public final class Spreading {

    private static final int DIGITS = 12;

    private Spreading() {}

    /**
     * Replaces the targets of some zones. The new ones are like the first of the old, and together produce what those
     * did. Without any, they share what one new target would produce.
     */
    public static Edit of(List<Zone> zones) {
        return new Edit("Spread Targets", network -> {
            if (zones.isEmpty()) {
                return;
            }
            Map<String, List<Target>> old = network.getTargets().stream()
                    .filter(target -> target.getZone() != null)
                    .collect(Collectors.groupingBy(Target::getZone));
            Target fresh = new NodeFactory(network).target(new Spot(0, 0));
            Map<Zone, List<Target>> before = new LinkedHashMap<>();
            zones.forEach(zone -> before.put(zone, old.getOrDefault(zone.getId(), List.of(fresh))));
            Edits.delete(before.values().stream().flatMap(List::stream).toList())
                    .applyTo(network);
            FreeIds ids = new FreeIds(network.getTargets());
            before.forEach((zone, targets) -> fill(network, zone, targets, ids));
        });
    }

    /** The bits a second that some targets of a network produce together. They may have been taken out of it. */
    public static double rate(Network network, List<Target> targets) {
        double bits = 0;
        for (Target target : targets) {
            TargetSettings own = Defaults.isStated(Setting.DATA_RATE, target) || network.getTargetDefaults() == null
                    ? target
                    : network.getTargetDefaults();
            bits += own.isSetInterval() ? packetBits(network) / own.getInterval() : own.getDataRate();
        }
        return bits;
    }

    /** Divides some bits a second evenly among targets. */
    public static void share(Network network, List<Target> targets, double bits) {
        double each = bits / targets.size();
        boolean inPackets = network.getRadio() != null;
        double value = Numbers.round(inPackets ? packetBits(network) / each : each, DIGITS);
        targets.forEach(target -> (inPackets ? Setting.INTERVAL : Setting.DATA_RATE).set(target, value));
    }

    /** 0 without devices. */
    public static double packetBits(Network network) {
        return network.getRadio() == null ? 0 : Modulation.payloadBits(network.getRadio());
    }

    private static void fill(Network network, Zone zone, List<Target> old, FreeIds ids) {
        List<Spot> spots = Spacing.of(zone);
        List<Target> targets = new ArrayList<>();
        for (Spot spot : spots) {
            Target target = spot.place(EcoreUtil.copy(old.get(0)));
            target.setId(spots.size() == 1 ? ids.plain(zone.getId(), "-") : ids.numbered(zone.getId() + "-"));
            target.setZone(zone.getId());
            targets.add(target);
            Parts.append(network.getTargets(), target);
        }
        double bits = rate(network, old);
        if (bits > 0 && old.size() + targets.size() > 2) {
            share(network, targets, bits);
        }
    }
}
