package org.longwatch.topology.internal;

import java.util.Optional;

/**
 * The energy formula, for every method and for the analysis. The verifier adds up the same costs by itself. A sensor
 * draws its standing power, and <em>active</em> power for each bit that it senses, receives and sends.
 */
public final class Drain {
    /** A battery that standing power all but empties is taken to have this share to spare. */
    private static final double LEAST_SPARE = 0.01;

    private final Nodes nodes;
    private final Links links;
    private final int[] from;
    private final int[] to;
    private final double[] send;
    private final double[] watchPower;

    Drain(Nodes nodes, Links links, Optional<Cameras> cameras) {
        watchPower = cameras.map(Cameras::watchPower).orElse(new double[0]);
        this.nodes = nodes;
        this.links = links;
        from = links.from();
        to = links.to();
        send = links.send();
    }

    /** Joules to sense a bit. */
    public double sense(int sensor) {
        return nodes.sense()[sensor];
    }

    /** Watts while a sensor watches anything, however much. */
    public double awake(int sensor) {
        return watchPower.length == 0 ? 0 : watchPower[sensor];
    }

    /** Watts while a sensor senses so many bits a second. */
    public double watching(int sensor, double bits) {
        return sense(sensor) * bits + (bits > 0 ? awake(sensor) : 0);
    }

    /** Joules that the sender pays for a bit. */
    public double send(int link) {
        return send[link];
    }

    /** Joules that the receiver pays for a bit. */
    public double receive(int link) {
        return links.receive(link);
    }

    /** Joules to pass on a bit, for a sensor whose links in are like this link out. */
    public double relay(int link) {
        return receive(link) + send(link);
    }

    /** Watts that a sensor draws on duty or not. */
    public double standing(int sensor) {
        return nodes.idle()[sensor];
    }

    /** The active watts that a sensor can afford for so many seconds; negative if it cannot even stand that long. */
    public double spare(int sensor, double life) {
        return nodes.energy()[sensor] / life - standing(sensor);
    }

    /**
     * What is spare of the watts that a battery affords, but never so little that a strain cannot be measured by it.
     */
    public static double room(double afforded, double standing) {
        return afforded - standing > LEAST_SPARE * afforded ? afforded - standing : LEAST_SPARE * afforded;
    }

    /** What a bit on a link costs both ends, at these prices of a joule. A base station has no price. */
    public double cost(int link, double[] price) {
        return (to[link] < price.length ? price[to[link]] * receive(link) : 0) + price[from[link]] * send[link];
    }

    /**
     * The watts for sensing so many bits a second at each sensor, steadily. {@link #carry} adds the rest of the active
     * power.
     */
    public double[] sensing(double[] sensed) {
        double[] watts = new double[sensed.length];
        for (int i = 0; i < watts.length; i++) {
            watts[i] = watching(i, sensed[i]);
        }
        return watts;
    }

    /** Adds the watts for so many bits a second on a link to both its ends. */
    public void carry(int link, double bits, double[] watts) {
        watts[from[link]] += bits * send[link];
        if (to[link] < watts.length) {
            watts[to[link]] += bits * receive(link);
        }
    }

    /** The seconds until the first battery is empty, at these active watts. */
    public double lifetime(double[] activePower) {
        return lifetime(nodes.energy(), activePower);
    }

    /** The same with other batteries. */
    public double lifetime(double[] energy, double[] activePower) {
        double lifetime = Double.POSITIVE_INFINITY;
        for (int i = 0; i < activePower.length; i++) {
            double watts = activePower[i] + standing(i);
            if (watts > 0) {
                lifetime = Math.min(lifetime, energy[i] / watts);
            }
        }
        return lifetime;
    }
}
