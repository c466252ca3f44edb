package org.longwatch.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longwatch.analysis.Monitor;
import org.longwatch.design.Proposal;
import org.longwatch.design.Quote;
import org.longwatch.design.Request;
import org.longwatch.lp.LpSolver;
import org.longwatch.model.Network;
import org.longwatch.model.RoutingRule;
import org.longwatch.model.Sensor;
import org.longwatch.model.Survival;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.Planner;
import org.longwatch.testing.Services;

/** What the designer says, and what it refuses. */
class DesignerTest {

    @Test
    void namesTheLongestLifeWithinReachAndItsNeck() throws IOException {
        String why = noDesign(Designs.read("no-design-too-long"), request -> request);
        assertTrue(why.contains("longest life within reach is 750 s"), why);
        assertTrue(why.contains("'a', 'b' and 'c'"), why);
    }

    @Test
    void namesTheTargetThatNoPlaceSees() throws IOException {
        Outcome.NoPlan none = Designs.missing(
                Outcome.NoPlan.class, Designs.ask(Designs.read("no-design-out-of-sight"), request -> request));
        assertEquals(List.of("lonely"), none.causes().get(0).targets());
    }

    @Test
    void namesTheNodeWhoseLossCannotBeSurvived() throws IOException {
        String why = noDesign(Designs.read("survive-the-gap"), request -> request.withSurvival(Survival.ANY));
        assertTrue(why.contains("needs 'base'"), why);
    }

    @Test
    void saysWhatTheCheapestPlanCostsWhenABudgetIsTooSmall() throws IOException {
        String why = noDesign(Designs.read("bridge-a-gap"), request -> request.withBudget(59.99));
        assertTrue(why.endsWith("costs 60."), why);
    }

    @Test
    void aBudgetCanBuyALifeWithoutEnd() throws IOException {
        Proposal proposal =
                Designs.found(Designs.ask(Designs.read("upgrade-the-neck"), request -> request.withBudget(500)));
        assertEquals(Double.POSITIVE_INFINITY, proposal.lifetime());
        assertEquals(180, proposal.cost());
    }

    @Test
    void theWorstLossIsTheShortestLifeWithoutOneSensor() throws IOException {
        Proposal proposal = Designs.found(Designs.ask(Designs.read("office-12-survive-sensor"), request -> request));
        double shortest = proposal.network().getSensors().stream()
                .mapToDouble(sensor -> EveryChoice.lifeOf(EveryChoice.without(proposal.network(), sensor.getId())))
                .min()
                .orElseThrow();
        assertEquals(shortest, proposal.worstLoss().orElseThrow().lifetime(), 3e-6 * shortest);
    }

    @Test
    void saysWhatEachNodeIsForAndWhereItFaces() throws IOException {
        Proposal relays = Designs.found(Designs.ask(Designs.read("bridge-a-gap"), request -> request));
        assertTrue(relays.items().stream().allMatch(item -> item.role().startsWith("relays for ")));
        assertEquals(0, relays.worstLoss().orElseThrow().lifetime());
        Proposal cameras = Designs.found(Designs.ask(Designs.read("aim-the-cameras"), request -> request));
        assertEquals(
                cameras.network().getSensors().stream().map(Sensor::getHeading).toList(),
                cameras.items().stream()
                        .map(item -> item.heading().orElseThrow())
                        .toList());
    }

    @Test
    void warnsOfASectorThatOnlyJustHoldsItsTargets() throws IOException {
        Network network = Designs.read("aim-the-cameras");
        assertFalse(Designs.words(Designs.found(Designs.ask(network, request -> request)))
                .contains("aimed"));
        // From the mast, north and north-east are 26.57 degrees apart.
        network.getTargets().removeIf(target -> !target.getId().startsWith("north"));
        network.getDesign().getPlaces().removeIf(place -> !"mast".equals(place.getId()));
        network.getDesign().getParts().get(0).getSensor().setFieldOfView(26.7);
        Proposal tight = Designs.found(Designs.ask(network, request -> request));
        assertEquals(13.3, tight.items().get(0).heading().orElseThrow());
        assertTrue(Designs.words(tight).contains("'mast' must be aimed to within half a degree"));
    }

    @Test
    void costRisesWithLifeUntilItIsOutOfReach() throws IOException {
        Network network = Designs.read("small-and-large");
        List<Quote> quotes = Designs.found(Designs.DESIGNER.costOfLife(
                network, Request.of(network), List.of(800.0, 100.0, 340.0, 200.0), Monitor.SILENT));
        assertEquals(
                List.of(10.0, 20.0, 38.0, Double.POSITIVE_INFINITY),
                quotes.stream().map(Quote::lowerBound).toList());
        assertEquals(
                List.of(10.0, 20.0, 38.0),
                quotes.stream()
                        .flatMap(quote -> quote.proposal().stream())
                        .map(Proposal::cost)
                        .toList());
    }

    @Test
    void makesPlacesWhereNoneAreGivenAndSaysHow() throws IOException {
        Network network = Designs.read("bridge-a-gap");
        network.getDesign().getPlaces().clear();
        Proposal proposal = Designs.found(Designs.ask(network, request -> request));
        assertEquals(40, proposal.cost());
        assertTrue(Designs.words(proposal).contains("on a grid"), Designs.words(proposal));
        assertEquals(List.of(), network.getDesign().getPlaces());
    }

    @Test
    void placesAlongTheWallsStandClearOfThem() throws IOException {
        Network network = Designs.read("office-12");
        network.getDesign().getPlaces().clear();
        Proposal proposal = Designs.found(Designs.ask(
                network,
                request -> request.withPlacesAlongWalls(8)
                        .withOptions(request.options().withGap(0.5))));
        Designs.sound(proposal, network.getDesign().getLife(), Survival.NOTHING);
        assertTrue(proposal.items().stream().allMatch(item -> item.place().startsWith("wall-")));
    }

    @Test
    void saysThatTheBoundIsWeakerUnderStockRouting() throws IOException {
        Network network = Designs.read("office-40");
        network.setRouting(RoutingRule.FEWEST_TRIES);
        Proposal proposal =
                Designs.found(Designs.DESIGNER.design(network, Request.of(network), Designs.stoppingAt(1500)));
        Designs.sound(proposal, network.getDesign().getLife(), Survival.NOTHING);
        assertTrue(Designs.words(proposal).contains("simpler problem, in which the routes are planned"));
    }

    @Test
    void pricesInCentsAddUpExactly() throws IOException {
        Network network = Designs.read("small-and-large");
        network.getDesign().getParts().get(0).setCost(0.1);
        network.getDesign().getParts().get(1).setCost(0.2);
        Proposal proposal = Designs.found(Designs.ask(network, request -> request));
        assertEquals(List.of(0.3, 0.3), List.of(proposal.cost(), proposal.lowerBound()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1 / 3.0, 1e8})
    void theCurrencyChangesNothing(double rate) throws IOException {
        Network network = Designs.read("office-12");
        network.getDesign().getParts().forEach(part -> part.setCost(rate * part.getCost()));
        network.getDesign().getPlaces().forEach(place -> place.setCost(rate * place.getCost()));
        Proposal proposal = Designs.found(Designs.ask(network, request -> request));
        assertEquals(595, proposal.cost() / rate, 1e-6);
        assertEquals(595, proposal.lowerBound() / rate, 1e-6);
    }

    @Test
    void whatCostsNothingIsNotBoughtForNothing() throws IOException {
        Network network = Designs.read("already-enough");
        network.getDesign().getParts().forEach(part -> part.setCost(0));
        assertEquals(
                List.of(),
                Designs.found(Designs.ask(network, request -> request)).items());
    }

    @Test
    void anySolverWillDo() throws IOException {
        Network network = Designs.read("survive-the-gap");
        for (LpSolver solver : Services.one(Planner.class).solvers()) {
            if (solver.whyUnavailable().isEmpty()) {
                Proposal proposal = Designs.found(Designs.ask(
                        network,
                        request -> request.withOptions(request.options().withSolver(solver.id()))));
                assertEquals(List.of(190.0, 190.0), List.of(proposal.cost(), proposal.lowerBound()), solver.id());
            }
        }
    }

    @Test
    void refusesAPartThatLacksAFigureAndNamesIt() throws IOException {
        Network network = Designs.read("two-take-turns");
        network.getSensorDefaults().unsetEnergy();
        String why = Designs.missing(Outcome.Refused.class, Designs.ask(network, request -> request))
                .message();
        assertTrue(why.contains("\"small\"") && why.contains("has no energy"), why);
    }

    @Test
    void canBeCancelled() throws IOException {
        Network network = Designs.read("yard-200");
        AtomicBoolean started = new AtomicBoolean();
        Designs.missing(Outcome.Cancelled.class, Designs.DESIGNER.design(network, Request.of(network), new Monitor() {
            @Override
            public void update(String task, int done, int total) {
                started.compareAndSet(false, task.contains("cost"));
            }

            @Override
            public boolean cancelled() {
                return started.get();
            }
        }));
    }

    private static String noDesign(Network network, UnaryOperator<Request> change) {
        return Designs.missing(Outcome.NoPlan.class, Designs.ask(network, change))
                .message();
    }
}
