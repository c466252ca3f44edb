package org.longwatch.ui.transfer.internal.imports;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.longwatch.analysis.Monitor;
import org.longwatch.io.ImportOptions;
import org.longwatch.io.Importer;
import org.longwatch.io.Source;
import org.longwatch.model.Network;
import org.longwatch.model.Presets;
import org.longwatch.text.Words;
import org.longwatch.ui.core.LatestJob;
import org.longwatch.ui.map.DisplayThread;

/** Where the import goes and the figures that it lacks, with an account of the result that follows each change. */
final class NetworkPage extends WizardPage {

    private final Importer importer;
    private final Presets presets;
    private final Supplier<List<Source>> sources;
    private final Optional<Network> open;
    private final boolean addAtFirst;
    private Button add;
    private FiguresForm form;
    private Text account;
    private LatestJob building;
    private Optional<Draft.Built> built = Optional.empty();

    NetworkPage(
            Importer importer,
            Presets presets,
            Supplier<List<Source>> sources,
            Optional<Network> open,
            boolean addAtFirst) {
        super("network", "The rest of the network", null);
        this.importer = importer;
        this.presets = presets;
        this.sources = sources;
        this.open = open;
        this.addAtFirst = addAtFirst;
        setDescription("Give what the files leave out. A value in a file wins over a figure here.");
        setPageComplete(false);
    }

    Optional<Draft.Built> built() {
        return built;
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().spacing(5, 10).applyTo(page);
        Composite destination = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(20, 0).applyTo(destination);
        WidgetFactory.button(SWT.RADIO)
                .text("Make a ne&w network")
                .create(destination)
                .setSelection(!addAtFirst);
        add = WidgetFactory.button(SWT.RADIO)
                .text("&Add to the open network")
                .enabled(open.isPresent())
                .onSelect(event -> rebuild())
                .create(destination);
        add.setSelection(addAtFirst);
        form = new FiguresForm(page, presets, this::rebuild);
        account = new Text(page, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(600, 100).applyTo(account);
        building = DisplayThread.jobOf(page, Monitor.SILENT);
        setControl(page);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            account.setText("Reading…");
            getControl().setFocus();
            rebuild();
        }
    }

    private void rebuild() {
        built = Optional.empty();
        setPageComplete(false);
        Optional<Network> into = open.filter(network -> add.getSelection());
        form.addTo(into);
        List<Source> files = sources.get();
        ImportOptions options;
        try {
            options = form.options();
        } catch (IllegalArgumentException e) {
            building.cancel();
            show(new Draft.Refused(List.of(Words.sentence(e.getMessage()))));
            return;
        }
        building.start(
                "Building the network",
                LatestJob.Showing.HIDDEN,
                monitor -> Draft.of(importer, files, options, into),
                this::show,
                reason -> show(new Draft.Refused(List.of(reason.message()))));
    }

    private void show(Draft draft) {
        built = draft instanceof Draft.Built done ? Optional.of(done) : Optional.empty();
        account.setText(String.join("\n", draft.lines()));
        setErrorMessage(built.isPresent() ? null : "This cannot be imported yet. The reasons are below.");
        boolean lacking = built.filter(done -> !done.ready()).isPresent();
        setMessage(
                lacking ? "A plan needs more, as listed below. Give it here, or later in the editor." : null, WARNING);
        setPageComplete(built.isPresent());
    }
}
