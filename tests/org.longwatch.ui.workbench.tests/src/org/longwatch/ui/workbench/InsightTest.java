package org.longwatch.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.longwatch.analysis.Analyst;
import org.longwatch.analysis.Parameter;
import org.longwatch.model.Durations;
import org.longwatch.model.EnergyUse;
import org.longwatch.model.Link;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Sensor;
import org.longwatch.testing.Checkout;
import org.longwatch.ui.core.NetworkDocument;
import org.longwatch.ui.core.ShownPlan;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

class InsightTest extends AtTheWorkbench {
    private static final String ADVICE = "What to change, best first";

    private NetworkDocument yard;
    private double lifetime;

    @BeforeEach
    void planTheYard() throws IOException {
        yard = openYard();
        lifetime = plan().getLifetime();
    }

    @Test
    void aFindingSelectsItsSensorsAndPricesAreShown() {
        Control view = explained();
        onUi(() -> {
            StyledText text = all(view, StyledText.class).toList().get(1);
            text.setCaretOffset(text.getText().indexOf("batteries limit the life"));
            Event enter = new Event();
            enter.character = SWT.CR;
            text.notifyListeners(SWT.KeyDown, enter);
        });
        assertEquals(
                yard.plan().orElseThrow().replay().energy().stream()
                        .filter(EnergyUse::limiting)
                        .map(EnergyUse::sensor)
                        .collect(Collectors.toSet()),
                Set.copyOf(selectedIds()));
        assertTrue(yard.showsPrices());
    }

    @Test
    void eachKindOfAdviceKeepsItsPromiseAndCanBeUndone() {
        explained();
        Network before = ui(yard::snapshot);
        ShownPlan first = yard.plan().orElseThrow();
        press("Show All");
        for (String kind : List.of("Fit the cell", "Let target", "Add a base station", "Add a relay")) {
            Label words = find(Label.class, label -> label.getText().startsWith(kind));
            String promise = ui(words::getText);
            Button apply = field(Button.class, promise);
            onUi(() -> {
                yard.select(List.of(), List.of());
                words.notifyListeners(SWT.MouseUp, new Event());
                assertFalse(yard.selection().isEmpty());
                assertTrue(apply.isEnabled());
                apply.notifyListeners(SWT.Selection, new Event());
                assertFalse(apply.isEnabled());
            });
            awaitWords("Stale");
            assertTrue(promise.contains("Lasts " + Durations.human(awaitPlan().getLifetime())), promise);
            undo();
            assertTrue(EcoreUtil.equals(before, yard.network()));
            assertSame(first, yard.plan().orElseThrow());
            assertFalse(ui(yard::stale));
        }
    }

    @Test
    void noPlanIsNotSaidOfANetworkThatHasOneAgain() {
        setX(yard.network().getTargets().get(0), 9000);
        onUi(command("insight.explainNow"));
        awaitWords("No plan exists");
        onUi(() -> {
            undo();
            assertEquals(
                    List.of(),
                    all(window.getShell(), StyledText.class)
                            .map(StyledText::getText)
                            .filter(text -> text.contains("No plan"))
                            .toList());
        });
    }

    @Test
    void explainWaitsForTheEditorsPlanAndMakesNoneBesideIt() {
        setX(sensor("A01"), 21);

        Analyst real = window.getService(Analyst.class);
        List<Object> handed = new CopyOnWriteArrayList<>();
        Analyst spy = (Analyst) Proxy.newProxyInstance(
                Analyst.class.getClassLoader(), new Class<?>[] {Analyst.class}, (self, method, arguments) -> {
                    if ("explain".equals(method.getName())) {
                        handed.add(arguments[1]);
                    }
                    return method.invoke(real, arguments);
                });
        ServiceRegistration<Analyst> registration = FrameworkUtil.getBundle(PlatformUI.class)
                .getBundleContext()
                .registerService(
                        Analyst.class,
                        spy,
                        FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, Integer.MAX_VALUE)));
        List<String> started = new CopyOnWriteArrayList<>();
        IJobChangeListener listener = new JobChangeAdapter() {
            @Override
            public void scheduled(IJobChangeEvent event) {
                String name = event.getJob().getName();
                if (name.startsWith("Planning") || name.startsWith("Explaining")) {
                    started.add(name.split(" ")[0] + (yard.stale() ? " without a plan" : " with the plan"));
                }
            }
        };
        Job.getJobManager().addJobChangeListener(listener);
        try {
            onUi(() -> {
                yard.startPlanning();
                command("insight.explainNow").run();
            });
            awaitWords(ADVICE);
        } finally {
            Job.getJobManager().removeJobChangeListener(listener);
            registration.unregister();
        }
        assertEquals(List.of("Planning without a plan", "Explaining with the plan"), started);
        assertEquals(List.of(yard.plan().orElseThrow().plan()), handed);
    }

    @Test
    void aRequiredLifeIsMetAfterItsRemedy() {
        explained();
        fill("Required life:", "soon");
        press("Check");
        awaitWords("is not a time");

        fill("Required life:", "8 years");
        press("Check");
        awaitWords("It is not met");
        press("Apply");
        assertTrue(awaitPlan().getLifetime() >= Durations.parse("8y") * (1 - 1e-5));
        press("Check");
        awaitWords("It is met");
    }

    @Test
    void replanningOpensTheRestAndLeavesTheFirstNetwork() throws IOException {
        Path levels = write("levels.csv", "id,energy\nA01,1234\n");
        Sensor failing = sensor("B11");
        onUi(() -> yard.select(List.of("B11"), List.of()));
        during(command("insight.replan"), "Replan", () -> {
            fill("Time into the plan:", "9 years");
            press("Replan");
            awaitWords("The plan ends at");
            fill("Time into the plan:", "100 days");
            fill("Measured levels:", levels.toString());
            press("Replan");
            awaitWords("Failed, and taken out: sensor B11");
            press("Open the Rest");
        });
        assertTrue(awaitPlan().getLifetime() < lifetime - Durations.parse("100d"));
        assertEquals(1234, sensor("A01").getEnergy());
        assertFalse(sensor("B11").isEnabled());
        assertTrue(failing.isEnabled());
    }

    @Test
    void replanningOffersToGiveUpTheLostTargets() throws IOException {
        open(Files.copy(Checkout.file("tests/faults/fence.json"), folder.resolve("fence.json")));
        onUi(() -> document().planning().setOptions(document().options().withGap(0.3)));
        plan();
        during(command("insight.replan"), "Replan", () -> {
            fill("Failed sensors:", "cam01, cam02, cam23, cam24");
            assertFalse(enabled("Give Up Lost Targets"));
            press("Replan");
            awaitWords("unless you give up targets f0 and f390");
            press("Give Up Lost Targets");
            awaitWords("no longer watched");
            awaitWords("costs nothing here");
            press("Open the Rest");
        });
        awaitValue("the targets of the rest", 38, () -> network().getTargets().size());
    }

    @Test
    void aSweepDrawsItsChart() {
        during(command("insight.sweep"), "Sweep", () -> {
            String range = Parameter.RADIO_RANGE.label();
            Combo varied = find(Combo.class, combo -> combo.indexOf(range) >= 0);
            onUi(() -> varied.setText(range));
            fill("Values:", "far");
            press("Run");
            awaitWords("must be a number");
            Canvas chart = chart();
            assertEquals(0, ui(() -> pixelsOfTheLine(chart)));

            fill("Values:", "5, 32, 40");
            press("Run");

            awaitWords("2 of 3 runs gave a plan");
            await("the chart", () -> pixelsOfTheLine(chart) > 200);
            assertTrue(enabled("Save Chart..."));
        });
    }

    @Test
    void theSlotframeIsDrawnAndTrustGivesTheStockLife() {
        showView("insight.trust");
        awaitWords("Under stock routing, by fewest tries as in RPL, it lasts 3.03 years");
        showView("insight.slotframe");
        find(
                Canvas.class,
                canvas -> !(canvas instanceof Shell)
                        && canvas.getParent().getParent() instanceof ScrolledComposite
                        && canvas.getSize().y > 400
                        && pixelsOfTheLine(canvas) > 200);
    }

    @Test
    void aFitIsDrawnAndAppliedAsOneStep() {
        Network surveyed = EcoreUtil.copy(ui(yard::snapshot));
        Sensor sender = sensor("A01");
        for (String id : List.of("A02", "A03", "A04", "A05", "A06")) {
            double rssi = 4 - 45 - 25 * Math.log10(sensor(id).getX() - sender.getX());
            surveyed.getLinks().addAll(List.of(link("A01", id, rssi + 3), link(id, "A01", rssi - 3)));
        }
        onUi(() -> yard.replace("Survey", surveyed));
        during(command("insight.calibrate"), "Calibrate", () -> {
            Canvas chart = chart();
            assertTrue(ui(() -> pixelsOfTheLine(chart)) > 20, "the measurements are drawn");
            press("Use This Fit");
        });
        await("the fit", () -> yard.network().getRadio().isSetLossAt1m());
        assertEquals(2.5, yard.network().getRadio().getLossExponent(), 1e-4);
        undo();
        assertEquals(3.8, yard.network().getRadio().getLossExponent());
    }

    private static Link link(String from, String to, double rssi) {
        Link link = LongwatchFactory.eINSTANCE.createLink();
        link.setFrom(from);
        link.setTo(to);
        link.setRssi(rssi);
        return link;
    }

    private Control explained() {
        onUi(command("insight.explainNow"));
        awaitWords(ADVICE);
        Button check = button("Check");
        return ui(() -> check.getParent().getParent());
    }

    private Canvas chart() {
        return find(Canvas.class, canvas -> !(canvas instanceof Shell));
    }

    private static long pixelsOfTheLine(Canvas canvas) {
        Image image = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
        Event paint = new Event();
        paint.gc = new GC(image);
        canvas.notifyListeners(SWT.Paint, paint);
        paint.gc.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        return IntStream.range(0, data.width * data.height)
                .mapToObj(at -> data.palette.getRGB(data.getPixel(at % data.width, at / data.width)))
                .filter(colour -> colour.blue - colour.red > 80)
                .count();
    }
}
