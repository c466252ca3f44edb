package org.longwatch.model.internal.changes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.Device;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.internal.radio.Devices;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Words;

/** What two networks disagree on, and one network can state only once. */
public final class Clashes {
    private Clashes() {}

    /** A line each, in which "here" is the network that is added and "there" the one that receives it. */
    public static List<String> between(Network there, Network here) {
        List<String> lines = new ArrayList<>();
        if (here.getEnergyModel() != null && there.getEnergyModel() != null) {
            compare("energyModel", here.getEnergyModel(), there.getEnergyModel(), lines);
        } else if (here.getEnergyModel() != null && there.getRadio() != null) {
            lines.add("the costs come from an energyModel here, and from a radio there");
        } else if (here.getRadio() != null && there.getEnergyModel() != null) {
            lines.add("the costs come from a radio here, and from an energyModel there");
        } else if (here.getRadio() != null && there.getRadio() != null) {
            compare("radio", here.getRadio(), there.getRadio(), lines);
            if (capsRange(there) && !capsRange(here)) {
                lines.add("sensorDefaults: radioRange is given there, and not here");
            }
        }
        for (Device device : here.getDevices()) {
            Devices.named(there, device.getId())
                    .ifPresent(namesake -> compare("device " + Words.quote(device.getId()), device, namesake, lines));
        }
        if (here.getOrigin() != null && there.getOrigin() != null) {
            compare("origin", here.getOrigin(), there.getOrigin(), lines);
        }
        Set<String> bases = Parts.byId(there.getBaseStations()).keySet();
        here.getSensors().stream()
                .map(Node::getId)
                .filter(bases::contains)
                .forEach(id -> lines.add(Words.quote(id) + " is a sensor here, and a base station there"));
        return lines;
    }

    private static boolean capsRange(Network network) {
        return network.getSensorDefaults() != null
                && network.getSensorDefaults().isSetRadioRange();
    }

    private static void compare(String name, EObject here, EObject there, List<String> lines) {
        for (EStructuralFeature feature : here.eClass().getEAllStructuralFeatures()) {
            String subject = name + ": " + feature.getName();
            if (feature instanceof EAttribute field) {
                if (!shown(here, field).equals(shown(there, field))) {
                    lines.add(subject + " is " + shown(here, field) + " here, and " + shown(there, field) + " there");
                }
            } else if (here.eGet(feature) instanceof EObject ours && there.eGet(feature) instanceof EObject theirs) {
                compare(subject, ours, theirs, lines);
            } else if (!EcoreUtil.equals(
                    Holding.partsIn(new Holding(here, feature).get()),
                    Holding.partsIn(new Holding(there, feature).get()))) {
                lines.add(subject + (feature.isMany() ? " are" : " is") + " not the same");
            }
        }
    }

    private static String shown(EObject owner, EAttribute field) {
        Setting setting = Setting.of(field);
        Optional<Object> value = owner.eIsSet(field) ? Optional.of(owner.eGet(field)) : setting.builtIn();
        return value.map(setting.type()::toPerson).orElse("not given");
    }
}
