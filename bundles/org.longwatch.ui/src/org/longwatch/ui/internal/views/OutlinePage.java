package org.longwatch.ui.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.ui.core.NetworkDocument;
import org.longwatch.ui.core.NetworkDocument.Change;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.internal.actions.EditActions;
import org.longwatch.ui.internal.widgets.Icons;

/** What is drawn of a network, as a tree. Long lists come in batches, so that only what is opened is built. */
public final class OutlinePage extends ContentOutlinePage {

    private static final int BATCH = 200;
    private static final int MOST_REVEALED = 40;
    private static final int WHOLE = -1;
    private static final int ALWAYS_SHOWN = 4;
    private static final List<Group> GROUPS = List.of(
            new Group("Base stations", Literals.NETWORK__BASE_STATIONS, WHOLE),
            new Group("Targets", Literals.NETWORK__TARGETS, WHOLE),
            new Group("Sensors", Literals.NETWORK__SENSORS, WHOLE),
            new Group("Walls", Literals.NETWORK__WALLS, WHOLE),
            new Group("Rooms and zones", Literals.NETWORK__ZONES, WHOLE),
            new Group("Places", Literals.DESIGN__PLACES, WHOLE));

    private record Group(String title, EReference list, int batch) {}

    private final Document document;
    private final EditActions actions;
    private final NetworkDocument.Listener listener = this::follow;
    private List<Object> listed = List.of();
    private boolean syncing;

    public OutlinePage(Document document, EditActions actions) {
        this.document = document;
        this.actions = actions;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer viewer = getTreeViewer();
        Function<String, Image> icons = Icons.of(viewer.getControl());
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new Contents());
        viewer.setLabelProvider(LabelProvider.createTextImageProvider(
                this::label,
                element -> icons.apply(Icons.nameOf(
                        element instanceof Group group
                                ? group.list().getEReferenceType()
                                : ((EObject) element).eClass()))));
        listed = contents();
        viewer.setInput(document);
        viewer.setExpandedElements(GROUPS.stream()
                .limit(2)
                .filter(group -> members(group).size() <= MOST_REVEALED)
                .toArray());
        actions.installAll(getSite().getActionBars());
        document.addListener(listener);
        follow(Change.SELECTION);
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        super.selectionChanged(event);
        if (!syncing) {
            syncing = true;
            document.reveal(Arrays.stream(event.getStructuredSelection().toArray())
                    .flatMap(element ->
                            element instanceof Group group ? members(group).stream() : Stream.of((EObject) element))
                    .toList());
            syncing = false;
        }
    }

    @Override
    public void dispose() {
        document.removeListener(listener);
        super.dispose();
    }

    private void follow(Change change) {
        if (syncing || getControl().isDisposed()) {
            return;
        }
        syncing = true;
        if (change == Change.NETWORK && !document.history().isTrying() && !listed.equals(contents())) {
            listed = contents();
            getTreeViewer().refresh();
        } else if (change == Change.SELECTION) {
            List<EObject> selection = document.selection();
            getTreeViewer()
                    .setSelection(
                            new StructuredSelection(selection.size() <= MOST_REVEALED ? selection : List.of()), true);
        }
        syncing = false;
    }

    /** All that the tree shows, to tell whether it must be built again. */
    private List<Object> contents() {
        List<Object> contents = new ArrayList<>();
        for (EObject object : Parts.drawn(document.network())) {
            contents.add(object);
            contents.add(idOf(object));
        }
        return contents;
    }

    private List<? extends EObject> members(Group group) {
        List<?> all = all(group);
        int from = Math.min(all.size(), Math.max(0, group.batch()) * BATCH);
        int to = group.batch() == WHOLE ? all.size() : Math.min(all.size(), from + BATCH);
        return all.subList(from, to).stream().map(EObject.class::cast).toList();
    }

    /** A sensor stands for its own readings. */
    private List<?> all(Group group) {
        return group.list() == Literals.NETWORK__TARGETS
                ? document.scene().drawnTargets()
                : group.list() == Literals.DESIGN__PLACES
                        ? Parts.places(document.network())
                        : (List<?>) document.network().eGet(group.list());
    }

    private String label(Object element) {
        if (!(element instanceof Group group)) {
            return idOf((EObject) element);
        }
        List<? extends EObject> members = members(group);
        return group.batch() == WHOLE || members.isEmpty()
                ? String.format(Locale.ROOT, "%s (%,d)", group.title(), members.size())
                : idOf(members.get(0)) + " … " + idOf(members.get(members.size() - 1));
    }

    private static String idOf(EObject object) {
        return Objects.toString(Parts.idOf(object), "(unnamed)");
    }

    private final class Contents implements ITreeContentProvider {

        @Override
        public Object[] getElements(Object input) {
            return GROUPS.stream()
                    .filter(group ->
                            GROUPS.indexOf(group) < ALWAYS_SHOWN || !all(group).isEmpty())
                    .toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            if (!(parent instanceof Group group)) {
                return new Object[0];
            }
            List<? extends EObject> members = members(group);
            return members.size() <= BATCH
                    ? members.toArray()
                    : IntStream.rangeClosed(0, (members.size() - 1) / BATCH)
                            .mapToObj(batch -> new Group(group.title(), group.list(), batch))
                            .toArray();
        }

        @Override
        public Object getParent(Object element) {
            if (element instanceof Group group) {
                return group.batch() == WHOLE ? null : new Group(group.title(), group.list(), WHOLE);
            }
            for (Group group : GROUPS) {
                if (((EObject) element).eContainmentFeature() == group.list()) {
                    List<?> all = all(group);
                    return all.size() <= BATCH
                            ? group
                            : new Group(group.title(), group.list(), Math.max(0, all.indexOf(element)) / BATCH);
                }
            }
            return null;
        }

        @Override
        public boolean hasChildren(Object element) {
            return element instanceof Group group && !members(group).isEmpty();
        }
    }
}
