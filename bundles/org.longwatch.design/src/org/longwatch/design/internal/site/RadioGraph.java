package org.longwatch.design.internal.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.BaseStation;
import org.longwatch.model.Device;
import org.longwatch.model.Effective;
import org.longwatch.model.Link;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Sensor;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.planner.RefusedException;
import org.longwatch.text.Words;
import org.longwatch.topology.internal.FewestTries;
import org.longwatch.topology.internal.Groups;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.Topology;

/**
 * The links between all that may be installed. Parts that differ only in their battery or their sensing share one
 * <em>radio</em> at a place, so three parts do not make nine times the links.
 */
public final class RadioGraph {
    private final Topology topology;
    private final int[] spot;
    private final int[][] out;
    private final int[][] in;
    private final double[] leastSend;

    /** Collects the radios while the options are read. */
    static final class Builder {
        private final Network all;
        private final Map<List<Object>, String> ids = new HashMap<>();
        private final Map<String, List<String>> ofSpot = new HashMap<>();
        private final Map<String, Integer> spots = new HashMap<>();
        private final List<Link> listed;

        Builder(Network request, Network empty) {
            listed = request.getLinks();
            all = empty;
            all.getSensors().clear();
            all.getBaseStations().clear();
            all.getTargets().clear();
            all.getCoverage().clear();
            all.unsetRouting();
            Parts.removeIf(all.getLinks(), any -> true);
        }

        /** The id of a node's radio. Ids sort as those of their nodes, by which stock routing breaks ties. */
        String add(Node node, int spot) {
            List<Object> kind = List.of(
                    spot,
                    Spot.of(node),
                    Effective.z(node),
                    Effective.device(node).map(Device::getId),
                    node instanceof Sensor sensor
                            ? List.of(Effective.radioRange(sensor), Effective.relays(sensor))
                            : List.of());
            return ids.computeIfAbsent(kind, any -> {
                List<String> twins = ofSpot.computeIfAbsent(node.getId(), id -> new ArrayList<>());
                Node radio = EcoreUtil.copy(node);
                radio.setId(twins.isEmpty() ? node.getId() : node.getId() + '\0' + twins.size());
                twins.add(radio.getId());
                spots.put(radio.getId(), spot);
                if (radio instanceof Sensor sensor) {
                    Parts.append(all.getSensors(), sensor);
                } else {
                    Parts.append(all.getBaseStations(), (BaseStation) radio);
                }
                return radio.getId();
            });
        }

        RadioGraph build() {
            for (Link link : listed) {
                for (String from : ofSpot.getOrDefault(link.getFrom(), List.of())) {
                    for (String to : ofSpot.getOrDefault(link.getTo(), List.of())) {
                        Link copy = EcoreUtil.copy(link);
                        copy.setFrom(from);
                        copy.setTo(to);
                        Parts.append(all.getLinks(), copy);
                    }
                }
            }
            Topology topology = Topology.of(
                    all,
                    why -> new RefusedException(
                            "With a node in every place: " + Words.uncapital(why) + " Or give fewer places."));
            return new RadioGraph(
                    topology,
                    Arrays.stream(topology.nodes().id()).mapToInt(spots::get).toArray());
        }
    }

    private RadioGraph(Topology topology, int[] spot) {
        this.topology = topology;
        this.spot = spot;
        Links links = topology.links();
        IntPredicate apart = link -> spot[from(link)] != spot[to(link)];
        Groups bySender = Groups.of(links.from(), spot.length);
        out = new int[spot.length][];
        in = new int[spot.length][];
        leastSend = new double[spot.length];
        for (int radio = 0; radio < spot.length; radio++) {
            out[radio] = Arrays.stream(bySender.items(radio)).filter(apart).toArray();
            in[radio] = IntStream.range(links.firstInto()[radio], links.firstInto()[radio + 1])
                    .filter(apart)
                    .toArray();
            leastSend[radio] =
                    Arrays.stream(out[radio]).mapToDouble(this::send).min().orElse(0);
        }
    }

    int number(String id) {
        return topology.nodes().number(id);
    }

    public int count() {
        return spot.length;
    }

    public int linkCount() {
        return topology.links().count();
    }

    public int spot(int radio) {
        return spot[radio];
    }

    public boolean isBase(int radio) {
        return radio >= topology.sensorCount();
    }

    public int[] out(int radio) {
        return out[radio];
    }

    public int[] in(int radio) {
        return in[radio];
    }

    public int from(int link) {
        return topology.links().from()[link];
    }

    public int to(int link) {
        return topology.links().to()[link];
    }

    public double send(int link) {
        return topology.drain().send(link);
    }

    public double receive(int link) {
        return topology.drain().receive(link);
    }

    /** Joules for a bit on a radio's cheapest link. */
    public double leastSend(int radio) {
        return leastSend[radio];
    }

    /** The one link that stock routing leaves to each sensor's radio, or -1, when only some radios are there. */
    public int[] stockLinks(IntPredicate installed) {
        return FewestTries.firstLinks(topology.links(), topology.nodes(), installed);
    }
}
