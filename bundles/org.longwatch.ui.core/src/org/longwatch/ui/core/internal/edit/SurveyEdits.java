package org.longwatch.ui.core.internal.edit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.longwatch.model.Coverage;
import org.longwatch.model.Link;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Sensor;
import org.longwatch.model.Target;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.planner.Connectivity;
import org.longwatch.text.Words;
import org.longwatch.ui.core.internal.scene.Scene;

/**
 * Changes to the listed links and coverage. A refusal is an {@link IllegalArgumentException} with a message for the
 * user.
 */
public record SurveyEdits(Network network, Scene scene) {

    /**
     * A link between two radios, or a sensor's coverage of a target: the listed one if there is one, else a new one.
     */
    public EObject pair(Node from, Node to) {
        if (from instanceof Target && to instanceof Sensor) {
            return pair(to, from);
        }
        if (!canJoin(from, to)) {
            throw new IllegalArgumentException(
                    "A link joins two sensors or base stations, and coverage a sensor and a target.");
        }
        int[] ends = {scene.numberOf(from), scene.numberOf(to)};
        List<? extends EObject> listed = to instanceof Target ? network.getCoverage() : network.getLinks();
        return listed.stream()
                .map(EObject.class::cast)
                .filter(pair -> Arrays.equals(ends, scene.endsOf(pair)))
                .findFirst()
                .orElseGet(() -> made(ends[0], ends[1]));
    }

    public static boolean canJoin(Node from, Node to) {
        return from != to
                && (from instanceof Sensor
                        || to instanceof Sensor
                        || !(from instanceof Target || to instanceof Target));
    }

    /** The list in which a pair belongs. */
    public static EReference listOf(EObject pair) {
        return pair instanceof Link ? Literals.NETWORK__LINKS : Literals.NETWORK__COVERAGE;
    }

    /** The other pairs of coverage that ranges and walls give. */
    public List<EObject> computedBeside(EObject pair, Connectivity connectivity) {
        Stream<int[]> all = IntStream.range(scene.firstTarget(), scene.size())
                .filter(target -> !scene.isReadings(target))
                .boxed()
                .flatMap(to -> Arrays.stream(connectivity.sensorsCovering(to - scene.firstTarget()))
                        .mapToObj(from -> new int[] {from, to}));
        int[] own = scene.endsOf(pair);
        return all.filter(ends -> !Arrays.equals(ends, own))
                .map(ends -> made(ends[0], ends[1]))
                .toList();
    }

    /** The node with an id. */
    public Node node(String id, boolean target) {
        int number = target ? scene.targetNumber(id.strip()) : scene.radioNumber(id.strip());
        if (number < 0) {
            throw new IllegalArgumentException(
                    "No " + (target ? "target" : "sensor or base station") + " has the id " + Words.quote(id) + ".");
        }
        return scene.node(number);
    }

    /** Gives a listed pair other ends. */
    public Edit setEnds(EObject pair, String from, String to) {
        EObject wanted = pair(node(from, false), node(to, pair instanceof Coverage));
        if (wanted != pair && wanted.eContainer() != null) {
            throw new IllegalArgumentException("That pair is listed already.");
        }
        return new Edit(
                "Change Pair",
                any -> wanted.eClass().getEAllAttributes().stream()
                        .filter(wanted::eIsSet)
                        .forEach(end -> pair.eSet(end, wanted.eGet(end))));
    }

    private EObject made(int from, int to) {
        if (to >= scene.firstTarget()) {
            Coverage pair = LongwatchFactory.eINSTANCE.createCoverage();
            pair.setSensor(scene.id(from));
            pair.setTarget(scene.id(to));
            return pair;
        }
        Link link = LongwatchFactory.eINSTANCE.createLink();
        link.setFrom(scene.id(from));
        link.setTo(scene.id(to));
        return link;
    }
}
