package org.longwatch.ui.core.internal.edit;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.Network;
import org.longwatch.model.Point;
import org.longwatch.model.Wall;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.model.internal.changes.NodeFactory;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.ui.core.internal.scene.Segment;

/** Changes to the corners of walls. */
public final class WallEdits {
    private WallEdits() {}

    public static Edit addCorner(Segment segment, Spot spot) {
        return new Edit("Add Corner", network -> segment.wall().getPoints().add(segment.first() + 1, spot.point()));
    }

    /** A wall that would be left with one corner goes. */
    public static Edit removeCorner(Point corner) {
        Wall wall = (Wall) corner.eContainer();
        return wall.getPoints().size() <= 2
                ? Edits.delete(List.of(wall))
                : new Edit("Remove Corner", network -> wall.getPoints().remove(corner));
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
