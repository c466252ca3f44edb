package org.longwatch.ui.internal.views;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.longwatch.io.FileException;
import org.longwatch.model.Coverage;
import org.longwatch.model.Effective;
import org.longwatch.model.Link;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Presets;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.text.Words;
import org.longwatch.ui.core.NetworkDocument;
import org.longwatch.ui.core.NetworkDocument.Change;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.edit.PropertyGroup;
import org.longwatch.ui.internal.actions.EditActions;
import org.longwatch.ui.internal.widgets.Icons;
import org.longwatch.ui.internal.widgets.WorkbenchServices;
import org.longwatch.ui.internal.wizard.HardwareWizard;

/** The Properties view for a network editor: the selection, several at once; or with none, the network itself. */
public final class PropertiesPage extends Page implements IPropertySheetPage {

    private final Document document;
    private final EditActions actions;
    private final NetworkDocument.Listener listener = this::follow;
    private final Runnable refresh = this::refresh;
    private final List<PropertyRow> rows = new ArrayList<>();
    private List<Object> shape = List.of();
    private Presets presets = LongwatchFactory.eINSTANCE.createPresets();
    private String presetsFault = "";
    private Form form;
    private Label title;

    public PropertiesPage(Document document, EditActions actions) {
        this.document = document;
        this.actions = actions;
    }

    @Override
    public void createControl(Composite parent) {
        form = new Form(parent);
        try {
            presets = new WorkbenchServices(getSite()).files().readPresets();
        } catch (FileException e) {
            presetsFault = e.getMessage();
        }
        actions.installHistory(getSite().getActionBars());
        document.addListener(listener);
        refresh();
    }

    @Override
    public Control getControl() {
        return form.control();
    }

    @Override
    public void setFocus() {
        form.body().forceFocus();
    }

    /** The document says what is selected, whichever part has the focus. */
    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {}

    @Override
    public void dispose() {
        document.removeListener(listener);
        rows.forEach(PropertyRow::forget);
        super.dispose();
    }

    private void follow(Change change) {
        if (change == Change.SELECTION) {
            List.copyOf(rows).forEach(PropertyRow::commit);
        }
        // Later, because the field whose event made the change may be one that has to go.
        if ((change == Change.SELECTION || change == Change.NETWORK)
                && !getControl().isDisposed()) {
            getControl().getDisplay().timerExec(0, refresh);
        }
    }

    private void refresh() {
        if (getControl().isDisposed()) {
            return;
        }
        Network network = document.network();
        List<? extends EObject> objects = document.selection().isEmpty() ? List.of(network) : document.selection();
        List<PropertyGroup> sections = PropertyGroup.of(network, document.scene(), document.selection(), presets);
        List<Object> wanted = new ArrayList<>(List.of(network.isSetCoverage(), Effective.predictsLinks(network)));
        for (PropertyGroup section : sections) {
            wanted.add(section.title());
            section.fields().forEach(field -> wanted.add(List.of(field.label(), field.unit(network), field.choices())));
        }
        if (!wanted.equals(shape)) {
            shape = wanted;
            build(sections, objects.get(0) == network);
        }
        title.setText(LegacyActionTools.escapeMnemonics(titleOf(objects)));
        Iterator<PropertyRow> next = rows.iterator();
        sections.forEach(section ->
                section.fields().forEach(field -> next.next().show(field, section.subjects())));
        form.layOut();
    }

    private String titleOf(List<? extends EObject> objects) {
        if (objects.size() == 1) {
            EObject object = objects.get(0);
            if (object instanceof Link link) {
                return "Link from " + link.getFrom() + " to " + link.getTo();
            }
            if (object instanceof Coverage pair) {
                return pair.getSensor() + " covers " + pair.getTarget();
            }
            return object instanceof Network ? "Network" : document.describe(object);
        }
        return objects.stream()
                .collect(Collectors.groupingBy(EObject::eClass, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(kind -> Words.count(
                        kind.getValue(),
                        kind.getKey() == Literals.COVERAGE
                                ? "covered pair"
                                : Icons.nameOf(kind.getKey()).replace('-', ' ')))
                .collect(Collectors.joining(", "));
    }

    private void build(List<PropertyGroup> sections, boolean ofNetwork) {
        rows.forEach(PropertyRow::forget);
        rows.clear();
        form.clear();
        title = form.heading("");
        if (!presetsFault.isEmpty()) {
            form.complaint().accept(presetsFault);
        } else if (ofNetwork) {
            form.button("Choose Hardware…", () -> HardwareWizard.open(getSite().getShell(), document, presets));
        }
        for (PropertyGroup section : sections) {
            if (!section.title().isEmpty()) {
                form.heading(LegacyActionTools.escapeMnemonics(section.title()));
            }
            section.fields().forEach(field -> rows.add(new PropertyRow(form, document, field)));
        }
        if (ofNetwork) {
            measured(Literals.NETWORK__COVERAGE, "coverage", "sensing");
            measured(Literals.NETWORK__LINKS, "links", "radio");
        }
    }

    private void measured(EReference list, String name, String kind) {
        if (document.network().eIsSet(list)) {
            form.heading("Measured " + name);
            form.note("The file lists the " + name + ", so " + kind + " ranges and walls play no part.");
            form.button(
                    "Use Ranges Instead",
                    () -> document.execute(new Edit("Use Ranges", edited -> edited.eUnset(list))));
        }
    }
}
