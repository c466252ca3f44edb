package org.longwatch.io.importing.internal.assembly;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.io.FileException;
import org.longwatch.io.Source.Content;
import org.longwatch.io.format.Problems;
import org.longwatch.io.format.Row;
import org.longwatch.io.format.Table;
import org.longwatch.io.importing.internal.columns.Cells;
import org.longwatch.io.importing.internal.columns.Heading;
import org.longwatch.io.importing.internal.columns.Layout;
import org.longwatch.io.importing.internal.columns.NodeKind;
import org.longwatch.io.importing.internal.columns.UsedColumn;
import org.longwatch.io.importing.internal.layer.Coordinates;
import org.longwatch.io.internal.Contents;
import org.longwatch.model.Effective;
import org.longwatch.model.Finding;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.PartName;
import org.longwatch.model.Place;
import org.longwatch.model.Remedy;
import org.longwatch.model.Sensor;
import org.longwatch.model.Target;
import org.longwatch.model.Wall;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.changes.FreeIds;
import org.longwatch.model.internal.changes.KeptColumns;
import org.longwatch.model.internal.radio.Routers;
import org.longwatch.model.internal.settings.Defaults;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.site.internal.zones.Spreading;
import org.longwatch.text.Measure;
import org.longwatch.text.Spelling;
import org.longwatch.text.Words;

/** Adds the rows and the walls of one table to a network. */
final class TableReader {

    /** Columns that no object keeps, and that count as used all the same. */
    private static final Set<Setting> HELPERS =
            Set.of(Setting.KIND, Setting.LAT, Setting.LON, Setting.VOLTAGE, Setting.PART_COST, Setting.PLACE_PARTS);

    private static final List<Setting> TRAFFIC = List.of(Setting.DATA_RATE, Setting.INTERVAL);
    private static final List<Setting> SENSOR_FIELDS = Setting.of(Literals.SENSOR);

    private final Layout layout;
    private final Network network;
    private final GeographicPlaces site;
    private final Problems problems;
    private final String name;
    private final Cells cells;
    /** That of a table in x and y, if the user names one on the Earth. A layer has heeded it already. */
    private final Optional<Coordinates> system;

    private final Map<Content, Integer> counts = new EnumMap<>(Content.class);
    private final Map<String, Optional<NodeKind>> kinds = new HashMap<>();
    private final Map<Node, Row> rows = new LinkedHashMap<>();
    private final List<Finding> notes = new ArrayList<>();
    private final List<Setting> explained = new ArrayList<>();
    private final List<Sensor> routers = new ArrayList<>();
    private final List<Wall> walls = new ArrayList<>();
    private final List<Zone> zones = new ArrayList<>();
    private final List<Setting> unused = new ArrayList<>();
    private final List<String> unplaced = new ArrayList<>();
    private int leftToOthers;

    TableReader(Layout layout, Network network, GeographicPlaces site, OptionalDouble voltage, Problems problems)
            throws FileException {
        this.layout = layout;
        this.network = network;
        this.site = site;
        this.problems = problems;
        name = layout.name();
        problems.enter(name);
        cells = new Cells(layout, voltage, problems);
        try {
            system = layout.column(Setting.X)
                    .flatMap(any -> Coordinates.givenFor(layout.source()))
                    .filter(Coordinates::onEarth);
        } catch (IllegalArgumentException e) {
            throw Coordinates.refusal(e, problems);
        }
        layout.columns().stream()
                .map(UsedColumn::field)
                .filter(field -> !HELPERS.contains(field))
                .forEach(unused::add);
    }

    /**
     * Rows of a kind that has a file of its own are left to that file. One table may be given for several lists; its
     * rows of any other kind then belong to the first reading, and its walls to the first that finds any.
     */
    void read(Set<Content> givenElsewhere, boolean isFirstReading, boolean takesWalls) throws FileException {
        // A part is read as the node that it makes.
        Content own = layout.source().content() == Content.PARTS
                ? Content.SENSORS
                : layout.source().content();
        Outlines outlines = new Outlines(layout, network, site, problems);
        Set<Row> ofZones = layout.table().walls().stream()
                .flatMap(outline -> outline.watched().stream())
                .collect(Collectors.toSet());
        for (Row row : own == Content.WALLS ? List.<Row>of() : layout.data()) {
            if (ofZones.contains(row) || !cells.isAligned(row)) {
                continue;
            }
            Optional<NodeKind> kind = cells.value(row, Setting.KIND).flatMap(text -> kind((String) text, row));
            Content content = kind.map(NodeKind::content).orElse(own);
            boolean isAlreadyRead =
                    !isFirstReading && layout.column(Setting.KIND).isPresent() && (kind.isEmpty() || content != own);
            if (isAlreadyRead || content != own && givenElsewhere.contains(content)) {
                leftToOthers++;
            } else {
                add(row, content, kind.orElse(NodeKind.SENSOR));
            }
        }
        if (system.isEmpty()
                && (own == Content.WALLS
                        ? layout.table().walls().stream()
                                .anyMatch(wall -> wall.degrees().isEmpty())
                        : layout.column(Setting.X).isPresent())) {
            site.addFileInMetres(name);
        }
        if (layout.source().targetsEvery().isPresent()) {
            readZones(outlines);
        } else if (takesWalls) {
            layout.table().walls().forEach(outline -> walls.add(outlines.addWall(outline)));
            counts.put(Content.WALLS, walls.size());
            outlines.addLabels();
        }
    }

    /** Spreads the targets of its zones, which must have their places and their figures. */
    void spread() {
        if (!zones.isEmpty()) {
            int before = network.getTargets().size();
            Spreading.of(zones).applyTo(network);
            counts.merge(Content.TARGETS, network.getTargets().size() - before, Integer::sum);
            notes.add(Finding.of("spread targets at most "
                    + Setting.EVERY.describe(zones.get(0).getEvery()) + " apart on "
                    + Words.list(zones.stream()
                            .map(zone -> Words.quote(zone.getId()))
                            .toList()) + "; those of one line or area divide its data rate among them"));
        }
    }

    /** Leaves on each node what its row says in the columns that have no use. */
    void keepColumns() {
        List<Integer> spare = layout.spareColumns(unused);
        for (Map.Entry<Node, Row> entry : spare.isEmpty() ? Set.<Map.Entry<Node, Row>>of() : rows.entrySet()) {
            Map<String, String> kept = new LinkedHashMap<>();
            spare.forEach(column -> kept.merge(
                    layout.headings().get(column), entry.getValue().cell(column), (one, other) -> one + " " + other));
            KeptColumns.put(entry.getKey(), kept);
        }
        if (rows.keySet().stream()
                .anyMatch(node -> !spare.isEmpty() && !KeptColumns.of(node).isEmpty())) {
            notes.add(Finding.of("the nodes keep what is not used, for the installer's table"));
        }
    }

    private void readZones(Outlines outlines) throws FileException {
        FreeIds ids = new FreeIds(network.getZones());
        for (Table.Outline outline : layout.table().walls()) {
            if (outline.watched().isPresent()) {
                add(outline.watched().get(), Content.TARGETS, NodeKind.SENSOR);
                zones.add(outlines.addZone(
                        outline, network.getTargets().get(network.getTargets().size() - 1), ids));
            }
        }
        if (zones.isEmpty()) {
            problems.add("zones", 0, "it has no lines or polygons to spread targets on");
        }
    }

    /** Reads what depends on the network's figures: devices, then powers, then cells, then what those hold. */
    void equip(Outfitter outfitter) throws FileException {
        problems.enter(name);
        notes.addAll(outfitter.fitWalls(walls, layout.source().material()));
        if (Routers.exist(network)) {
            routers.stream().filter(sensor -> !sensor.isSetRelays()).forEach(sensor -> sensor.setRelays(true));
        }
        Map<String, String> devices = names(Setting.DEVICE, outfitter);
        Map<String, String> batteries = names(Setting.CELL, outfitter);
        for (Map.Entry<Node, Row> entry : rows.entrySet()) {
            Node node = entry.getKey();
            Row row = entry.getValue();
            if (node instanceof Target target) {
                readTraffic(row, target);
                continue;
            }
            Optional<String> device = named(row, Setting.DEVICE, devices);
            if (device.isPresent()) {
                outfitter.fitDevice(node, device.get()).ifPresent(cause -> problems.add("device", row.line(), cause));
            }
            if (node instanceof Sensor sensor) {
                read(row, sensor, Measure.POWER);
                Optional<String> cell = named(row, Setting.CELL, batteries);
                if (cell.isPresent()) {
                    outfitter.fitCell(sensor, cell.get());
                } else if (device.isPresent()) {
                    outfitter.refitDefaultCell(sensor);
                }
                read(row, sensor, Measure.ENERGY);
            }
        }
    }

    Collection<Node> nodes() {
        return rows.keySet();
    }

    Row row(Node node) {
        return rows.get(node);
    }

    Optional<Object> value(Row row, Setting field) {
        return cells.value(row, field);
    }

    Layout layout() {
        return layout;
    }

    /** Gives the data rate or the interval in the row of a sensor to the target that stands for its own readings. */
    void addTraffic(Sensor sensor, Target readings) {
        Row row = rows.get(sensor);
        if (row != null) {
            problems.enter(name);
            problems.place(readings, row.line());
            readTraffic(row, readings);
        }
    }

    /**
     * Disables its sensors that need a position and have none, if others in the table have one. Says whether any did.
     */
    boolean setAside(Set<Node> needPositions) {
        if (rows.keySet().stream().anyMatch(Node::isSetX)) {
            for (Node node : rows.keySet()) {
                if (node instanceof Sensor sensor && needPositions.contains(node) && !node.isSetY()) {
                    sensor.setEnabled(false);
                    unplaced.add(String.valueOf(node.getId()));
                }
            }
        }
        return !unplaced.isEmpty();
    }

    boolean gave(Content content) {
        return counts.containsKey(content);
    }

    List<Finding> report() {
        StringJoiner found = new StringJoiner(", ").setEmptyValue("nothing");
        counts.forEach((content, count) -> found.add(NetworkLists.count(content, count)));
        return report(found.toString());
    }

    List<Finding> report(String found) {
        List<Finding> lines = new ArrayList<>(notes);
        lines.addAll(cells.questions());
        if (!unplaced.isEmpty()) {
            lines.add(Finding.of(
                            "imported as disabled, for want of a position: " + Words.named("sensor", unplaced),
                            unplaced)
                    .as(Finding.Kind.WARNING));
        }
        if (rows.keySet().stream().anyMatch(node -> node instanceof Sensor sensor && sensor.isSetHeading())
                && rows.keySet().stream()
                        .noneMatch(node -> node instanceof Sensor sensor && Effective.fieldOfView(sensor) < 360)) {
            lines.add(Finding.of("the headings count for nothing until there is a field of view")
                    .as(Finding.Kind.WARNING)
                    .with(new Remedy.SetDefault(Setting.FIELD_OF_VIEW.attribute())));
        }
        if (layout.column(Setting.ID).isEmpty()
                && rows.size() > zones.size()
                && layout.source().content() != Content.PARTS) {
            lines.add(Finding.of("no column is the id, so the rows are numbered"));
        }
        if (leftToOthers > 0) {
            lines.add(Finding.of("skipped " + leftToOthers + " of the rows, because their kinds are given separately"));
        }
        return layout.report(found, unused, explained, lines);
    }

    private void readTraffic(Row row, Target target) {
        for (Setting setting : TRAFFIC) {
            if (setting.needsRadio() && network.getRadio() == null) {
                lacksDevice(setting);
            } else {
                unused.remove(setting);
                cells.value(row, setting).ifPresent(value -> target.eSet(setting.attribute(), value));
            }
        }
    }

    private void lacksDevice(Setting field) {
        layout.column(field).filter(any -> !explained.contains(field)).ifPresent(column -> {
            explained.add(field);
            notes.add(Finding.of("ignored " + column.name() + ", which counts only in a network with devices")
                    .as(Finding.Kind.WARNING)
                    .with(Remedy.Action.CHOOSE_DEVICE));
        });
    }

    /** Empty if the column names none of them, for it then holds something else, such as a serial number. */
    private Map<String, String> names(Setting field, Outfitter outfitter) throws FileException {
        if (layout.column(field).isEmpty()) {
            return Map.of();
        }
        Map<String, String> names = outfitter.names(field);
        UsedColumn column = layout.column(field).get();
        if (!layout.isByHand(column)
                && rows.values().stream()
                        .noneMatch(row -> names.containsKey(Heading.plain(row.cell(column.index()))))) {
            explained.add(field);
            notes.add(Finding.of("ignored " + column.name() + ", which names no known " + field.key() + ": those are "
                            + Words.list(names.values()))
                    .as(Finding.Kind.WARNING));
            return Map.of();
        }
        if (field.needsRadio() && network.getRadio() == null) {
            lacksDevice(field);
            return Map.of();
        }
        unused.remove(field);
        return names;
    }

    private Optional<String> named(Row row, Setting field, Map<String, String> names) {
        Optional<String> text = cells.value(row, field)
                .map(String.class::cast)
                .filter(given -> !names.isEmpty() && !Cells.isBlank(given));
        Optional<String> id = text.map(Heading::plain).map(names::get);
        if (text.isPresent() && id.isEmpty()) {
            problems.add(
                    field.key(),
                    row.line(),
                    "there is no " + field.key() + " " + Words.quote(text.get()) + "; the nearest is "
                            + Words.quote(Spelling.nearest(text.get(), names.values())));
        }
        return id;
    }

    /** Backwards, so that a full battery is known before the share of it that is left. */
    private void read(Row row, Sensor sensor, Measure measure) {
        for (int at = SENSOR_FIELDS.size() - 1; at >= 0; at--) {
            Setting field = SENSOR_FIELDS.get(at);
            if (field.measure() == measure && layout.column(field).isPresent()) {
                unused.remove(field);
                cells.value(row, field, sensor).ifPresent(value -> {
                    if (field == Setting.ENERGY
                            && cells.isPercent(row)
                            && Double.isFinite(Effective.fullEnergy(sensor))) {
                        sensor.setFullEnergy(Effective.fullEnergy(sensor));
                    }
                    sensor.eSet(field.attribute(), value);
                });
            }
        }
    }

    private static boolean needsFigures(Setting field) {
        return TRAFFIC.contains(field)
                || field == Setting.DEVICE
                || field == Setting.CELL
                || field.measure() == Measure.ENERGY
                || field.measure() == Measure.POWER;
    }

    private Optional<NodeKind> kind(String text, Row row) {
        Optional<NodeKind> kind = kinds.computeIfAbsent(text, NodeKind::named);
        if (kind.isEmpty()) {
            String column = layout.column(Setting.KIND).orElseThrow().name();
            problems.add(
                    "kind",
                    row.line(),
                    Finding.refusal(
                            "the kind " + Words.quote(text)
                                    + " is not sensor, relay, target or base station; correct it, or ignore the column "
                                    + column,
                            Remedy.Action.IGNORE_COLUMN));
        }
        return kind;
    }

    private void add(Row row, Content content, NodeKind kind) throws FileException {
        EObject owner = content == Content.PLACES ? Defaults.part(network, Literals.NETWORK__DESIGN) : network;
        EObject object = Contents.add(owner, NetworkLists.of(content), problems, row.line());
        problems.place(object, row.line());
        counts.merge(content, 1, Integer::sum);
        if (kind == NodeKind.RELAY) {
            ((Sensor) object).setK(0);
        } else if (kind == NodeKind.LEAF) {
            ((Sensor) object).setRelays(false);
        } else if (kind == NodeKind.ROUTER) {
            routers.add((Sensor) object);
        }
        for (UsedColumn column : layout.columns()) {
            if (column.field().belongsTo(object.eClass()) && !needsFigures(column.field())) {
                unused.remove(column.field());
                cells.value(row, column.field())
                        .ifPresent(value -> object.eSet(column.field().attribute(), value));
            }
        }
        if (object instanceof Node node) {
            if (layout.column(Setting.ID).isEmpty()) {
                node.setId(NetworkLists.noun(content).charAt(0) + ""
                        + ((List<?>) owner.eGet(NetworkLists.of(content))).size());
            }
            if (node instanceof Place place) {
                readPlace(row, place);
            }
            locate(node, row);
            rows.put(node, row);
        }
    }

    private void readPlace(Row row, Place place) throws FileException {
        unused.remove(Setting.HEADING);
        cells.value(row, Setting.HEADING).ifPresent(heading -> place.setHeading((Double) heading));
        for (String id :
                cells.value(row, Setting.PLACE_PARTS).orElse("").toString().split("[,;|]")) {
            if (!id.isBlank()) {
                ((PartName) Contents.add(place, Literals.PLACE__PARTS, problems, row.line())).setId(Row.trim(id));
            }
        }
    }

    private void locate(Node node, Row row) {
        int before = problems.count();
        Optional<Object> lon = cells.value(row, Setting.LON);
        Optional<Object> lat = cells.value(row, Setting.LAT);
        if (lon.isEmpty() != lat.isEmpty()) {
            problems.add("half", row.line(), "the row has no " + (lon.isEmpty() ? "longitude" : "latitude"));
        }
        if (problems.count() > before) {
            place(node, new double[2]);
        } else if (lon.isPresent()) {
            site.add(name, row.line(), (Double) lon.get(), (Double) lat.get(), metres -> place(node, metres));
        } else if (system.isPresent() && node.isSetX() && node.isSetY()) {
            double[] degrees = system.get().convert().apply(new double[] {node.getX(), node.getY()});
            site.add(name, row.line(), degrees[0], degrees[1], metres -> place(node, metres));
        }
    }

    private static void place(Node node, double[] metres) {
        node.setX(metres[0]);
        node.setY(metres[1]);
    }
}
