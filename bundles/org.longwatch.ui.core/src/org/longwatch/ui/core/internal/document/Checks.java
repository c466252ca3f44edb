package org.longwatch.ui.core.internal.document;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.Diagnostic;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.NetworkRules;
import org.longwatch.model.Node;
import org.longwatch.model.Target;
import org.longwatch.model.internal.words.NetworkWords;
import org.longwatch.planner.Connectivity;
import org.longwatch.planner.Planner;
import org.longwatch.planner.RefusedException;
import org.longwatch.text.Words;
import org.longwatch.ui.core.internal.scene.Scene;

/** What live validation found in one state of a network. */
public final class Checks {

    /** Something to mend. An error means that no plan exists until it is. */
    public record Remark(boolean error, Finding finding) {}

    private final Scene scene;
    private final List<Remark> remarks;
    private final List<CheckGroup> groups;
    private final Optional<Connectivity> connectivity;
    private final BitSet errors = new BitSet();
    private final BitSet marked = new BitSet();

    Checks(Scene scene, List<Remark> remarks, Optional<Connectivity> connectivity) {
        this.scene = scene;
        this.remarks = remarks;
        groups = CheckGroup.of(remarks);
        this.connectivity = connectivity;
        for (Remark remark : remarks) {
            Finding finding = remark.finding();
            scene.numbers(finding.sensors(), finding.targets()).forEach(node -> {
                // Where targets are named, the sensors are only the ones that fall short of them.
                if (finding.targets().isEmpty() || node >= scene.firstTarget()) {
                    marked.set(node);
                    errors.set(node, errors.get(node) || remark.error());
                }
            });
        }
    }

    public static Checks of(Network network, Planner planner) {
        Scene scene = new Scene(network);
        List<Remark> breaches = NetworkRules.check(network).getChildren().stream()
                .map(Checks::breach)
                .toList();
        if (!breaches.isEmpty()) {
            return new Checks(scene, breaches, Optional.empty());
        }
        try {
            Connectivity connectivity = planner.connectivity(network);
            return new Checks(scene, remarks(network, connectivity), Optional.of(connectivity));
        } catch (RefusedException e) {
            return refused(scene, e.getMessage());
        }
    }

    static Checks refused(Scene scene, String why) {
        return new Checks(
                scene,
                List.of(new Remark(true, Finding.of(Words.sentence(why)).as(Finding.Kind.REFUSAL))),
                Optional.empty());
    }

    /** The nodes as they were checked. */
    public Scene scene() {
        return scene;
    }

    /** Errors first. */
    public List<Remark> remarks() {
        return remarks;
    }

    public List<CheckGroup> groups() {
        return groups;
    }

    /** How many causes stand in the way of a plan. */
    public long errors() {
        return groups.stream()
                .filter(group ->
                        group.error() && group.remarks().get(0).finding().kind() != Finding.Kind.WEAK_LINK)
                .count();
    }

    /** Empty while the network breaks the rules of the model. */
    public Optional<Connectivity> connectivity() {
        return connectivity;
    }

    public boolean isMarked(int node) {
        return marked.get(node);
    }

    public boolean hasError(int node) {
        return errors.get(node);
    }

    private static Remark breach(Diagnostic breach) {
        Object culprit = breach.getData().get(0);
        List<String> id = culprit instanceof Node node ? Collections.singletonList(node.getId()) : List.of();
        boolean target = culprit instanceof Target;
        String text = Words.sentence(breach.getMessage());
        return new Remark(true, new Finding(text, target ? List.of() : id, target ? id : List.of()));
    }

    /** The planner's obstacles, and then the sensors that are cut off, which need not stop a plan. */
    private static List<Remark> remarks(Network network, Connectivity connectivity) {
        List<Remark> remarks = new ArrayList<>();
        connectivity.obstacles().forEach(obstacle -> remarks.add(new Remark(true, obstacle)));
        connectivity
                .conflicts()
                .forEach(conflict -> remarks.add(new Remark(conflict.kind() != Finding.Kind.WARNING, conflict)));
        NetworkWords.cutOff(network, connectivity::reachesBase, sensor -> connectivity.linksFrom(sensor).length > 0)
                .forEach(finding -> remarks.add(new Remark(false, finding)));
        return remarks;
    }
}
