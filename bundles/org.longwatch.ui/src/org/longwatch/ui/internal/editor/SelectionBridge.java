package org.longwatch.ui.internal.editor;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.ui.core.NetworkDocument.Change;
import org.longwatch.ui.core.internal.document.Document;

/** Shows the selection of a document to the rest of the workbench. */
final class SelectionBridge implements ISelectionProvider {

    private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
    private Optional<Document> document = Optional.empty();

    void follow(Document followed) {
        document = Optional.of(followed);
        followed.addListener(change -> {
            if (change == Change.SELECTION) {
                SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
                listeners.forEach(listener -> listener.selectionChanged(event));
            }
        });
    }

    @Override
    public ISelection getSelection() {
        return new StructuredSelection(document.map(Document::selection).orElse(List.of()));
    }

    @Override
    public void setSelection(ISelection selection) {
        if (document.isPresent() && selection instanceof IStructuredSelection structured) {
            Set<Object> wanted = new HashSet<>(Arrays.asList(structured.toArray()));
            document.get()
                    .reveal(Parts.drawn(document.get().network()).stream()
                            .filter(wanted::contains)
                            .toList());
        }
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }
}
