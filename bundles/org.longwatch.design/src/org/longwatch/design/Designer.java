package org.longwatch.design;

import java.util.List;
import java.util.ServiceLoader;
import org.longwatch.analysis.Answer;
import org.longwatch.analysis.Monitor;
import org.longwatch.model.Network;

/**
 * Says what to buy and where to put it, from the parts and places in a network's {@link Network#getDesign() design}.
 * Several threads may call it at once; a network must not change during a call. A monitor that says {@link
 * Monitor#stopped() stopped} gets the best so far. Clients use this interface and do not implement it.
 */
public interface Designer {

    /** The designer of a program without OSGi. */
    static Designer load() {
        return ServiceLoader.load(Designer.class, Designer.class.getClassLoader())
                .findFirst()
                .orElseThrow();
    }

    /**
     * The cheapest design that lasts, or the longest life within a budget. If no choice of parts is enough, the reason
     * is an {@link org.longwatch.planner.Outcome.NoPlan}.
     */
    Answer<Proposal> design(Network network, Request request, Monitor monitor);

    /** What each of some lives costs, the shortest first. They replace the request's own, and share its time limit. */
    Answer<List<Quote>> costOfLife(Network network, Request request, List<Double> lives, Monitor monitor);
}
