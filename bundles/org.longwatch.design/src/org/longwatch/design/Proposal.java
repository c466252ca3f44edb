package org.longwatch.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.longwatch.model.Explanation;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;

/**
 * A design that has been planned and verified.
 *
 * @param network what was there, with the parts put in, and without the request
 * @param plan its verified plan; if nothing runs out, one for a limited time
 * @param items the bill, in the order of the places
 * @param cost their sum
 * @param lowerBound no design that meets the request costs less; for a budget, none that lasts as long as this one
 * @param lifetime the seconds of its longest plan; infinite if nothing runs out
 * @param worstLoss empty unless every loss that could matter was looked into
 * @param explanation how sure the cost is, what a loss would do, and any warnings
 */
public record Proposal(
        Network network,
        Plan plan,
        List<Item> items,
        double cost,
        double lowerBound,
        double lifetime,
        Optional<Loss> worstLoss,
        Explanation explanation) {

    /**
     * One thing to buy.
     *
     * @param place the id of the place, and of its node
     * @param part the id of the part
     * @param cost of the part and the place together
     * @param heading where its fixed sector points; empty if it has none
     * @param role what it is there for, in words
     */
    public record Item(String place, String part, double cost, OptionalDouble heading, String role) {}

    /**
     * The one node that it hurts most to do without. Base stations count, unless only sensors were to be survived.
     *
     * @param node its id
     * @param lifetime the seconds of the longest plan without it, from full batteries; 0 if there is none
     */
    public record Loss(String node, double lifetime) {}

    /** The items by the id of their part, in the order in which the parts first come. */
    public Map<String, List<Item>> byPart() {
        return items.stream().collect(Collectors.groupingBy(Item::part, LinkedHashMap::new, Collectors.toList()));
    }
}
