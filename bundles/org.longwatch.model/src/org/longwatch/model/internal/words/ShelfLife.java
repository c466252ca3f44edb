package org.longwatch.model.internal.words;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.longwatch.model.CellPreset;
import org.longwatch.model.Durations;
import org.longwatch.model.Effective;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Sensor;
import org.longwatch.model.internal.presets.PresetSource;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Words;

/** Holds a life against the time for which the makers of its cells vouch. */
public final class ShelfLife {
    private ShelfLife() {}

    static List<Sensor> onBattery(Network network) {
        return network.getSensors().stream()
                .filter(sensor -> Effective.enabled(sensor) && Effective.energy(sensor) != Effective.MAINS)
                .toList();
    }

    /** A battery that is no known cell is taken to keep as long as the best that is. */
    static Optional<Finding> passed(Network network, double life, PresetSource source) {
        List<CellPreset> cells;
        try {
            cells = dated(source);
        } catch (IOException e) {
            return Optional.of(
                    warning("The shelf life of the cells was not checked: " + Words.sentence(e.getMessage())));
        }
        Set<Object> fitted = onBattery(network).stream()
                .map(sensor -> Setting.CELL.value(sensor).orElse(""))
                .collect(Collectors.toSet());
        return weakest(cells, fitted)
                .filter(cell -> !fitted.isEmpty() && life > cell.getShelfLife())
                .map(cell -> warning("This passes the shelf life of "
                        + (fitted.contains(cell.getId()) ? "the cell " + cell.getId() : "every cell among the presets")
                        + ". Count on no more than " + Durations.human(cell.getShelfLife()) + "."));
    }

    /** The seconds for which a cell keeps, by its name; infinite if the presets cannot be read, which is warned of. */
    public static ToDoubleFunction<Optional<String>> byCell(PresetSource source) {
        try {
            List<CellPreset> cells = dated(source);
            return name -> weakest(cells, name.stream().collect(Collectors.toSet()))
                    .map(CellPreset::getShelfLife)
                    .orElse(Double.POSITIVE_INFINITY);
        } catch (IOException e) {
            return name -> Double.POSITIVE_INFINITY;
        }
    }

    private static Optional<CellPreset> weakest(List<CellPreset> cells, Set<?> fitted) {
        return cells.stream()
                .filter(cell -> fitted.contains(cell.getId()))
                .findFirst()
                .or(() -> cells.stream().reduce((shorter, longer) -> longer));
    }

    /** The shortest-lived first. */
    private static List<CellPreset> dated(PresetSource source) throws IOException {
        return source.presets().getCells().stream()
                .filter(CellPreset::isSetShelfLife)
                .sorted(Comparator.comparingDouble(CellPreset::getShelfLife))
                .toList();
    }

    private static Finding warning(String text) {
        return Finding.of(text).as(Finding.Kind.WARNING);
    }
}
