package org.longwatch.io.export.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longwatch.io.Export;
import org.longwatch.model.Explanation;
import org.longwatch.model.Finding;
import org.longwatch.model.Replay;
import org.longwatch.testing.Checkout;
import org.openqa.selenium.Keys;

/** The report in a real browser that can reach no network. */
class BrowserTest {

    private static final String SENSORS = "#player .sensors circle";
    private static final String STYLE = "e.getAttribute('class')";

    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeAll
    static void start() {
        browser = new Browser(folder.resolve("profile"));
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void thePageLoadedNothingAndRaisedNoError() {
        assertEquals(List.of(), browser.complaints());
        assertEquals(0L, browser.evaluate("performance.getEntriesByType('resource').length"));
    }

    @Test
    void theControlsMoveTheMapThroughThePlan() throws IOException {
        open(Samples.shed().withStart(Export.parseStart("2027-03-01T08:00+01:00")));
        assertEquals(List.of("relay", "watch", "sleep", "sleep", "disabled"), browser.each(SENSORS, STYLE));

        browser.click(SENSORS + ":nth-child(2)");
        assertEquals(
                "ann watches door, tank and sends 2 bit/s to hub. It has 100% of its battery left.",
                browser.text("#detail"));

        browser.click("#later");
        browser.click("#later");
        assertEquals(
                "After 12 hours (1 March 2027 at 20:00 UTC+01:00) · session 3 of 4 · 2 watching, 1 relaying, 1 asleep",
                browser.text("#moment"));

        browser.type("#time", Keys.END);
        assertEquals(List.of("relay", "sleep", "watch", "sleep", "disabled"), browser.each(SENSORS, STYLE));
        assertEquals("ann sleeps. It has 48% of its battery left.", browser.text("#detail"));

        browser.click("#colour option:last-child");
        assertEquals(List.of("charge4", "charge2", "charge0", "charge4", "disabled"), browser.each(SENSORS, STYLE));

        browser.click("#play");
        await("a later moment").until(() -> !browser.text("#moment").startsWith("At the start"));
        browser.click("#play");
        assertFalse(browser.text("#moment").matches("(At the start|After 2 days).*"), "plays again from the start");
    }

    @Test
    void theScriptAgreesWithTheReplay() throws IOException {
        Export export = Samples.planned(Samples.example("container-yard"));
        Replay replay = export.replay().orElseThrow();
        open(export);

        for (int stop : new int[] {137, 500, 871}) {
            double time = export.plan().orElseThrow().getLifetime() * (stop / 1000.0);
            browser.evaluate("(e => { e.value = " + stop + "; e.oninput(); })(document.getElementById('time'))");
            Svg map = Svg.of(export.withMoment(time));
            assertEquals(map.all("//g[@class='sensors']/circle/@class"), browser.each(SENSORS, STYLE));
            assertEquals(
                    map.all("//path[@class='watches']/@d"),
                    browser.each("#player path.watches", "e.getAttribute('d')"));
            List<String> details = browser.each(
                    SENSORS,
                    "(e.dispatchEvent(new MouseEvent('click', {bubbles: true})),"
                            + " document.getElementById('detail').textContent)");
            for (int i = 0; i < details.size(); i++) {
                double packetsAnHour = replay.sendingRate(i, time) * 3600 / (8 * 32);
                assertEquals(
                        packetsAnHour,
                        figure(details.get(i), "sends ([\\d,]+) packets an hour", 0),
                        packetsAnHour / 100);
                double left = 100
                        * (1
                                - replay.energyUsed(i, time)
                                        / replay.energy().get(i).energy());
                assertEquals(left, figure(details.get(i), "(\\d+)% of", 100), 0.75, details.get(i));
            }
        }
    }

    @Test
    void idsStayText() throws IOException {
        for (String id : SafetyTest.IDS) {
            Finding finding = new Finding(id, List.of(id), List.of());
            open(Samples.shedNamed(id)
                    .withExplanation(new Explanation(List.of(new Explanation.Section(id, List.of(finding))))));
            browser.click(SENSORS + ":nth-child(2)");

            for (String place :
                    List.of("h1", "#limits h3", "#limits li", ".gantt tbody th", ".energy tr:nth-child(2) th")) {
                assertEquals(id, browser.text(place), place);
            }
            assertTrue(browser.text("#detail").startsWith(id + " watches " + id), id);
            assertEquals(
                    List.of("SCRIPT", "SCRIPT"), browser.each("script, img, [onclick], [onerror]", "e.tagName"), id);
        }
    }

    @Test
    void aSmallNetworkIsShownAndPrintedWhole() throws IOException {
        open(Samples.planned(Samples.files().readNetwork(Checkout.shared("cases/intel-lab.json"))));

        assertEquals("5.08 years", browser.text("#lifetime"));
        assertEquals("Proven optimal", browser.text("#standing"));
        assertEquals(54, visible(".energy tbody tr"));
        assertFitsAndPrintsOnAtMost(10);
    }

    @Test
    void tenThousandSensorsFoldIntoAFewPages() throws IOException {
        open(Orchard.export(100));

        assertEquals(10_000, browser.each(SENSORS, "0").size());
        assertEquals(10_000, browser.each(".energy tbody tr", "0").size());
        assertEquals(30, visible(".energy tbody tr"));
        assertFitsAndPrintsOnAtMost(10);

        String whole =
                browser.each("#player .site", "e.getAttribute('viewBox')").get(0);
        browser.type("#find", "42/17");
        browser.type("#time", Keys.ARROW_RIGHT);
        assertEquals(
                "42/17 watches tree 42/17 and sends 83 bit/s to 42/16. It has 100% of its battery left.",
                browser.text("#detail"));
        assertNotEquals(
                whole,
                browser.each("#player .site", "e.getAttribute('viewBox')").get(0));
    }

    private static void open(Export export) throws IOException {
        Path page = Files.createTempFile(folder, "report", ".html");
        Samples.exporter("html").save(export, page);
        browser.open(page);
    }

    private static long visible(String selector) {
        return browser.each(selector, "e.checkVisibility()").stream()
                .filter("true"::equals)
                .count();
    }

    private static void assertFitsAndPrintsOnAtMost(int most) {
        assertEquals(0L, browser.evaluate("(e => e.scrollWidth - e.clientWidth)(document.documentElement)"));
        long pages = Pattern.compile("/Type /Page\\b")
                .matcher(new String(browser.pdf(), ISO_8859_1))
                .results()
                .count();
        assertTrue(pages >= 3 && pages <= most, pages + " pages");
    }

    private static double figure(String text, String pattern, double otherwise) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1).replace(",", "")))
                .findFirst()
                .orElse(otherwise);
    }

    @Test
    void aSteeredSectorTurnsWithThePlan() throws IOException {
        open(Samples.planned(Samples.example("fence-line")));
        String aims = "#player .aims path";
        String turn = "e.getAttribute('display') === 'none' ? '' : e.getAttribute('transform')";

        List<String> atFirst = browser.each(aims, turn);
        browser.type("#time", Keys.END);

        assertTrue(
                atFirst.contains("") && atFirst.stream().anyMatch(turned -> turned.matches("rotate\\([1-9].*")),
                atFirst::toString);
        assertFalse(atFirst.equals(browser.each(aims, turn)));
    }
}
