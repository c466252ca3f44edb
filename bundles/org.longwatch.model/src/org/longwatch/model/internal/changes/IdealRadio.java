package org.longwatch.model.internal.changes;

import java.util.Iterator;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.model.Network;
import org.longwatch.model.TargetSettings;
import org.longwatch.model.internal.radio.Modulation;
import org.longwatch.model.internal.settings.Setting;

/** Takes out of a network what only one with devices may state. */
final class IdealRadio {
    private IdealRadio() {}

    /** Intervals become the data rates that they stood for. */
    static void strip(Network network) {
        if (network.getRadio() == null) {
            return;
        }
        double bits = Modulation.payloadBits(network.getRadio());
        network.setRadio(null);
        network.getDevices().clear();
        for (Iterator<EObject> parts = network.eAllContents(); parts.hasNext(); ) {
            EObject part = parts.next();
            if (part instanceof TargetSettings target && target.isSetInterval()) {
                target.setDataRate(bits / target.getInterval());
            }
            part.eClass().getEAllAttributes().stream()
                    .filter(attribute -> Setting.of(attribute).needsRadio())
                    .forEach(part::eUnset);
        }
    }
}
