package org.longwatch.design.internal.site;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.Effective;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Sensor;
import org.longwatch.model.internal.changes.Parts;

/** Makes the networks that a request stands for: what is there, with some parts put in, and no request. */
public final class Outfit {
    private final Network bare;

    public Outfit(Network request) {
        bare = EcoreUtil.copy(request);
        bare.setDesign(null);
    }

    public Network with(List<Offer> offers) {
        Network network = EcoreUtil.copy(bare);
        Map<String, Sensor> sensors = Parts.byId(network.getSensors());
        for (Offer offer : offers) {
            Sensor old = sensors.get(offer.place().getId());
            if (old != null) {
                offer.fit(old);
            } else if (offer.part().getSensor() == null) {
                Parts.append(network.getBaseStations(), offer.fit(LongwatchFactory.eINSTANCE.createBaseStation()));
            } else {
                Sensor added = offer.fit(LongwatchFactory.eINSTANCE.createSensor());
                Parts.append(network.getSensors(), added);
                if (!Effective.enabled(added)) {
                    added.setEnabled(true);
                }
            }
        }
        Map<String, Node> radios = Parts.byId(Parts.radios(network));
        Parts.removeIf(network.getCoverage(), pair -> !(radios.get(pair.getSensor()) instanceof Sensor));
        Parts.removeIf(
                network.getLinks(), link -> !radios.containsKey(link.getFrom()) || !radios.containsKey(link.getTo()));
        return network;
    }
}
