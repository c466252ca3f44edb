package org.longwatch.topology.internal;

import java.util.Arrays;
import org.longwatch.model.Effective;
import org.longwatch.model.EnergyModel;
import org.longwatch.model.Link;
import org.longwatch.model.Network;
import org.longwatch.topology.internal.radio.Hop;

/** The costs of an energy model, in which a bit is sent again until it arrives. */
final class BitCosts implements LinkCosts {

    private final EnergyModel model;
    private final Nodes nodes;
    private final double[] range;

    BitCosts(Network network, Nodes nodes) {
        model = Effective.energyModel(network);
        this.nodes = nodes;
        range = new double[nodes.sensorCount()];
        Arrays.setAll(range, i -> Effective.radioRange(nodes.sensor(network, i)));
    }

    @Override
    public double reach(int sensor) {
        return range[sensor];
    }

    @Override
    public Hop byGeometry(int from, int to) {
        return Hop.ofBits(send(from, to), model.getReceive(), 1);
    }

    @Override
    public Hop asListed(int from, int to, Link listed) {
        double delivery = listed.getDelivery();
        return Hop.ofBits(
                listed.isSetCost() ? listed.getCost() : send(from, to) / delivery,
                model.getReceive() / delivery,
                delivery);
    }

    private double send(int from, int to) {
        if (model.getAmplifier() == 0) {
            return model.getTransmit();
        }
        double squared = model.isAdjustableRange()
                ? nodes.places().squaredDistance(from, nodes.places(), to)
                : range[from] * range[from];
        // StrictMath gives the same bits on every machine, and so the same plan.
        return model.getTransmit()
                + model.getAmplifier()
                        * (model.getExponent() == 2 ? squared : StrictMath.pow(squared, model.getExponent() / 2));
    }
}
