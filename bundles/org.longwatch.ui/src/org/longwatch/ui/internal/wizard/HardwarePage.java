package org.longwatch.ui.internal.wizard;

import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Presets;
import org.longwatch.model.internal.changes.Hardware;
import org.longwatch.model.internal.words.StackWords;
import org.longwatch.text.Words;
import org.longwatch.ui.HardwareForm;
import org.longwatch.ui.core.Remedies;

/** The device, its listening, the protocol, the cell and the traffic; or an ideal radio. */
final class HardwarePage extends WizardPage {
    private final Presets presets;
    private final Optional<Network> current;
    private HardwareForm form;

    HardwarePage(Presets presets, Optional<Network> current) {
        super("hardware", "Hardware", null);
        this.presets = presets;
        this.current = current;
        setDescription("Say what the sensors are, and how they listen: that decides between days and years.");
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(14, 10).applyTo(page);
        form = new HardwareForm(page, presets, this::check);
        current.ifPresent(form::show);
        Label note = new Label(page, SWT.NONE);
        note.setText(
                current.isPresent()
                        ? "Finish resets the figures of the protocol and the device."
                        : "Every figure can be changed afterwards, in Properties.");
        setControl(page);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            getControl().setFocus();
        }
    }

    Hardware choice() {
        return form.choice();
    }

    private void check() {

        try {
            Network fitted = LongwatchFactory.eINSTANCE.createNetwork();
            choice().edit().applyTo(fitted);
            setErrorMessage(null);
            setMessage(
                    current.flatMap(network -> choice().loss(network)
                                    .or(() -> StackWords.keptLoss(network.getRadio(), fitted.getRadio())))
                            .map(Remedies::explain)
                            .orElse(null),
                    WARNING);
        } catch (IllegalArgumentException e) {
            setErrorMessage(Words.sentence(e.getMessage()));
        }
        setPageComplete(getErrorMessage() == null);
    }
}
