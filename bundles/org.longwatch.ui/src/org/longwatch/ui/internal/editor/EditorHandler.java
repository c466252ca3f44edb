package org.longwatch.ui.internal.editor;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.ISources;
import org.eclipse.ui.handlers.HandlerUtil;
import org.longwatch.ui.core.internal.document.Document;

/** The commands of the Plan menu, and Duplicate. The text after the colon in plugin.xml says which. */
public final class EditorHandler extends AbstractHandler implements IExecutableExtension {

    private enum Verb {
        START(document -> true, page -> page.document().startPlanning()),
        DUPLICATE(document -> !document.selection().isEmpty(), EditorPage::duplicate),
        CANCEL(
                document -> document.planning().running().isPresent(),
                page -> page.document().planning().cancel()),
        OPEN(document -> true, page -> page.sideFiles().choosePlan()),
        SAVE(
                document -> document.plan().isPresent() && !document.stale(),
                page -> page.sideFiles().savePlan());

        private final Predicate<Document> possible;
        private final Consumer<EditorPage> body;

        Verb(Predicate<Document> possible, Consumer<EditorPage> body) {
            this.possible = possible;
            this.body = body;
        }
    }

    private Verb verb;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        verb = Verb.valueOf((String) data);
    }

    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_NAME) instanceof NetworkEditor editor
                && editor.page().map(EditorPage::document).filter(verb.possible).isPresent());
    }

    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof NetworkEditor editor) {
            // A value that is still being typed is set when its field loses the focus.
            editor.setFocus();
            editor.page().ifPresent(verb.body);
        }
        return null;
    }
}
