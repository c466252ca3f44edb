package org.longwatch.ui.core;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.Replay;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.planner.PlanOptions;

/** A network that is open in an editor, with its plan and its selection. Clients do not implement it. */
public interface NetworkDocument {

    /** The network as it is edited. Change it only by {@link #execute}, and read it only on the UI thread. */
    Network network();

    /** A copy of the network as it is now, which any thread may read and none may change. */
    Network snapshot();

    /** The file that it was read from or saved to; empty before the first save. */
    Optional<Path> file();

    /** Makes an edit that can be undone. One that is refused changes nothing. */
    void execute(Edit edit);

    /** Replaces everything in the network with a copy of what is in another, as one change that can be undone. */
    default void replace(String label, Network contents) {
        execute(Edits.replace(label, contents));
    }

    /** The latest plan, even if it is stale. */
    Optional<ShownPlan> plan();

    /** How far that plan can be trusted, and what its routes are worth. */
    List<Finding> trust();

    /** Whether there is a plan, and the network has changed since it was made. */
    boolean stale();

    /**
     * Stands for the network as far as plans go. An edit that makes a plan stale gives another, and Undo the old one.
     */
    Object revision();

    /** Shows a verified plan of the network as it is now. */
    void showPlan(Plan plan, Replay replay);

    /** Plans in the background. Listeners hear {@link Change#PLAN} when there is a new plan. */
    void startPlanning();

    /** Plans, unless that is under way, and runs a task when planning has ended, with or without a plan. */
    void whenPlanned(Runnable next);

    /** The options that the user has chosen. The reserve, the horizon and the rounds are kept in the network. */
    PlanOptions options();

    /** The seconds at which the timeline stands. */
    double time();

    /** The selected nodes and walls. */
    List<EObject> selection();

    /** Selects sensors or base stations, and targets, and brings them into view. Unknown ids are left out. */
    void select(Collection<String> sensorIds, Collection<String> targetIds);

    /** Whether the map colours sensors by the price of their energy. */
    boolean showsPrices();

    /** Switches the layer of prices. */
    void showPrices(boolean shown);

    /** Starts telling a listener of changes. */
    void addListener(Listener listener);

    /** Stops telling it. */
    void removeListener(Listener listener);

    /** What has changed. */
    enum Change {
        /** The network, and so perhaps {@link #stale}. During a drag this comes with each move of the mouse. */
        NETWORK,
        /** Another plan is shown. */
        PLAN,
        /** More is known of the plan that is shown. */
        TRUST,
        /** Planning started, advanced or ended. */
        PROGRESS,
        /** The timeline moved, started or stopped. */
        TIME,
        /** The selection. */
        SELECTION,
        /** The selection should be brought into view. */
        REVEAL,
        /** The planning options. */
        OPTIONS,
        /** The layers of the map. */
        LAYERS,
        /** The results of live validation. */
        CHECKS,
        /** Designing started, advanced or ended, or another proposal or item of it is shown. */
        DESIGN
    }

    /** Hears of changes, on the UI thread. */
    interface Listener {

        /** Called after the change. */
        void changed(Change change);
    }
}
