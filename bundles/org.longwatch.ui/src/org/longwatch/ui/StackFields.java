package org.longwatch.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.longwatch.model.Device;
import org.longwatch.model.DevicePreset;
import org.longwatch.model.Equipment;
import org.longwatch.model.ListeningPreset;
import org.longwatch.model.Network;
import org.longwatch.model.Radio;
import org.longwatch.model.Tsch;
import org.longwatch.model.internal.presets.StackChoice;
import org.longwatch.model.internal.radio.Protocol;
import org.longwatch.model.internal.radio.Routers;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Numbers;

/** The figures that only some stacks have. Each shows when it applies, and is left empty for that of the presets. */
final class StackFields {
    private static final String CONFIRMED = StackChoice.CONFIRMED.id();

    private final Composite form;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Button confirmed;

    private record Field(Label label, Control control) {}

    StackFields(Composite form, Runnable changed) {
        this.form = form;
        text(
                Setting.SLOTFRAME.id(),
                "Slotframe (slots):",
                Setting.SLOTFRAME.attribute().getDefaultValueLiteral(),
                changed);
        text(StackChoice.POLL_INTERVAL.id(), "Poll interval (s):", "as the preset", changed);
        text(StackChoice.SPREADING_FACTOR.id(), "Spreading factor:", "the best for each link", changed);
        text(StackChoice.POWER.id(), "Power (dBm):", "the best for each link", changed);
        Label label = new Label(form, SWT.NONE);
        label.setText("Confirmed frames:");
        confirmed = new Button(form, SWT.CHECK);
        confirmed.addListener(SWT.Selection, event -> changed.run());
        fields.put(CONFIRMED, new Field(label, confirmed));
    }

    /** Leaves the fields that apply to a network. */
    void narrow(Network fitted) {
        setShown(Setting.SLOTFRAME.id(), Protocol.of(fitted).hasCells());
        setShown(StackChoice.POLL_INTERVAL.id(), Routers.exist(fitted));
        setShown(StackChoice.POWER.id(), fitted.getRadio() != null);
        Stream.of(StackChoice.SPREADING_FACTOR.id(), CONFIRMED)
                .forEach(id -> setShown(id, Protocol.of(fitted).isLora()));
        form.requestLayout();
    }

    /** Starts from a network whose default device is made from a preset. */
    void show(Network network, Device usual, DevicePreset make, Optional<ListeningPreset> way) {
        Radio radio = network.getRadio();
        Optional.ofNullable(radio.getTsch())
                .filter(Tsch::isSetSlotframe)
                .ifPresent(tsch -> set(Setting.SLOTFRAME.id(), tsch.getSlotframe()));
        way.filter(polling -> polling.isSetPollInterval() && usual.getListening() > 0)
                .ifPresent(polling -> set(
                        StackChoice.POLL_INTERVAL.id(),
                        polling.getPollInterval() * polling.getListening() / usual.getListening()));
        Optional.ofNullable(radio.getLora())
                .filter(lora -> lora.getFastest() == lora.getSlowest())
                .ifPresent(lora -> set(StackChoice.SPREADING_FACTOR.id(), lora.getFastest()));
        if (usual.getLevels().size() == 1 && make.getDevice().getLevels().size() > 1) {
            set(StackChoice.POWER.id(), usual.getLevels().get(0).getPower());
        }
        confirmed.setSelection(Protocol.of(network).isLora() && radio.getAckBytes() > 0);
    }

    Equipment addTo(Equipment start) {
        Equipment equipment = start;
        for (Map.Entry<String, Field> field : fields.entrySet()) {
            Control control = field.getValue().control;
            String typed = control instanceof Text text ? text.getText() : confirmed.getSelection() ? "yes" : "";
            if (control.getVisible() && !typed.isBlank()) {
                equipment = equipment.withFigure(field.getKey(), typed);
            }
        }
        return equipment;
    }

    private void set(String id, double value) {
        ((Text) fields.get(id).control).setText(Numbers.digits(value, 5));
    }

    private void setShown(String id, boolean shown) {
        for (Control part : List.of(fields.get(id).label, fields.get(id).control)) {
            part.setVisible(shown);
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .exclude(!shown)
                    .applyTo(part);
        }
    }

    private void text(String id, String title, String hint, Runnable changed) {
        Label label = new Label(form, SWT.NONE);
        label.setText(title);
        Text text = new Text(form, SWT.BORDER);
        text.setMessage(hint);
        text.addListener(SWT.Modify, event -> changed.run());
        fields.put(id, new Field(label, text));
    }
}
