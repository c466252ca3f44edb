package org.longwatch.ui.internal.actions;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbenchWindow;
import org.longwatch.analysis.Monitor;
import org.longwatch.io.FileException;
import org.longwatch.io.ModelFiles;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.planner.RefusedException;
import org.longwatch.planner.Verdict;
import org.longwatch.planner.Verifier;
import org.longwatch.site.internal.pdf.PdfDrawing;
import org.longwatch.site.internal.pdf.PdfPages;
import org.longwatch.text.Words;
import org.longwatch.ui.Documents;
import org.longwatch.ui.DropHandler;
import org.longwatch.ui.core.LatestJob;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.document.Layer;
import org.longwatch.ui.core.internal.document.UiThread;
import org.longwatch.ui.core.internal.edit.MapEdits;
import org.longwatch.ui.core.internal.gesture.MapController;
import org.longwatch.ui.core.internal.gesture.Tool;
import org.longwatch.ui.core.internal.scene.Picture;
import org.longwatch.ui.internal.inputs.NetworkDescriber;
import org.longwatch.ui.internal.widgets.WorkbenchServices;
import org.longwatch.ui.map.DisplayThread;
import org.longwatch.ui.map.internal.tiles.TilesPage;

/** The files other than its own that an editor deals with: plans, pictures, and whatever is dropped on the map. */
public final class SideFiles {

    private static final int MOST_VIOLATIONS = 6;

    private final IWorkbenchWindow window;
    private final MapController controller;
    private final Document document;
    private final WorkbenchServices services;
    private final LatestJob reading;

    public SideFiles(IWorkbenchWindow window, MapController controller) {
        this.window = window;
        this.controller = controller;
        document = controller.document();
        services = new WorkbenchServices(window);
        reading = new LatestJob(new DisplayThread(window.getShell().getDisplay())::later, Monitor.SILENT);
    }

    public void choosePlan() {
        Choosers.open(window.getShell(), "Open Plan", Choosers.PLANS, folder()).ifPresent(this::openPlan);
    }

    void chooseFloorPlan() {
        Choosers.open(window.getShell(), "Choose a Floor Plan", Choosers.PICTURES, folder())
                .ifPresent(this::layFloorPlan);
    }

    public void savePlan() {
        Choosers.save(
                        window.getShell(),
                        "Save Plan",
                        Choosers.PLANS,
                        folder(),
                        Choosers.stemOf(document) + "-plan.json")
                .ifPresent(this::savePlan);
    }

    public void savePlan(Path file) {
        try {
            if (document.file().isPresent()
                    && Files.exists(file)
                    && Files.isSameFile(file, document.file().get())) {
                throw new FileException(file.toString(), "it holds the network. Choose another name for the plan");
            }
            services.files().write(document.plan().orElseThrow().plan(), file);
        } catch (IOException e) {
            refuse("Plan Not Saved", FileException.of(file.toString(), e).getMessage());
        }
    }

    /** Shows a saved plan, once it has been verified against the network as it is now. */
    public void openPlan(Path file) {
        Network network = document.snapshot();
        ModelFiles files = services.files();
        Verifier verifier = services.verifier();
        UiThread thread = new DisplayThread(window.getShell().getDisplay());
        ICoreRunnable work = monitor -> {
            try {
                Plan plan = files.readPlan(file);
                Verdict verdict = verifier.verify(network, plan);
                thread.later(() -> show(file, network, plan, verdict));
            } catch (FileException | RefusedException e) {
                thread.later(() -> refuse("Plan Not Opened", e.getMessage()));
            }
        };
        Job.create("Verifying " + file.getFileName(), work).schedule();
    }

    void chooseTiles() {
        TilesPage.open(window.getShell());
        document.show(Layer.TILES, true);
        controller.announce("");
    }

    public void layFloorPlan(Path file) {
        inBackground(file, () -> {
            if (Files.size(file) > Picture.MOST_BYTES) {
                throw new IllegalArgumentException("it is larger than " + (Picture.MOST_BYTES >> 20) + " MB");
            }
            byte[] bytes = Files.readAllBytes(file);
            if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".pdf")) {
                byte[] upright = Picture.upright(bytes);
                return () -> lay(upright, Optional.empty());
            }
            int pages = PdfPages.count(bytes);
            return () -> choosePage(pages)
                    .ifPresent(page -> inBackground(file, () -> {
                        PdfPages.Scan scan = PdfPages.picture(bytes, page);
                        Optional<PdfDrawing> lines = linesOf(bytes, page);
                        return () -> lay(
                                scan.png(),
                                lines.map(drawing -> MapEdits.traceFloorPlan(
                                        drawing,
                                        scan.toPixels(),
                                        new PdfWallsDialog(window.getShell(), drawing).ask(),
                                        document.presets())));
                    }));
        });
    }

    /** A page whose lines are too many, or cannot be read, is still a picture. */
    private static Optional<PdfDrawing> linesOf(byte[] pdf, int page) {
        try {
            return Optional.of(PdfPages.drawing(pdf, page))
                    .filter(drawing -> !drawing.layers().isEmpty());
        } catch (IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    private void lay(byte[] picture, Optional<Edit> walls) {
        Area area = controller.view().visible();
        document.execute(MapEdits.layFloorPlan(picture, area.grown(-area.height() / 12))
                .then(network -> walls.ifPresent(edit -> edit.applyTo(network))));
        document.show(Layer.FLOOR_PLAN, true);
        controller.use(Tool.SCALE_FLOOR_PLAN);
    }

    private OptionalInt choosePage(int pages) {
        if (pages == 1) {
            return OptionalInt.of(1);
        }
        InputDialog dialog = new InputDialog(
                window.getShell(),
                "Choose a Page",
                "Which of the " + pages + " pages shows the floor?",
                "1",
                text -> text.matches("[1-9]\\d{0,8}") && Integer.parseInt(text) <= pages
                        ? null
                        : "Give a number from 1 to " + pages + ".");
        return dialog.open() == InputDialog.OK
                ? OptionalInt.of(Integer.parseInt(dialog.getValue()))
                : OptionalInt.empty();
    }

    /** Work on a floor plan, which gives what to do next on the UI thread. */
    private interface Step {
        Runnable run() throws IOException;
    }

    private void inBackground(Path file, Step step) {
        String title = "Floor Plan Not Added";
        controller.announce("Reading " + file.getFileName() + "…");
        Consumer<Runnable> done = next -> {
            controller.announce("");
            next.run();
        };
        reading.<Runnable>start(
                "Reading " + file.getFileName(),
                LatestJob.Showing.LISTED,
                monitor -> {
                    try {
                        return step.run();
                    } catch (IOException e) {
                        return () -> refuse(
                                title, FileException.of(file.toString(), e).getMessage());
                    } catch (IllegalArgumentException e) {
                        return () -> refuse(title, file + ": " + e.getMessage());
                    }
                },
                done,
                reason -> done.accept(() -> refuse(title, file + ": " + reason.message())));
    }

    public void acceptDropsOn(Control map) {
        DropTarget target = new DropTarget(map, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        map.addDisposeListener(event -> reading.cancel());
        Listener alwaysCopy = event -> event.detail = DND.DROP_COPY;
        target.addListener(DND.DragEnter, alwaysCopy);
        target.addListener(DND.DragOperationChanged, alwaysCopy);
        target.addListener(DND.Drop, event -> {
            if (event.data instanceof String[] names) {
                map.getDisplay()
                        .asyncExec(
                                () -> dropped(Arrays.stream(names).map(Path::of).toList()));
            }
        });
    }

    public void dropped(List<Path> files) {
        List<Path> others = new ArrayList<>();
        for (Path file : files) {
            switch (kindOf(file)) {
                case "network" -> Documents.open(window.getActivePage(), file);
                case "plan" -> openPlan(file);
                case "picture" -> layFloorPlan(file);
                default -> others.add(file);
            }
        }
        if (!others.isEmpty()) {
            Optional.ofNullable(window.getService(DropHandler.class))
                    .ifPresentOrElse(
                            handler -> handler.dropped(window, document, others),
                            () -> refuse("Cannot Open", others.get(0) + " is not a network, a plan or a picture."));
        }
    }

    private static String kindOf(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.matches("(?s).*\\.(pdf|png|jpe?g)")) {
            return "picture";
        }
        if (!name.endsWith(".json")) {
            return name.endsWith(".longwatch") ? "network" : "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return NetworkDescriber.kindOf(in).orElse("");
        } catch (IOException e) {
            // The editor then explains why it cannot be read.
            return "network";
        }
    }

    private void show(Path file, Network verified, Plan plan, Verdict verdict) {
        if (verified != document.snapshot()) {
            openPlan(file);
        } else if (verdict.valid()) {
            document.showPlan(verdict.trusted(plan), verdict.replay().orElseThrow());
        } else {
            String reasons = verdict.violations().stream()
                    .limit(MOST_VIOLATIONS)
                    .map(violation -> Words.sentence(violation.text()))
                    .collect(Collectors.joining("\n"));
            refuse("Plan Not Opened", file.getFileName() + " is not a valid plan for this network.\n\n" + reasons);
        }
    }

    private Optional<Path> folder() {
        return document.file().map(Path::getParent);
    }

    private void refuse(String title, String message) {
        MessageDialog.openError(window.getShell(), title, LegacyActionTools.escapeMnemonics(message));
    }
}
