package org.longwatch.ui.map.internal.canvas;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.longwatch.model.internal.geometry.Earth;
import org.longwatch.text.Numbers;
import org.longwatch.ui.core.NetworkDocument.Change;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.document.NodeSummary;
import org.longwatch.ui.core.internal.gesture.Grip;
import org.longwatch.ui.core.internal.gesture.Grips;
import org.longwatch.ui.core.internal.gesture.MapController;
import org.longwatch.ui.core.internal.gesture.Pointer;
import org.longwatch.ui.core.internal.gesture.Tool;
import org.longwatch.ui.core.internal.scene.Viewport;
import org.longwatch.ui.map.Palette;
import org.longwatch.ui.map.internal.paint.MapPainter;

/** The map as a widget. It passes events to a controller and painting to a painter, and keeps no state of the map. */
public final class MapCanvas extends Canvas {

    public static final double ZOOM_STEP = 1.4;

    private static final double WHEEL_ZOOM = 1.07;
    private static final int BIG_NUDGE = 10;

    private final MapController controller;
    private final Document document;
    private final Consumer<String> status;
    private Optional<Pointer> pointer = Optional.empty();
    private boolean spaceDown;

    public MapCanvas(Composite parent, MapController controller, Consumer<String> status) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        this.controller = controller;
        this.status = status;
        document = controller.document();
        MapPainter painter = new MapPainter(controller, this);
        addPaintListener(event -> painter.paint(event.gc, Palette.of(this)));
        addListener(SWT.Resize, event -> controller.view().resize(getClientArea().width, getClientArea().height));
        addListener(SWT.MouseDown, this::pressed);
        addListener(SWT.MouseMove, this::moved);
        addListener(SWT.MouseUp, this::released);
        addListener(SWT.MouseDoubleClick, event -> {
            if (event.button == 1) {
                controller.doubleClick(pointerOf(event));
            }
        });
        addListener(SWT.MouseExit, event -> pointer = Optional.empty());
        addListener(SWT.MouseHover, this::hovered);
        addListener(
                SWT.MouseVerticalWheel, event -> controller.zoom(Math.pow(WHEEL_ZOOM, event.count), event.x, event.y));
        addListener(SWT.MenuDetect, this::menuWanted);
        addListener(SWT.KeyDown, this::typed);
        addListener(SWT.KeyUp, event -> spaceDown &= event.keyCode != SWT.SPACE);
        addListener(SWT.FocusOut, event -> spaceDown = false);
        addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB || event.stateMask == SWT.MOD1);
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = "Map"));
        controller.addListener(() -> {
            if (!isDisposed()) {
                redraw();
                describe();
            }
        });
        document.addListener(change -> {
            if (change != Change.PROGRESS && !isDisposed()) {
                redraw();
            }
        });
    }

    /** Where the mouse is, if it is on the map. */
    public Optional<Pointer> pointer() {
        return pointer;
    }

    private void pressed(Event event) {
        setFocus();
        setToolTipText(null);
        if (event.button == 2 || event.button == 1 && spaceDown) {
            controller.startPan(pointerOf(event));
        } else if (event.button == 1) {
            controller.press(pointerOf(event));
        }
    }

    private void moved(Event event) {
        pointer = Optional.of(pointerOf(event));
        controller.move(pointerOf(event));
        describe();
    }

    private void released(Event event) {
        if (event.button <= 2) {
            controller.release(pointerOf(event));
        }
    }

    private void hovered(Event event) {
        setToolTipText(new Grips(document, controller.view())
                .nodeAt(pointerOf(event).spot(controller.view()))
                .filter(node -> !controller.busy())
                .map(node -> LegacyActionTools.escapeMnemonics(NodeSummary.of(document, node)))
                .orElse(null));
    }

    /** The right button ends a wall; otherwise its menu is about what lies under it. */
    private void menuWanted(Event event) {
        event.doit = !controller.busy();
        controller.finish();
        if (event.doit && event.detail == SWT.MENU_MOUSE) {
            var at = toControl(event.x, event.y);
            Optional<Grip> grip =
                    new Grips(document, controller.view()).at(controller.view().spotAt(at.x, at.y));
            if (grip.orElse(null) instanceof Grip.Body body
                    && !document.selection().contains(body.object())) {
                document.select(List.of(body.object()));
            }
        }
    }

    private void typed(Event event) {
        if ((event.stateMask & SWT.MODIFIER_MASK & ~SWT.SHIFT) != 0) {
            return;
        }
        int steps = (event.stateMask & SWT.SHIFT) == 0 ? 1 : BIG_NUDGE;
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> controller.nudge(-steps, 0);
            case SWT.ARROW_RIGHT -> controller.nudge(steps, 0);
            case SWT.ARROW_UP -> controller.nudge(0, steps);
            case SWT.ARROW_DOWN -> controller.nudge(0, -steps);
            case SWT.ESC -> controller.escape();
            case SWT.CR, SWT.KEYPAD_CR -> controller.finish();
            case SWT.SPACE -> spaceDown = true;
            case SWT.BS -> controller.delete();
            default -> shortcut(Character.toLowerCase(event.character));
        }
    }

    private void shortcut(char key) {
        switch (key) {
            case '+', '=' -> controller.zoom(ZOOM_STEP);
            case '-' -> controller.zoom(1 / ZOOM_STEP);
            case 'f' -> controller.fit();
            default ->
                Arrays.stream(Tool.values())
                        .filter(tool -> tool.key() == key && !tool.needsFloorPlan())
                        .forEach(controller::use);
        }
    }

    /** Says in the status line and with the cursor what a click would do. */
    private void describe() {
        Viewport view = controller.view();
        String place = pointer.map(at -> at.tidySpot(view))
                .map(spot -> "      x " + Numbers.exact(spot.x()) + " m, y " + Numbers.exact(spot.y()) + " m"
                        + Earth.of(document.network())
                                .map(earth -> "   " + earth.placeOf(spot))
                                .orElse(""))
                .orElse("");
        status.accept(controller.tool().hint() + place);
        if (!controller.busy()) {
            setCursor(getDisplay().getSystemCursor(cursor()));
        }
    }

    private int cursor() {
        Tool tool = controller.tool();
        if (tool != Tool.SELECT) {
            return tool == Tool.PAN || tool == Tool.MOVE_FLOOR_PLAN ? SWT.CURSOR_SIZEALL : SWT.CURSOR_CROSS;
        }
        return pointer.flatMap(at -> new Grips(document, controller.view()).at(at.spot(controller.view())))
                .map(grip -> grip instanceof Grip.Body ? SWT.CURSOR_HAND : SWT.CURSOR_SIZEALL)
                .orElse(SWT.CURSOR_ARROW);
    }

    private static Pointer pointerOf(Event event) {
        return new Pointer(event.x, event.y, (event.stateMask & SWT.SHIFT) != 0, (event.stateMask & SWT.MOD1) != 0);
    }
}
