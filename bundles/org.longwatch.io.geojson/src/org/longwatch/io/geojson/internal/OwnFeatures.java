package org.longwatch.io.geojson.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.longwatch.io.FileException;
import org.longwatch.io.format.Problems;
import org.longwatch.io.importing.internal.layer.Feature;
import org.longwatch.io.internal.Contents;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Point;
import org.longwatch.model.Wall;
import org.longwatch.model.internal.geometry.Projection;
import org.longwatch.model.internal.settings.ValueType;
import org.longwatch.text.Spelling;
import org.longwatch.text.Words;

/**
 * Reads back the features that {@link GeoJsonWriter} writes. Their properties hold the exact metres, which stand while
 * the geometry agrees; where someone has moved the geometry, it wins.
 */
final class OwnFeatures {

    private static final double UNMOVED_METRES = 1e-3;

    private final Network network;
    private final Problems problems;
    private final Projection projection;

    OwnFeatures(Network network, Problems problems) {
        this.network = network;
        this.problems = problems;
        projection = Projection.about(network.getOrigin());
    }

    void add(Feature feature) throws FileException {
        int kind = GeoJsonWriter.KINDS.indexOf(feature.property("kind"));
        if (kind < 0) {
            if (!feature.isOfPlan()) {
                problems.add(
                        "kind",
                        feature.line(),
                        "a feature needs the property \"kind\": one of " + String.join(", ", GeoJsonWriter.KINDS));
            }
            return;
        }
        EObject object = Contents.add(network, (EReference) GeoJsonWriter.LISTS.get(kind), problems, feature.line());
        problems.place(object, feature.line());
        feature.properties().keySet().forEach(name -> set(object, name.toString(), feature));
        List<List<double[]>> lines = Antimeridian.joined(feature.lines());
        int parts = object instanceof Node ? feature.points().size() : lines.size();
        if (parts > 1 || parts < feature.points().size() + lines.size()) {
            problems.add("geometry", feature.line(), "a node must be one point, and a wall one line");
        } else if (object instanceof Wall wall) {
            trace(wall, feature, lines.isEmpty() ? List.of() : lines.get(0));
        } else if (parts == 1) {
            Node node = (Node) object;
            double[] metres = position(feature.points().get(0), new double[] {node.getX(), node.getY()});
            node.setX(metres[0]);
            node.setY(metres[1]);
        }
    }

    /** A GIS may add properties of its own, so only a slip of a known name is a problem. */
    private void set(EObject object, String name, Feature feature) {
        if (object.eClass().getEStructuralFeature(name) instanceof EAttribute attribute) {
            ValueType type = ValueType.of(attribute);
            Optional<Object> value = type.fromText(feature.property(name));
            if (value.isEmpty()) {
                String found = ", but is " + Words.quote(feature.property(name));
                problems.add(name, feature.line(), name + " must be " + type.wanted() + found);
            }
            object.eSet(attribute, value.orElse(type.standIn()));
        } else if (!"kind".equals(name)) {
            for (EAttribute known : object.eClass().getEAllAttributes()) {
                if (known.getName().length() > 2 && Spelling.isSlip(name, known.getName())) {
                    String advice = "; did you mean \"" + known.getName() + "\"?";
                    problems.add("?" + name, feature.line(), "unknown property " + Words.quote(name) + advice);
                }
            }
        }
    }

    private void trace(Wall wall, Feature feature, List<double[]> drawn) throws FileException {
        List<double[]> stated = statedPoints(feature);

        for (int i = 0; i < (drawn.isEmpty() ? stated : drawn).size(); i++) {
            double[] before = i < stated.size() ? stated.get(i) : new double[2];
            double[] metres = drawn.isEmpty() ? before : position(drawn.get(i), before);
            Point point = (Point) Contents.add(wall, Literals.WALL__POINTS, problems, feature.line());
            point.setX(metres[0]);
            point.setY(metres[1]);
        }
    }

    private static List<double[]> statedPoints(Feature feature) {
        try {
            return Geometry.positions(feature.properties().get("points"));
        } catch (Geometry.MalformedException onlyGeometryIsLeft) {
            return List.of();
        }
    }

    /** Compares on the globe, where even a position too far away to project back is still itself. */
    private double[] position(double[] degrees, double[] stated) {
        double[] expected = projection.toDegrees(stated[0], stated[1]);
        double[] moved = new Projection(expected[1], expected[0]).toMetres(degrees[0], degrees[1]);
        return Math.hypot(moved[0], moved[1]) <= UNMOVED_METRES ? stated : projection.toMetres(degrees[0], degrees[1]);
    }
}
