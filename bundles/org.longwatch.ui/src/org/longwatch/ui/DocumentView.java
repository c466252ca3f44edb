package org.longwatch.ui;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.IContributedContentsView;
import org.eclipse.ui.part.ViewPart;
import org.longwatch.model.Finding;
import org.longwatch.model.Node;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.ui.core.NetworkDocument;
import org.longwatch.ui.core.NetworkDocument.Change;

/** A view of the document in the active editor. Without one it shows a hint in place of its contents. */
public abstract class DocumentView extends ViewPart {

    private final StackLayout pages = new StackLayout();
    private final NetworkDocument.Listener listener =
            change -> changed(document().orElseThrow(), change);
    private final IPartListener2 follower = new Follower();
    private Optional<NetworkDocument> document = Optional.empty();
    private Composite contents;
    private Label hint;

    /** Creates the widgets, once, in a parent that has a {@link FillLayout}. */
    protected abstract void createContents(Composite parent);

    /** Shows another document from nothing. The contents are on top again when this is called. */
    protected abstract void show(NetworkDocument shown);

    /** Follows a change of the document that is shown. */
    protected abstract void changed(NetworkDocument shown, Change change);

    /** Lets go of the last document, when no network editor is active any more. */
    protected void clear() {}

    /** The document that is shown. */
    protected final Optional<NetworkDocument> document() {
        return document;
    }

    /** Puts a sentence in place of the contents. */
    protected final void showHint(String text) {
        hint.setText(text.replace("&", "&&"));
        hint.requestLayout();
        raise(hint.getParent());
    }

    /** Makes a change as one step of the history, selects what it is about, and plans again. */
    protected final void apply(org.longwatch.analysis.Change change) {
        document.ifPresent(shown -> {
            Set<String> known = Parts.byId(Parts.radios(shown.network())).keySet();
            shown.execute(new Edit("Apply Change", change::applyTo));
            List<String> added = Parts.radios(shown.network()).stream()
                    .map(Node::getId)
                    .filter(id -> !known.contains(id))
                    .toList();
            shown.startPlanning();
            Finding what = change.describe();
            shown.select(added.isEmpty() ? what.sensors() : added, what.targets());
            // Undo belongs to the editor.
            getSite().getPage().activate(getSite().getPage().getActiveEditor());
        });
    }

    /** Adds a button to the view's toolbar that puts rows of cells on the clipboard. */
    protected final void offerCopyAsText(Supplier<Stream<List<String>>> rows) {
        Action copy = new Action("Copy as Text") {
            @Override
            public void run() {
                TableText.copy(getSite().getShell().getDisplay(), rows.get());
            }
        };
        ResourceLocator.imageDescriptorFromBundle(DocumentView.class, "icons/copy.svg")
                .ifPresent(copy::setImageDescriptor);
        getViewSite().getActionBars().getToolBarManager().add(copy);
    }

    /** Takes the hint away. */
    protected final void showContents() {
        raise(contents);
    }

    @Override
    public final void createPartControl(Composite parent) {
        Composite book = new Composite(parent, SWT.NONE);
        book.setLayout(pages);
        Composite centre = new Composite(book, SWT.NONE);
        centre.setLayout(new GridLayout());
        hint = new Label(centre, SWT.WRAP | SWT.CENTER);
        hint.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, true));
        contents = new Composite(book, SWT.NONE);
        contents.setLayout(new FillLayout());
        createContents(contents);
        getSite().getPage().addPartListener(follower);
        switchTo(Documents.active(getSite().getPage()));
    }

    @Override
    public void setFocus() {
        pages.topControl.setFocus();
    }

    /** Keeps the Properties view on the editor while this view is active. */
    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == IContributedContentsView.class) {
            return type.cast(
                    (IContributedContentsView) () -> getSite().getPage().getActiveEditor());
        }
        return super.getAdapter(type);
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(follower);
        document.ifPresent(old -> old.removeListener(listener));
        super.dispose();
    }

    private void raise(Control page) {
        if (pages.topControl != page) {
            pages.topControl = page;
            page.getParent().layout();
        }
    }

    private void follow() {
        Optional<NetworkDocument> active = Documents.active(getSite().getPage());
        if (!active.equals(document) && !contents.isDisposed()) {
            switchTo(active);
        }
    }

    private void switchTo(Optional<NetworkDocument> next) {
        document.ifPresent(old -> old.removeListener(listener));
        document = next;
        IActionBars bars = getViewSite().getActionBars();
        bars.clearGlobalActionHandlers();
        bars.updateActionBars();
        if (next.isPresent()) {
            next.get().addListener(listener);
            getSite()
                    .getPage()
                    .getActiveEditor()
                    .getAdapter(HistoryActions.class)
                    .installHistory(bars);
            showContents();
            show(next.get());
        } else {
            clear();
            showHint("No network is open.");
        }
    }

    private final class Follower implements IPartListener2 {

        @Override
        public void partActivated(IWorkbenchPartReference part) {
            follow();
        }

        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            follow();
        }

        @Override
        public void partInputChanged(IWorkbenchPartReference part) {
            follow();
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
            // The page still names a closing editor as the active one.
            getSite().getShell().getDisplay().asyncExec(() -> {
                if (!contents.isDisposed()) {
                    follow();
                }
            });
        }
    }
}
