package org.longwatch.ui.transfer.internal.imports;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.longwatch.io.ImportOptions;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Presets;
import org.longwatch.model.internal.changes.Hardware;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Numbers;
import org.longwatch.ui.HardwareForm;

/** Asks for what a network needs and its tables may not say. */
final class FiguresForm {

    /** The figures of the hardware come with its presets, and can be changed in the editor. */
    private static final List<Setting> FIGURES = List.of(
            Setting.SENSING_RANGE,
            Setting.RADIO_RANGE,
            Setting.K,
            Setting.H,
            Setting.ENERGY,
            Setting.IDLE_POWER,
            Setting.VOLTAGE,
            Setting.DATA_RATE);

    private static final int IN_THE_MIDDLE = 1;
    private static final int ONE_OF_THE_SENSORS = 2;

    private final Composite form;
    private final Map<Setting, Text> figures = new LinkedHashMap<>();
    private final HardwareForm hardware;
    private Optional<Network> keeping = Optional.empty();
    private final Combo base;
    private final Text baseSensor;
    private final Button ownReadings;
    private final Button rooms;

    FiguresForm(Composite parent, Presets presets, Runnable changed) {
        hardware = new HardwareForm(parent, presets, changed);
        form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(10, 5).applyTo(form);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(form);

        FIGURES.forEach(figure -> figures.put(figure, text(figure.label() + ":", figure.help(), changed)));
        base = combo("Base station:", changed, "As in the files", "Add one in the middle", "Make one of a sensor");
        baseSensor = text("That sensor:", "its id", changed);
        baseSensor.setEnabled(false);
        base.addListener(SWT.Selection, event -> baseSensor.setEnabled(base.getSelectionIndex() == ONE_OF_THE_SENSORS));
        ownReadings = new Button(form, SWT.CHECK);
        ownReadings.setText("Each sensor reports its &own readings, so it is its own target");
        ownReadings.addListener(SWT.Selection, event -> changed.run());
        GridDataFactory.fillDefaults().span(4, 1).applyTo(ownReadings);
        rooms = new Button(form, SWT.CHECK);
        rooms.setText("Put a target in each &room that the walls enclose");
        rooms.addListener(SWT.Selection, event -> changed.run());
        GridDataFactory.fillDefaults().span(4, 1).applyTo(rooms);
    }

    /** An open network that has hardware keeps it. */
    void addTo(Optional<Network> open) {
        keeping = open.filter(network -> network.getEnergyModel() != null || network.getRadio() != null);
        hardware.setShown(keeping.isEmpty());
        boolean devices = keeping.map(network -> network.getRadio() != null).orElseGet(hardware::hasDevice);
        figures.get(Setting.VOLTAGE).setEnabled(!devices);
        figures.get(Setting.DATA_RATE).setEnabled(!devices || keeping.isPresent());
    }

    /** Throws {@link IllegalArgumentException}, with a message for the user, if the hardware cannot be read. */
    ImportOptions options() {
        ImportOptions options = ImportOptions.NONE;
        if (keeping.isEmpty()) { // A battery that is typed takes the place of the cell.
            Hardware chosen =
                    hardware.choice(figures.get(Setting.ENERGY).getText().isBlank());
            options = chosen.ideal()
                    .map(options::withPreset)
                    .orElseGet(() -> ImportOptions.NONE
                            .withEquipment(chosen.equipment())
                            .withFigure(Setting.PAYLOAD_BYTES.key(), Integer.toString(chosen.payloadBytes()))
                            .withFigure(Setting.INTERVAL.key(), Numbers.exact(chosen.interval())));
        }
        for (Map.Entry<Setting, Text> figure : figures.entrySet()) {
            String typed = figure.getValue().isEnabled() ? figure.getValue().getText() : "";
            options = typed.isBlank()
                    ? options
                    : options.withFigure(figure.getKey().key(), typed);
        }
        if (base.getSelectionIndex() == IN_THE_MIDDLE) {
            options = options.withBase(LongwatchFactory.eINSTANCE.createBaseStation());
        } else if (base.getSelectionIndex() == ONE_OF_THE_SENSORS
                && !baseSensor.getText().isBlank()) {
            options = options.withSensorAsBase(baseSensor.getText());
        }
        options = rooms.getSelection() ? options.withRooms() : options;
        return ownReadings.getSelection() ? options.withOwnReadings() : options;
    }

    private Combo combo(String label, Runnable changed, String... items) {
        new Label(form, SWT.NONE).setText(label);
        Combo combo = new Combo(form, SWT.READ_ONLY);
        combo.setItems(items);
        combo.select(0);
        combo.addListener(SWT.Selection, event -> changed.run());
        GridDataFactory.fillDefaults().applyTo(combo);
        return combo;
    }

    private Text text(String label, String hint, Runnable changed) {
        new Label(form, SWT.NONE).setText(label);
        Text text = new Text(form, SWT.BORDER);
        text.setMessage(hint);
        text.setToolTipText(hint);
        text.addListener(SWT.Modify, event -> changed.run());
        GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(text);
        return text;
    }
}
