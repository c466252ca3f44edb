package org.longwatch.analysis.internal.replan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.analysis.Situation;
import org.longwatch.analysis.internal.words.Phrases;
import org.longwatch.model.Effective;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.Replay;
import org.longwatch.model.Sensor;
import org.longwatch.model.Target;
import org.longwatch.model.internal.settings.HeldBack;
import org.longwatch.model.internal.words.Amounts;
import org.longwatch.planner.PlanOptions;
import org.longwatch.text.Words;

/**
 * A network as it stands part of the way through a plan. A reserve is a share of the full batteries, so it is taken off
 * here in joules: the same share of what is left would be less with each replanning. Each sensor remembers its full
 * battery and what was taken off, for the next time.
 */
final class Remainder {
    /** A plan is shrunk to stay within its batteries, which leaves crumbs of about this share in the empty ones. */
    private static final double CRUMB = 1e-8;
    /** A level is questioned if it is this many times the prediction, or the reverse, and not merely near empty. */
    private static final double FAR_FACTOR = 5;

    private static final double NEAR_SHARE = 0.1;

    private final Network network;
    private final Replay replay;
    private final Situation situation;
    private final double lifetime;
    private final double oldReserve;
    private final double reserve;
    private final Amounts amounts;
    private final List<String> dead = new ArrayList<>();
    private final List<String> fuller = new ArrayList<>();
    private final List<String> disabled = new ArrayList<>();
    private final List<String> offMains = new ArrayList<>();
    private final Map<String, String> unexpected = new LinkedHashMap<>();

    /** The reserve that is asked for replaces the old one, unless it is 0. */
    Remainder(Network original, Plan plan, Replay replay, Situation situation, double askedReserve) {
        this.replay = replay;
        this.situation = situation;
        network = EcoreUtil.copy(original);
        lifetime = plan.getLifetime();
        amounts = new Amounts(original);
        oldReserve = reserveOf(original, plan);
        reserve = askedReserve > 0 || !situation.keepsReserve() ? askedReserve : oldReserve;
        Set<String> failed = Set.copyOf(situation.failed());
        for (int i = 0; i < network.getSensors().size(); i++) {
            Sensor sensor = network.getSensors().get(i);
            Double level = situation.levels().get(sensor.getId());
            if (level != null) {
                measure(sensor, i, level, failed.contains(sensor.getId()));
            } else if (Effective.enabled(sensor) && Effective.energy(sensor) != Effective.MAINS) {
                predict(sensor, i);
            }
            if (failed.contains(sensor.getId())) {
                sensor.setEnabled(false);
            }
        }
    }

    Network network() {
        return network;
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        Set<String> measured = situation.levels().keySet();
        findings.add(Finding.of(
                measured.isEmpty()
                        ? "The batteries hold what the old plan predicts."
                        : Words.count(measured.size(), "battery holds", "batteries hold")
                                + " what was measured, and any others what the old plan predicts.",
                measured));
        if (!unexpected.isEmpty()) {
            findings.add(Finding.of(
                            "Measured far from the prediction, so check the table's unit: "
                                    + Words.list(unexpected.values(), 3) + ".",
                            unexpected.keySet())
                    .as(Finding.Kind.WARNING));
        }
        note(findings, "Failed, and taken out: ", situation.failed());
        note(findings, "Measured with nothing left to idle on, and taken out: ", dead);
        Set<String> gone = new HashSet<>(situation.failed());
        gone.addAll(dead);
        note(
                findings,
                "Their own readings are lost from now on: ",
                network.getTargets().stream()
                        .map(Target::getSensor)
                        .filter(gone::contains)
                        .distinct()
                        .toList());
        note(findings, "Measured fuller than at the start, and taken to have new batteries: ", fuller);
        note(findings, "On mains power before, and now on the measured energy: ", offMains);
        note(findings, "Measured, but disabled in the network, and still left out: ", disabled);
        if (reserve > 0) {
            findings.add(Finding.of("The reserve, " + Phrases.percent(reserve) + " of each full battery, is "
                    + (reserve == oldReserve ? "still " : "")
                    + "kept: the new network's energy is what lies above it."));
        } else if (oldReserve > 0) {
            findings.add(Finding.of(
                    "The old reserve, " + Phrases.percent(oldReserve) + " of each full battery, may now be spent."));
        }
        return findings;
    }

    /** That of the plan, or of an earlier replanning; else the network's. */
    private static double reserveOf(Network network, Plan plan) {
        double kept = Math.max(HeldBack.share(network), plan.getReserve());
        return kept > 0 ? kept : PlanOptions.of(network).reserve();
    }

    private double predicted(Sensor sensor, int index) {
        return Effective.energy(sensor) + Effective.heldBack(sensor) - replay.energyUsed(index, situation.time());
    }

    private void predict(Sensor sensor, int index) {
        double full = Effective.fullEnergy(sensor);
        double used = replay.energyUsed(index, situation.time());
        if (used == 0 && reserve == 0 && Effective.heldBack(sensor) == 0) {
            return;
        }
        double stillNeeded = replay.energyUsed(index, lifetime) - used;
        double level = predicted(sensor, index);
        double left = level - reserve * full;
        // A valid plan may overdraw by rounding. Its tail must stay possible, or the rest would come out shorter.
        boolean isRounding =
                stillNeeded > 0 ? stillNeeded > left && stillNeeded - left <= CRUMB * full : left <= CRUMB * full;
        fill(sensor, full, level, isRounding ? stillNeeded : left);
    }

    private void measure(Sensor sensor, int index, double level, boolean failed) {
        double old = Effective.fullEnergy(sensor);
        boolean wasMains = old == Effective.MAINS;
        double expected = wasMains ? level : Math.max(0, predicted(sensor, index));
        double full = wasMains ? level : Math.max(old, level);
        if (level == Effective.MAINS) {
            fill(sensor, level, level, level);
        } else {
            fill(sensor, full, level, level - reserve * full);
        }
        if (failed) {
            return;
        }
        boolean isFar = Math.max(level, expected) > FAR_FACTOR * Math.min(level, expected)
                        && Math.abs(level - expected) > NEAR_SHARE * old
                || level > 2 * old;
        if (isFar && level > 0 && level != Effective.MAINS && situation.time() <= lifetime) {
            String id = sensor.getId();
            unexpected.put(
                    id,
                    "sensor " + id + " has " + amounts.energy(id, level) + " where " + amounts.energy(id, expected)
                            + " was expected");
        }
        if (!Effective.enabled(sensor)) {
            disabled.add(sensor.getId());
        } else if (sensor.getEnergy() == 0 && Effective.standingPower(sensor) > 0) {
            sensor.setEnabled(false);
            dead.add(sensor.getId());
        } else if (wasMains && level != Effective.MAINS) {
            offMains.add(sensor.getId());
        } else if (level > old) {
            fuller.add(sensor.getId());
        }
    }

    private void fill(Sensor sensor, double full, double level, double toSpend) {
        sensor.setEnergy(Math.max(0, toSpend));
        sensor.unsetFullEnergy();
        sensor.unsetHeldBack();
        if (full == Effective.MAINS) {
            return;
        }
        sensor.setFullEnergy(full);
        double held = Math.max(0, Math.min(level, reserve * full));
        if (held != Effective.heldBack(sensor)) {
            sensor.setHeldBack(held);
        }
    }

    private static void note(List<Finding> findings, String lead, List<String> sensors) {
        if (!sensors.isEmpty()) {
            findings.add(Finding.of(lead + Words.named("sensor", sensors) + ".", sensors));
        }
    }
}
