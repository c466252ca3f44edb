package org.longwatch.model.internal.words;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.longwatch.model.Durations;
import org.longwatch.model.Finding;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Radio;
import org.longwatch.model.Remedy;
import org.longwatch.model.Replay;
import org.longwatch.model.Slots;
import org.longwatch.model.internal.radio.Protocol;
import org.longwatch.model.internal.settings.Setting;

/** What to set a stack to, in the words of the summary, the workbench and the report. */
public final class StackWords {
    public static final String STAR = "Each sensor sends straight to a base station";

    private StackWords() {}

    /** Whether the network has devices, and none of them relays. */
    public static boolean isStar(Network network, Replay replay) {
        return network.getRadio() != null && !replay.relays();
    }

    /** For a star of devices, a heading and a row for each link, the least margin first; otherwise nothing. */
    public static List<List<String>> star(Network network, Replay replay) {
        if (!isStar(network, replay)) {
            return List.of();
        }
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("sensor", "base station", "power", "margin", "spreading factor")));
        replay.links().stream()
                .sorted(Comparator.comparingDouble(link -> link.margin().orElse(Double.POSITIVE_INFINITY)))
                .forEach(link -> rows.add(List.of(
                        link.from(),
                        link.to(),
                        Setting.LEVEL_POWER.describe(link.power().orElseThrow()),
                        link.margin().isPresent()
                                ? Setting.MARGIN.describe(
                                        Math.rint(10 * link.margin().getAsDouble()) / 10 + 0.0)
                                : "unknown",
                        Integer.toString(link.spreadingFactor().orElse(0)))));
        if (!Protocol.of(network).isLora()) {
            rows.replaceAll(row -> row.subList(0, row.size() - 1));
        }
        return rows;
    }

    /** {@code Loaded as whole cells, the plan lasts 4.2 years.} */
    public static String wholeCells(Slots slots) {
        return "Loaded as whole cells, the plan lasts " + Durations.human(slots.lifetime()) + ".";
    }

    public static String delay(double seconds) {
        return "At worst, a reading takes " + Durations.human(seconds) + " to reach a base station.";
    }

    /** A loss at 1 m that is kept for LoRa, or kept from it, may be that of another band. */
    public static Optional<Finding> keptLoss(Radio before, Radio after) {
        return Optional.ofNullable(before)
                .filter(old -> after != null
                        && old.isSetLossAt1m()
                        && new Protocol(old).isLora() != new Protocol(after).isLora())
                .map(old -> Finding.of(
                                "the site keeps its loss at 1 m of " + Setting.LOSS_AT_1M.describe(old.getLossAt1m())
                                        + ", which may be that of another band")
                        .as(Finding.Kind.WARNING)
                        .with(new Remedy.SetDefault(Literals.RADIO__LOSS_AT1M)));
    }
}
