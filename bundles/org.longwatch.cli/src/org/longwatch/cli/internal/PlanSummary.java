package org.longwatch.cli.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.longwatch.analysis.Caution;
import org.longwatch.analysis.RoutingWorth;
import org.longwatch.model.Durations;
import org.longwatch.model.EnergyUse;
import org.longwatch.model.Finding;
import org.longwatch.model.LinkQuality;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.Proof;
import org.longwatch.model.Replay;
import org.longwatch.model.SessionLife;
import org.longwatch.model.Trust;
import org.longwatch.model.internal.words.Amounts;
import org.longwatch.model.internal.words.NetworkWords;
import org.longwatch.model.internal.words.StackWords;
import org.longwatch.model.internal.words.TrustWords;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;

/** What a person wants to know of a valid plan, on one screen; and the same for a program. */
public record PlanSummary(
        Network network,
        Plan plan,
        Replay replay,
        List<Finding> trust,
        Optional<RoutingWorth> routing,
        Optional<Caution.Life> cautious) {
    private static final int MOST_BATTERIES_SHOWN = 8;
    private static final int MOST_LINKS_SHOWN = 20;

    public PlanSummary(Network network, Plan plan, Replay replay, Context context) {
        this(
                network,
                plan,
                replay,
                TrustWords.of(network, replay, context.files()::readPresets),
                Optional.empty(),
                Optional.empty());
    }

    /** With other lives beside the best. */
    public PlanSummary beside(Optional<RoutingWorth> otherRouting, Optional<Caution.Life> worseSite) {
        return new PlanSummary(network, plan, replay, trust, otherRouting, worseSite);
    }

    public String text() {
        Amounts amounts = new Amounts(network);
        List<String> lines = new ArrayList<>();
        String name = network.getName() == null ? "" : Terminal.safe(network.getName()) + ": ";
        lines.add("Network   " + name + NetworkWords.size(network));
        lines.add("Lifetime  " + Durations.exact(plan.getLifetime()) + ", "
                + Proof.of(plan).describe());
        routing.ifPresent(worth -> lines.add(Prose.wrap("Routing   ", Flags.explain(worth.finding()))));
        cautious.ifPresent(
                life -> lines.add(Prose.wrap("Cautious  ", life.finding().text())));
        lines.add("Schedule  " + Words.count(replay.sessions(), "session") + ", "
                + Words.count(replay.changesOfDuty(), "change") + " of duty"
                + (plan.getRounds() > 1 ? ", in " + plan.getRounds() + " rounds" : ""));
        if (replay.sessions() > SessionLife.LOADABLE * plan.getRounds() && !plan.isSetMostSessions()) {
            lines.add("          Too many to load? See what fewer cost: plan --sessions "
                    + SessionLife.LOADABLE * plan.getRounds());
        }
        if (plan.getMethod() != null) {
            String solver = plan.getSolver() == null || plan.getSolver().isEmpty() ? "" : ", on " + plan.getSolver();
            lines.add("Method    " + Terminal.safe(plan.getMethod() + solver));
        }
        lines.addAll(Summaries.findings("Radio", trust));
        List<EnergyUse> limiting = replay.limiting();
        if (!limiting.isEmpty()) {
            lines.add("");
            lines.add(Words.count(limiting.size(), "battery limits", "batteries limit") + " the life:");
            lines.add(table(limiting, amounts));
        } else {
            mostDrained()
                    .ifPresent(use -> lines.add("Drain     greatest in sensor " + Terminal.safe(use.sensor())
                            + ", which ends " + Numbers.percent(1 - use.usedShare(), 0) + " full"
                            + (amounts.hasDevices()
                                    ? " and draws " + amounts.draw(use.sensor(), use.used() / plan.getLifetime())
                                    : "")));
        }
        List<List<String>> star = StackWords.star(network, replay);
        if (!star.isEmpty()) {
            lines.add("\n" + StackWords.STAR + ":");
            lines.add(Summaries.table(star.subList(0, Math.min(star.size(), 1 + MOST_LINKS_SHOWN)))
                    + more(star.size() - 1 - MOST_LINKS_SHOWN, "; --json and the report have all"));
        }
        return String.join("\n", lines);
    }

    /** More fields may be put in it. */
    public Map<String, Object> fields() {
        Proof proof = Proof.of(plan);
        Map<String, Object> fields = JsonOutput.object(
                "network",
                Summaries.sizeFields(network),
                "method",
                plan.getMethod(),
                "solver",
                plan.getSolver(),
                "lifetime",
                plan.getLifetime(),
                "upperBound",
                proof.bound(),
                "gap",
                proof.gap(),
                "provenOptimal",
                proof.optimal(),
                "sessions",
                replay.sessions(),
                "changesOfDuty",
                replay.changesOfDuty(),
                "limitingBatteries",
                replay.limiting().stream().map(PlanSummary::fields).toList(),
                "mostDrained",
                mostDrained().map(PlanSummary::fields),
                "trust",
                replay.trust().map(PlanSummary::fields));
        if (plan.isSetMostSessions()) {
            fields.put("mostSessions", plan.getMostSessions());
        }
        fields.put("doubts", Flags.warnings(trust));
        routing.ifPresent(worth ->
                fields.putAll(JsonOutput.object("plannedLifetime", worth.planned(), "stockLifetime", worth.stock())));
        cautious.ifPresent(life -> fields.put("cautiousLifetime", life.lifetime()));
        replay.slots().ifPresent(slots -> fields.put("wholeCellLifetime", slots.lifetime()));
        if (StackWords.isStar(network, replay)) {
            fields.put("star", replay.links().stream().map(PlanSummary::fields).toList());
        }
        return fields;
    }

    private Optional<EnergyUse> mostDrained() {
        return replay.energy().stream()
                .filter(use -> use.usedShare() > 0)
                .max(Comparator.comparingDouble(EnergyUse::usedShare));
    }

    private String table(List<EnergyUse> limiting, Amounts amounts) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "sensor",
                "battery",
                "sensing",
                "receiving",
                "sending",
                "idle",
                amounts.drawTitle(),
                "packets an hour"));
        for (EnergyUse use : limiting.subList(0, Math.min(limiting.size(), MOST_BATTERIES_SHOWN))) {
            rows.add(List.of(
                    use.sensor(),
                    amounts.hasDevices()
                            ? amounts.energy(use.sensor(), use.energy())
                            : Numbers.digits(use.energy(), 4) + " J",
                    Numbers.percent(use.sensing() / use.energy(), 0),
                    Numbers.percent(use.receiving() / use.energy(), 0),
                    Numbers.percent(use.sending() / use.energy(), 0),
                    Numbers.percent(use.idle() / use.energy(), 0),
                    amounts.draw(use.sensor(), use.used() / plan.getLifetime()),
                    amounts.hasDevices()
                            ? amounts.packetsAnHour(
                                    replay.meanSendingRate(replay.energy().indexOf(use)))
                            : ""));
        }
        if (!amounts.hasDevices()) {
            rows.replaceAll(row -> row.subList(0, row.size() - 2));
        }
        return Summaries.table(rows) + more(limiting.size() - MOST_BATTERIES_SHOWN, "");
    }

    private static String more(int others, String where) {
        return others > 0 ? "\n  and " + others + " more" + where : "";
    }

    public static Map<String, Object> fields(EnergyUse use) {
        return JsonOutput.object(
                "sensor", use.sensor(),
                "energy", use.energy(),
                "sensing", use.sensing(),
                "receiving", use.receiving(),
                "sending", use.sending(),
                "idle", use.idle(),
                "left", use.left(),
                "price", use.price());
    }

    private static Map<String, Object> fields(Trust trust) {

        Function<Trust.Extreme, Object> extreme =
                worst -> JsonOutput.object("node", worst.node(), "share", worst.share());
        return JsonOutput.object(
                "weakestLink",
                fields(trust.weakestLink()),
                "worstDelivery",
                trust.worstDelivery().map(extreme),
                "busiestAir",
                trust.busiestAir().map(extreme),
                "crowded",
                trust.crowded(),
                "busiestSender",
                trust.busiestSender().map(extreme));
    }

    private static Map<String, Object> fields(LinkQuality link) {
        return JsonOutput.object(
                "from",
                link.from(),
                "to",
                link.to(),
                "delivery",
                link.delivery(),
                "power",
                link.power(),
                "spreadingFactor",
                link.spreadingFactor().stream().boxed().findAny(),
                "margin",
                link.margin());
    }
}
