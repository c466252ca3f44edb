package org.longwatch.topology.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.longwatch.model.Blocks;
import org.longwatch.model.Coverage;
import org.longwatch.model.Effective;
import org.longwatch.model.Limits;
import org.longwatch.model.Link;
import org.longwatch.model.Network;
import org.longwatch.model.Sensor;

/** Who reaches whom and who covers what: from a survey if there is one, else from ranges, sectors and walls. */
record Sightlines(Network network, Nodes nodes, Targets targets) {

    private static final double RIM = 1 + 1e-9;
    static final double EDGE_DEGREES = 1e-7;

    /** Nodes stacked in height are close on the map but out of range, and must not take for ever either. */
    private static final int CANDIDATES_FOR_EACH_LINK = 5;

    /** The pairs of nodes that may have a link. */
    Adjacency radio(LinkCosts costs) {
        IntList from = new IntList();
        IntList to = new IntList();
        if (Effective.predictsLinks(network)) {
            addInSight(Blocks.RADIO, node -> nodes.receives(network, node), costs::reach, from, to);
        }
        for (Link link : network.getLinks()) {
            int sender = nodes.number(link.getFrom());
            int receiver = nodes.number(link.getTo());
            if (isSensor(sender) && receiver >= 0 && receiver != sender && nodes.receives(network, receiver)) {
                from.add(sender);
                to.add(receiver);
            }
        }
        return Adjacency.of(from, to, nodes.count());
    }

    Adjacency sensing() {
        IntList from = new IntList();
        IntList to = new IntList();
        int[] owner = targets.owner();
        if (!network.isSetCoverage()) {
            addInSight(
                    Blocks.SENSING,
                    target -> owner[target] < 0,
                    i -> Effective.sensingRange(nodes.sensor(network, i)),
                    from,
                    to);
        }
        for (Coverage pair : network.getCoverage()) {
            int sensor = nodes.number(pair.getSensor());
            int target = targets.number(pair.getTarget());
            if (isSensor(sensor) && target >= 0 && owner[target] < 0) {
                from.add(sensor);
                to.add(target);
            }
        }
        for (int target = 0; target < owner.length; target++) {
            if (owner[target] >= 0) {
                from.add(owner[target]);
                to.add(target);
            }
        }
        return Adjacency.of(from, to, targets.count());
    }

    private boolean isSensor(int node) {
        return node >= 0 && node < nodes.sensorCount();
    }

    private void addInSight(Blocks signal, IntPredicate isEnd, IntToDoubleFunction range, IntList from, IntList to) {
        boolean radio = signal == Blocks.RADIO;
        Places ends = radio ? nodes.places() : targets.places();
        HPRtree index = new HPRtree();
        IntStream.range(0, ends.x().length)
                .filter(isEnd)
                .forEach(end -> index.insert(new Envelope(ends.flat(end)), end));
        WallIndex walls = WallIndex.blocking(network.getWalls(), signal);
        IntList candidates = new IntList();
        long examined = 0;
        long inRange = 0;
        for (int i = 0; i < nodes.sensorCount(); i++) {
            Sensor sensor = nodes.sensor(network, i);
            double reach = RIM * range.applyAsDouble(i);
            Coordinate here = nodes.places().flat(i);
            Envelope area = new Envelope(here);
            area.expandBy(reach);
            candidates.clear();
            index.query(area, end -> candidates.add((Integer) end));
            List<WallIndex.Segment> nearWalls = walls.near(area);
            for (int c = 0; c < candidates.size(); c++) {
                int end = candidates.get(c);
                if (nodes.places().squaredDistance(i, ends, end) <= reach * reach
                        && (radio ? end != i : inSector(sensor, ends.x()[end] - here.x, ends.y()[end] - here.y))) {
                    inRange++;
                    if (nearWalls.isEmpty() || !WallIndex.block(nearWalls, here, ends.flat(end))) {
                        from.add(i);
                        to.add(end);
                    }
                }
            }
            examined += candidates.size();
            if (inRange > Limits.links() || examined > (long) CANDIDATES_FOR_EACH_LINK * Limits.links()) {
                throw tooDense(radio);
            }
        }
    }

    /** Degrees clockwise from +y, from -180 to 180; NaN straight above or below. */
    static double bearing(double east, double north) {
        return east == 0 && north == 0 ? Double.NaN : Math.toDegrees(StrictMath.atan2(east, north));
    }

    private static boolean inSector(Sensor sensor, double east, double north) {
        double width = Effective.coveredAngle(sensor);
        if (width >= 360 || east == 0 && north == 0) {
            return true;
        }
        return Math.abs(Math.IEEEremainder(bearing(east, north) - Effective.heading(sensor), 360))
                <= width / 2 + EDGE_DEGREES;
    }

    private static PastLimit tooDense(boolean radio) {
        return new PastLimit(String.format(
                Locale.ROOT,
                "More than %,d %s are in range, which is the limit. Give a lower \"%s\" (it is in metres), or list"
                        + " those to use in \"%s\".",
                Limits.links(),
                radio ? "radio links" : "pairs of a sensor and a target",
                radio ? "radioRange" : "sensingRange",
                radio ? "links" : "coverage"));
    }
}
