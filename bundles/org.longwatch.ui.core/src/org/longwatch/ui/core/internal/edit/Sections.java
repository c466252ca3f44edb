package org.longwatch.ui.core.internal.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.longwatch.model.BaseStation;
import org.longwatch.model.Device;
import org.longwatch.model.Link;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Lora;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Part;
import org.longwatch.model.Place;
import org.longwatch.model.Presets;
import org.longwatch.model.Radio;
import org.longwatch.model.Sensor;
import org.longwatch.model.Target;
import org.longwatch.model.Wall;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.model.internal.changes.KeptColumns;
import org.longwatch.model.internal.changes.Zones;
import org.longwatch.model.internal.geometry.Earth;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.model.internal.radio.PathLoss;
import org.longwatch.model.internal.radio.Protocol;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.model.internal.settings.ValueType;
import org.longwatch.ui.core.internal.scene.Scene;

/** Decides which fields the Properties view shows, and under which titles. */
final class Sections {
    private final Network network;
    private final Scene scene;
    private final HardwareFields hardware;
    private final Presets presets;
    private final List<PropertyGroup> groups = new ArrayList<>();

    Sections(Network network, Scene scene, Presets presets) {
        this.network = network;
        this.scene = scene;
        hardware = new HardwareFields(network, presets);
        this.presets = presets;
    }

    List<PropertyGroup> ofNetwork() {
        add("", fields(Setting.of(Literals.NETWORK), Optional.empty()), List.of(network));
        part("Defaults for sensors", Literals.NETWORK__SENSOR_DEFAULTS);
        part("Defaults for targets", Literals.NETWORK__TARGET_DEFAULTS);
        if (network.getRadio() == null) {
            part("Energy model", Literals.NETWORK__ENERGY_MODEL);
        } else {
            radio(network.getRadio());
        }
        for (Device device : network.getDevices()) {
            List<Editable> figures = fields(
                    Setting.of(Literals.DEVICE).stream()
                            .filter(setting -> setting != Setting.DEVICE_ID)
                            .toList(),
                    Optional.empty());
            figures.add(HardwareFields.levels());
            add("Device " + device.getId(), figures, List.of(device));
        }
        part("Origin on the Earth", Literals.NETWORK__ORIGIN);
        if (network.getFloorPlan() != null) {
            part("Floor plan", Literals.NETWORK__FLOOR_PLAN);
        }
        return groups;
    }

    List<PropertyGroup> of(List<? extends EObject> objects) {
        List<? extends EObject> nodes = only(objects, Node.class::isInstance);
        add("", own(objects.size() == 1 ? List.of(Setting.ID, Setting.NOTE) : List.of(Setting.NOTE)), nodes);
        List<Editable> position = own(List.of(Setting.X, Setting.Y, Setting.Z));
        if (Earth.of(network).isPresent() && objects.size() == 1) {
            position.add(degrees(Setting.LAT));
            position.add(degrees(Setting.LON));
        }
        add("Position", position, only(nodes, position.get(0)::appliesTo));
        List<? extends EObject> sensors = only(objects, Sensor.class::isInstance);
        add("Own readings", List.of(readings()), sensors);
        add(
                sensors.isEmpty() ? "Own readings" : "",
                own(List.of(Setting.INTERVAL, Setting.DATA_RATE)),
                only(scene.readings().addedTo(nodes), scene.readings()::include));
        add("Sensor", own(Setting.of(Literals.SENSOR_SETTINGS)), sensors);
        add("Base station", own(List.of(Setting.BASE_DEVICE)), only(objects, BaseStation.class::isInstance));
        add(
                "Bill",
                List.of(
                        Derived.optional(Setting.BOUGHT_PART, Setting.BOUGHT_PART.help()),
                        Derived.optional(Setting.BOUGHT_COST, Setting.BOUGHT_COST.help())),
                only(
                        nodes,
                        node -> isRadio(node) && Setting.BOUGHT_PART.value(node).isPresent()));
        add("Place", new PlaceFields(network).all(), only(objects, Place.class::isInstance));
        List<Zone> zones = Zones.of(network, objects);
        add(zones.stream().allMatch(Zones::isRoom) ? "Room" : "Line or area", new ZoneFields(network).of(zones), zones);
        add(
                "Target",
                own(nodes.isEmpty() ? List.of(Setting.H) : Setting.of(Literals.TARGET_SETTINGS)),
                only(
                        Zones.withTargets(network, objects),
                        object -> object instanceof Target && !scene.readings().include(object)));
        add(
                "Wall",
                own(List.of(Setting.WALL_ID, Setting.BLOCKS, Setting.MATERIAL, Setting.LOSS)),
                only(objects, Wall.class::isInstance));
        add("Link", own(List.of(Setting.DELIVERY, Setting.RSSI, Setting.COST)), only(objects, Link.class::isInstance));
        if (objects.size() == 1 && objects.get(0) instanceof Node node) {
            add(
                    "Imported columns",
                    KeptColumns.of(node).keySet().stream().map(Sections::column).toList(),
                    objects);
        } else if (objects.size() == 1
                && objects.get(0) instanceof Part part
                && part.eContents().size() == 1) {
            ofPart(part);
        }
        return groups;
    }

    private static boolean isRadio(EObject node) {
        return node instanceof Sensor || node instanceof BaseStation;
    }

    private void ofPart(Part part) {
        add("", List.of(Derived.name(Setting.PART_ID), Property.of(Setting.PART_COST)), List.of(part));
        List<Setting> settings = new ArrayList<>(
                part.getSensor() == null ? List.of(Setting.BASE_DEVICE) : Setting.of(Literals.SENSOR_SETTINGS));
        settings.remove(Setting.ENABLED);
        settings.add(Setting.Z);
        add(
                part.getSensor() == null ? "Base station" : "Sensor",
                stated(settings)
                        .<Editable>map(setting -> new PartField(
                                network, trial -> field(new HardwareFields(trial, presets), setting, Optional.empty())))
                        .toList(),
                List.of(part));
    }

    private static Editable column(String heading) {
        return new Derived(
                heading,
                "",
                "The installer's table shows it.",
                List.of(),
                node -> KeptColumns.of(node).getOrDefault(heading, ""),
                (nodes, text) -> new Edit("Set Column", any -> KeptColumns.put(nodes.get(0), Map.of(heading, text))));
    }

    private Editable readings() {
        return new Derived(
                "Reports them",
                "",
                "The sensor is its own target: what it measures must reach a base station.",
                List.of("yes", "no"),
                sensor -> scene.readings().of(sensor).isEmpty() ? "no" : "yes",
                (sensors, text) -> Edits.setReadings(sensors, "yes".equals(text)));
    }

    private Editable degrees(Setting axis) {
        Earth earth = Earth.of(network).orElseThrow();
        Function<EObject, Earth.Place> placeOf = node -> earth.placeOf(Spot.of((Node) node));
        return new Derived(
                axis.label(),
                "°",
                "In WGS 84.",
                List.of(),
                node -> ((Node) node).isSetX()
                        ? Earth.degrees(
                                axis == Setting.LAT
                                        ? placeOf.apply(node).lat()
                                        : placeOf.apply(node).lon())
                        : "",
                (nodes, text) -> {
                    double typed = (Double) axis.parse(axis.label(), text, OptionalDouble.empty());
                    Earth.Place old = placeOf.apply(nodes.get(0));
                    Spot spot = earth.spotOf(
                            axis == Setting.LAT
                                    ? new Earth.Place(typed, old.lon())
                                    : new Earth.Place(old.lat(), typed));
                    return new Edit(
                            "Set " + axis.label(),
                            any -> MapEdits.withPlacedReadings(network, nodes)
                                    .forEach(node -> spot.place((Node) node)));
                });
    }

    private void radio(Radio radio) {
        Map<Boolean, List<Setting>> bySite = Setting.of(Literals.RADIO).stream()
                .filter(setting ->
                        setting != Setting.BIT_RATE || !Protocol.of(network).isLora() || radio.isSetBitRate())
                .collect(Collectors.partitioningBy(setting -> PathLoss.OF_THE_SITE.contains(setting.attribute())));
        add("Path loss of the site", own(bySite.get(true)), List.of(radio));
        add("Protocol", own(bySite.get(false)), List.of(radio));
        radio.eContents()
                .forEach(part -> add(
                        part instanceof Lora ? "LoRa" : "TSCH cells", own(Setting.of(part.eClass())), List.of(part)));
    }

    private void part(String title, EReference holder) {
        add(title, fields(Setting.of(holder.getEReferenceType()), Optional.of(holder)), List.of(network));
    }

    private List<Editable> own(List<Setting> settings) {
        return fields(settings, Optional.empty());
    }

    private List<Editable> fields(List<Setting> settings, Optional<EReference> holder) {
        return stated(settings)
                .map(setting -> field(hardware, setting, holder))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Those that the network can state, with the choices from the presets first. */
    private Stream<Setting> stated(List<Setting> settings) {
        boolean devices = network.getRadio() != null;
        return settings.stream()
                .filter(setting -> setting.type() != ValueType.BYTES
                        && setting != Setting.PIXEL_SIZE
                        && (devices ? setting != Setting.COST : !setting.needsRadio() && setting != Setting.MATERIAL))
                .sorted(Comparator.comparing(setting -> setting != Setting.DEVICE && setting != Setting.CELL));
    }

    private static Editable field(HardwareFields hardware, Setting setting, Optional<EReference> holder) {
        return switch (setting) {
            case DEVICE, BASE_DEVICE -> hardware.device();
            case CELL -> hardware.cell();
            case MATERIAL -> hardware.material();
            default -> new Property(setting, holder);
        };
    }

    private void add(String title, List<Editable> fields, List<? extends EObject> subjects) {
        if (!fields.isEmpty() && !subjects.isEmpty()) {
            groups.add(new PropertyGroup(title, fields, subjects));
        }
    }

    private static List<? extends EObject> only(Collection<? extends EObject> objects, Predicate<EObject> wanted) {
        return objects.stream().filter(wanted).toList();
    }
}
