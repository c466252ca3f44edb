package org.longwatch.io.export.internal.field;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.longwatch.io.Export;
import org.longwatch.model.Device;
import org.longwatch.model.Effective;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Noted;
import org.longwatch.model.Sensor;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.changes.KeptColumns;
import org.longwatch.model.internal.changes.Zones;
import org.longwatch.model.internal.geometry.Earth;
import org.longwatch.model.internal.geometry.Rounding;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.model.internal.presets.PresetSource;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.model.internal.words.Amounts;
import org.longwatch.text.Numbers;

/**
 * The installer's table: what to put where, how to set it, and what to expect of it. Columns that would be empty are
 * left out, as are those that need a plan when there is none.
 */
public final class InstallerTable {

    private static final int DIGITS = 7;

    /**
     * One column.
     *
     * @param isText false for figures, which a spreadsheet may read as numbers
     */
    public record Column(String title, boolean isText, Function<Node, String> cell) {}

    private final Export export;
    private final Network network;
    private final List<Node> nodes;
    private final Optional<Earth> earth;

    public InstallerTable(Export export) {
        this.export = export;
        network = export.network();
        nodes = Stream.<Node>concat(
                        network.getBaseStations().stream(),
                        network.getSensors().stream().filter(Effective::enabled))
                .toList();
        earth = Earth.of(network);
    }

    /** The base stations, and then the sensors that are enabled. */
    public List<Node> nodes() {
        return nodes;
    }

    /** Empty for a node that has no position, and on a site that has no origin. */
    public Optional<Earth.Place> placeOf(Node node) {
        return earth.filter(any -> node.isSetX()).map(globe -> globe.placeOf(Spot.of(node)));
    }

    public static String role(Node node) {
        return node instanceof Sensor sensor ? Effective.k(sensor) == 0 ? "relay" : "sensor" : "base station";
    }

    /** All but the imported ones. The first has the id. */
    public List<Column> columns(PresetSource presets) {
        Amounts amounts = new Amounts(network);
        List<Column> columns = new ArrayList<>(
                List.of(new Column("Node", true, Node::getId), new Column("Role", true, InstallerTable::role)));
        columns.addAll(places());
        columns.add(new Column(Setting.BOUGHT_PART.label(), true, node ->
                (String) Setting.BOUGHT_PART.value(node).orElse("")));
        columns.add(new Column(
                Setting.DEVICE.label(),
                true,
                node -> Effective.device(node).map(Device::getId).orElse("")));
        columns.add(new Column(
                Setting.CELL.label(), true, node -> node instanceof Sensor sensor ? cell(sensor, amounts) : ""));
        if (export.plan().isPresent()) {
            columns.addAll(new Expectations(export, presets).columns());
        }
        columns.add(new Column(Setting.NOTE.label(), true, node -> Objects.toString(((Noted) node).getNote(), "")));
        return columns.stream()
                .filter(column ->
                        nodes.stream().anyMatch(node -> !column.cell.apply(node).isEmpty()))
                .toList();
    }

    /** Those that the nodes have kept from their tables. */
    public List<Column> imported() {
        Map<Node, Map<String, String>> kept = new LinkedHashMap<>();
        nodes.forEach(node -> kept.put(node, KeptColumns.of(node)));
        return kept.values().stream()
                .flatMap(columns -> columns.keySet().stream())
                .distinct()
                .map(heading -> new Column(heading, true, node -> kept.get(node).getOrDefault(heading, "")))
                .toList();
    }

    /** Its own columns, and then the imported ones. */
    public List<Column> all(PresetSource presets) {
        return Stream.concat(columns(presets).stream(), imported().stream()).toList();
    }

    static Column figure(String title, int digits, Function<Node, OptionalDouble> value) {
        return new Column(
                title,
                false,
                node -> value.apply(node).stream()
                        .mapToObj(number -> Numbers.plain(Numbers.round(number, digits)))
                        .findAny()
                        .orElse(""));
    }

    private List<Column> places() {
        Function<Spot, Optional<Zone>> zoneAt = Zones.locator(network);
        boolean hasHeights = nodes.stream().anyMatch(node -> Effective.z(node) != 0);
        BiFunction<String, ToDoubleFunction<Node>, Column> metres = (title, axis) -> figure(
                title + " (m)",
                DIGITS,
                node -> node.isSetX()
                        ? OptionalDouble.of(Rounding.snap(axis.applyAsDouble(node), 0.01))
                        : OptionalDouble.empty());
        List<Column> columns = new ArrayList<>();
        columns.add(new Column(
                "Room",
                true,
                node -> Optional.of(node)
                        .filter(Node::isSetX)
                        .map(Spot::of)
                        .flatMap(zoneAt)
                        .filter(Zones::isRoom)
                        .map(Zone::getId)
                        .orElse("")));
        if (earth.isPresent()) {
            columns.add(new Column(
                    Setting.LAT.label(),
                    false,
                    node -> placeOf(node)
                            .map(place -> Earth.degrees(place.lat()))
                            .orElse("")));
            columns.add(new Column(
                    Setting.LON.label(),
                    false,
                    node -> placeOf(node)
                            .map(place -> Earth.degrees(place.lon()))
                            .orElse("")));
        } else {
            columns.add(metres.apply(Setting.X.label(), Node::getX));
            columns.add(metres.apply(Setting.Y.label(), Node::getY));
        }
        if (hasHeights) {
            columns.add(metres.apply("Height", Effective::z));
        }
        columns.add(figure(
                Setting.HEADING.title(),
                DIGITS,
                node -> node instanceof Sensor sensor && Effective.coveredAngle(sensor) < 360
                        ? OptionalDouble.of(Effective.heading(sensor))
                        : OptionalDouble.empty()));
        return columns;
    }

    /** A sensor with a battery of its own size does not have the default cell. */
    static Optional<String> cellName(Sensor sensor) {
        boolean isOther = sensor.isSetEnergy() && sensor.getCell() == null && !sensor.isSetFullEnergy();
        return Setting.CELL
                .value(sensor)
                .map(String.class::cast)
                .filter(name -> !isOther && Effective.energy(sensor) != Effective.MAINS);
    }

    private static String cell(Sensor sensor, Amounts amounts) {
        return cellName(sensor).map(name -> name + ", ").orElse("")
                + amounts.energy(sensor.getId(), Effective.energy(sensor));
    }
}
