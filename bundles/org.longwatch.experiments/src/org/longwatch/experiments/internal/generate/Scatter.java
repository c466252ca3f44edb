package org.longwatch.experiments.internal.generate;

import java.util.List;
import java.util.Random;
import org.longwatch.analysis.Field;
import org.longwatch.analysis.Parameter;
import org.longwatch.analysis.Shape;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Sensor;
import org.longwatch.model.Target;
import org.longwatch.model.internal.changes.Readings;
import org.longwatch.planner.RefusedException;
import org.longwatch.text.Numbers;

/**
 * Places the nodes of a field. The sensors share one random stream and each target has its own, so that a change to one
 * parameter leaves the rest of the network where it was, and a sweep compares like with like.
 */
final class Scatter {

    private static final LongwatchFactory FACTORY = LongwatchFactory.eINSTANCE;
    private static final int BATTERY_DIGITS = 6;
    private static final long SPARE_TRIES = 1_000_000;
    private static final long TRIES_FOR_EACH_TARGET = 200;

    private static final double STRIP_WIDTH = 20;

    private final Field field;
    private final double side;
    private final double stepsInMetre;

    Scatter(Field field) {
        this.field = field;
        side = field.value(Parameter.SIDE);
        double finest =
                Math.min(side, Math.min(field.value(Parameter.SENSING_RANGE), field.value(Parameter.RADIO_RANGE)));
        stepsInMetre = StrictMath.pow(10, Math.max(2, 3 - Math.floor(StrictMath.log10(finest))));
    }

    void fill(Network network) {
        addBaseStations(network);
        addSensors(network);
        if (field.shape() == Shape.PIPELINE) {
            addTargetsAlongStrip(network);
        } else {
            addTargets(network);
        }
        if (field.shape().isMetered()) {
            network.getSensors().forEach(sensor -> addReadings(network, sensor));
        }
        if (field.shape() == Shape.BUILDING) {
            Building.furnish(network, side, stream(-1));
        }
    }

    static Target addReadings(Network network, Sensor sensor) {
        Target readings = Readings.make(sensor, sensor.getId() + "-readings");
        network.getTargets().add(readings);
        return readings;
    }

    /** From one end of a strip to the other, in a lattice's corner, or else at the centres of the cells of a grid. */
    private void addBaseStations(Network network) {
        int count = (int) field.value(Parameter.BASES);
        if (field.shape() == Shape.PIPELINE || field.shape() == Shape.GRID && count == 1) {
            double y = field.shape() == Shape.GRID ? 0 : STRIP_WIDTH / 2;
            for (int i = 0; i < count; i++) {
                network.getBaseStations()
                        .add(place(
                                FACTORY.createBaseStation(), "b" + (i + 1), rounded(i / Math.max(1.0, count - 1)), y));
            }
            return;
        }
        int rows = (int) Math.round(Math.sqrt(count));
        int placed = 0;
        for (int row = 0; row < rows; row++) {
            int columns = (count - placed) / (rows - row);
            for (int column = 0; column < columns; column++) {
                placed++;
                double x = rounded((column + 0.5) / columns);
                double y = rounded((row + 0.5) / rows);
                network.getBaseStations().add(place(FACTORY.createBaseStation(), "b" + placed, x, y));
            }
        }
    }

    private void addSensors(Network network) {
        Random random = stream(0);
        double least = field.leastBattery();
        double spread = field.value(Parameter.BATTERY) - least;
        int count = (int) field.value(Parameter.SENSORS);
        List<Sensor> sensors = network.getSensors();
        for (int i = 1; i <= count; i++) {
            double x = rounded(random.nextDouble());
            double y = rounded(random.nextDouble());
            if (field.shape() == Shape.GRID) {
                int columns = (int) Math.ceil(Math.sqrt(count));
                double step = rounded(1 / Math.sqrt(count));
                x = step * ((i - 1) % columns + 0.5);
                y = step * ((i - 1) / columns + 0.5);
            } else if (field.shape() == Shape.PIPELINE) {
                x = rounded((i - 0.5) / count);
                y = rounded(y / side * STRIP_WIDTH / side);
            }
            double energy = least + spread * random.nextDouble();
            Sensor sensor = place(FACTORY.createSensor(), "s" + i, x, y);
            if (spread > 0 && !field.equipment().hasCell()) {
                sensor.setEnergy(Numbers.round(energy, BATTERY_DIGITS));
            }
            sensors.add(sensor);
        }
    }

    private void addTargetsAlongStrip(Network network) {
        int count = (int) field.value(Parameter.TARGETS);
        for (int j = 1; j <= count; j++) {
            network.getTargets()
                    .add(place(FACTORY.createTarget(), "t" + j, rounded((j - 0.5) / count), STRIP_WIDTH / 2));
        }
    }

    private void addTargets(Network network) {
        double range = field.value(Parameter.SENSING_RANGE);
        int cover = (int) field.value(Parameter.COVER);
        int count = (int) field.value(Parameter.TARGETS);
        CoverCounter grid = new CoverCounter(network.getSensors(), side, range);
        long tries = SPARE_TRIES;
        for (int j = 1; j <= count; j++) {
            Random random = stream(j);
            tries += TRIES_FOR_EACH_TARGET;
            double x;
            double y;
            do {
                if (tries-- < 0 || grid.overworked()) {
                    throw new RefusedException("Too little of the field has " + cover + " sensors within "
                            + Parameter.SENSING_RANGE.print(range) + " m to place the targets there. Add sensors, "
                            + "widen the sensing range, shrink the side, or lower the cover.");
                }
                x = rounded(random.nextDouble());
                y = rounded(random.nextDouble());
            } while (!grid.covers(x, y, cover));
            network.getTargets().add(place(FACTORY.createTarget(), "t" + j, x, y));
        }
    }

    /** Java specifies the numbers of Random, but starts them alike for neighbouring seeds, so the seed is stirred. */
    private Random stream(int number) {
        long mixed = field.seed() * 0x9E3779B97F4A7C15L + number * 0xD1B54A32D192ED03L;
        mixed = (mixed ^ mixed >>> 30) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ mixed >>> 27) * 0x94D049BB133111EBL;
        return new Random(mixed ^ mixed >>> 31);
    }

    /** A share of the side, to the centimetre or finer, so that files stay short. */
    private double rounded(double share) {
        return Math.rint(share * side * stepsInMetre) / stepsInMetre;
    }

    private static <T extends Node> T place(T node, String id, double x, double y) {
        node.setId(id);
        node.setX(x);
        node.setY(y);
        return node;
    }
}
