package org.longwatch.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.longwatch.model.Durations;
import org.longwatch.ui.core.NetworkDocument;

class ExportTest extends AtTheWorkbench {

    private static final String TITLE = "Export Results";

    private NetworkDocument yard;

    @BeforeEach
    void openTheYard() throws IOException {
        yard = openYard();
    }

    @Test
    void writesEveryFormatBesideTheNetwork() throws IOException {
        String life = Durations.human(plan().getLifetime());
        Map<String, String> formats = Map.of(
                "Report", "html What to change, best first",
                "Map", "svg a plan that lasts " + life,
                "Network and routes", "geojson \"kind\": \"route\"",
                "Schedule of each sensor, as a table", "csv A01,2027-03-01T00:00:00Z,",
                "Schedule of each sensor, for programs", "json longwatch-schedule/1");

        for (Map.Entry<String, String> format : formats.entrySet()) {
            export(() -> {
                press(format.getKey());
                fill("Plan starts:", "2027-03-01");
                press("Export");
            });

            String[] expected = format.getValue().split(" ", 2);
            assertTrue(
                    Files.readString(folder.resolve("yard-export." + expected[0]))
                            .contains(expected[1]),
                    expected[0]);
        }
    }

    @Test
    void theReportNamesItsAuthorItsDateAndTheRequiredLife() throws IOException {
        plan();
        export(() -> {
            fill("Required life:", "long");
            awaitWords("is not a time");
            assertFalse(enabled("Export"));
            fill("Required life:", "7 years");
            fill("Author:", "Works <east>");
            fill("Date:", "Lady Day");
            press("Export");
        });
        String report = Files.readString(folder.resolve("yard-export.html"));
        for (String part : List.of("Works &lt;east&gt;", "Lady Day", "7 years", "not met")) {
            assertTrue(report.contains(part), part);
        }
    }

    @Test
    void exportsTheNetworkAloneOnceItsPlanIsStale() throws IOException {
        plan();
        setX(yard.network().getSensors().get(0), 21);

        export(() -> {
            press("Report");
            awaitWords("A report needs a plan, and the network has changed");
            assertFalse(enabled("Export"));
            press("Map");
            press("Export");
        });

        assertFalse(Files.readString(folder.resolve("yard-export.svg")).contains("plan that lasts"));
    }

    @Test
    void refusesABadDateAMissingFolderAndTheNetworksOwnFile() {
        plan();
        Map<Path, String> refusals = Map.of(
                folder.resolve("yard.json"), "That is the network's own file.",
                folder.resolve("nowhere/out.html"), "There is no folder",
                Path.of("out.html"), "Give the name of a file, with its folder.");

        during(command("transfer.export"), TITLE, () -> {
            fill("Plan starts:", "next spring");
            awaitWords("'next spring' is not a date");
            fill("Plan starts:", "");
            refusals.forEach((file, why) -> {
                fill("File:", file.toString());
                awaitWords(why);
                assertFalse(enabled("Export"));
            });
        });
    }

    @Test
    void asksBeforeItReplacesAFile() throws IOException {
        Path old = write("yard-export.svg", "old");

        during(command("transfer.export"), TITLE, () -> exportOverTheFile("Cancel"));
        assertEquals("old", Files.readString(old));

        export(() -> exportOverTheFile("Replace"));
        assertTrue(Files.readString(old).contains("<svg"));
    }

    private void exportOverTheFile(String answer) {
        press("Map");
        press("Export");
        awaitDialog("Replace File");
        press(answer);
    }

    private void export(Runnable steps) {
        during(command("transfer.export"), TITLE, steps);
        awaitDialog("Exported");
        press("Close");
        awaitFocus();
    }
}
