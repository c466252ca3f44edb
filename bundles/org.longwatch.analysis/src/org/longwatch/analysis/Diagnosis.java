package org.longwatch.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.longwatch.model.EnergyUse;
import org.longwatch.model.Explanation;

/**
 * Why a network lasts as long as it does.
 *
 * @param lifetime the seconds of its longest life; infinite if nothing runs out
 * @param limiting the batteries that limit the life, as in {@link org.longwatch.model.Replay#limiting}
 * @param merelyEmpty the other batteries that the plan empties; bigger ones there alone would gain nothing
 * @param idlers those of the limiting sensors that have no duty, and run out by idling alone
 * @param targets the targets that cost the limiting batteries anything, the costliest first
 * @param critical the sensors whose failure alone leaves no plan, in the order of the network
 * @param advice what to change
 * @param explanation all this in plain words, ending with what to change first, and any warnings
 * @param criticalBases the base stations whose failure alone leaves no plan
 */
public record Diagnosis(
        double lifetime,
        List<EnergyUse> limiting,
        List<String> merelyEmpty,
        List<String> idlers,
        List<TargetCost> targets,
        List<Critical> critical,
        Advice advice,
        Explanation explanation,
        List<Critical> criticalBases) {

    /** With no critical base station. */
    public Diagnosis(
            double lifetime,
            List<EnergyUse> limiting,
            List<String> merelyEmpty,
            List<String> idlers,
            List<TargetCost> targets,
            List<Critical> critical,
            Advice advice,
            Explanation explanation) {
        this(lifetime, limiting, merelyEmpty, idlers, targets, critical, advice, explanation, List.of());
    }

    /** The explanation and all the advice, each once, for a report, which gives the warnings of its plan itself. */
    public Explanation forReport() {
        Set<String> titles = new HashSet<>();
        return new Explanation(Stream.of(explanation, advice.explanation())
                .flatMap(part -> part.sections().stream())
                .filter(section ->
                        advice.warnings().isEmpty() || !section.findings().equals(advice.warnings()))
                .filter(section -> !section.equals(advice.summary()) && titles.add(section.title()))
                .toList());
    }

    /**
     * What a target costs.
     *
     * @param target its id
     * @param share from 0 to 1, of the energy in the limiting batteries, each weighted by its price, or all alike in a
     *     tie; idling takes the rest
     */
    public record TargetCost(String target, double share) {}

    /**
     * A single point of failure.
     *
     * @param sensor the id of a sensor, or of a base station
     * @param target the id of one target that would be short of watchers without it
     */
    public record Critical(String sensor, String target) {}
}
