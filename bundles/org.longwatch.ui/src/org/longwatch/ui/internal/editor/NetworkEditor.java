package org.longwatch.ui.internal.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.longwatch.model.Network;
import org.longwatch.ui.Documents;
import org.longwatch.ui.HistoryActions;
import org.longwatch.ui.core.NetworkDocument;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.document.UiThread;
import org.longwatch.ui.internal.actions.EditActions;
import org.longwatch.ui.internal.views.OutlinePage;
import org.longwatch.ui.internal.views.PropertiesPage;
import org.longwatch.ui.internal.widgets.WorkbenchServices;
import org.longwatch.ui.map.DisplayThread;

/** The editor part. It shows a map of its network, or an explanation while its file cannot be read. */
public final class NetworkEditor extends EditorPart {

    private Composite container;
    private Storage storage;
    private Optional<EditorPage> page = Optional.empty();
    private final SelectionBridge selection = new SelectionBridge();
    private Optional<RecoveryKeeper> keeper = Optional.empty();
    private Optional<LastPlan> lastPlan = Optional.empty();
    private boolean markedDirty;

    /** The active editor of a page, if it is one of these and shows a map. */
    public static Optional<EditorPage> activeIn(IWorkbenchPage workbenchPage) {
        return workbenchPage != null && workbenchPage.getActiveEditor() instanceof NetworkEditor editor
                ? editor.page
                : Optional.empty();
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        showInput(input);
        site.setSelectionProvider(selection);
    }

    @Override
    public void createPartControl(Composite parent) {
        container = new Composite(parent, SWT.NONE);
        container.setLayout(new FillLayout());
        getSite().getService(IContextService.class).activateContext("org.longwatch.ui.map");
        storage = new Storage(this);
        BusyIndicator.showWhile(parent.getDisplay(), storage::load);
        // An IDE has no start of ours at which to ask.
        IWorkbenchWindow window = getSite().getWorkbenchWindow();
        parent.getDisplay().asyncExec(() -> Recovery.offer(window));
    }

    Optional<EditorPage> page() {
        return page;
    }

    Optional<RecoveryKeeper> keeper() {
        return keeper;
    }

    LastPlan lastPlan() {
        return lastPlan.orElseThrow();
    }

    void showInput(IEditorInput input) {
        setPartName(input.getName());
        if (!input.equals(getEditorInput())) {
            setInputWithNotify(input);
        }
        firePropertyChange(PROP_TITLE);
    }

    Document showNetwork(Network network) {

        WorkbenchServices services = new WorkbenchServices(getSite().getWorkbenchWindow());
        UiThread thread = new DisplayThread(container.getDisplay());
        Document document = new Document(
                network,
                services::planner,
                services::analyst,
                () -> services.files().readPresets(),
                thread);
        page = Optional.of(new EditorPage(container, getEditorSite(), document));
        selection.follow(document);
        keeper = Optional.of(new RecoveryKeeper(this, page.get(), thread));
        lastPlan = Optional.of(new LastPlan(document, services, thread));
        document.addListener(change -> {
            if (change == NetworkDocument.Change.NETWORK) {
                updateDirtyMark();
            } else if (change == NetworkDocument.Change.PLAN && !isDirty()) {
                lastPlan().keep();
            }
        });

        return document;
    }

    void showFailure(List<String> problems) {
        Arrays.stream(container.getChildren()).forEach(Control::dispose);
        FailurePage.create(container, getEditorInput().getName(), problems, storage::retry);
        container.layout();
    }

    /** As a new editor, because the Properties and Outline views remember that this one has no pages for them. */
    void reopen() {
        IWorkbenchPage workbenchPage = getSite().getPage();
        boolean active = workbenchPage.getActivePart() == this;
        workbenchPage.closeEditor(this, false);
        try {
            workbenchPage.openEditor(getEditorInput(), Documents.EDITOR_ID, active);
        } catch (PartInitException e) {
            ILog.of(NetworkEditor.class).log(e.getStatus());
        }
    }

    void updateDirtyMark() {
        keeper.ifPresent(RecoveryKeeper::changed);
        if (markedDirty != isDirty()) {
            markedDirty = isDirty();
            firePropertyChange(PROP_DIRTY);
        }
    }

    @Override
    public boolean isDirty() {
        return page.isPresent() && storage.hasUnsavedWork();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return page.isPresent();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        if (page.isPresent() && !storage.save() && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public void doSaveAs() {
        storage.saveAs();
    }

    @Override
    public void setFocus() {
        page.map(EditorPage::map).map(Control.class::cast).orElse(container).setFocus();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (page.isPresent() && type == NetworkDocument.class) {
            return type.cast(page.get().document());
        }
        if (page.isPresent() && (type == EditActions.class || type == HistoryActions.class)) {
            return type.cast(page.get().editActions());
        }
        if (page.isPresent() && type == IPropertySheetPage.class) {
            return type.cast(
                    new PropertiesPage(page.get().document(), page.get().editActions()));
        }
        if (page.isPresent() && type == IContentOutlinePage.class) {
            return type.cast(new OutlinePage(page.get().document(), page.get().editActions()));
        }
        return super.getAdapter(type);
    }

    @Override
    public void dispose() {
        if (storage != null) {
            storage.close();
        }
        keeper.ifPresent(RecoveryKeeper::close);
        page.ifPresent(shown -> shown.document().close());
        super.dispose();
    }
}
