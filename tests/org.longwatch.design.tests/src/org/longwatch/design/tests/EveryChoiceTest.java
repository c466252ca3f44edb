package org.longwatch.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.longwatch.analysis.Answer;
import org.longwatch.design.Proposal;
import org.longwatch.design.tests.EveryChoice.Choice;
import org.longwatch.design.tests.SmallRequests.Trait;
import org.longwatch.model.Network;
import org.longwatch.model.Survival;
import org.longwatch.planner.Outcome;

/** Small requests of every kind agree with trying every choice. */
class EveryChoiceTest {
    private static final int SEEDS = Integer.getInteger("longwatch.seeds", 6);

    @ParameterizedTest
    @EnumSource(Trait.class)
    void theCostAndTheBudgetsLifeAreTheBest(Trait trait) throws IOException {
        int designs = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            try {
                designs += compare(SmallRequests.of(trait, seed), new Random(seed)) ? 1 : 0;
            } catch (AssertionError e) {
                throw new AssertionError(trait + ", seed " + seed + ": " + e.getMessage(), e);
            }
        }
        assertTrue(designs >= SEEDS / 4, "only " + designs + " requests could be met");
    }

    private static boolean compare(Network network, Random random) {
        EveryChoice reference = new EveryChoice(network);
        Choice some = reference
                .all()
                .get(reference.all().size() / 2 + random.nextInt(reference.all().size() / 2));
        // Some lives are exactly that of a choice, where the tolerances meet.
        double life =
                some.life() > 0 && Double.isFinite(some.life()) ? some.life() * (1 - 0.2 * random.nextInt(3)) : 2e7;
        Survival loss = network.getDesign().getSurvive();
        Optional<Choice> cheapest = reference.cheapest(life);
        Answer<Proposal> answer = Designs.ask(network, request -> request.withLife(life));
        if (cheapest.isEmpty()) {
            assertFalse(Designs.missing(Outcome.NoPlan.class, answer).causes().isEmpty());
        } else {
            Proposal proposal = Designs.sound(Designs.found(answer), life, loss);
            assertEquals(cheapest.get().cost(), proposal.cost(), 1e-9);
            assertEquals(proposal.cost(), proposal.lowerBound());
        }
        double budget = some.cost() * 0.6;
        double longest = reference.longest(budget);
        answer = Designs.ask(network, request -> request.withBudget(budget));
        if (longest == 0) {
            Designs.missing(Outcome.NoPlan.class, answer);
        } else {
            Proposal proposal = Designs.sound(Designs.found(answer), longest * (1 - 1e-5), loss);
            assertTrue(proposal.cost() <= budget);
            assertEquals(reference.cheapest(proposal.lifetime()).orElseThrow().cost(), proposal.lowerBound(), 1e-9);
        }
        return cheapest.isPresent();
    }
}
