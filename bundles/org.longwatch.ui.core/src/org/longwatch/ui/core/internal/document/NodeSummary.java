package org.longwatch.ui.core.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.longwatch.model.Node;
import org.longwatch.model.Place;
import org.longwatch.model.Target;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;
import org.longwatch.ui.core.internal.scene.Scene;

/** A few lines about a node: its id, what is wrong with it, and what it does at the moment that is shown. */
public final class NodeSummary {

    private static final int MOST_NAMES = 6;

    private NodeSummary() {}

    public static String of(Document document, Node node) {
        List<String> lines = new ArrayList<>(List.of(Objects.toString(node.getId(), "")));
        document.checks().remarks().stream()
                .map(Checks.Remark::finding)
                .filter(finding -> (node instanceof Target ? finding.targets() : finding.sensors())
                        .stream().anyMatch(id -> Objects.equals(id, node.getId())))
                .limit(2)
                .forEach(finding -> lines.add(finding.text()));
        document.planning()
                .playback()
                .filter(any -> !document.stale() && !(node instanceof Place))
                .ifPresent(playback ->
                        lines.addAll(duties(playback, document.scene().numberOf(node), document.time())));
        return String.join("\n", lines);
    }

    private static List<String> duties(Playback playback, int node, double time) {
        Scene scene = playback.scene();
        Playback.Moment moment = playback.at(time);
        List<String> lines = new ArrayList<>();
        if (node >= scene.sensors()) {
            boolean target = node >= scene.firstTarget();
            Stream<Playback.Span> arriving =
                    (target ? moment.watches() : moment.routes()).stream().filter(span -> span.other() == node);
            names(target ? "Watched by " : "Hears from ", arriving.map(span -> scene.id(span.sensor())), lines);
            return lines;
        }
        Function<List<Playback.Span>, Stream<String>> others = spans -> spans.stream()
                .filter(span -> span.sensor() == node)
                .map(span -> scene.isReadings(span.other()) ? "its own readings" : scene.id(span.other()));
        names("Watches ", others.apply(moment.watches()), lines);
        names(
                "Sends " + playback.amounts().traffic(moment.rates()[node]) + " to ",
                others.apply(moment.routes()),
                lines);
        if (lines.isEmpty()) {
            lines.add("Asleep");
        }
        double level = moment.levels()[node];
        lines.add(Double.isNaN(level) ? "Mains power" : "Battery at " + Numbers.percent(level, 0));
        if (playback.lifetime() > 0) {
            lines.add(Words.capital(playback.amounts().drawTitle()) + " "
                    + playback.amounts()
                            .draw(scene.id(node), playback.energy().get(node).used() / playback.lifetime()));
        }
        return lines;
    }

    private static void names(String lead, Stream<String> ids, List<String> lines) {
        List<String> all = ids.toList();
        if (!all.isEmpty()) {
            lines.add(lead + Words.list(all, MOST_NAMES));
        }
    }
}
