package org.longwatch.ui.core.internal.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longwatch.model.Blocks;
import org.longwatch.model.Effective;
import org.longwatch.model.Network;
import org.longwatch.model.Sensor;
import org.longwatch.model.internal.geometry.Spot;

/** What the sensors of one scene can see past the walls. It remembers each outline that it has worked out. */
public final class Sight {
    private static final double STEP_DEGREES = 3;
    private static final double GRAZE_DEGREES = 1e-4;
    /** Among more segments, rays go at even steps only, and not also past each end. */
    private static final int MOST_EXACT = 200;

    private record Barrier(Spot from, Spot to) {}

    private final Scene scene;
    private final List<Barrier> barriers;
    private final Map<Map.Entry<Integer, Facing>, List<Spot>> outlines = new HashMap<>();

    public Sight(Network network, Scene scene) {
        this.scene = scene;
        barriers = network.getWalls().stream()
                .filter(wall -> wall.getBlocks() != Blocks.RADIO)
                .flatMap(Segment::of)
                .map(segment -> new Barrier(segment.from(), segment.to()))
                .toList();
    }

    public Scene scene() {
        return scene;
    }

    /** The corners of what a sensor sees; none if no wall is within its range. */
    public List<Spot> outline(int sensor, Facing facing) {
        return barriers.isEmpty()
                ? List.of()
                : outlines.computeIfAbsent(Map.entry(sensor, facing), unused -> trace(sensor, facing));
    }

    /** The same, and its whole sector where no wall is near. */
    List<Spot> view(int sensor, Facing facing) {
        List<Spot> outline = outline(sensor, facing);
        return outline.isEmpty() ? rays(sensor, facing, List.of()) : outline;
    }

    private List<Spot> trace(int node, Facing facing) {
        Sensor sensor = scene.sensor(node);
        Spot eye = scene.spot(node);
        double range = Effective.sensingRange(sensor);
        List<Barrier> near = barriers.stream()
                .filter(barrier -> eye.distanceTo(barrier.from, barrier.to) < range)
                .toList();
        return near.isEmpty() ? List.of() : rays(node, facing, near);
    }

    private List<Spot> rays(int node, Facing facing, List<Barrier> near) {
        Spot eye = scene.spot(node);
        double range = Effective.sensingRange(scene.sensor(node));
        double width = Math.min(360, facing.angle());
        double start = facing.heading() - width / 2;
        DoubleStream even =
                IntStream.range(0, (int) Math.ceil(width / STEP_DEGREES)).mapToDouble(step -> step * STEP_DEGREES);
        DoubleStream grazing = near.stream()
                .filter(any -> near.size() <= MOST_EXACT)
                .flatMap(barrier -> endsWithin(barrier, eye, range))
                .mapToDouble(end -> ((eye.bearingTo(end) - start) % 360 + 360) % 360)
                .flatMap(turn -> DoubleStream.of(turn - GRAZE_DEGREES, turn + GRAZE_DEGREES))
                .filter(turn -> turn > 0 && turn < width);
        Stream<Spot> rim = DoubleStream.concat(DoubleStream.concat(even, grazing), DoubleStream.of(width))
                .sorted()
                .mapToObj(turn -> cast(eye, eye.towards(start + turn, range), near));
        return Stream.concat(width < 360 ? Stream.of(eye) : Stream.empty(), rim).toList();
    }

    /** The ends of the part of a barrier that is in range. */
    private static Stream<Spot> endsWithin(Barrier barrier, Spot eye, double range) {
        double dx = barrier.to.x() - barrier.from.x();
        double dy = barrier.to.y() - barrier.from.y();
        double squared = dx * dx + dy * dy;
        if (squared == 0) {
            return Stream.empty();
        }
        double foot = ((eye.x() - barrier.from.x()) * dx + (eye.y() - barrier.from.y()) * dy) / squared;
        double off = eye.distanceTo(barrier.from.between(barrier.to, foot));
        double half = Math.sqrt(Math.max(0, range * range - off * off) / squared);
        return Stream.of(Math.max(0, foot - half), Math.min(1, foot + half))
                .map(share -> barrier.from.between(barrier.to, share));
    }

    private static Spot cast(Spot eye, Spot end, List<Barrier> near) {
        double dx = end.x() - eye.x();
        double dy = end.y() - eye.y();
        double reached = 1;
        for (Barrier barrier : near) {
            double bx = barrier.to.x() - barrier.from.x();
            double by = barrier.to.y() - barrier.from.y();
            double ox = barrier.from.x() - eye.x();
            double oy = barrier.from.y() - eye.y();
            double cross = dx * by - dy * bx;
            double alongRay = (ox * by - oy * bx) / cross;
            double alongBarrier = (ox * dy - oy * dx) / cross;
            if (alongRay >= 0 && alongRay < reached && alongBarrier >= -1e-9 && alongBarrier <= 1 + 1e-9) {
                reached = alongRay;
            }
        }
        return eye.between(end, reached);
    }
}
