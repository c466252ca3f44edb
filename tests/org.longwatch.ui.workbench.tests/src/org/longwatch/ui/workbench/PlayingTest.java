package org.longwatch.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.longwatch.lp.LinearProgram;
import org.longwatch.lp.LpSolver;
import org.longwatch.lp.Solution;
import org.longwatch.lp.SolveOptions;
import org.longwatch.lp.Status;
import org.longwatch.model.Durations;
import org.longwatch.model.Plan;
import org.longwatch.model.Proof;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.ui.core.internal.document.Headline;
import org.longwatch.ui.core.internal.document.Playback;
import org.longwatch.ui.map.internal.charts.EnergyChart;
import org.longwatch.ui.map.internal.charts.GanttChart;
import org.longwatch.ui.map.internal.charts.RowChart;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

class PlayingTest extends AtTheWorkbench {

    /** Works until it is told to stop. */
    private static final class EndlessSolver implements LpSolver {

        private volatile boolean working;

        @Override
        public String id() {
            return "endless";
        }

        @Override
        public String description() {
            return "For a test";
        }

        @Override
        public int rank() {
            return Integer.MIN_VALUE;
        }

        @Override
        public Solution solve(LinearProgram program, SolveOptions options) {
            working = true;
            Patience.comes(options.cancelled());
            working = false;
            return Solution.ended(Status.CANCELLED, "");
        }
    }

    @Test
    void aSolverThatArrivesCanBeChosenAndStoppedWithTheBestPlanSoFar() throws IOException {
        openExample();
        Combo solvers = field(Combo.class, "Solver");
        EndlessSolver endless = new EndlessSolver();
        ServiceRegistration<LpSolver> registration = FrameworkUtil.getBundle(PlatformUI.class)
                .getBundleContext()
                .registerService(LpSolver.class, endless, null);
        try {
            await("listed", () -> solvers.indexOf("endless") >= 0);
            hands().click(centre(solvers));
            await("the list", solvers::getListVisible);
            hands().press("End");
            hands().press("Return");
            awaitValue(
                    "chosen", Optional.of("endless"), () -> document().options().solver());
            clickButton("Plan");
            await("solving", () -> endless.working);
            assertTrue(ui(() -> Headline.of(document()).detail()).startsWith("Solving the LP"));
            hands().click(at(7, 8));
            awaitValue("the window still answers", List.of("A1"), this::selectedIds);
            assertTrue(ui(() -> Headline.of(document()).detail()).contains("best so far"));
            clickButton("Stop");
            await("stopped", () -> !endless.working);
            assertTrue(Proof.of(awaitPlan()).gap().isPresent());
        } finally {
            registration.unregister();
        }
        awaitValue("marked", "endless (gone)", solvers::getText);
    }

    @Test
    void optionsReachThePlan() throws IOException {
        openExample();
        enter("Horizon", "soon\n");
        awaitWords("is not a time");
        enter("Horizon", "1y\n");
        enter("Reserve", "10\n");
        enter("Rounds", "3");
        hands().press("F9");
        Plan plan = awaitPlan();
        assertEquals(Durations.parse("1y"), plan.getLifetime(), 1);
        assertEquals(0.1, plan.getReserve());
        assertEquals(3, plan.getRounds());
    }

    @Test
    void sessionsCanBeLimitedAndTheirLivesAreShown() throws IOException {
        openExample();
        enter("Sessions", "2");
        hands().press("F9");
        assertEquals(2, awaitPlan().getMostSessions());
        assertEquals(2, ui(() -> document().plan().orElseThrow().replay().sessions()));
        await("the lives", () -> document().appraisal().sessionLives().size() > 2);
        assertTrue(ui(() -> Headline.of(document()).detail()).startsWith("Keeping to 2 sessions gives up"));
    }

    @Test
    void anEditMakesThePlanStaleOrPlansAgain() throws IOException {
        openExample();
        double before = plan().getLifetime();
        hands().drag(at(7, 8), at(-15, 8));
        await("stale", document()::stale);
        hands().press("Control_L+z");
        await("fresh", () -> !document().stale());
        clickButton("Plan as I edit");
        Playback playback = document().planning().playback().orElseThrow();
        Spot limiting = playback.scene().spot(Playback.neediestFirst(playback.energy())[0]);
        hands().click(at(limiting.x(), limiting.y()));
        awaitWords("Sensor " + playback.scene().id(Playback.neediestFirst(playback.energy())[0]));
        enter("Battery", "100\n");
        await(
                "a new plan",
                () -> !document().stale()
                        && document().planning().earlierLifetime().isPresent());
        assertEquals(before, document().planning().earlierLifetime().orElseThrow());
        assertTrue(ui(() -> Headline.of(document()).badges().get(1).text()).matches("[+−].*%\\)"));
    }

    @Test
    void chartsSelectOnTheMap() throws IOException {
        openExample();
        plan();
        Playback playback = document().planning().playback().orElseThrow();
        showView("views.schedule");
        GanttChart gantt = find(GanttChart.class, any -> true);
        hands().click(middleOfRow(gantt, -1));
        await("scrubbed", () -> Math.abs(document().time() / playback.lifetime() - 0.5) < 0.01);
        hands().click(middleOfRow(gantt, 0));
        String watcher = playback.shown().plan().getWatches().stream()
                .filter(watch -> "lathe-1".equals(watch.getTarget()))
                .filter(watch ->
                        watch.getStart() <= document().time() && document().time() < watch.getEnd())
                .findAny()
                .orElseThrow()
                .getSensor();
        awaitValue("the bar", List.of(watcher, "lathe-1"), this::selectedIds);
        clickTool("By Sensor"::equals);
        hands().click(ui(() -> gantt.toDisplay(20, gantt.plotOf(1).y + 5)));
        awaitValue("the row", List.of("A2"), this::selectedIds);

        onUi(() -> document().select(List.of()));
        showView("views.energy");
        hands().click(middleOfRow(find(EnergyChart.class, any -> true), 0));
        await("one sensor", () -> document().selection().size() == 1);
        int first = ui(() -> document().scene().numberOf(document().selection().get(0)));
        assertEquals(playback.highestPrice(), playback.energy().get(first).price());
    }

    private Point middleOfRow(RowChart chart, int row) {
        return centre(chart, () -> chart.plotOf(row));
    }
}
