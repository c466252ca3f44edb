package org.longwatch.ui.core.internal.edit;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Point;
import org.longwatch.model.Wall;
import org.longwatch.ui.core.internal.scene.Segment;
import org.longwatch.ui.core.internal.scene.Spot;

/** Changes to the corners of walls. */
public record WallEdits(Edits edits, Network network) {

    public Edit addCorner(Segment segment, Spot spot) {
        List<Point> corners = new ArrayList<>(segment.wall().getPoints());
        corners.add(segment.first() + 1, NodeFactory.corner(spot));
        return edits.start("Add Corner").fill(segment.wall(), Literals.WALL__POINTS, corners);
    }

    /** A wall that would be left with one corner goes. */
    public Edit removeCorner(Point corner) {
        Wall wall = (Wall) corner.eContainer();
        return wall.getPoints().size() <= 2
                ? edits.delete(List.of(wall))
                : edits.start("Remove Corner").removeIf(wall, Literals.WALL__POINTS, Point.class, corner::equals);
    }

    /** Cuts a gap between two shares of a segment, which leaves up to two walls. */
    public Edit cutDoor(Segment segment, double from, double to) {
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
        if (before.get(0)
                .equals(after.get(
                        after.size() - 1))) { // A closed room stays one wall, which starts and ends at the door.
            after.addAll(before.subList(1, before.size()));
            pieces = List.of(after);
        }
        List<Wall> left = new ArrayList<>();
        for (List<Spot> piece :
                pieces.stream().filter(spots -> spots.size() > 1).toList()) {
            Wall made = EcoreUtil.copy(wall);
            made.setId(left.isEmpty() ? wall.getId() : new NodeFactory(network).idLike(wall.getId()));
            made.getPoints().clear();
            piece.forEach(spot -> made.getPoints().add(NodeFactory.corner(spot)));
            left.add(made);
        }
        List<Wall> walls = new ArrayList<>(network.getWalls());
        walls.addAll(walls.indexOf(wall), left);
        walls.remove(wall);
        return edits.start("Cut Door").fill(network, Literals.NETWORK__WALLS, walls);
    }
}
