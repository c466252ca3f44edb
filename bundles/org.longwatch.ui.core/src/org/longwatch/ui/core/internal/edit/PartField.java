package org.longwatch.ui.core.internal.edit;

import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.Device;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Part;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.model.internal.changes.Excerpt;
import org.longwatch.model.internal.changes.Parts;

/**
 * A field of a part, which is that of the node that the part would make.
 *
 * @param field gives the node's field, for the network in which the node stands
 */
record PartField(Network network, Function<Network, Editable> field) implements Editable {

    @Override
    public String label() {
        return field.apply(network).label();
    }

    @Override
    public String unit(Network any) {
        return field.apply(network).unit(network);
    }

    @Override
    public String help() {
        return field.apply(network).help();
    }

    @Override
    public List<String> choices() {
        return field.apply(network).choices();
    }

    @Override
    public boolean isOwn(EObject part) {
        Node node = standIn((Part) part);
        return field.apply((Network) node.eContainer()).isOwn(node);
    }

    @Override
    public String text(EObject part) {
        Node node = standIn((Part) part);
        return field.apply((Network) node.eContainer()).text(node);
    }

    @Override
    public Edit edit(List<? extends EObject> parts, String typed) {
        return new Edit(
                "Set " + label(),
                any -> parts.forEach(part -> {
                    Node node = standIn((Part) part);
                    Network trial = (Network) node.eContainer();
                    field.apply(trial).edit(List.of(node), typed).applyTo(trial);
                    EObject fields = part.eContents().get(0);
                    fields.eClass().getEAllAttributes().forEach(fields::eUnset);
                    Parts.copyFields(node, fields);
                    List<Device> added = trial.getDevices()
                            .subList(
                                    network.getDevices().size(),
                                    trial.getDevices().size());
                    network.getDevices().addAll(EcoreUtil.copyAll(added));
                }));
    }

    /** In a network of its own, with the same defaults and devices. */
    private Node standIn(Part part) {
        Node node = part.getSensor() != null
                ? LongwatchFactory.eINSTANCE.createSensor()
                : LongwatchFactory.eINSTANCE.createBaseStation();
        Parts.copyFields(part.eContents().get(0), node);
        Edits.add("", List.of(node)).applyTo(Excerpt.of(network, List.of()).part());
        return node;
    }
}
