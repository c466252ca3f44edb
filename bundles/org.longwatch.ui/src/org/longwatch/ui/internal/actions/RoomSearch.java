package org.longwatch.ui.internal.actions;

import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Control;
import org.longwatch.analysis.Monitor;
import org.longwatch.model.Network;
import org.longwatch.model.Target;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.changes.Zones;
import org.longwatch.site.internal.zones.Rooms;
import org.longwatch.text.Words;
import org.longwatch.ui.core.LatestJob;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.gesture.MapController;
import org.longwatch.ui.map.DisplayThread;

/** Finds the rooms in the background, and puts a target in each. */
final class RoomSearch {

    private final MapController controller;
    private final Control owner;
    private final LatestJob job;

    RoomSearch(MapController controller, Control owner) {
        this.controller = controller;
        this.owner = owner;
        job = DisplayThread.jobOf(owner, Monitor.SILENT);
    }

    void start() {
        Document document = controller.document();
        Network network = document.snapshot();
        controller.announce("Finding the rooms…");
        job.<Runnable>start(
                "Finding the rooms",
                LatestJob.Showing.LISTED,
                monitor -> {
                    try {
                        List<Zone> rooms = Rooms.find(network);
                        return () -> furnish(document, network, rooms);
                    } catch (IllegalArgumentException e) {
                        return () -> refuse(e.getMessage());
                    }
                },
                Runnable::run,
                reason -> refuse(reason.message()));
    }

    private void furnish(Document document, Network searched, List<Zone> rooms) {
        if (searched != document.snapshot()) {
            start();
            return;
        }
        controller.announce("");
        document.execute(Rooms.furnish(rooms));
        document.select(Zones.withTargets(document.network(), rooms).stream()
                .filter(Target.class::isInstance)
                .toList());
    }

    private void refuse(String why) {
        controller.announce("");
        MessageDialog.openInformation(
                owner.getShell(), "No Rooms", LegacyActionTools.escapeMnemonics(Words.sentence(why)));
    }
}
