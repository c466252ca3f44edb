package org.longwatch.analysis;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What is known of a network part of the way through its plan, as an immutable value: start from {@link #at}. */
public final class Situation {

    private final double time;
    private final List<String> failed;
    private final Map<String, Double> levels;
    private final List<String> givenUp;
    private final boolean keepsReserve;
    private final boolean keepsHorizon;

    private Situation(
            double time,
            List<String> failed,
            Map<String, Double> levels,
            List<String> givenUp,
            boolean keepsReserve,
            boolean keepsHorizon) {
        this.givenUp = givenUp;
        this.keepsHorizon = keepsHorizon;
        this.time = time;
        this.failed = failed;
        this.levels = levels;
        this.keepsReserve = keepsReserve;
    }

    /** So many seconds into the plan, with everything as the plan predicts. */
    public static Situation at(double seconds) {
        return new Situation(seconds, List.of(), Map.of(), List.of(), true, true);
    }

    /** Takes these sensors out. */
    public Situation withFailed(Collection<String> sensors) {
        return new Situation(time, sensors.stream().distinct().toList(), levels, givenUp, keepsReserve, keepsHorizon);
    }

    /** Replaces the prediction for these sensors with measured joules. */
    public Situation withLevels(Map<String, Double> joules) {
        return new Situation(
                time,
                failed,
                Collections.unmodifiableMap(new LinkedHashMap<>(joules)),
                givenUp,
                keepsReserve,
                keepsHorizon);
    }

    /** Plans without these targets. */
    public Situation withGivenUp(Collection<String> targets) {
        return new Situation(time, failed, levels, targets.stream().distinct().toList(), keepsReserve, keepsHorizon);
    }

    /** The ids of the targets that are no longer to be watched. */
    public List<String> givenUp() {
        return givenUp;
    }

    /** Lets the new plan spend what the old one kept in reserve. */
    public Situation withReserveReleased() {
        return new Situation(time, failed, levels, givenUp, false, keepsHorizon);
    }

    /** Lets the new plan run past the old one's horizon. */
    public Situation withHorizonLifted() {
        return new Situation(time, failed, levels, givenUp, keepsReserve, false);
    }

    /** Whether what is left of the old horizon holds, where the options set none. */
    public boolean keepsHorizon() {
        return keepsHorizon;
    }

    /** Seconds from the start of the plan. */
    public double time() {
        return time;
    }

    /** The ids of the failed sensors. */
    public List<String> failed() {
        return failed;
    }

    /** Measured joules by sensor id. */
    public Map<String, Double> levels() {
        return levels;
    }

    /** Whether the joules that the old plan kept in reserve stay untouched. */
    public boolean keepsReserve() {
        return keepsReserve;
    }
}
