package org.longwatch.topology.internal;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.longwatch.model.Effective;
import org.longwatch.model.Node;

/**
 * Positions in metres.
 *
 * @param x east
 * @param y north
 * @param z up
 */
public record Places(double[] x, double[] y, double[] z) {

    static Places of(List<? extends Node> nodes) {
        Places places = new Places(new double[nodes.size()], new double[nodes.size()], new double[nodes.size()]);
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            places.x[i] = node.getX();
            places.y[i] = node.getY();
            places.z[i] = Effective.z(node);
        }
        return places;
    }

    Coordinate flat(int place) {
        return new Coordinate(x[place], y[place]);
    }

    double squaredDistance(int here, Places others, int there) {
        double dx = x[here] - others.x[there];
        double dy = y[here] - others.y[there];
        double dz = z[here] - others.z[there];
        return dx * dx + dy * dy + dz * dz;
    }
}
