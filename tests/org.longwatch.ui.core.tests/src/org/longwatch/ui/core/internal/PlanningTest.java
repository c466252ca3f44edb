package org.longwatch.ui.core.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.longwatch.analysis.Monitor;
import org.longwatch.model.EnergyUse;
import org.longwatch.model.Network;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.model.internal.timeline.Lanes;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Progress;
import org.longwatch.ui.core.LatestJob;
import org.longwatch.ui.core.PlanProgress;
import org.longwatch.ui.core.ShownPlan;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.document.DocumentPlanner;
import org.longwatch.ui.core.internal.document.Headline;
import org.longwatch.ui.core.internal.document.NodeSummary;
import org.longwatch.ui.core.internal.document.Playback;
import org.longwatch.ui.core.internal.document.Timeline;
import org.longwatch.ui.core.internal.edit.Property;

class PlanningTest {

    private final Bench bench = new Bench(Bench.SITE);
    private final Document document = bench.document;
    private final DocumentPlanner planning = document.planning();

    @AfterEach
    void stop() {
        document.close();
    }

    private List<String> badges() {
        return Headline.of(document).badges().stream().map(Headline.Badge::text).toList();
    }

    private void catchUp() throws InterruptedException {
        bench.runUntil(() -> document.plan().isPresent()
                && !document.stale()
                && planning.running().isEmpty());
    }

    @Test
    void aPlanIsStaleExactlyWhileTheNetworkDiffers() throws InterruptedException {
        bench.plan();
        assertEquals(
                100 / (0.1 + 0.12 * 25), document.plan().orElseThrow().plan().getLifetime(), 1e-4);
        assertEquals(List.of("Proven optimal", "Ideal radio"), badges());
        bench.set("Name", "Yard", bench.network);
        assertFalse(document.stale());
        bench.set("x", "4", bench.sensor(0));
        assertEquals(List.of("Stale"), badges());
        document.history().undo();
        assertFalse(document.stale());
    }

    @Test
    void remarksLeaveAPlanFreshAndADeviceDoesNot() throws InterruptedException {
        bench.plan();
        Network remarked = EcoreUtil.copy(bench.network);
        remarked.getSensors().get(0).setNote("By the gate");
        remarked.getSensors().get(0).setCell("aa");
        remarked.getWalls().get(0).setMaterial("brick");
        document.replace("Reload", remarked);
        assertFalse(document.stale());
        for (Setting setting : List.of(Setting.NOTE, Setting.CELL, Setting.DEVICE)) {
            document.execute(new Property(setting, Optional.empty()).edit(List.of(bench.sensor(0)), "other"));
            assertEquals(setting == Setting.DEVICE, document.stale(), setting.label());
        }
    }

    @Test
    void undoAndRedoBringBackTheirPlans() throws InterruptedException {
        bench.plan();
        ShownPlan first = document.plan().orElseThrow();
        bench.set("x", "4", bench.sensor(0));
        bench.plan();
        ShownPlan second = document.plan().orElseThrow();
        document.history().undo();
        assertSame(first, document.plan().orElseThrow());
        assertFalse(document.stale());
        document.history().redo();
        assertSame(second, document.plan().orElseThrow());
        bench.set("x", "3", bench.sensor(0));
        document.startPlanning();
        document.history().undo();
        assertEquals(Optional.empty(), planning.running(), "the run was for the network that is undone");
    }

    @Test
    void theReserveIsPartOfTheNetworkAndOfItsHistory() throws InterruptedException {
        bench.plan();
        String before = bench.saved();
        planning.setOptions(document.options().withReserve(0.2).withTimeLimit(600));
        assertEquals(0.2, PlanOptions.of(Bench.read(bench.saved())).reserve());
        assertTrue(badges().contains("Options changed"));
        bench.plan();
        assertTrue(
                Headline.of(document).detail().startsWith("No schedule that leaves 20% in every battery lasts longer"));
        document.history().undo();
        assertEquals(before, bench.saved());
        assertEquals(
                List.of(0.0, 600.0),
                List.of(document.options().reserve(), document.options().timeLimit()));
    }

    @Test
    void anEditDuringPlanningLeavesTheResultStale() throws InterruptedException {
        document.startPlanning();
        bench.set("x", "4", bench.sensor(0));
        bench.runUntil(() -> document.plan().isPresent());
        assertTrue(document.stale());
        assertEquals(
                5, document.plan().orElseThrow().network().getSensors().get(0).getX());
    }

    @Test
    void plansDuringADragAndComparesWithThePlanBeforeIt() throws InterruptedException {
        planning.setAutomatic(true);
        catchUp();
        bench.map.press(bench.at(5, 0));
        for (double x : new double[] {4, 3}) {
            bench.map.move(bench.at(x, 0));
            catchUp();
        }
        bench.map.release(bench.at(3, 0));
        assertFalse(document.stale());
        assertEquals(100 / 3.1, planning.earlierLifetime().orElseThrow(), 1e-4);
        bench.set("x", "5", bench.sensor(0));
        catchUp();
        assertTrue(badges().get(1).matches("−5\\d(\\.\\d)? seconds \\(−6\\d(\\.\\d)?%\\)"), badges().get(1));
    }

    @Test
    void aCancelledRunLeavesTheLastPlan() throws InterruptedException {
        bench.plan();
        ShownPlan first = document.plan().orElseThrow();
        document.startPlanning();
        planning.cancel();
        assertEquals("Planning was cancelled.", Headline.of(document).detail());
        assertSame(first, document.plan().orElseThrow());
    }

    @Test
    void saysWhyThereIsNoPlanUntilTheNetworkChanges() throws InterruptedException {
        bench.set("x", "50", bench.network.getTargets().get(0));
        bench.plan();
        assertEquals("No plan exists", Headline.of(document).title());
        assertTrue(Headline.of(document).detail().contains("t1"));
        document.history().undo();
        bench.set("Battery", "mains", bench.sensor(0));
        assertEquals("Not planned yet", Headline.of(document).title());
        bench.plan();
        assertEquals("Lasts for ever", Headline.of(document).title());
        planning.setOptions(PlanOptions.DEFAULT.withHorizon(3600));
        bench.plan();
        assertEquals("1 hour", Headline.of(document).title());
    }

    @Test
    void progressNamesTheBestLifetimeAndTheGap() {
        assertEquals(
                List.of("best so far 3 days", "at most 4 days", "gap 25%"),
                new PlanProgress(Progress.Phase.WORKLOAD, 3 * 86_400, 4 * 86_400).figures());
        assertEquals(
                List.of("best so far 1 day", "at most 1 day"),
                new PlanProgress(Progress.Phase.WORKLOAD, 86_400, 86_400 + 1e-9).figures());
        assertEquals(List.of(), new PlanProgress(Progress.Phase.TOPOLOGY, 0, Double.POSITIVE_INFINITY).figures());
    }

    @Test
    void validationMarksAndExplainsWhileEditing() throws InterruptedException {
        bench.set("y", "40", bench.sensor(1));
        bench.set("Watchers, h", "2", bench.network.getTargets().get(0));
        bench.runUntil(() -> document.checks().errors() > 0);
        assertEquals(
                List.of(
                        "Target 't1' needs 2 watchers, but too few sensors cover it: only 's1'.",
                        "Sensor 's2' is cut off: its radio reaches no other node."),
                document.checks().remarks().stream()
                        .map(remark -> remark.finding().text())
                        .toList());
        assertEquals(
                List.of(1, 3),
                IntStream.range(0, 4)
                        .filter(document.checks()::isMarked)
                        .boxed()
                        .toList());
        bench.set("Battery", "", bench.network);
        bench.runUntil(() -> document.checks().connectivity().isEmpty());
        assertTrue(document.checks().remarks().get(0).finding().text().contains("energy"));
    }

    @Test
    void playbackFollowsThePlanToItsVeryEnd() throws InterruptedException {
        // Two like sensors take turns, for 100 J / 3.1 W each.
        bench.set("Field of view", "", bench.sensor(1));
        bench.set("x", "4", bench.sensor(1));
        bench.set("y", "3", bench.sensor(1));
        bench.set("Radio range", "5", bench.network);
        bench.set("Receive", "9", bench.network);
        bench.plan();
        Playback playback = planning.playback().orElseThrow();
        Timeline timeline = document.timeline();
        assertEquals(2, timeline.sessions());
        Playback.Moment early = playback.at(50 / 3.1);
        int first = early.watches().get(0).sensor();
        assertEquals(0.5, early.levels()[first], 1e-6);
        assertEquals(1, early.levels()[1 - first], 1e-6);
        assertEquals(1, early.rates()[first]);
        assertEquals(0, early.rates()[1 - first]);
        assertEquals(
                1,
                Lanes.of(playback.watchesOf(3), Playback.Span::start, Playback.Span::end)
                        .size());
        timeline.nextSession();
        assertEquals(100 / 3.1, timeline.time(), 1e-4);
        assertTrue(NodeSummary.of(document, bench.network.getTargets().get(0)).endsWith("Watched by s" + (2 - first)));
        timeline.seek(1e9);
        assertEquals(1, timeline.session());
        assertEquals(1 - first, playback.at(timeline.time()).watches().get(0).sensor());
    }

    @Test
    void limitingBatteriesComeBeforeThoseThatMerelyEndEmpty() {
        assertArrayEquals(
                new int[] {2, 1, 0},
                Playback.neediestFirst(List.of(
                        new EnergyUse("half", 10, 5, 0, 0, 0, 0),
                        new EnergyUse("empty", 10, 10, 0, 0, 0, 0),
                        new EnergyUse("limiting", 10, 10, 0, 0, 0, 2))));
    }

    @Test
    void noBatteryIsBlamedForAPlanThatItsHorizonEnded() throws InterruptedException {
        bench.plan();
        assertTrue(Headline.of(document).detail().contains("limited by 1 battery"));
        planning.setOptions(PlanOptions.DEFAULT.withHorizon(10));
        bench.plan();
        assertFalse(Headline.of(document).detail().contains("limited"));
        assertEquals(List.of(), document.plan().orElseThrow().replay().limiting());
    }

    @Test
    void workThatBreaksDownStillEnds() throws InterruptedException {
        LatestJob job = new LatestJob(bench::later, Monitor.SILENT);
        List<Object> endings = new ArrayList<>();
        job.start(
                "Counting",
                LatestJob.Showing.HIDDEN,
                monitor -> {
                    throw new OutOfMemoryError();
                },
                endings::add,
                endings::add);
        bench.runUntil(() -> !job.busy());
        assertEquals(List.of(new Outcome.Failed("There is not enough memory. Give Java more, with -Xmx.")), endings);
    }
}
