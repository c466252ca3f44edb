package org.longwatch.ui.core.internal.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.Network;
import org.longwatch.model.Point;
import org.longwatch.model.Wall;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.model.internal.changes.NodeFactory;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.changes.Zones;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.site.internal.zones.Spreading;
import org.longwatch.ui.core.internal.scene.Segment;

/** Changes to the corners of walls. */
public final class WallEdits {
    private static final double SAME_METRES = 0.02;

    private WallEdits() {}

    public static Edit addCorner(Segment segment, Spot spot) {
        return new Edit("Add Corner", network -> segment.wall().getPoints().add(segment.first() + 1, spot.point()));
    }

    /** A wall or a zone that would be left with one corner goes. */
    public static Edit removeCorner(Point corner) {
        EObject owner = corner.eContainer();
        return Parts.corners(owner).size() <= 2
                ? Edits.delete(List.of(owner))
                : new Edit("Remove Corner", network -> Parts.corners(owner).remove(corner))
                        .then(network ->
                                Spreading.of(Zones.of(network, List.of(owner))).applyTo(network));
    }

    /** The sides of a rectangle, without the parts on which a wall stands already and would count twice. */
    public static List<List<Spot>> sidesOf(Area room, List<Wall> walls) {
        List<Spot> corners = List.of(
                new Spot(room.west(), room.south()),
                new Spot(room.east(), room.south()),
                new Spot(room.east(), room.north()),
                new Spot(room.west(), room.north()));
        List<List<Spot>> sides = new ArrayList<>();
        for (int side = 0; side < corners.size(); side++) {
            Spot from = corners.get(side);
            Spot to = corners.get((side + 1) % corners.size());
            List<double[]> taken = new ArrayList<>(walls.stream()
                    .flatMap(Segment::of)
                    .filter(wall -> Stream.of(wall.from(), wall.to())
                            .allMatch(end -> Math.abs(from.x() == to.x() ? end.x() - from.x() : end.y() - from.y())
                                    < SAME_METRES))
                    .map(wall -> DoubleStream.of(
                                    wall.from().shareAlong(from, to), wall.to().shareAlong(from, to))
                            .sorted()
                            .toArray())
                    .sorted(Comparator.comparingDouble(span -> span[0]))
                    .toList());
            taken.add(new double[] {1, 1});
            double reached = 0;
            for (double[] span : taken) {
                if ((span[0] - reached) * from.distanceTo(to) > SAME_METRES) {
                    sides.add(List.of(
                            from.between(to, reached).rounded(),
                            from.between(to, span[0]).rounded()));
                }
                reached = Math.max(reached, span[1]);
            }
        }
        return sides;
    }

    /** Cuts a gap between two shares of a segment, which leaves up to two walls. */
    public static Edit cutDoor(Segment segment, double from, double to) {
        return new Edit("Cut Door", network -> cutDoor(network, segment, from, to));
    }

    private static void cutDoor(Network network, Segment segment, double from, double to) {
        Wall wall = segment.wall();
        List<Spot> corners = wall.getPoints().stream().map(Spot::of).toList();
        List<Spot> before = new ArrayList<>(corners.subList(0, segment.first() + 1));
        List<Spot> after = new ArrayList<>(corners.subList(segment.first() + 1, corners.size()));
        if (from > 0) {
            before.add(segment.at(from).rounded());
        }
        if (to < 1) {
            after.add(0, segment.at(to).rounded());
        }
        List<List<Spot>> pieces = List.of(before, after);
        // A closed room stays one wall, which starts and ends at the door.
        if (before.get(0).equals(after.get(after.size() - 1))) {
            after.addAll(before.subList(1, before.size()));
            pieces = List.of(after);
        }
        List<Wall> left = new ArrayList<>();
        for (List<Spot> piece :
                pieces.stream().filter(spots -> spots.size() > 1).toList()) {
            Wall made = EcoreUtil.copy(wall);
            made.setId(left.isEmpty() ? wall.getId() : new NodeFactory(network).idLike(wall.getId()));
            made.getPoints().clear();
            piece.forEach(spot -> made.getPoints().add(spot.point()));
            left.add(made);
        }
        network.getWalls().addAll(network.getWalls().indexOf(wall), left);
        network.getWalls().remove(wall);
    }
}
