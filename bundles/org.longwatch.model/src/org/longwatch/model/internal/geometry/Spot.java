package org.longwatch.model.internal.geometry;

import java.awt.geom.Path2D;
import java.util.List;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Node;
import org.longwatch.model.Point;

/** A place on the map, in metres. */
public record Spot(double x, double y) {

    public double distanceTo(Spot other) {
        return Math.hypot(other.x - x, other.y - y);
    }

    /** The direction to another place, in degrees clockwise from +y, from 0 up to 360. */
    public double bearingTo(Spot other) {
        return (Math.toDegrees(Math.atan2(other.x - x, other.y - y)) + 360) % 360;
    }

    public Spot towards(double bearing, double metres) {
        double angle = Math.toRadians(bearing);
        return new Spot(x + metres * Math.sin(angle), y + metres * Math.cos(angle));
    }

    /** The distance to the nearest point of a segment. */
    public double distanceTo(Spot from, Spot to) {
        return distanceTo(from.between(to, shareAlong(from, to)));
    }

    /** How far along a segment its nearest point lies, from 0 to 1. */
    public double shareAlong(Spot from, Spot to) {
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double squared = dx * dx + dy * dy;
        return squared == 0 ? 0 : Math.max(0, Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) / squared));
    }

    /** The place that lies a share of the way to another, or past it. */
    public Spot between(Spot other, double share) {
        return new Spot(x + share * (other.x - x), y + share * (other.y - y));
    }

    /** To the millimetre. */
    public Spot rounded() {
        return new Spot(Rounding.snap(x, 1e-3), Rounding.snap(y, 1e-3));
    }

    /** Moved by some metres, which are added in decimal. */
    public Spot shifted(double east, double north) {
        return new Spot(Rounding.sum(x, east), Rounding.sum(y, north));
    }

    /** Moves a node here. */
    public <T extends Node> T place(T node) {
        node.setX(x);
        node.setY(y);
        return node;
    }

    /** Moves the corner of a wall here. */
    public Point place(Point corner) {
        corner.setX(x);
        corner.setY(y);
        return corner;
    }

    /** A new corner for a wall. */
    public Point point() {
        return place(LongwatchFactory.eINSTANCE.createPoint());
    }

    public static Spot of(Node node) {
        return new Spot(node.getX(), node.getY());
    }

    public static Spot of(Point corner) {
        return new Spot(corner.getX(), corner.getY());
    }

    /** The outline through some places. Of outlines within it, every other one is a hole. */
    public static Path2D path(List<Spot> corners) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        corners.stream().limit(1).forEach(first -> path.moveTo(first.x, first.y));
        corners.forEach(corner -> path.lineTo(corner.x, corner.y));
        return path;
    }
}
