package org.longwatch.ui.insight.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;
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
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longwatch.analysis.Analyst;
import org.longwatch.analysis.Parameter;
import org.longwatch.model.Durations;
import org.longwatch.model.EnergyUse;
import org.longwatch.model.Link;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Sensor;
import org.longwatch.testing.Checkout;
import org.longwatch.ui.Documents;
import org.longwatch.ui.core.NetworkDocument;
import org.longwatch.ui.core.ShownPlan;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

class InsightTest {

    private final IWorkbenchPage page =
            PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    private NetworkDocument yard;
    private double lifetime;

    @TempDir
    Path folder;

    @BeforeEach
    void planTheYard() throws IOException {
        Path file = Files.copy(Checkout.file("examples/container-yard.json"), folder.resolve("yard.json"));
        yard = Documents.open(page, file).orElseThrow();
        yard.startPlanning();
        lifetime = awaitLifetime(yard);
    }

    @AfterEach
    void close() {
        page.closeAllEditors(false);
    }

    @Test
    void aFindingSelectsItsSensorsAndPricesAreShown() {
        StyledText text = explained().all(StyledText.class).toList().get(1);
        text.setCaretOffset(text.getText().indexOf("batteries limit the life"));
        Event enter = new Event();
        enter.character = SWT.CR;

        text.notifyListeners(SWT.KeyDown, enter);

        assertEquals(
                yard.plan().orElseThrow().replay().energy().stream()
                        .filter(EnergyUse::limiting)
                        .map(EnergyUse::sensor)
                        .collect(Collectors.toSet()),
                yard.selection().stream().map(node -> ((Node) node).getId()).collect(Collectors.toSet()));
        assertTrue(yard.showsPrices());
    }

    @Test
    void eachKindOfAdviceKeepsItsPromiseAndCanBeUndone() {
        Panel view = explained();
        Network before = yard.snapshot();
        ShownPlan first = yard.plan().orElseThrow();
        view.all(Button.class)
                .filter(button -> button.getText().startsWith("Show All"))
                .findAny()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        for (String kind : List.of("Fit the cell", "Let target", "Add a base station", "Add a relay")) {
            List<Control> parts = view.all(Control.class).toList();
            Label words = view.all(Label.class)
                    .filter(label -> label.getText().startsWith(kind))
                    .findFirst()
                    .orElseThrow();
            Button apply = (Button) parts.get(parts.indexOf(words) + 1);
            yard.select(List.of(), List.of());
            words.notifyListeners(SWT.MouseUp, new Event());
            assertFalse(yard.selection().isEmpty());
            assertTrue(apply.isEnabled());
            apply.notifyListeners(SWT.Selection, new Event());
            assertFalse(apply.isEnabled());
            view.awaitWords("Stale");
            assertTrue(words.getText().contains("Lasts " + Durations.human(awaitLifetime(yard))), words.getText());
            yard.editingDomain().getCommandStack().undo();
            assertTrue(EcoreUtil.equals(before, yard.network()));
            assertSame(first, yard.plan().orElseThrow());
            assertFalse(yard.stale());
        }
    }

    @Test
    void noPlanIsNotSaidOfANetworkThatHasOneAgain() {
        yard.execute(SetCommand.create(
                yard.editingDomain(), yard.network().getTargets().get(0), Literals.NODE__X, 9000.0));
        execute("explainNow");
        Panel window = new Panel(page.getWorkbenchWindow().getShell());
        window.awaitWords("No plan exists");
        yard.editingDomain().getCommandStack().undo();
        assertEquals(
                List.of(),
                window.all(StyledText.class)
                        .map(StyledText::getText)
                        .filter(text -> text.contains("No plan"))
                        .toList());
    }

    @Test
    void explainWaitsForTheEditorsPlanAndMakesNoneBesideIt() {
        yard.execute(SetCommand.create(yard.editingDomain(), sensor(yard, "A01"), Literals.NODE__X, 21.0));

        Analyst real = page.getWorkbenchWindow().getService(Analyst.class);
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
            yard.startPlanning();
            explained();
        } finally {
            Job.getJobManager().removeJobChangeListener(listener);
            registration.unregister();
        }
        assertEquals(List.of("Planning without a plan", "Explaining with the plan"), started);
        assertEquals(List.of(yard.plan().orElseThrow().plan()), handed);
    }

    @Test
    void aRequiredLifeIsMetAfterItsRemedy() {
        Panel view = explained();
        view.field("Required life").setText("soon");
        view.press("Check");
        view.awaitWords("is not a time");

        view.field("Required life").setText("8 years");
        view.press("Check");
        view.awaitWords("It is not met");
        view.press("Apply");
        assertTrue(awaitLifetime(yard) >= Durations.parse("8y") * (1 - 1e-5));
        view.press("Check");
        view.awaitWords("It is met");
    }

    @Test
    void replanningOpensTheRestAndLeavesTheFirstNetwork() throws IOException {
        Path levels = Files.writeString(folder.resolve("levels.csv"), "id,energy\nA01,1234\n");
        yard.select(List.of("B11"), List.of());
        List<Throwable> failures = new ArrayList<>();
        Display.getCurrent().asyncExec(() -> {
            Panel dialog = Panel.ofShell("Replan");
            try {
                dialog.field("Time into the plan").setText("9 years");
                dialog.press("Replan");
                dialog.awaitWords("The plan ends at");
                dialog.field("Time into the plan").setText("100 days");
                dialog.field("Measured levels").setText(levels.toString());
                dialog.press("Replan");
                dialog.awaitWords("Failed, and taken out: sensor B11");
                dialog.press("Open the Rest");
            } catch (AssertionError | RuntimeException e) {
                failures.add(e);
                dialog.root().getShell().close();
            }
        });

        execute("replan");

        assertEquals(List.of(), failures);
        NetworkDocument rest = Documents.active(page).orElseThrow();
        assertTrue(awaitLifetime(rest) < lifetime - Durations.parse("100d"));
        assertEquals(1234, sensor(rest, "A01").getEnergy());
        assertFalse(sensor(rest, "B11").isEnabled());
        assertTrue(sensor(yard, "B11").isEnabled());
    }

    @Test
    void aSweepDrawsItsChart() {
        execute("sweep");
        Panel dialog = Panel.ofShell("Sweep");
        try {
            String range = Parameter.RADIO_RANGE.label();
            dialog.all(Combo.class)
                    .filter(combo -> combo.indexOf(range) >= 0)
                    .findFirst()
                    .orElseThrow()
                    .setText(range);
            dialog.field("Values").setText("far");
            dialog.press("Run");
            dialog.awaitWords("must be a number");
            Canvas chart = dialog.only(Canvas.class);
            assertEquals(0, pixelsOfTheLine(chart));

            dialog.field("Values").setText("5, 32, 40");
            dialog.press("Run");

            dialog.awaitWords("2 of 3 runs gave a plan");
            Panel.await("the chart", () -> pixelsOfTheLine(chart) > 200);
            assertTrue(dialog.button("Save Chart...").isEnabled());
        } finally {
            dialog.root().getShell().close();
        }
    }

    @Test
    void theSlotframeIsDrawnAndTrustGivesTheStockLife() throws PartInitException {
        Panel window = new Panel(page.getWorkbenchWindow().getShell());
        page.showView("org.longwatch.ui.insight.trust");
        window.awaitWords("Under stock routing, by fewest tries as in RPL, it lasts 3.03 years");
        page.showView("org.longwatch.ui.insight.slotframe");
        Panel.await(
                "the cells",
                () -> window.all(ScrolledComposite.class)
                        .filter(Control::isVisible)
                        .flatMap(scroller -> new Panel(scroller).all(Canvas.class))
                        .anyMatch(canvas -> canvas.getSize().y > 400 && pixelsOfTheLine(canvas) > 200));
    }

    @Test
    void aFitIsDrawnAndAppliedAsOneStep() {
        Network surveyed = yard.snapshot();
        Sensor sender = sensor(yard, "A01");
        for (String id : List.of("A02", "A03", "A04", "A05", "A06")) {
            double rssi = 4 - 45 - 25 * Math.log10(sensor(yard, id).getX() - sender.getX());
            surveyed.getLinks().addAll(List.of(link("A01", id, rssi + 3), link(id, "A01", rssi - 3)));
        }
        yard.replace("Survey", surveyed);
        List<Long> drawn = new ArrayList<>();
        Display display = Display.getCurrent();
        Listener accept = event -> {
            if (event.widget instanceof Shell shell && "Calibrate".equals(shell.getText())) {
                display.asyncExec(() -> {
                    Panel dialog = new Panel(shell);
                    drawn.add(pixelsOfTheLine(dialog.only(Canvas.class)));
                    dialog.press("Use This Fit");
                });
            }
        };
        display.addFilter(SWT.Show, accept);
        try {
            execute("calibrate");
            Panel.await("the fit", () -> yard.network().getRadio().isSetLossAt1m());
        } finally {
            display.removeFilter(SWT.Show, accept);
        }
        assertTrue(drawn.get(0) > 20, "pixels of measurements: " + drawn);
        assertEquals(2.5, yard.network().getRadio().getLossExponent(), 1e-4);
        yard.editingDomain().getCommandStack().undo();
        assertEquals(3.8, yard.network().getRadio().getLossExponent());
    }

    private static Link link(String from, String to, double rssi) {
        Link link = LongwatchFactory.eINSTANCE.createLink();
        link.setFrom(from);
        link.setTo(to);
        link.setRssi(rssi);
        return link;
    }

    private Panel explained() {
        execute("explainNow");
        Panel window = new Panel(page.getWorkbenchWindow().getShell());
        window.awaitWords("What to change, best first");
        return new Panel(window.button("Check").getParent().getParent());
    }

    private void execute(String command) {
        try {
            page.getWorkbenchWindow()
                    .getService(IHandlerService.class)
                    .executeCommand("org.longwatch.ui.insight." + command, null);
        } catch (CommandException e) {
            throw new AssertionError(e);
        }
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

    private static double awaitLifetime(NetworkDocument document) {
        Panel.await("a plan", () -> document.plan().isPresent() && !document.stale());
        return document.plan().orElseThrow().plan().getLifetime();
    }

    private static Sensor sensor(NetworkDocument document, String id) {
        return document.network().getSensors().stream()
                .filter(sensor -> id.equals(sensor.getId()))
                .findAny()
                .orElseThrow();
    }
}
