package org.longwatch.design.internal.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.longwatch.model.Effective;
import org.longwatch.model.Network;
import org.longwatch.model.NetworkRules;
import org.longwatch.model.Node;
import org.longwatch.model.Part;
import org.longwatch.model.Place;
import org.longwatch.model.RoutingRule;
import org.longwatch.model.Sensor;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.geometry.Rounding;
import org.longwatch.planner.RefusedException;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;
import org.longwatch.topology.internal.Arc;
import org.longwatch.topology.internal.Cameras;
import org.longwatch.topology.internal.Groups;
import org.longwatch.topology.internal.Targets;
import org.longwatch.topology.internal.Topology;

/**
 * Reads a request into a {@link Site}. For each part it makes the network that has this part wherever it may stand, so
 * that the rules of the model and the topology say what the part lacks, draws and sees.
 */
final class SiteReader {
    private static final int[] NO_TARGETS = {};
    private static final int MOST_OPTIONS = 500_000;

    private final Network request;
    private final List<Place> places;
    private final Outfit outfit;
    private final Map<String, Sensor> existing;
    private final Map<String, Integer> spots = new LinkedHashMap<>();
    private final RadioGraph.Builder radios;
    private final List<Function<RadioGraph, Option>> found = new ArrayList<>();

    SiteReader(Network request, List<Place> places) {
        this.request = request;
        this.places = places;
        outfit = new Outfit(request);
        existing = Parts.byId(request.getSensors());
        radios = new RadioGraph.Builder(request, outfit.with(List.of()));
    }

    Site read() {
        Targets targets = add(List.of(), "");
        int taken = found.size();
        for (Part part : request.getDesign().getParts()) {
            List<Offer> offers = places.stream()
                    .filter(place -> takes(place, part))
                    .map(place -> new Offer(place, part, OptionalDouble.empty()))
                    .toList();
            if (!offers.isEmpty()) {
                add(offers, "With the part " + Words.quote(part.getId()) + ", ");
            }
        }
        RadioGraph links = radios.build();
        Option[] options = found.stream().map(option -> option.apply(links)).toArray(Option[]::new);
        int[] asItIs = new int[spots.size()];
        Arrays.fill(asItIs, Site.EMPTY);
        IntStream.range(0, taken).forEach(option -> asItIs[options[option].spot()] = option);
        int[] owner = new int[targets.count()];
        Arrays.fill(owner, -1);
        request.getTargets().stream()
                .filter(target -> spots.containsKey(target.getSensor()))
                .forEach(target -> owner[targets.number(target.getId())] = spots.get(target.getSensor()));
        return new Site(
                outfit,
                spots.keySet().toArray(String[]::new),
                asItIs,
                options,
                links,
                targets,
                owner,
                request.getRouting() != RoutingRule.PLANNED,
                new Money(Arrays.stream(options).mapToDouble(Option::cost)));
    }

    private boolean takes(Place place, Part part) {
        Sensor old = existing.get(place.getId());
        return (old == null || Effective.enabled(old) && part.getSensor() != null) && Parts.takes(place, part);
    }

    /** Adds the options of some offers of one part; with none, those of the nodes that are there. */
    private Targets add(List<Offer> offers, String which) {
        Network network = outfit.with(offers);
        NetworkRules.check(network).getChildren().stream().findFirst().ifPresent(breach -> {
            throw new RefusedException(Words.capital(which + breach.getMessage()) + ".");
        });
        Map<String, Offer> byPlace = new HashMap<>();
        offers.forEach(offer -> byPlace.put(offer.place().getId(), offer));
        Set<Sensor> aimed = network.getSensors().stream()
                .filter(sensor -> byPlace.containsKey(sensor.getId()) && isToAim(sensor, byPlace.get(sensor.getId())))
                .collect(Collectors.toSet());
        // The sectors that it could turn to are those that it can be fixed in.
        aimed.forEach(sensor -> sensor.setSteerable(true));
        network.getLinks().clear();
        network.unsetPredictLinks();
        Topology sight = Topology.of(network, RefusedException::new);
        Groups pairsOf = Groups.byWatcher(sight.coverage());
        for (Node node : Parts.radios(network)) {
            int number = sight.nodes().number(node.getId());
            Optional<Offer> offer = Optional.ofNullable(byPlace.get(node.getId()));
            if (number < 0 || offer.isPresent() == offers.isEmpty()) {
                continue;
            }
            int spot = spots.computeIfAbsent(node.getId(), id -> spots.size());
            String radio = radios.add(node, spot);
            if (node instanceof Sensor sensor) {
                addSensor(new Seen(sight, number, pairsOf.items(number)), spot, radio, offer, aimed.contains(sensor));
            } else {
                double cost = offer.map(Offer::cost).orElse(0.0);
                found.add(all -> new Option(
                        spot, all.number(radio), offer, cost, Effective.MAINS, 0, 0, 0, 0, NO_TARGETS, new int[1][0]));
            }
        }
        if (found.size() > MOST_OPTIONS) {
            throw new RefusedException("There are more than " + Numbers.count(MOST_OPTIONS)
                    + " ways to put a part in a place and aim it, which is the limit. Give fewer places or parts.");
        }
        return sight.targets();
    }

    /** A sensor that is upgraded keeps its heading, unless it has none and the part brings the sector. */
    private boolean isToAim(Sensor sensor, Offer offer) {
        return Effective.coveredAngle(sensor) < 360
                && !sensor.isSetHeading()
                && !request.isSetCoverage()
                && (!existing.containsKey(sensor.getId())
                        || offer.part().getSensor().isSetFieldOfView());
    }

    private void addSensor(Seen seen, int spot, String radio, Optional<Offer> offer, boolean isAimed) {
        Topology sight = seen.sight();
        int k = sight.coverage().k(seen.sensor());
        double energy = sight.nodes().energy()[seen.sensor()];
        double standing = sight.drain().standing(seen.sensor());
        double sense = sight.drain().sense(seen.sensor());
        double awake = sight.drain().awake(seen.sensor());
        int[][] sectors = k == 0 ? new int[1][0] : seen.sectors();
        for (int[] fixed : isAimed ? sectors : new int[][] {k == 0 ? NO_TARGETS : seen.pairs()}) {
            Optional<Offer> placed =
                    isAimed ? offer.map(any -> new Offer(any.place(), any.part(), seen.aim(fixed))) : offer;
            double cost = offer.map(Offer::cost).orElse(0.0);
            int[] covers = seen.targets(fixed);
            int[][] faces = isAimed
                    ? new int[][] {covers}
                    : Arrays.stream(sectors).map(seen::targets).toArray(int[][]::new);
            found.add(all -> new Option(
                    spot, all.number(radio), placed, cost, energy, standing, sense, awake, k, covers, faces));
        }
    }

    /** What one sensor of a topology covers. */
    private record Seen(Topology sight, int sensor, int[] pairs) {

        int[][] sectors() {
            return sight.cameras().map(cameras -> cameras.sectors()[sensor]).orElse(new int[][] {pairs});
        }

        int[] targets(int[] some) {
            return Arrays.stream(some).map(sight.coverage()::target).sorted().toArray();
        }

        /** The middle of a sector's targets, in as few decimals as keep them all inside. */
        OptionalDouble aim(int[] sector) {
            Cameras cameras = sight.cameras().orElseThrow();
            Arc arc = Arc.around(Arrays.stream(sector).mapToDouble(pair -> cameras.bearing()[pair]));
            if (Double.isNaN(arc.middle())) {
                return OptionalDouble.empty();
            }
            double play = (cameras.width()[sensor] - arc.width()) / 2;
            return OptionalDouble.of(DoubleStream.of(1, 0.1, 1e-3)
                    .map(step -> Rounding.snap(arc.middle(), step))
                    .filter(heading -> Math.abs(heading - arc.middle()) <= play)
                    .map(heading -> heading % 360)
                    .findFirst()
                    .orElse(arc.middle()));
        }
    }
}
