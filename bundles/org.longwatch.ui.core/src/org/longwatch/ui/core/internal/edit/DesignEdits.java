package org.longwatch.ui.core.internal.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.design.Proposal;
import org.longwatch.design.Proposal.Item;
import org.longwatch.model.BaseStation;
import org.longwatch.model.Design;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Part;
import org.longwatch.model.Place;
import org.longwatch.model.Survival;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.model.internal.changes.FreeIds;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.model.internal.settings.Defaults;

/** The edits of a request for a design, and those that take from a proposal. */
public final class DesignEdits {

    private DesignEdits() {}

    /** An empty life leaves the one that is stated. */
    public static Edit ask(OptionalDouble life, Survival survive) {
        return new Edit("Ask for a Design", network -> {
            Design design = (Design) Defaults.part(network, Literals.NETWORK__DESIGN);
            life.ifPresent(design::setLife);
            if (survive != design.getSurvive()) {
                design.setSurvive(survive);
            }
        });
    }

    /** Puts the nodes of some items in. Their places are then taken. */
    public static Edit buy(String label, Proposal proposal, List<Item> items) {
        Map<String, Node> proposed = Parts.byId(Parts.radios(proposal.network()));
        Map<String, Node> bought = new LinkedHashMap<>();
        items.forEach(item -> bought.put(item.place(), proposed.get(item.place())));
        return new Edit(label, network -> {
            Parts.removeIf(Parts.places(network), place -> bought.containsKey(place.getId()));
            Parts.removeIf(network.getSensors(), upgraded -> bought.containsKey(upgraded.getId()));
            Parts.removeIf(network.getCoverage(), pair -> bought.get(pair.getSensor()) instanceof BaseStation);
            Edits.add(label, EcoreUtil.copyAll(bought.values())).applyTo(network);
        });
    }

    /** A place that the designer made is listed for this. */
    public static Edit forbid(Proposal proposal, Item item) {
        return new Edit("Forbid", network -> {
            Place place = Parts.byId(Parts.places(network)).get(item.place());
            if (place == null) {
                place = LongwatchFactory.eINSTANCE.createPlace();
                place.setId(item.place());
                Node node = Parts.byId(Parts.radios(proposal.network())).get(item.place());
                if (node.isSetX() && !Parts.byId(network.getSensors()).containsKey(item.place())) {
                    Spot.of(node).place(place);
                }
                Edits.add("Forbid", List.of(place)).applyTo(network);
            }
            place.getParts().clear();
        });
    }

    /** A part with the network's defaults, and no price yet. */
    public static Part newPart(Network network, boolean isBaseStation) {
        Part part = LongwatchFactory.eINSTANCE.createPart();
        part.setId(new FreeIds(Parts.priceList(network)).plain(isBaseStation ? "gateway" : "sensor", "-"));
        part.setCost(0);
        if (isBaseStation) {
            part.setBaseStation(LongwatchFactory.eINSTANCE.createBasePart());
        } else {
            part.setSensor(LongwatchFactory.eINSTANCE.createSensorPart());
        }
        return part;
    }
}
