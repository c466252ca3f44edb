package org.longwatch.design.internal.site;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.longwatch.model.Network;
import org.longwatch.model.Place;
import org.longwatch.text.Numbers;
import org.longwatch.topology.internal.Targets;

/**
 * All that may stand on a site, as arrays. A <em>spot</em> is a node that is there, or a place; a <em>choice</em> is
 * an array with the number of an option for each spot, or {@link #EMPTY}.
 *
 * @param id of each spot
 * @param asItIs the choice that buys nothing
 * @param owner the spot whose own readings each target is, or -1
 * @param isStock whether the stack chooses the routes
 */
public record Site(
        Outfit outfit,
        String[] id,
        int[] asItIs,
        Option[] options,
        RadioGraph radios,
        Targets targets,
        int[] owner,
        boolean isStock,
        Money money) {

    public static final int EMPTY = -1;

    public static Site of(Network request, List<Place> places) {
        return new SiteReader(request, places).read();
    }

    public int spotCount() {
        return id.length;
    }

    public boolean isTaken(int spot) {
        return asItIs[spot] != EMPTY;
    }

    public boolean isBase(int option) {
        return radios.isBase(options[option].radio());
    }

    public double cost(int[] choice) {
        return Numbers.sum(
                Arrays.stream(choice).filter(option -> option != EMPTY).mapToDouble(option -> options[option].cost()));
    }

    public List<Offer> offers(int[] choice) {
        return Arrays.stream(choice)
                .filter(option -> option != EMPTY)
                .mapToObj(option -> options[option].offer())
                .flatMap(Optional::stream)
                .toList();
    }

    public Network network(int[] choice) {
        return outfit.with(offers(choice));
    }
}
