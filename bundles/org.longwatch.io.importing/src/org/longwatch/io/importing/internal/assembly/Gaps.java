package org.longwatch.io.importing.internal.assembly;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.longwatch.model.Finding;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Part;
import org.longwatch.model.Remedy;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Words;

/** What an imported network still lacks. That is no fault of its files, so the network is made all the same. */
final class Gaps {
    private final Network network;
    private final Map<Setting, Integer> counts = new LinkedHashMap<>();

    Gaps(Network network) {
        this.network = network;
    }

    /** Counts a broken rule if it is only the want of a figure that a default could give. */
    boolean takes(EObject object, EStructuralFeature feature) {
        boolean isGap = feature instanceof EAttribute attribute
                && Setting.of(attribute).holder().isPresent()
                && !object.eIsSet(feature);
        if (isGap) {
            counts.merge(Setting.of((EAttribute) feature), 1, Integer::sum);
        }
        return isGap;
    }

    List<Finding> describe() {
        List<Finding> gaps = new ArrayList<>();
        List<Part> parts = Parts.priceList(network);
        if (network.getSensors().isEmpty() && parts.stream().allMatch(part -> part.getSensor() == null)) {
            gaps.add(missing("sensors", Remedy.Action.ADD_SENSORS));
        }
        if (network.getBaseStations().isEmpty() && parts.stream().allMatch(part -> part.getBaseStation() == null)) {
            gaps.add(missing("a base station", Remedy.Action.ADD_BASE_STATION));
        }
        if (network.getTargets().isEmpty()) {
            gaps.add(missing("targets", Remedy.Action.ADD_TARGETS));
        }
        counts.forEach((setting, count) -> gaps.add(missing(
                "the " + Words.uncapital(setting.label()) + " of "
                        + Words.count(count, setting.belongsTo(Literals.TARGET) ? "target" : "sensor"),
                new Remedy.SetDefault(setting.attribute()))));
        return gaps;
    }

    private static Finding missing(String what, Remedy remedy) {
        return Finding.of(what).as(Finding.Kind.MISSING).with(remedy);
    }
}
