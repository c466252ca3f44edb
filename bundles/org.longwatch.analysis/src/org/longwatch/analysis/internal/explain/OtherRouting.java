package org.longwatch.analysis.internal.explain;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.analysis.Monitor;
import org.longwatch.analysis.RoutingWorth;
import org.longwatch.analysis.internal.common.Trials;
import org.longwatch.analysis.internal.words.Phrases;
import org.longwatch.model.Effective;
import org.longwatch.model.Finding;
import org.longwatch.model.ListeningPreset;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.Presets;
import org.longwatch.model.Proof;
import org.longwatch.model.Remedy;
import org.longwatch.model.Replay;
import org.longwatch.model.RoutingRule;
import org.longwatch.model.internal.presets.Listening;
import org.longwatch.model.internal.presets.PresetSource;
import org.longwatch.model.internal.radio.Protocol;
import org.longwatch.planner.Method;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Planner;

/** Plans a site under stock routing if its routes are planned, and the other way round. */
public record OtherRouting(Planner planner, Network network, PlanOptions asked, Monitor monitor) {
    /** Nobody asked for these plans, so nobody should wait long for them. */
    private static final double MOST_SECONDS = 10;

    /** On a site this large the last digits are dear, and the words show only three. */
    private static final int MANY_SENSORS = 1000;

    private static final double UNSEEN_GAP = 2e-4;

    /** False for a star without cells. */
    public static boolean matters(Replay replay) {
        return replay.relays() || replay.slots().isPresent();
    }

    /** A stack as it comes has no dedicated cells either, so on TSCH the other way of listening is planned too. */
    public Optional<RoutingWorth> worth(Supplier<Outcome.Planned> own, Optional<PresetSource> presets) {
        boolean isStock = network.getRouting() == RoutingRule.FEWEST_TRIES;
        Network other = EcoreUtil.copy(network);
        other.setRouting(isStock ? RoutingRule.PLANNED : RoutingRule.FEWEST_TRIES);
        monitor.update(isStock ? "Planning the routes too" : "Planning under stock routing", 0, 1);
        Life rerouted = life(other);
        Optional<ListeningPreset> way = presets.flatMap(source -> otherListening(source, isStock));
        Optional<Life> relistened = way.map(listening -> {
            Listening.apply(listening, other);
            return life(other);
        });
        if (!matters(own.get().replay())) {
            return Optional.empty();
        }
        Plan plan = own.get().plan();
        double planned = isStock ? rerouted.seconds : plan.getLifetime();
        double stock = isStock ? plan.getLifetime() : rerouted.seconds;
        String lives = (isStock
                        ? "These are stock routes. With planned ones "
                        : "Under stock routing, by fewest tries as in RPL, ")
                + rerouted.words
                + relistened
                        .map(life -> "; with the listening " + way.get().getId()
                                + (isStock ? ", in dedicated cells, " : ", as the stack comes, ") + life.words)
                        .orElse("")
                + ". ";
        return Optional.of(new RoutingWorth(
                planned,
                stock,
                verdict(lives, planned, stock, relistened.map(Life::seconds).orElse(0.0))));
    }

    /** Dedicated cells must be loaded under either routing, so only the other way of listening can do without. */
    private Finding verdict(String lives, double planned, double stock, double relistened) {
        boolean hasCells = Protocol.of(network).hasCells();
        double loaded = hasCells ? planned : Math.max(planned, relistened);
        if (!Trials.longer(loaded, hasCells ? relistened : stock)) {
            return Finding.of(
                    lives + "Loading " + (hasCells ? "these cells" : "routes") + " would gain nothing on that.");
        }
        Finding finding = Finding.of(lives + "The longest life needs its routes"
                + (hasCells || relistened > planned ? " and cells" : "") + " loaded into the nodes.");
        return hasCells && network.getRouting() == RoutingRule.PLANNED
                ? finding.with(Remedy.Action.EXPORT_SLOTS)
                : finding;
    }

    private record Life(double seconds, String words) {}

    private Optional<ListeningPreset> otherListening(PresetSource source, boolean isStock) {
        if (network.getRadio() == null || Effective.defaultDevice(network).isEmpty()) {
            return Optional.empty();
        }
        try {
            Presets presets = source.presets();
            boolean isOnTsch = isStock
                    ? Listening.of(network, presets)
                            .filter(ListeningPreset::isSetRouting)
                            .isPresent()
                    : Protocol.of(network).hasCells();
            return presets.getListening().stream()
                    .filter(way -> isOnTsch && (isStock ? way.getTsch() != null : way.isSetRouting()))
                    .findFirst();
        } catch (IOException e) {
            // The words of trust say what is wrong with the presets.
            return Optional.empty();
        }
    }

    private Life life(Network subject) {
        double fine = network.getSensors().size() > MANY_SENSORS ? UNSEEN_GAP : Proof.OPTIMAL_GAP;
        PlanOptions options = asked.withMethod(Method.OPTIMAL)
                .withTimeLimit(Math.min(asked.timeLimit(), MOST_SECONDS))
                .withGap(Math.max(fine, asked.gap()))
                .withTidying(false);
        Outcome outcome = Trials.plan(planner, subject, options, monitor);
        if (outcome instanceof Outcome.NoPlan) {
            return new Life(0, "no plan exists");
        }
        double seconds = Trials.lifetime(outcome);
        return new Life(
                seconds,
                "it "
                        + Phrases.lasts(
                                seconds,
                                outcome instanceof Outcome.Planned found
                                        && Proof.of(found.plan()).gap().orElse(1) > fine));
    }
}
