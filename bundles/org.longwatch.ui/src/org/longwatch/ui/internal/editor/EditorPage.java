package org.longwatch.ui.internal.editor;

import java.util.Optional;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.longwatch.model.internal.changes.Excerpt;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.gesture.MapController;
import org.longwatch.ui.internal.actions.EditActions;
import org.longwatch.ui.internal.actions.MapActions;
import org.longwatch.ui.internal.actions.SideFiles;
import org.longwatch.ui.internal.widgets.Notice;
import org.longwatch.ui.map.Palette;
import org.longwatch.ui.map.internal.canvas.Dialogs;
import org.longwatch.ui.map.internal.canvas.MapCanvas;

/** The widgets of an editor that has a network: from the top, the result, the tools, the map and the timeline. */
public final class EditorPage {

    private final Document document;
    private final MapController controller;
    private final Notice notice;
    private final MapCanvas map;
    private final EditActions editActions;
    private final MapActions mapActions;
    private final SideFiles sideFiles;
    private final FindBar find;

    EditorPage(Composite parent, IEditorSite site, Document document) {
        this.document = document;
        controller = new MapController(document, new Dialogs(site));
        sideFiles = new SideFiles(site.getWorkbenchWindow(), controller);
        mapActions = new MapActions(controller, sideFiles, parent);
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        GridDataFactory strip = GridDataFactory.fillDefaults().grab(true, false);
        notice = new Notice(page);
        strip.applyTo(new ResultBar(page, document).control());
        rule(page);
        ToolBar tools = mapActions.createToolBar(page);
        strip.copy().indent(6, 0).applyTo(tools);
        NarrowToolBar.follow(tools);
        find = new FindBar(page, document, () -> map().setFocus());
        rule(page);
        map = new MapCanvas(
                page,
                controller,
                text -> site.getActionBars().getStatusLineManager().setMessage(text));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(map);
        rule(page);
        strip.applyTo(new TimelineBar(page, document).control());
        editActions = new EditActions(controller, map, () -> {
            // First, because an editor that becomes active gives the focus to its map.
            site.getPage().activate(site.getPart());
            find.open();
        });
        contextMenu(site);
        sideFiles.acceptDropsOn(map);
    }

    public Document document() {
        return document;
    }

    public MapController controller() {
        return controller;
    }

    public MapCanvas map() {
        return map;
    }

    public SideFiles sideFiles() {
        return sideFiles;
    }

    /** Pastes a copy of the selection beside it, and leaves the clipboard alone. */
    void duplicate() {
        document.history().abandon();
        controller.paste(Excerpt.of(document.network(), document.selection()), Optional.empty());
    }

    EditActions editActions() {
        return editActions;
    }

    MapActions mapActions() {
        return mapActions;
    }

    Notice notice() {
        return notice;
    }

    private void contextMenu(IEditorSite site) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> {
            editActions.fill(shown);
            shown.add(new GroupMarker("arrange"));
            shown.add(new Separator());
            mapActions.fillContextMenu(shown);
            shown.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        });
        map.setMenu(menu.createContextMenu(map));
        site.registerContextMenu("org.longwatch.ui.map", menu, site.getSelectionProvider(), false);
    }

    private static void rule(Composite parent) {
        Canvas rule = new Canvas(parent, SWT.NO_FOCUS);
        GridDataFactory.fillDefaults().hint(SWT.DEFAULT, 1).applyTo(rule);
        rule.addPaintListener(event -> {
            event.gc.setBackground(Palette.of(rule).get(Colour.LINE));
            event.gc.fillRectangle(rule.getClientArea());
        });
    }
}
