package org.longwatch.ui.insight.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.longwatch.analysis.Field;
import org.longwatch.analysis.Parameter;
import org.longwatch.analysis.Sweep;
import org.longwatch.analysis.Sweep.Axis;
import org.longwatch.model.Effective;
import org.longwatch.model.EnergyPreset;
import org.longwatch.model.Network;
import org.longwatch.model.Radio;
import org.longwatch.model.Sensor;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.planner.Method;
import org.longwatch.planner.PlanOptions;
import org.longwatch.text.Numbers;
import org.longwatch.ui.core.NetworkDocument;

/** What to vary, and over which networks. */
final class SweepForm {

    private static final List<Parameter> PARAMETERS = List.of(Parameter.values());
    private static final List<Parameter> FIXED = List.of(Parameter.SENSORS, Parameter.TARGETS, Parameter.SIDE);
    private static final List<Double> AROUND = List.of(0.5, 0.75, 1.0, 1.25, 1.5);

    private final Optional<NetworkDocument> document;
    private final Combo over;
    private final Map<Parameter, Text> fixed = new EnumMap<>(Parameter.class);
    private final Combo energy;
    private final Combo first;
    private final Text firstValues;
    private final Combo second;
    private final Text secondValues;
    private final Text seeds;
    private final Button greedy;

    SweepForm(Composite form, Optional<NetworkDocument> document) {
        this.document = document;
        List<String> labels = PARAMETERS.stream()
                .map(parameter -> parameter == Parameter.BATTERY ? Setting.ENERGY.label() : parameter.label())
                .toList();
        over = Widgets.combo(
                form,
                "Over",
                document.isPresent() ? List.of("The open network", "Random networks") : List.of("Random networks"));
        FIXED.forEach(parameter -> fixed.put(parameter, Widgets.text(form, parameter.label(), "as in the benchmark")));
        energy = Widgets.combo(
                form,
                "Energy model",
                Stream.of(EnergyPreset.values()).map(EnergyPreset::id).toList());
        first = Widgets.combo(form, "Vary", labels);
        firstValues = Widgets.text(form, "Values", "1, 2, 4 or 20..60:10");
        second = Widgets.combo(
                form,
                "And vary",
                Stream.concat(Stream.of("Nothing"), labels.stream()).toList());
        secondValues = Widgets.text(form, "Its values", "1, 2, 4 or 20..60:10");
        seeds = Widgets.text(form, "Seeds", "");
        seeds.setText("10");
        seeds.setToolTipText("How many random networks, or random choices of nodes, each point has");
        greedy = new Button(form, SWT.CHECK);
        greedy.setText("Compare with greedy");
        GridDataFactory.swtDefaults().span(2, 1).applyTo(greedy);
        boolean devices =
                document.filter(open -> open.network().getRadio() != null).isPresent();
        first.select(PARAMETERS.indexOf(devices ? Parameter.INTERVAL : Parameter.RADIO_RANGE));
        over.addListener(SWT.Selection, event -> enable());
        first.addListener(SWT.Selection, event -> suggest(first.getSelectionIndex(), firstValues));
        second.addListener(SWT.Selection, event -> suggest(second.getSelectionIndex() - 1, secondValues));
        suggest(first.getSelectionIndex(), firstValues);
    }

    /** @throws IllegalArgumentException with a message for the user */
    Sweep sweep() {
        Sweep sweep = isGiven() ? Sweep.over(document.orElseThrow().snapshot(), 1) : Sweep.over(field());
        sweep = sweep.varying(axis(first.getSelectionIndex(), firstValues));
        if (second.getSelectionIndex() > 0) {
            sweep = sweep.varying(axis(second.getSelectionIndex() - 1, secondValues));
        }
        if (!seeds.getText().strip().matches("\\d{1,9}")) {
            throw new IllegalArgumentException("the number of seeds must be a whole number");
        }
        return sweep.withSeeds(Integer.parseInt(seeds.getText().strip()))
                .withOptions(options())
                .withMethods(greedy.getSelection() ? List.of(Method.OPTIMAL, Method.GREEDY) : List.of(Method.OPTIMAL));
    }

    /** Equal for two sweeps whose runs can share a table. */
    List<Object> study() {
        return List.of(
                isGiven() ? document.orElseThrow().snapshot() : energy.getText(),
                fixed.values().stream().map(Text::getText).toList(),
                first.getText(),
                second.getText(),
                options());
    }

    /** With devices, a bare number is a battery's mAh, as in Properties. */
    private Axis axis(int index, Text values) {
        Parameter parameter = PARAMETERS.get(index);
        boolean isCharge = parameter == Parameter.BATTERY && voltage().isPresent();
        return Axis.parse(
                parameter,
                isCharge ? values.getText().replaceAll("(?<=\\d)(?=\\s*(,|\\.\\.|:|$))", " mAh") : values.getText(),
                voltage());
    }

    private OptionalDouble voltage() {
        return isGiven() ? Sweep.over(document.orElseThrow().snapshot(), 1).voltage() : OptionalDouble.empty();
    }

    private PlanOptions options() {
        return isGiven() ? document.orElseThrow().options() : PlanOptions.DEFAULT;
    }

    private Field field() {
        Field field = Field.DEFAULT.withEnergy(EnergyPreset.values()[energy.getSelectionIndex()]);
        for (Parameter parameter : FIXED) {
            String text = fixed.get(parameter).getText();
            field = text.isBlank() ? field : field.with(parameter, parameter.parse(text));
        }
        return field;
    }

    private boolean isGiven() {
        return document.isPresent() && over.getSelectionIndex() == 0;
    }

    private void enable() {
        fixed.values().forEach(text -> text.setEnabled(!isGiven()));
        energy.setEnabled(!isGiven());
        secondValues.setEnabled(second.getSelectionIndex() > 0);
    }

    private void suggest(int index, Text values) {
        values.setText(index < 0 ? "" : suggestion(PARAMETERS.get(index)));
        enable();
    }

    /** Values around the present one, so that Run gives a chart at once. */
    private String suggestion(Parameter parameter) {
        double now = isGiven() ? present(parameter, document.orElseThrow().network()) : Field.DEFAULT.value(parameter);
        Stream<Double> values =
                switch (parameter) {
                    case K, H, COVER -> Stream.of(1.0, 2.0, 3.0);
                    case PAYLOAD_BYTES ->
                        now > 0 ? AROUND.stream().map(share -> Math.ceil(share * now)) : Stream.empty();
                    case SENSORS, TARGETS, BASES ->
                        isGiven() || now > 1
                                ? Stream.of(0.6, 0.7, 0.8, 0.9, 1.0).map(share -> Math.ceil(share * now))
                                : Stream.of(1.0, 2.0, 4.0);
                    default ->
                        now > 0 && Double.isFinite(now)
                                ? AROUND.stream()
                                        .map(share -> parameter == Parameter.BATTERY
                                                        && voltage().isPresent()
                                                ? share * now
                                                : Numbers.round(share * now, 3))
                                : Stream.empty();
                };
        return values.distinct().map(value -> parameter.print(value, voltage())).collect(Collectors.joining(", "));
    }

    private static double present(Parameter parameter, Network network) {
        Stream<Sensor> sensors = network.getSensors().stream().filter(Effective::enabled);
        DoubleStream values =
                switch (parameter) {
                    case SENSORS -> DoubleStream.of(sensors.count());
                    case TARGETS -> DoubleStream.of(network.getTargets().size());
                    case BASES -> DoubleStream.of(network.getBaseStations().size());
                    case SENSING_RANGE -> sensors.mapToDouble(Effective::sensingRange);
                    case RADIO_RANGE -> sensors.mapToDouble(Effective::radioRange);
                    case BATTERY -> sensors.mapToDouble(Effective::energy).filter(Double::isFinite);
                    case IDLE_POWER -> sensors.mapToDouble(Effective::idlePower);
                    case DATA_RATE -> network.getTargets().stream().mapToDouble(Effective::dataRate);
                    case INTERVAL ->
                        Stream.ofNullable(network.getRadio())
                                .flatMapToDouble(radio -> network.getTargets().stream()
                                        .mapToDouble(target -> (double) Byte.SIZE
                                                * radio.getPayloadBytes()
                                                / Effective.dataRate(target)));
                    case PAYLOAD_BYTES -> Stream.ofNullable(network.getRadio()).mapToDouble(Radio::getPayloadBytes);
                    case LOSS_AT_1M -> Stream.ofNullable(network.getRadio()).mapToDouble(Radio::getLossAt1m);
                    default -> DoubleStream.empty();
                };
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }
}
