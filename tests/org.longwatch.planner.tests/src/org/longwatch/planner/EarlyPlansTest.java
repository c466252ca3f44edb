package org.longwatch.planner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longwatch.planner.Fixtures.planned;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.longwatch.analysis.Shape;
import org.longwatch.model.Network;
import org.longwatch.model.Proof;
import org.longwatch.planner.Outcome.Planned;
import org.longwatch.testing.Checkout;
import org.longwatch.testing.ReferenceCase;

/** Plans that end before the proof. Each is ended by what it has reached or by the work done, never by a clock. */
class EarlyPlansTest {

    @ParameterizedTest
    @EnumSource(Shape.class)
    void everyShapeKeepsAGapAndTheBoundOnItsSessions(Shape shape) {
        Planned planned = planned(Fixtures.generated(shape, 700, 9), PlanOptions.DEFAULT.withGap(0.03));
        assertTrue(Proof.of(planned.plan()).gap().orElseThrow() <= 0.03, planned::message);
        assertTrue(planned.replay().sessions() <= 701);
    }

    @Test
    void aStopKeepsNearlyTheBestThatWasShown() {
        Stopping listener = new Stopping(Double.POSITIVE_INFINITY, 0.9);
        Planned planned = listener.plan(Fixtures.generated(Shape.METERING, 1000, 9));
        assertTrue(planned.plan().getLifetime() > 0.97 * listener.best, planned::message);
        assertEquals(0.055, Proof.of(planned.plan()).gap().orElseThrow(), 0.0549);
    }

    /** Balancing holds a sensor to its k only by a surcharge, and here that would be worth breaking. */
    @Test
    void noLifeIsShownThatPassesTheOptimum() {
        ReferenceCase crowded = ReferenceCase.named("crowded-80");
        List<Double> shown = new ArrayList<>();
        Fixtures.PLANNER.plan(crowded.network(), PlanOptions.DEFAULT, (phase, best, bound) -> shown.add(best));
        assertEquals(crowded.lifetime(), Collections.max(shown), 1e-6 * crowded.lifetime());
    }

    /** Greedy covers under multiplicative prices reach 2,573 s. */
    @Test
    void aDenseSurveyOfCamerasBeatsGreedyCovers() throws IOException {
        Planned planned = new Stopping(2574, Double.POSITIVE_INFINITY).plan(fault("dense-cameras.json"));
        assertTrue(planned.plan().getLifetime() > 2573, planned::message);
    }

    @Test
    void camerasEndAsSoonAsTheirGapIsMet() throws IOException {
        Planned planned = planned(fault("steered-60.json"), PlanOptions.DEFAULT.withGap(0.2));
        assertEquals(0.19, Proof.of(planned.plan()).gap().orElseThrow(), 0.01);
    }

    private static Network fault(String name) throws IOException {
        return Fixtures.FILES.readNetwork(Checkout.file("tests/faults/" + name));
    }

    /** Has had enough at so many seconds, or at a share of the bound, and allows only so many reports before that. */
    private static final class Stopping implements Progress {

        private static final int MOST_REPORTS = 400;

        private final double seconds;
        private final double share;
        private volatile double best;
        private volatile boolean stopped;
        private int reports;

        Stopping(double seconds, double share) {
            this.seconds = seconds;
            this.share = share;
        }

        Planned plan(Network network) {
            Outcome outcome = Fixtures.PLANNER.plan(network, PlanOptions.DEFAULT, this);
            return assertInstanceOf(Planned.class, outcome, outcome::message);
        }

        @Override
        public void update(Phase phase, double bestLifetime, double upperBound) {
            best = bestLifetime;
            stopped |= bestLifetime >= Math.min(seconds, share * upperBound) || ++reports > MOST_REPORTS;
        }

        @Override
        public boolean stopped() {
            return stopped;
        }
    }
}
