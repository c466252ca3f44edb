package org.longwatch.ui.internal.actions;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.geometry.Earth;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.document.Layer;
import org.longwatch.ui.core.internal.gesture.MapController;
import org.longwatch.ui.core.internal.gesture.Tool;
import org.longwatch.ui.internal.widgets.RunnableAction;
import org.longwatch.ui.map.internal.canvas.MapCanvas;

/** The tools, the zoom, the layers and the floor plan, for the editor's toolbar and for the Map menu. */
public final class MapActions {

    private final MapController controller;
    private final Document document;
    private final SideFiles sideFiles;
    private final RoomSearch roomSearch;

    public MapActions(MapController controller, SideFiles sideFiles, Control owner) {
        roomSearch = new RoomSearch(controller, owner);
        this.controller = controller;
        this.sideFiles = sideFiles;
        document = controller.document();
    }

    public ToolBar createToolBar(Composite parent) {
        ToolBarManager manager = new ToolBarManager(SWT.FLAT | SWT.RIGHT | SWT.WRAP);
        for (Tool tool : drawingTools()) {
            RunnableAction action = tool(tool, tool.label());
            action.tip(tool.label() + " (" + Character.toUpperCase(tool.key()) + "). " + tool.hint());
            controller.addListener(() -> action.setChecked(controller.tool() == tool));
            if (tool == Tool.SENSOR || tool == Tool.TARGET || tool == Tool.BASE_STATION) {
                manager.add(action.labelled());
            } else {
                manager.add(action);
            }
            if (tool == Tool.PAN) {
                manager.add(new Separator());
            }
        }
        manager.add(rooms());
        manager.add(new Separator());
        manager.add(dropDown(manager, "Floor Plan", this::fillFloorPlan)
                .icon("floor-plan")
                .labelled());
        manager.add(dropDown(manager, "Layers", this::fillLayers).icon("layers").labelled());
        manager.add(new Separator());
        zoom().forEach(manager::add);
        ToolBar bar = manager.createControl(parent);
        bar.addDisposeListener(event -> manager.dispose());
        return bar;
    }

    public List<IContributionItem> menuItems() {
        MenuManager menu = new MenuManager();
        drawingTools()
                .forEach(tool -> menu.add(tool(tool, tool.label() + " (" + Character.toUpperCase(tool.key()) + ")")));
        menu.add(rooms());
        menu.add(new Separator());
        fillContextMenu(menu);
        return List.of(menu.getItems());
    }

    public void fillContextMenu(IMenuManager menu) {
        zoom().forEach(menu::add);
        menu.add(new Separator());
        MenuManager layers = new MenuManager("&Layers");
        fillLayers(layers);
        menu.add(layers);
        MenuManager floorPlan = new MenuManager("Fl&oor Plan");
        fillFloorPlan(floorPlan);
        menu.add(floorPlan);
    }

    private RunnableAction rooms() {
        return new RunnableAction("Put a Target in Each &Room", roomSearch::start)
                .icon("rooms")
                .tip("Put a target in each room that the walls enclose");
    }

    private static List<Tool> drawingTools() {
        return Arrays.stream(Tool.values())
                .filter(tool -> !tool.needsFloorPlan())
                .toList();
    }

    private RunnableAction tool(Tool tool, String text) {
        RunnableAction action = new RunnableAction(text, IAction.AS_CHECK_BOX, chosen -> controller.use(tool));
        action.setChecked(controller.tool() == tool);
        return tool.needsFloorPlan()
                ? action
                : action.icon(tool.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    private List<RunnableAction> zoom() {
        return List.of(
                new RunnableAction("Zoom &In (+)", () -> controller.zoom(MapCanvas.ZOOM_STEP)).icon("zoom-in"),
                new RunnableAction("Zoom O&ut (-)", () -> controller.zoom(1 / MapCanvas.ZOOM_STEP)).icon("zoom-out"),
                new RunnableAction("&Fit (F)", controller::fit).icon("fit"));
    }

    private void fillLayers(IMenuManager menu) {
        for (Layer layer : Layer.values()) {
            RunnableAction action = new RunnableAction(
                    layer.label(), IAction.AS_CHECK_BOX, self -> document.show(layer, self.isChecked()));
            action.setChecked(document.shows(layer));
            action.setEnabled(
                    switch (layer) {
                        case PLAN, PRICES -> document.plan().isPresent();
                        case FLOOR_PLAN -> document.network().getFloorPlan() != null;
                        case TILES -> Earth.of(document.network()).isPresent();
                        default -> true;
                    });
            menu.add(action);
        }
    }

    private void fillFloorPlan(IMenuManager menu) {
        menu.add(new RunnableAction("&Choose a Picture or PDF…", sideFiles::chooseFloorPlan));
        RunnableAction remove = new RunnableAction(
                "&Remove",
                () -> document.execute(new Edit("Remove Floor Plan", network -> network.setFloorPlan(null))));
        for (RunnableAction action : List.of(
                tool(Tool.SCALE_FLOOR_PLAN, "&" + Tool.SCALE_FLOOR_PLAN.label()),
                new RunnableAction("Scale by &Width…", controller::scaleFloorPlanByWidth),
                tool(Tool.MOVE_FLOOR_PLAN, "&" + Tool.MOVE_FLOOR_PLAN.label()),
                remove)) {
            action.setEnabled(document.network().getFloorPlan() != null);
            menu.add(action);
        }
        menu.add(new Separator());
        menu.add(new RunnableAction("Map &Tiles…", sideFiles::chooseTiles));
    }

    /** A button that opens a menu under itself. */
    private static RunnableAction dropDown(ToolBarManager toolBar, String text, Consumer<IMenuManager> filler) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(filler::accept);
        return new RunnableAction(text + " ▾", IAction.AS_PUSH_BUTTON, self -> {
            ToolBar bar = toolBar.getControl();
            Rectangle button = Arrays.stream(bar.getItems())
                    .filter(item -> item.getData() instanceof ActionContributionItem own && own.getAction() == self)
                    .findFirst()
                    .orElseThrow()
                    .getBounds();
            Menu shown = menu.createContextMenu(bar);
            shown.setLocation(bar.toDisplay(button.x, button.y + button.height));
            shown.setVisible(true);
        });
    }
}
