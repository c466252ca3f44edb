package org.longwatch.planner.internal.workload;

import java.util.Arrays;
import org.longwatch.planner.internal.run.Precision;
import org.longwatch.planner.internal.schedule.Workload;
import org.longwatch.topology.internal.IntList;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.Paths;

/**
 * The part of the network that the LP need not see. A sensor that is not strained passes on along its tree link
 * whatever it is not told to send elsewhere, so it needs no column or row. This class works out what a column does to
 * the sensors downstream, and remembers it, so that any of them can be given a row later.
 */
final class TreeEffects {

    private final Topology topology;
    private final Paths tree;
    private final boolean[] strained;
    private final double[] fixedSurplus;
    private final double[] fixedPower;
    private final Effect[] latest;
    private final double[] sensed;
    private final double[] received;
    private final double[] diverted;
    /** Watts for receiving, and for sending anywhere but along the tree. */
    private final double[] linkPower;

    private final boolean[] isTouched;
    private final IntList touched = new IntList();

    /**
     * What one unit of a column does to one sensor.
     *
     * @param surplus bits a second more that arrive or are sensed than leave by columns
     * @param power watts
     * @param hops bits a second more that it sends
     * @param earlier the effect of an earlier column on the same sensor, or null
     */
    record Effect(int sensor, int column, double surplus, double power, double hops, Effect earlier) {}

    TreeEffects(Paths tree, int[] watches, boolean[] strained) {
        topology = tree.topology();
        this.tree = tree;
        this.strained = strained;
        int sensors = topology.sensorCount();
        latest = new Effect[sensors];
        sensed = new double[sensors];
        received = new double[sensors];
        diverted = new double[sensors];
        linkPower = new double[sensors];
        isTouched = new boolean[sensors];
        double[] own = tree.sensed(watches);
        fixedSurplus = own.clone();
        fixedPower = topology.drain().sensing(own);
        for (int at = tree.order().length - 1; at >= 0; at--) {
            int sensor = tree.order()[at];
            double passed = strained[sensor] ? 0 : fixedSurplus[sensor];
            topology.drain().carry(tree.link()[sensor], passed, fixedPower);
            if (tree.next(sensor) < sensors) {
                fixedSurplus[tree.next(sensor)] += passed;
            }
        }
    }

    boolean isStrained(int sensor) {
        return strained[sensor];
    }

    /** The surplus of a sensor while all columns are 0. */
    double fixedSurplus(int sensor) {
        return fixedSurplus[sensor];
    }

    /** The active watts of a sensor while all columns are 0. */
    double fixedPower(int sensor) {
        return fixedPower[sensor];
    }

    /** The effects of all columns on a sensor, as a chain; null if there are none. */
    Effect effectsOn(int sensor) {
        return latest[sensor];
    }

    /** Records a column that sends bits over a link instead of the sender's tree link. */
    Effect[] divert(int column, int link, double bits) {
        int sender = topology.links().from()[link];
        touch(sender);
        diverted[sender] = bits;
        linkPower[sender] = bits * topology.drain().send(link);

        deliver(link, bits);
        passOn(sender, -bits);
        return collect(column);
    }

    /** Records a column that makes a sensor sense more bits, or fewer. */
    Effect[] sense(int column, int sensor, double bits) {
        touch(sensor);
        sensed[sensor] = bits;
        passOn(sensor, bits);
        return collect(column);
    }

    /** Completes the flows of the columns with those of the tree, from the leaves inward. */
    void complete(Workload workload, IntList columnLinks) {
        Links links = topology.links();
        double[] arriving = workload.sensed();
        double[] leaving = new double[arriving.length];
        for (int i = 0; i < columnLinks.size(); i++) {
            int link = columnLinks.get(i);
            leaving[links.from()[link]] += workload.flow()[link];
            if (links.to()[link] < arriving.length) {
                arriving[links.to()[link]] += workload.flow()[link];
            }
        }
        for (int at = tree.order().length - 1; at >= 0; at--) {
            int sensor = tree.order()[at];
            double rest = arriving[sensor] - leaving[sensor];
            if (!strained[sensor] && rest > Precision.ROUNDING / 10 * leaving[sensor]) {
                workload.flow()[tree.link()[sensor]] = rest;
                if (tree.next(sensor) < arriving.length) {
                    arriving[tree.next(sensor)] += rest;
                }
            }
        }
    }

    private void passOn(int sensor, double bits) {
        if (!strained[sensor]) {
            deliver(tree.link()[sensor], bits);
        }
    }

    /** Over a link, and on along the tree as far as a strained sensor or a base station. */
    private void deliver(int first, double bits) {
        for (int link = first; ; ) {
            int node = topology.links().to()[link];
            if (node >= received.length) {
                return;
            }
            touch(node);
            received[node] += bits;
            linkPower[node] += bits * topology.drain().receive(link);
            if (strained[node]) {
                return;
            }
            link = tree.link()[node];
        }
    }

    private void touch(int sensor) {
        if (!isTouched[sensor]) {
            isTouched[sensor] = true;
            touched.add(sensor);
        }
    }

    private Effect[] collect(int column) {
        Effect[] effects = new Effect[touched.size()];
        int count = 0;
        for (int i = 0; i < touched.size(); i++) {
            int sensor = touched.get(i);
            double surplus = sensed[sensor] + received[sensor] - diverted[sensor];
            double passed = strained[sensor] ? 0 : surplus;
            double watts = topology.drain().sense(sensor) * sensed[sensor]
                    + topology.drain().send(tree.link()[sensor]) * passed
                    + linkPower[sensor];
            if (surplus != 0 || watts != 0) {
                latest[sensor] = new Effect(sensor, column, surplus, watts, passed + diverted[sensor], latest[sensor]);
                effects[count++] = latest[sensor];
            }
            sensed[sensor] = 0;
            received[sensor] = 0;
            diverted[sensor] = 0;
            linkPower[sensor] = 0;
            isTouched[sensor] = false;
        }
        touched.clear();
        return Arrays.copyOf(effects, count);
    }
}
