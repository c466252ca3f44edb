package org.longwatch.ui.internal.wizard;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.longwatch.analysis.Field;
import org.longwatch.analysis.Parameter;
import org.longwatch.io.FileException;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.internal.changes.Hardware;
import org.longwatch.model.internal.changes.NodeFactory;
import org.longwatch.planner.RefusedException;
import org.longwatch.text.Words;
import org.longwatch.ui.Documents;
import org.longwatch.ui.internal.inputs.Inputs;
import org.longwatch.ui.internal.inputs.UnsavedInput;
import org.longwatch.ui.internal.widgets.Icons;
import org.longwatch.ui.internal.widgets.WorkbenchServices;

/** Makes a network and opens it. It gets a file when it is first saved, in a workspace or outside one. */
public final class NewNetworkWizard extends Wizard implements INewWizard {

    private final StartPage start = new StartPage();
    private Optional<HardwarePage> hardware = Optional.empty();
    private IWorkbenchWindow window;
    private Optional<Path> folder = Optional.empty();

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        window = workbench.getActiveWorkbenchWindow();
        folder = Optional.ofNullable(selection).flatMap(Inputs::folderOf);
        setWindowTitle("New Network");
        setDefaultPageImageDescriptor(Icons.descriptor("banner"));
    }

    @Override
    public void addPages() {
        addPage(start);
        try {
            hardware = Optional.of(
                    new HardwarePage(new WorkbenchServices(window).files().readPresets(), Optional.empty()));
            hardware.ifPresent(this::addPage);
        } catch (FileException e) {
            start.setMessage(
                    "Only examples can be opened until this is mended: " + e.getMessage(), IMessageProvider.WARNING);
        }
    }

    /** Only an example skips the page of the hardware, because listening must be a stated choice. */
    @Override
    public boolean canFinish() {
        return start.isPageComplete()
                && (start.example().isPresent()
                        || hardware.filter(page -> page == getContainer().getCurrentPage() && page.isPageComplete())
                                .isPresent());
    }

    @Override
    public boolean performFinish() {
        try {
            Network network = create(new WorkbenchServices(window));
            if (!start.name().isEmpty()) {
                network.setName(start.name());
            }
            window.getActivePage().openEditor(new UnsavedInput(network, true, folder), Documents.EDITOR_ID);
            return true;
        } catch (FileException | RefusedException | IllegalArgumentException | PartInitException e) {
            ((WizardPage) getContainer().getCurrentPage()).setErrorMessage(Words.sentence(e.getMessage()));
            return false;
        }
    }

    private Network create(WorkbenchServices services) throws FileException {
        if (start.example().isPresent()) {
            return start.example().get().read(services.files());
        }
        Hardware choice = hardware.orElseThrow().choice();
        if (start.field().isPresent()) {
            Field field = start.field().get();
            return services.generator()
                    .generate(choice.ideal()
                            .map(field::withEnergy)
                            .orElseGet(() -> field.withEquipment(choice.equipment())
                                    .with(Parameter.PAYLOAD_BYTES, choice.payloadBytes())
                                    .with(Parameter.INTERVAL, choice.interval())));
        }
        Network network = LongwatchFactory.eINSTANCE.createNetwork();
        choice.edit().applyTo(network);
        network.getSensorDefaults().setSensingRange(NodeFactory.SENSING_RANGE);
        return network;
    }
}
