package org.longwatch.analysis.internal.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.longwatch.analysis.Monitor;
import org.longwatch.analysis.internal.common.NoAnswer;
import org.longwatch.analysis.internal.common.Trials;
import org.longwatch.analysis.internal.common.Workers;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.SessionLife;
import org.longwatch.planner.Method;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Planner;

/** Life against the number of sessions. Each point is the plan that a limit on the sessions gives. */
public record SessionLives(Planner planner, Network network, PlanOptions asked, Monitor monitor) {

    private static final List<Integer> TRIED = List.of(SessionLife.LOADABLE, 4, 2, 1);

    /** By rising sessions, with the given plan among them. Other points that gain nothing are left out. */
    public List<SessionLife> around(Outcome.Planned given) {
        Plan plan = given.plan();
        Trials clock = new Trials(planner, network, asked, monitor);
        PlanOptions options = asked.asIn(plan).withMethod(Method.OPTIMAL).withSessions(OptionalInt.empty());
        Outcome any = plan.isSetMostSessions()
                ? Trials.plan(planner, network, options.withTimeLimit(clock.secondsLeft() / 2), monitor)
                : given;
        if (!(any instanceof Outcome.Planned best)) {
            throw new NoAnswer(any);
        }
        List<Integer> limits = TRIED.stream()
                .map(count -> count * plan.getRounds())
                .filter(most -> most < best.replay().sessions() && most != plan.getMostSessions())
                .toList();
        List<Outcome> found = new ArrayList<>(List.of(given, best));
        found.addAll(Workers.map(
                limits,
                most -> planner.inFewSessions(
                        network,
                        best,
                        options.withSessions(OptionalInt.of(most)).withTimeLimit(clock.secondsLeft()),
                        monitor.asProgress(false)),
                Workers.threadsFor(network.getSensors().size()),
                "Planning with fewer sessions",
                monitor));
        double longest = found.stream().mapToDouble(Trials::lifetime).max().orElseThrow();
        List<SessionLife> lives = new ArrayList<>();
        found.stream()
                .map(Outcome.Planned.class::cast)
                .distinct()
                .sorted(Comparator.comparingInt(each -> each.replay().sessions()))
                .forEach(each -> {
                    double life = each.plan().getLifetime();
                    if (each == given || lives.stream().allMatch(fewer -> Trials.longer(life, fewer.lifetime()))) {
                        lives.add(new SessionLife(each.replay().sessions(), life, life / longest));
                    }
                });
        return List.copyOf(lives);
    }
}
