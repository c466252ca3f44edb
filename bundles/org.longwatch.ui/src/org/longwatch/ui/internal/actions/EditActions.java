package org.longwatch.ui.internal.actions;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.model.internal.changes.Excerpt;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.ui.HistoryActions;
import org.longwatch.ui.TableText;
import org.longwatch.ui.core.NetworkDocument.Change;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.document.History;
import org.longwatch.ui.core.internal.gesture.MapController;
import org.longwatch.ui.internal.widgets.RunnableAction;
import org.longwatch.ui.map.internal.canvas.MapCanvas;

/** The Edit menu, for an editor and for the views that show its document. */
public final class EditActions implements HistoryActions {

    private final MapController controller;
    private final Document document;
    private final MapCanvas map;
    private final Map<ActionFactory, IAction> actions = new LinkedHashMap<>();

    public EditActions(MapController controller, MapCanvas map, Runnable find) {
        this.controller = controller;
        this.map = map;
        document = controller.document();
        define(ActionFactory.UNDO, "&Undo", document.history()::undo);
        define(ActionFactory.REDO, "&Redo", document.history()::redo);
        define(ActionFactory.CUT, "Cu&t", unlessTyping(Text::cut, () -> {
            copy();
            delete();
        }));
        define(ActionFactory.COPY, "&Copy", unlessTyping(Text::copy, this::copy));
        define(ActionFactory.PASTE, "&Paste", unlessTyping(Text::paste, this::paste));
        define(ActionFactory.DELETE, "&Delete", unlessTyping(text -> text.insert(""), controller::delete));
        define(
                ActionFactory.SELECT_ALL,
                "Select &All",
                unlessTyping(Text::selectAll, () -> document.select(Parts.drawn(document.network()))));
        define(ActionFactory.FIND, "&Find…", find);
        document.addListener(change -> {
            if (change == Change.NETWORK || change == Change.SELECTION) {
                update();
            }
        });
        update();
    }

    @Override
    public void installHistory(IActionBars bars) {
        install(bars, List.of(ActionFactory.UNDO, ActionFactory.REDO, ActionFactory.FIND));
    }

    /** Makes the whole Edit menu work in a part. */
    public void installAll(IActionBars bars) {
        install(bars, actions.keySet());
    }

    public void fill(IMenuManager menu) {
        actions.forEach((kind, action) -> {
            if (kind != ActionFactory.UNDO && kind != ActionFactory.REDO) {
                menu.add(action);
            }
        });
    }

    private void install(IActionBars bars, Collection<ActionFactory> kinds) {
        kinds.forEach(kind -> bars.setGlobalActionHandler(kind.getId(), actions.get(kind)));
        bars.updateActionBars();
    }

    private void define(ActionFactory kind, String text, Runnable body) {
        RunnableAction action = new RunnableAction(text, body);
        action.setActionDefinitionId(kind.getCommandId());
        actions.put(kind, action);
    }

    private Runnable unlessTyping(Consumer<Text> inText, Runnable onMap) {
        return () -> {
            if (map.getDisplay().getFocusControl() instanceof Text text) {
                inText.accept(text);
            } else {
                onMap.run();
            }
        };
    }

    private void update() {
        History history = document.history();
        label(ActionFactory.UNDO, "&Undo", Optional.ofNullable(history.getUndoCommand()));
        label(ActionFactory.REDO, "&Redo", Optional.ofNullable(history.getRedoCommand()));
        Stream.of(ActionFactory.CUT, ActionFactory.COPY, ActionFactory.DELETE)
                .forEach(kind ->
                        actions.get(kind).setEnabled(!document.selection().isEmpty()));
    }

    private void label(ActionFactory kind, String verb, Optional<Command> command) {
        actions.get(kind).setEnabled(command.isPresent());
        actions.get(kind)
                .setText(verb + command.map(next -> " " + next.getLabel()).orElse(""));
    }

    private void delete() {
        document.history().abandon();
        document.execute(Edits.delete(document.selection()));
    }

    private void copy() {
        ExcerptTransfer.put(
                map.getDisplay(),
                Excerpt.of(document.network(), document.selection()),
                TableText.selectedIn(map.getDisplay().getFocusControl()));
    }

    private void paste() {
        document.history().abandon();
        ExcerptTransfer.take(map.getDisplay()).ifPresent(excerpt -> controller.paste(excerpt, map.pointer()));
    }
}
