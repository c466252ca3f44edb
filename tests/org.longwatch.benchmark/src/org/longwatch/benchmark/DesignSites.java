package org.longwatch.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Scanner;
import java.util.Set;
import java.util.stream.Stream;
import org.longwatch.io.ModelFiles;
import org.longwatch.model.Coverage;
import org.longwatch.model.Link;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Part;
import org.longwatch.model.Place;
import org.longwatch.model.Target;

/**
 * The requests that are timed: reference cases, published instances where they are at hand, and large made-up yards.
 */
final class DesignSites {
    private static final LongwatchFactory NEW = LongwatchFactory.eINSTANCE;
    private static final Path PUBLISHED = Path.of("../shared/real");
    private static final int LARGE = 5000;

    private DesignSites() {}

    static Map<String, Network> all() throws IOException {
        Map<String, Network> sites = new LinkedHashMap<>();
        for (String name : List.of(
                "farm-60",
                "farm-60-survive-any",
                "office-12",
                "office-40",
                "office-40-survive-any",
                "yard-60",
                "yard-200",
                "farm-600")) {
            sites.put(name, ofCase(name));
        }
        for (String name : List.of("scp41.txt", "scpa1.txt", "pace-1-085.gr", "pace-2-070.gr")) {
            if (Files.exists(PUBLISHED.resolve(name))) {
                String text = Files.readString(PUBLISHED.resolve(name));
                sites.put(name, name.endsWith(".gr") ? steinerTree(text) : setCover(text));
            }
        }
        sites.put("yard-5000", yard(false));
        sites.put("yard-5000-gateways", yard(true));
        return sites;
    }

    private static Network ofCase(String name) throws IOException {
        return ModelFiles.load().readNetwork(Path.of("tests/design-cases/" + name + ".json"));
    }

    /** As dense as yard-200, with nine base stations, or with gateways to buy. */
    private static Network yard(boolean buysGateways) throws IOException {
        Network yard = ofCase("yard-200");
        Random random = new Random(101);
        double side = 9 * Math.sqrt(LARGE);
        List<Place> places = yard.getDesign().getPlaces();
        Stream.of(places, yard.getTargets(), yard.getBaseStations()).forEach(List::clear);
        for (int at = 0; at < LARGE; at++) {
            places.add(at(NEW.createPlace(), "p" + at, side * random.nextDouble(), side * random.nextDouble()));
        }
        while (yard.getTargets().size() < LARGE / 3) {
            Target target = at(
                    NEW.createTarget(),
                    "t" + yard.getTargets().size(),
                    side * random.nextDouble(),
                    side * random.nextDouble());
            if (places.stream()
                    .anyMatch(place -> Math.hypot(place.getX() - target.getX(), place.getY() - target.getY())
                            < yard.getSensorDefaults().getSensingRange())) {
                yard.getTargets().add(target);
            }
        }
        if (buysGateways) {
            part(yard, "gateway", 260).setBaseStation(NEW.createBasePart());
        }
        for (int at = 0; at < 9 && !buysGateways; at++) {
            yard.getBaseStations()
                    .add(at(
                            NEW.createBaseStation(),
                            "base" + at,
                            side * (at % 3 + 0.5) / 3,
                            side * (Math.floorDiv(at, 3) + 0.5) / 3));
        }
        return yard;
    }

    /** OR-Library's form: a place for each column, and a target for each row. */
    private static Network setCover(String text) {
        Scanner numbers = new Scanner(text);
        int rows = numbers.nextInt();
        int columns = numbers.nextInt();
        Network network = surveyed("base", 0);
        for (int column = 1; column <= columns; column++) {
            Place place = named(NEW.createPlace(), "c" + column);
            place.setCost(numbers.nextInt());
            network.getDesign().getPlaces().add(place);
            link(network, place.getId(), "base");
        }
        for (int row = 0; row < rows; row++) {
            network.getTargets().add(named(NEW.createTarget(), "r" + row));
            for (int left = numbers.nextInt(); left > 0; left--) {
                Coverage pair = NEW.createCoverage();
                pair.setSensor("c" + numbers.nextInt());
                pair.setTarget("r" + row);
                network.getCoverage().add(pair);
            }
        }
        return network;
    }

    /** PACE's form: one terminal is the base station, the others report, and any other node may take a relay. */
    private static Network steinerTree(String text) {
        List<String[]> lines = text.lines().map(line -> line.split(" ")).toList();
        List<String> terminals = lines.stream()
                .filter(line -> "T".equals(line[0]))
                .map(line -> line[1])
                .toList();
        Network network = surveyed(terminals.get(0), 1);
        for (String id : terminals.subList(1, terminals.size())) {
            network.getSensors().add(named(NEW.createSensor(), id));
            Target readings = named(NEW.createTarget(), id);
            readings.setSensor(id);
            network.getTargets().add(readings);
        }
        Set<String> known = new HashSet<>(terminals);
        lines.stream().filter(line -> "E".equals(line[0])).forEach(edge -> {
            link(network, edge[1], edge[2]);
            link(network, edge[2], edge[1]);
            Stream.of(edge[1], edge[2])
                    .filter(known::add)
                    .forEach(id -> network.getDesign().getPlaces().add(named(NEW.createPlace(), id)));
        });
        return network;
    }

    /** One part, whose battery is no limit. */
    private static Network surveyed(String base, double price) {
        Network network = NEW.createNetwork();
        network.getBaseStations().add(named(NEW.createBaseStation(), base));
        network.getCoverage().clear();
        network.setEnergyModel(NEW.createEnergyModel());
        network.getEnergyModel().setSense(1);
        network.setSensorDefaults(NEW.createSensorDefaults());
        network.getSensorDefaults().setEnergy(1e4);
        network.setTargetDefaults(NEW.createTargetDefaults());
        network.getTargetDefaults().setDataRate(1);
        network.setDesign(NEW.createDesign());
        network.getDesign().setLife(1);
        part(network, "node", price).setSensor(NEW.createSensorPart());
        return network;
    }

    private static Part part(Network network, String id, double price) {
        Part part = NEW.createPart();
        part.setId(id);
        part.setCost(price);
        network.getDesign().getParts().add(part);
        return part;
    }

    private static void link(Network network, String from, String to) {
        Link link = NEW.createLink();
        link.setFrom(from);
        link.setTo(to);
        network.getLinks().add(link);
    }

    private static <T extends Node> T at(T node, String id, double x, double y) {
        node.setX(x);
        node.setY(y);
        return named(node, id);
    }

    private static <T extends Node> T named(T node, String id) {
        node.setId(id);
        return node;
    }
}
