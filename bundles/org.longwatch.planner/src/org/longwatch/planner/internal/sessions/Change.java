package org.longwatch.planner.internal.sessions;

import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.IntList;
import org.longwatch.topology.internal.Topology;

/** What one move would do to the sensors of a session. It is gathered, weighed, and then made or forgotten. */
final class Change {

    private final Drain drain;
    private final int[] to;
    private final Pressure pressure;
    private final double[] watts;
    private final double[] bits;
    private final boolean[] isTouched;
    private final IntList touched = new IntList();

    /** The latest walk that passed each sensor, from the old next hop, and one more from the new. */
    private final long[] passed;

    private long walk;
    private int[] link;
    private double[] sent;
    private double length;

    Change(Topology topology, Pressure pressure) {
        drain = topology.drain();
        to = topology.links().to();
        this.pressure = pressure;
        watts = new double[topology.sensorCount()];
        bits = new double[watts.length];
        isTouched = new boolean[watts.length];
        passed = new long[watts.length];
    }

    /** Turns to a session with these links, for this share of the time. It keeps what they send up to date. */
    void in(int[] itsLinks, double[] itsSent, double itsLength) {
        link = itsLinks;
        sent = itsSent;
        length = itsLength;
    }

    /** A sensor sends over another link. False if that would close a cycle. */
    boolean reroute(int sensor, int other) {
        int old = link[sensor];
        int meeting = meeting(sensor, to[old], to[other]);
        if (meeting == sensor) {
            return false;
        }
        if (sent[sensor] > 0) {
            spend(sensor, sent[sensor] * (drain.send(other) - drain.send(old)));
            deliver(old, -sent[sensor], meeting);
            deliver(other, sent[sensor], meeting);
        }
        return true;
    }

    /** A sensor senses more bits a second, or fewer, at so many watts. */
    void sense(int sensor, double more, double sensing) {
        spend(sensor, sensing + more * drain.send(link[sensor]));
        bits[sensor] += more;
        deliver(link[sensor], more, -1);
    }

    /** Makes the move if it saves more than so much and deepens no shortfall, and says whether it did. */
    boolean makeIfItSaves(double least) {
        double cost = 0;
        for (int at = 0; at < touched.size(); at++) {
            cost += pressure.cost(touched.get(at), length * watts[touched.get(at)]);
        }
        boolean saves = -cost > least && !(pressure.isFocused() && worstShortfall(length) > worstShortfall(0));
        for (int at = 0; at < touched.size(); at++) {
            int sensor = touched.get(at);
            if (saves) {
                pressure.add(sensor, length * watts[sensor]);
                sent[sensor] += bits[sensor];
            }
            watts[sensor] = 0;
            bits[sensor] = 0;
            isTouched[sensor] = false;
        }
        touched.clear();
        return saves;
    }

    private double worstShortfall(double time) {
        double worst = 0;
        for (int at = 0; at < touched.size(); at++) {
            worst = Math.max(worst, pressure.shortfall(touched.get(at), time * watts[touched.get(at)]));
        }
        return worst;
    }

    /** Where the ways from two nodes join, or -1. It is the sensor itself if the second way passes that. */
    private int meeting(int sensor, int first, int second) {
        walk += 2;
        passed[sensor] = walk;
        for (int one = first, two = second; one < link.length || two < link.length; ) {
            if (one < link.length) {
                if (passed[one] > walk) {
                    return one;
                }
                passed[one] = walk;
                one = to[link[one]];
            }
            if (two < link.length) {
                if (passed[two] == walk) {
                    return two;
                }
                passed[two] = walk + 1;
                two = to[link[two]];
            }
        }
        return -1;
    }

    /** Over a link, and on along the tree as far as a sensor or a base station. */
    private void deliver(int first, double more, int last) {
        for (int over = first, node = to[over]; node < link.length; node = to[over]) {
            double receiving = drain.receive(over);
            if (node == last) {
                spend(node, more * receiving);
                return;
            }
            over = link[node];
            spend(node, more * (receiving + drain.send(over)));
            bits[node] += more;
        }
    }

    private void spend(int sensor, double more) {
        if (!isTouched[sensor]) {
            isTouched[sensor] = true;
            touched.add(sensor);
        }
        watts[sensor] += more;
    }
}
