package org.longwatch.model.internal.presets;

import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.ListeningPreset;
import org.longwatch.model.Network;
import org.longwatch.model.Presets;
import org.longwatch.model.internal.radio.Devices;
import org.longwatch.model.internal.radio.Protocol;
import org.longwatch.model.internal.radio.Routers;

/** Gives a network a way of listening, which decides its cells and its routing too. */
public final class Listening {
    private Listening() {}

    /** Every device that listens as the default one does follows it; routers and gateways stay as they are. */
    public static void apply(ListeningPreset way, Network network) {
        double before = Devices.byDefault(network).orElseThrow().getListening();
        network.getDevices().stream()
                .filter(device -> device.getListening() == before)
                .forEach(device -> device.setListening(way.getListening()));
        network.getRadio().setTsch(EcoreUtil.copy(way.getTsch()));
        if (way.isSetRouting()) {
            network.setRouting(way.getRouting());
        } else {
            network.unsetRouting();
        }
    }

    /** The preset that a network with devices agrees with. */
    public static Optional<ListeningPreset> of(Network network, Presets presets) {
        return Devices.byDefault(network)
                .flatMap(usual -> presets.getListening().stream()
                        .filter(way -> way.isSetPollInterval()
                                ? Routers.of(usual).isPresent()
                                : way.getListening() == usual.getListening()
                                        && (way.getTsch() != null)
                                                == Protocol.of(network).hasCells())
                        .findFirst());
    }
}
