package org.longwatch.ui.internal.views;

import java.util.Optional;
import org.longwatch.ui.DocumentView;
import org.longwatch.ui.core.NetworkDocument;
import org.longwatch.ui.core.NetworkDocument.Change;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.internal.actions.EditActions;

/** A view of this bundle, which may use all of a document. */
abstract class NetworkView extends DocumentView {

    /** Shows a document from nothing. */
    abstract void load(Document shown);

    abstract void follow(Document shown, Change change);

    /** Whether Delete, Copy and the like act on the selection from here. */
    boolean editsSelection() {
        return false;
    }

    final Optional<Document> current() {
        return document().map(Document.class::cast);
    }

    @Override
    protected final void show(NetworkDocument shown) {
        if (editsSelection()) {
            getSite()
                    .getPage()
                    .getActiveEditor()
                    .getAdapter(EditActions.class)
                    .installAll(getViewSite().getActionBars());
        }
        load((Document) shown);
    }

    @Override
    protected final void changed(NetworkDocument shown, Change change) {
        follow((Document) shown, change);
    }
}
