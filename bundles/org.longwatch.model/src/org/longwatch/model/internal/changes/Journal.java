package org.longwatch.model.internal.changes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.longwatch.model.Network;

/**
 * Notes what edits do to a network, so that none has to say how it is undone. It listens for single values, and
 * compares lists, so an edit costs what it changes and one quick pass over each list.
 */
public final class Journal {
    private final Network network;
    private final List<EObject> withLists = new ArrayList<>();
    private final Adapter listener = new Listener();
    private Optional<Map<Holding, Optional<Object>>> heard = Optional.empty();

    public Journal(Network network) {
        this.network = network;
        watch(network);
    }

    /** Makes an edit, or none of it if it throws. */
    public Step apply(Edit edit) {
        Map<Holding, Optional<Object>> before = new LinkedHashMap<>();
        for (EObject owner : withLists) {
            owner.eClass().getEAllContainments().stream()
                    .filter(EReference::isMany)
                    .map(list -> new Holding(owner, list))
                    .forEach(holding -> before.put(holding, holding.get()));
        }
        heard = Optional.of(before);
        try {
            edit.applyTo(network);
        } catch (RuntimeException e) {
            stop(edit, before).undo();
            throw e;
        }
        return stop(edit, before);
    }

    private Step stop(Edit edit, Map<Holding, Optional<Object>> before) {
        heard = Optional.empty();
        List<Step.Swap> swaps = new ArrayList<>();
        before.forEach((holding, old) -> {
            Optional<Object> now = holding.get();
            if (!now.equals(old)) {
                swaps.add(new Step.Swap(holding, old, now));
                Holding.partsIn(now).forEach(this::watch);
            }
        });
        return new Step(edit.description().text(), swaps, swaps.stream().anyMatch(Step.Swap::affectsPlan));
    }

    private void watch(EObject part) {
        if (!part.eAdapters().contains(listener)) {
            part.eAdapters().add(listener);
            if (!part.eClass().getEAllContainments().isEmpty()) {
                withLists.add(part);
                part.eContents().forEach(this::watch);
            }
        }
    }

    private final class Listener extends AdapterImpl {
        @Override
        public void notifyChanged(Notification change) {
            if (heard.isPresent() && change.getFeature() instanceof EStructuralFeature feature && !feature.isMany()) {
                heard.get()
                        .putIfAbsent(
                                new Holding((EObject) change.getNotifier(), feature),
                                change.wasSet() ? Optional.ofNullable(change.getOldValue()) : Optional.empty());
            }
        }
    }
}
