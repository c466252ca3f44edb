package org.longwatch.planner.internal.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Progress;
import org.longwatch.planner.RefusedException;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.planner.internal.sessions.FewSessions;
import org.longwatch.planner.internal.verify.Verification;
import org.longwatch.testing.RandomNetworks;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.Paths;

class ScheduleTest {

    @Test
    void aWorkloadSpreadOverEverythingIsThinnedToTheBoundOnSessions() {
        Network network = RandomNetworks.network(1, 60);
        Topology topology = Topology.of(network, RefusedException::new);
        Choices choices = Choices.powered(topology);
        Workload spread = new Workload(topology, new double[choices.pair().length], new double[choices.link().length]);
        Random random = new Random(6);
        for (int step = 0; step < 97; step++) {
            Paths tree = Paths.of(
                    topology,
                    choices.link(),
                    random.doubles(topology.sensorCount()).map(p -> p * p * p).toArray());
            Workload one = Workload.steady(tree, tree.cheapestWatches(choices));
            Arrays.setAll(spread.share(), pair -> spread.share()[pair] + one.share()[pair] / 97);
            Arrays.setAll(spread.flow(), link -> spread.flow()[link] + one.flow()[link] / 97);
        }
        assertTrue(sessions(network, Schedule.of(spread, choices)) > 61);
        PlanningRun run = new PlanningRun(PlanOptions.DEFAULT, Progress.SILENT);
        Schedule rounded =
                FewSessions.of(choices, spread, new double[topology.sensorCount()], 0.999 * spread.lifetime(), run);
        assertTrue(sessions(network, rounded) <= 61);
        assertTrue(rounded.lifetime() >= 0.999 * spread.lifetime());
        assertTrue(sessions(network, Schedule.inTicks(spread, choices, 9)) <= 9);
    }

    private static int sessions(Network network, Schedule schedule) {
        Plan plan = PlanWriter.of(schedule.topology(), schedule, PlanOptions.DEFAULT);
        return Verification.of(network, schedule.topology(), plan)
                .replay()
                .orElseThrow()
                .sessions();
    }

    @Test
    void cyclesInAWorkloadAreCancelled() {
        Network network = RandomNetworks.network(1, 60);
        Topology topology = Topology.of(network, RefusedException::new);
        Choices choices = Choices.powered(topology);
        double[] price = new double[topology.sensorCount()];
        Arrays.fill(price, 1);
        Paths tree = Paths.of(topology, choices.link(), price);
        Workload workload = Workload.steady(tree, tree.cheapestWatches(choices));
        Links links = topology.links();
        double direct = workload.lifetime();
        for (int link = 0; link < links.count(); link++) {
            int back = links.find(links.to()[link], links.from()[link]);
            if (back >= 0 && choices.link()[link] && choices.link()[back]) {
                workload.flow()[link] += 1000;
            }
        }
        Plan plan = PlanWriter.of(topology, Schedule.of(workload, choices), PlanOptions.DEFAULT);
        assertEquals(List.of(), Verification.of(network, topology, plan).violations());
        // Which cycles go first is free, so the routes may differ; but none of the circling data is left to pay for.
        assertTrue(plan.getLifetime() > workload.lifetime() && workload.lifetime() < direct);
    }
}
