package org.longwatch.cli.internal.main;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a plan with too many sessions to one that can be loaded, and its report. */
class SessionsTest {

    private Desk desk;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        desk = Desk.in(folder, "tests/cases");
    }

    @Test
    void theSummaryOffersFewerSessionsOnlyWhereThereAreMany() {
        assertTrue(desk.run("plan @mixed-150.json").exits(0).out().contains("plan --sessions 12"));
        assertFalse(desk.run("plan @rotation.json").exits(0).out().contains("--sessions"));
    }

    @Test
    void aPlanOfFewSessionsSaysWhatItGivesUpEverywhere() throws IOException {
        String summary = desk.run("plan @mixed-150.json --sessions 4 -o @p.json")
                .exits(0)
                .out();
        assertTrue(summary.contains("keeping to 4 sessions gives up") && !summary.contains("--sessions"), summary);
        assertTrue(desk.run("verify @mixed-150.json @p.json").exits(0).out().contains("keeping to 4 sessions"));

        desk.run("export @mixed-150.json @p.json -o @r.html").exits(0);

        String report = desk.read("r.html");
        assertTrue(report.contains("4 sessions (this plan)") && report.contains("12 sessions"));
        assertFalse(report.contains("stopped early") || report.contains("change the plan before"));
    }

    @Test
    void aLimitThatNoPlanCanKeepIsRefused() {
        assertTrue(desk.run("plan @rotation.json --sessions 0").exits(2).err().contains("at least 1 session"));
        assertEquals(
                "",
                desk.run("plan @rotation.json --sessions 2 --rounds 3").exits(2).out());
    }
}
