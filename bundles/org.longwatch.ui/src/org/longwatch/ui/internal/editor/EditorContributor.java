package org.longwatch.ui.internal.editor;

import java.util.Optional;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.longwatch.ui.internal.actions.EditActions;

/** Points the Edit menu at whichever network editor is active. */
public final class EditorContributor extends EditorActionBarContributor {

    @Override
    public void setActiveEditor(IEditorPart editor) {
        getActionBars().clearGlobalActionHandlers();
        Optional.ofNullable(editor.getAdapter(EditActions.class))
                .ifPresentOrElse(actions -> actions.installAll(getActionBars()), getActionBars()::updateActionBars);
    }
}
