package org.longwatch.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.longwatch.model.Device;
import org.longwatch.model.Effective;
import org.longwatch.model.EnergyPreset;
import org.longwatch.model.Equipment;
import org.longwatch.model.ListeningPreset;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Preset;
import org.longwatch.model.Presets;
import org.longwatch.model.TargetDefaults;
import org.longwatch.model.internal.changes.Hardware;
import org.longwatch.model.internal.changes.NodeFactory;
import org.longwatch.model.internal.presets.Kit;
import org.longwatch.model.internal.presets.Listening;
import org.longwatch.model.internal.presets.PresetNames;
import org.longwatch.model.internal.radio.Protocol;
import org.longwatch.model.internal.radio.Routers;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Numbers;

/** The fields that choose {@link Hardware} from the presets. It offers only what fits together. */
public final class HardwareForm {
    private static final List<String> IDEAL =
            List.of("Ideal radio: a typical mote", "Ideal radio: the paper's figures");
    private static final String OWN_BATTERY = "(as given elsewhere)";

    private static final String NO_SENSING = "(free)";

    private final Presets presets;
    private final Runnable changed;
    private final Composite form;
    private final Combo device;
    private final Combo listening;
    private final Combo protocol;
    private final Combo cell;
    private final Text payload;
    private final Text interval;
    private final Combo sensing;
    private final StackFields stack;
    private final Label words;

    /** Takes a row of a parent with a grid layout, and calls back after each change that the user makes. */
    public HardwareForm(Composite parent, Presets presets, Runnable changed) {
        this.presets = presets;
        this.changed = changed;
        form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(10, 5).applyTo(form);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
        device = combo("Device:", presets.getDevices());
        listening = combo("Listening:", presets.getListening());
        protocol = combo("Protocol:", presets.getProtocols());
        cell = combo("Cell:", presets.getCells());
        payload = text("Payload (bytes):");
        interval = text("Interval (s):");
        sensing = combo("Sensing:", presets.getSensing());
        stack = new StackFields(form, this::update);
        words = new Label(form, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(4, 1)
                .grab(true, false)
                .hint(520, new PixelConverter(form).convertHeightInCharsToPixels(3) + 4)
                .applyTo(words);
        offer(device, Stream.concat(ids(presets.getDevices()), IDEAL.stream()), "cc2650");
        offer(cell, Stream.concat(ids(presets.getCells()), Stream.of(OWN_BATTERY)), "2xaa-alkaline");
        offerSensing(Stream.empty(), "temperature");
        narrow("tsch", "");
        interval.setText(Numbers.exact(NodeFactory.INTERVAL));
        Stream.of(payload, interval).forEach(text -> text.addListener(SWT.Modify, event -> update()));
        describe();
    }

    /** Starts from what a network has, as far as the presets name it. */
    public void show(Network network) {
        Optional<Device> usual = Effective.defaultDevice(network);
        if (usual.isEmpty()
                || network.getRadio() == null
                || device.indexOf(usual.get().getId()) < 0) {
            return;
        }
        device.select(device.indexOf(usual.get().getId()));
        cell.select(cell.indexOf(ids(presets.getCells())
                .filter(id -> id.equals(network.getSensorDefaults().getCell()))
                .findAny()
                .orElse(OWN_BATTERY)));
        Optional<ListeningPreset> way = Listening.of(network, presets);
        narrow(
                way.map(Preset::getId).orElse(""),
                presets.getProtocols().stream()
                        .filter(preset -> Protocol.of(network).resembles(preset.getRadio()))
                        .map(Preset::getId)
                        .findAny()
                        .orElse(""));
        showSensing(usual.get().getSampleCharge());
        stack.show(network, usual.get(), Equipment.find(presets.getDevices(), "device", device.getText()), way);
        payload.setText(Integer.toString(network.getRadio().getPayloadBytes()));
        Optional.ofNullable(network.getTargetDefaults())
                .filter(TargetDefaults::isSetInterval)
                .ifPresent(defaults -> interval.setText(Numbers.exact(defaults.getInterval())));
        describe();
    }

    /** Takes the fields off the page, or brings them back. */
    public void setShown(boolean shown) {
        form.setVisible(shown);
        ((GridData) form.getLayoutData()).exclude = !shown;
        form.requestLayout();
    }

    /** Whether a real device is chosen. */
    public boolean hasDevice() {
        return !IDEAL.contains(device.getText());
    }

    /** Throws {@link IllegalArgumentException}, with a message for the user, if a field is wrong. */
    public Hardware choice() {
        return choice(true);
    }

    /** The same, perhaps without the cell. */
    public Hardware choice(boolean withCell) {
        if (!hasDevice()) {
            return new Hardware(
                    Equipment.NONE, Optional.of(EnergyPreset.values()[IDEAL.indexOf(device.getText())]), 0, 0);
        }
        Equipment tuned = stack.addTo(board());
        Equipment equipment =
                NO_SENSING.equals(sensing.getText()) ? tuned : tuned.withSensing(presets, sensing.getText());
        return new Hardware(
                withCell && !OWN_BATTERY.equals(cell.getText())
                        ? equipment.withCell(presets, cell.getText())
                        : equipment,
                Optional.empty(),
                (Integer) Setting.PAYLOAD_BYTES.parse("the payload", payload.getText(), OptionalDouble.empty()),
                (Double) Setting.INTERVAL.parse("the interval", interval.getText(), OptionalDouble.empty()));
    }

    private Equipment board() {
        return hasDevice()
                ? Equipment.NONE.withDevice(presets, device.getText(), listening.getText(), protocol.getText())
                : Equipment.NONE;
    }

    /** A measured charge is offered beside the presets, so that it is not lost. */
    private void showSensing(double charge) {
        Optional<String> named = presets.getSensing().stream()
                .filter(load -> load.getSampleCharge() == charge)
                .map(Preset::getId)
                .findAny();
        String wanted = charge == 0 ? NO_SENSING : named.orElse(Setting.SAMPLE_CHARGE.describe(charge));
        offerSensing(Stream.of(wanted), wanted);
    }

    private void offerSensing(Stream<String> more, String wanted) {
        offer(
                sensing,
                Stream.concat(Stream.concat(ids(presets.getSensing()), Stream.of(NO_SENSING)), more)
                        .distinct(),
                wanted);
    }

    /** Offers the ways of listening and the protocols that go with the device. */
    private void narrow(String wantedListening, String wantedProtocol) {
        Stream.of(listening, protocol, cell, payload, interval, sensing)
                .forEach(field -> field.setEnabled(hasDevice()));
        if (hasDevice()) {
            String before = protocol.getText();
            offer(listening, ids(presets.getListening()).filter(way -> fits(way, "")), wantedListening);
            // The last is the least, which suits a radio that cannot listen as the one before did.
            if (!listening.getText().equals(wantedListening)) {
                listening.select(listening.getItemCount() - 1);
            }
            Optional<String> tied =
                    Optional.ofNullable(Equipment.find(presets.getListening(), "way of listening", listening.getText())
                            .getProtocol());
            offer(
                    protocol,
                    ids(presets.getProtocols())
                            .filter(id -> fits(listening.getText(), id)
                                    && tied.orElse(id).equals(id)),
                    wantedProtocol);
            if (!protocol.getText().equals(before)) {
                takePayload();
            }
        }
    }

    private void takePayload() {
        payload.setText(Integer.toString(Equipment.find(presets.getProtocols(), "protocol", protocol.getText())
                .getRadio()
                .getPayloadBytes()));
    }

    private boolean fits(String way, String sending) {
        try {
            Kit kit = Kit.of(presets, device.getText(), way, sending);
            return !kit.way().isSetPollInterval() || Routers.exist(kit.parts());
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private void update() {
        describe();
        changed.run();
    }

    private void describe() {
        Network fitted = LongwatchFactory.eINSTANCE.createNetwork();
        board().fitDevice(fitted);
        stack.narrow(fitted);
        for (Combo combo : List.of(device, listening, protocol, cell, sensing)) {
            combo.setToolTipText(((List<?>) combo.getData())
                    .stream()
                            .map(Preset.class::cast)
                            .filter(preset -> preset.getId().equals(combo.getText()))
                            .map(preset ->
                                    LegacyActionTools.escapeMnemonics(Objects.toString(preset.getDescription(), "")))
                            .findAny()
                            .orElse(null));
        }
        try {
            words.setText(
                    (hasDevice() && !listening.getToolTipText().isEmpty() ? listening.getToolTipText() + ". " : "")
                            + choice().consequence());
        } catch (IllegalArgumentException e) {
            words.setText("");
        }
    }

    private Combo combo(String label, List<? extends Preset> described) {
        new Label(form, SWT.NONE).setText(label);
        Combo combo = new Combo(form, SWT.READ_ONLY);
        combo.setData(described);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, event -> {
            if (combo == protocol) {
                takePayload();
            } else {
                // A protocol that was the only one on offer was not the user's choice.
                narrow(listening.getText(), protocol.getItemCount() > 1 ? protocol.getText() : "thread");
            }
            update();
        });
        return combo;
    }

    private Text text(String label) {
        new Label(form, SWT.NONE).setText(label);
        Text text = new Text(form, SWT.BORDER);
        GridDataFactory.fillDefaults().applyTo(text);
        return text;
    }

    private static void offer(Combo combo, Stream<String> items, String wanted) {
        String[] offered = items.toArray(String[]::new);
        if (!Arrays.equals(offered, combo.getItems())) {
            combo.setItems(offered);
        }
        combo.select(Math.max(0, combo.indexOf(wanted)));
    }

    private static Stream<String> ids(List<? extends Preset> some) {
        return PresetNames.of(some).stream();
    }
}
