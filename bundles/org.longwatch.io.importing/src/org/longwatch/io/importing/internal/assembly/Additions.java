package org.longwatch.io.importing.internal.assembly;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.io.Source.Content;
import org.longwatch.model.BaseStation;
import org.longwatch.model.Effective;
import org.longwatch.model.Finding;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Sensor;
import org.longwatch.model.Target;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.model.internal.changes.FreeIds;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.changes.Readings;
import org.longwatch.site.internal.zones.Rooms;
import org.longwatch.text.Words;

/** The base stations and targets that options add to what the files list. */
record Additions(Network network, List<Finding> notes) {

    void makeBase(String id) {
        if (!Parts.byId(network.getBaseStations()).containsKey(id)) {
            make(Edits.makeBase(
                    Optional.ofNullable(Parts.byId(network.getSensors()).get(id))
                            .orElseThrow(() -> new IllegalArgumentException(
                                    "no sensor has the id " + Words.quote(id) + ", so it cannot be a base station"))));
        }
    }

    /** Makes a sensor of each id that no node has. */
    void addSensors(Set<String> ids) {
        Ids known = Ids.ofRadios(network);
        List<Sensor> sensors = new ArrayList<>();
        for (String id : ids) {
            if (known.find(id).isEmpty()) {
                Sensor sensor = LongwatchFactory.eINSTANCE.createSensor();
                sensor.setId(id);
                sensors.add(sensor);
            }
        }
        make(Edits.add("The links name " + NetworkLists.count(Content.SENSORS, sensors.size()), sensors));
    }

    void addBase(BaseStation wanted) {
        BaseStation base = EcoreUtil.copy(wanted);
        if (base.getId() == null) {
            base.setId(new FreeIds(Parts.radiosAndPlaces(network)).plain("base", ""));
        }
        if (!base.isSetX() && network.getSensors().stream().anyMatch(Node::isSetX)) {
            base.setX(middle(Node::getX));
            base.setY(middle(Node::getY));
        }

        String place = base.isSetX() ? " at x = " + base.getX() + ", y = " + base.getY() : "";
        make(Edits.add("Added the base station " + Words.quote(base.getId()) + place, List.of(base)));
    }

    void addOwnReadings(List<TableReader> readers) {
        Map<Target, Sensor> readings = new LinkedHashMap<>();
        network.getSensors().stream()
                .filter(sensor -> sensor.getId() != null && Effective.k(sensor) > 0)
                .forEach(sensor -> readings.put(Readings.make(sensor, sensor.getId()), sensor));
        make(Edits.add(
                "Each sensor reports its own readings: added " + NetworkLists.count(Content.TARGETS, readings.size()),
                readings.keySet()));
        readings.forEach((target, sensor) -> readers.forEach(reader -> reader.addTraffic(sensor, target)));
    }

    void addRooms() {
        List<Zone> rooms = Rooms.find(network);
        Rooms.furnish(rooms).applyTo(network);
        Map<Boolean, List<String>> ids =
                rooms.stream().map(Zone::getId).collect(Collectors.partitioningBy(id -> id.startsWith(Rooms.UNNAMED)));
        notes.add(Finding.of("The walls enclose " + Words.count(rooms.size(), "room") + ", each with a target: "
                + Words.list(ids.get(false))
                + (ids.get(false).isEmpty() || ids.get(true).isEmpty() ? "" : "; and with no name in the drawing, ")
                + Words.list(ids.get(true))));
    }

    private void make(Edit edit) {
        edit.applyTo(network);
        notes.add(edit.description());
    }

    /** To the millimetre. */
    private double middle(ToDoubleFunction<Node> coordinate) {
        DoubleSummaryStatistics span = network.getSensors().stream()
                .filter(Node::isSetX)
                .mapToDouble(coordinate)
                .summaryStatistics();
        return Math.rint((span.getMin() + span.getMax()) * 500) / 1000;
    }
}
