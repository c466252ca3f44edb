package org.longwatch.experiments.internal.generate;

import java.util.List;
import java.util.Random;
import org.longwatch.model.Blocks;
import org.longwatch.model.Effective;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Point;
import org.longwatch.model.Sensor;
import org.longwatch.model.Wall;

/** What the shape of that name adds to a field: some new devices, walls, mains power and own readings. */
final class Building {
    private static final LongwatchFactory FACTORY = LongwatchFactory.eINSTANCE;
    private static final double ON_MAINS = 0.02;
    private static final double NEW_DEVICES = 0.35;
    private static final double LEAVES = 0.14;
    private static final int REPORTING_EVERY = 7;
    private static final double READINGS_INTERVAL = 300;
    private static final int SENSORS_FOR_EACH_WALL = 160;
    private static final double WALL_REACH = 100;
    private static final double[] WALL_LOSSES = {3.4, 6.9, 15};

    private Building() {}

    static void furnish(Network network, double side, Random random) {
        List<Sensor> sensors = network.getSensors();
        for (int i = 0; i < sensors.size(); i++) {
            Sensor sensor = sensors.get(i);
            double kind = random.nextDouble();
            if (kind < ON_MAINS) {
                sensor.setEnergy(Effective.MAINS);
            } else if (kind < ON_MAINS + LEAVES) {
                sensor.setRelays(false);
            } else if (kind > 1 - NEW_DEVICES && network.getDevices().size() > 1) {
                sensor.setDevice(Radios.NEW);
            }
            if (i % REPORTING_EVERY == 0) {
                Scatter.addReadings(network, sensor).setInterval(READINGS_INTERVAL);
            }
        }
        for (int i = 1; i <= sensors.size() / SENSORS_FOR_EACH_WALL; i++) {
            Wall wall = FACTORY.createWall();
            wall.setId("w" + i);
            wall.setBlocks(Blocks.RADIO);
            wall.setLoss(WALL_LOSSES[random.nextInt(WALL_LOSSES.length)]);
            double x = side * random.nextDouble();
            double y = side * random.nextDouble();
            wall.getPoints().add(point(x, y));
            wall.getPoints()
                    .add(point(
                            x + WALL_REACH * (2 * random.nextDouble() - 1),
                            y + WALL_REACH * (2 * random.nextDouble() - 1)));
            network.getWalls().add(wall);
        }
    }

    private static Point point(double x, double y) {
        Point point = FACTORY.createPoint();
        point.setX(Math.rint(100 * x) / 100);
        point.setY(Math.rint(100 * y) / 100);
        return point;
    }
}
