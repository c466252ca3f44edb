package org.longwatch.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.Test;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.ui.Documents;

/** Prints the longest time for which the window does not answer, in CPU time of its thread, with 100,000 sensors. */
class FreezeBenchmark extends AtTheWorkbench {

    private static final int SIDE = 317;

    /** More than the pause between an edit and the jobs that it starts. */
    private static final int QUIET_TURNS = 40;

    @Test
    void opensDeletesAndCloses() throws IOException {
        String sensors = IntStream.range(0, 100_000)
                .mapToObj(
                        i -> "{\"id\": \"s" + i + "\", \"x\": " + 10 * (i % SIDE) + ", \"y\": " + 10 * (i / SIDE) + "}")
                .collect(Collectors.joining(","));
        Path file = Files.writeString(folder.resolve("large.json"), """
        {"format": "longwatch-network/1", "energyModel": {"sense": 1}, "targetDefaults": {"dataRate": 1},
         "sensorDefaults": {"energy": 100, "sensingRange": 12, "radioRange": 15},
         "baseStations": [{"id": "base", "x": 5, "y": 5}], "targets": [{"id": "t", "x": 55, "y": 55}],
         "sensors": [%s]}""".formatted(sensors));
        showView("views.nodes");
        time("open", () -> Documents.open(page, file));
        time("select all", () -> document().select(Parts.drawn(network())));
        time("delete all", () -> document().execute(Edits.delete(document().selection())));
        assertEquals(0, network().getSensors().size());
        time("undo", () -> document().history().undo());
        time(
                "delete one",
                () -> document()
                        .execute(Edits.delete(List.of(network().getSensors().get(7)))));
        assertEquals(99_999, network().getSensors().size());
        time("save", () -> page.saveEditor(page.getActiveEditor(), false));
        time("close", () -> page.closeAllEditors(false));
    }

    /** A stretch runs from one turn of the event loop to the next, until the work in the background is over too. */
    private void time(String name, Runnable step) {
        AtomicLong last = new AtomicLong(ui(FreezeBenchmark::cpu));
        AtomicLong longest = new AtomicLong();
        Runnable turn = () -> {
            long now = cpu();
            longest.accumulateAndGet(now - last.getAndSet(now), Math::max);
        };
        display.asyncExec(step);
        AtomicInteger quiet = new AtomicInteger();
        await(name, () -> {
            turn.run();
            return quiet.updateAndGet(turns -> Job.getJobManager().isIdle() ? turns + 1 : 0) == QUIET_TURNS;
        });
        System.out.println(name + ": " + longest.get() / 1_000_000 + " ms");
    }

    private static long cpu() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}
