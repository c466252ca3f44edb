package org.longwatch.planner.internal.sessions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.longwatch.model.Certificate;
import org.longwatch.model.Plan;
import org.longwatch.planner.internal.estimate.Hint;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.planner.internal.run.Precision;
import org.longwatch.planner.internal.schedule.Schedule;
import org.longwatch.planner.internal.schedule.Session;
import org.longwatch.planner.internal.schedule.Timeline;
import org.longwatch.planner.internal.schedule.Workload;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Topology;

/**
 * A seeded local search over some sessions and their lengths. In each of its passes the {@link Pressure} grows steeper,
 * from one that cares for all batteries to one that cares only for the emptiest. Its work is counted, not timed.
 */
public final class FewSessions {

    /** The more sessions, the less one move disturbs, so the steeper a pass begins and the sooner it ends. */
    private static final int COARSE = 12;

    private static final int COARSE_ROUNDS = 60;
    private static final int FEWEST_ROUNDS = 3;
    private static final double STEEPEST = 800;

    /** The hops around a battery that falls short, within which moves are first tried. They grow with the rounds. */
    private static final int NEAR = 4;

    /** The rounds between two shortlists. */
    private static final int RELISTING = 10;

    /** A small site gets further passes, up to so many visits to a sensor or a target, or so many passes. */
    private static final double VISITS = 2e5;

    private static final int MOST_PASSES = 20;

    /** More would take much memory, and gain little. */
    private static final int MOST_SESSIONS = 320;

    private final Choices choices;
    private final Topology topology;
    private final PlanningRun run;
    private final SplittableRandom random = new SplittableRandom(1);
    private final Pressure pressure;

    private final List<Session> sessions;
    private final double[] length;
    private Mix best;

    private record Mix(List<Session> sessions, double[] length, double lifetime) {}

    private FewSessions(Choices choices, List<Session> start, Pressure pressure, PlanningRun run) {
        this.pressure = pressure;
        this.choices = choices;
        topology = choices.topology();
        this.run = run;
        sessions = new ArrayList<>(start);
        length = new double[start.size()];
        Arrays.fill(length, 1.0 / length.length);
        best = mix();
    }

    /** The longest schedule of so many sessions that it can find, from a valid plan with more. */
    public static Schedule of(Choices choices, Plan plan, int count, PlanningRun run) {
        Certificate proof = plan.getCertificate();
        double life = proof == null ? plan.getLifetime() / (1 - plan.getReserve()) : proof.getUpperBound();
        double enough = proof == null ? Double.POSITIVE_INFINITY : Precision.SAME * life;
        List<Session> start = Moments.of(choices, plan, Math.min(count, MOST_SESSIONS));
        Pressure pressure =
                new Pressure(choices.topology(), Hint.of(plan, choices).price(), life, leastWeight(count), 0);
        return new FewSessions(choices, start, pressure, run).longest(enough);
    }

    /**
     * A schedule of a workload that is no vertex of the LP, and would change far too often. It tries to last so many
     * seconds, in more sessions the less that allows it to lose.
     */
    public static Schedule of(Choices choices, Workload workload, double[] price, double wanted, PlanningRun run) {
        double life = workload.lifetime();
        int most = Math.min(MOST_SESSIONS, choices.topology().sensorCount() + 1);
        double count = Math.max(2 * COARSE, wanted < life ? 1 / (1 - wanted / life) : 0);
        while (true) {
            int ticks = (int) Math.min(most, count);
            List<Session> start = Moments.of(choices, Schedule.inTicks(workload, choices, ticks), ticks);
            Pressure pressure = new Pressure(choices.topology(), price, life, leastWeight(ticks), wanted);
            Schedule found = new FewSessions(choices, start, pressure, run).longest(wanted);
            if (found.lifetime() >= wanted || ticks == most || run.outOfTime()) {
                return found;
            }
            count *= 2;
        }
    }

    private static double leastWeight(int sessions) {
        return COARSE / Math.pow(Math.max(COARSE, Math.min(sessions, MOST_SESSIONS)), 2);
    }

    /** Searches until it lasts so many seconds, or has done its work. Once half its time is gone, it hurries. */
    private Schedule longest(double enough) {
        SessionSearch search = new SessionSearch(choices, pressure, random);
        double first = Math.max(COARSE, length.length);
        int pass = (int) Math.max(COARSE, COARSE_ROUNDS * COARSE / first);
        double visits = (double) pass * length.length * (topology.sensorCount() + topology.targetCount());
        long rounds = pass * Math.max(1, Math.min(MOST_PASSES, Math.round(VISITS / visits)));
        double hurry = Math.min(Double.MAX_VALUE, Math.max(0, run.secondsLeft() / 2));
        Shortlist shortlist = null;
        for (int round = 0;
                round < rounds && best.lifetime < enough && (round < FEWEST_ROUNDS || !run.outOfTime());
                round++) {
            double along = run.secondsLeft() > hurry ? round % pass / (pass - 1.0) : 0.75;
            pressure.reset(power(), first * StrictMath.pow(STEEPEST / first, along));
            if (round % RELISTING == 0) {
                shortlist = Shortlist.of(choices, sessions, pressure.price(), random);
            }
            for (int at = 0; at < length.length; at++) {
                run.checkCancelled();
                sessions.set(
                        at, search.improve(sessions.get(at), length[at], shortlist, NEAR * (1 + round * round / 2)));
            }
            if (!pressure.isFocused()) {
                tradeTime();
            }
            Mix latest = mix();
            best = latest.lifetime > best.lifetime ? latest : best;
        }
        Timeline timeline = new Timeline(topology);
        for (int at = 0; at < length.length; at++) {
            timeline.add(best.sessions.get(at), best.length[at]);
        }
        return timeline.schedule();
    }

    /** Each session trades time with another, as far as that pays. None shrinks by more than half at once. */
    private void tradeTime() {
        double[] more = new double[topology.sensorCount()];
        for (int one = 0; one < length.length && length.length > 1; one++) {
            int other = (one + random.nextInt(1, length.length)) % length.length;
            double[] gained = sessions.get(one).watts();
            double[] lost = sessions.get(other).watts();
            Arrays.setAll(more, i -> gained[i] - lost[i]);
            double time = pressure.moveAlong(more, -length[one] / 2, length[other] / 2);
            length[one] += time;
            length[other] -= time;
        }
    }

    private Mix mix() {
        return new Mix(List.copyOf(sessions), length.clone(), topology.drain().lifetime(power()));
    }

    private double[] power() {
        double[] power = new double[topology.sensorCount()];
        for (int at = 0; at < length.length; at++) {
            double[] watts = sessions.get(at).watts();
            for (int i = 0; i < power.length; i++) {
                power[i] += length[at] * watts[i];
            }
        }
        return power;
    }
}
