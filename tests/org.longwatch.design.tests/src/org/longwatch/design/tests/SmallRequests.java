package org.longwatch.design.tests;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.longwatch.io.ModelFiles;
import org.longwatch.model.Coverage;
import org.longwatch.model.Design;
import org.longwatch.model.Effective;
import org.longwatch.model.EnergyPreset;
import org.longwatch.model.Equipment;
import org.longwatch.model.Link;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Part;
import org.longwatch.model.Place;
import org.longwatch.model.Presets;
import org.longwatch.model.RoutingRule;
import org.longwatch.model.Sensor;
import org.longwatch.model.SensorPart;
import org.longwatch.model.Survival;
import org.longwatch.model.Target;
import org.longwatch.model.Wall;
import org.longwatch.testing.Services;

/** Seeded requests that are small enough to try every choice of. */
final class SmallRequests {
    private static final LongwatchFactory NEW = LongwatchFactory.eINSTANCE;
    private static final double SIDE = 30;

    /** What a request has besides targets, places and parts. */
    enum Trait {
        PLAIN,
        K_AND_H,
        WALLS,
        SURVEY,
        UPGRADES,
        STOCK,
        LORA,
        TSCH,
        SECTORS,
        WATCH_POWER,
        STEERING
    }

    private final Random random;
    private final Set<Trait> traits;
    private final Network network = NEW.createNetwork();
    private final Design design = NEW.createDesign();

    private SmallRequests(Trait trait, long seed) {
        random = new Random(new SplittableRandom(seed * Trait.values().length + trait.ordinal()).nextLong());
        traits = EnumSet.of(trait, Trait.values()[seed % 2 == 0 ? 0 : random.nextInt(Trait.values().length)]);
    }

    /** Every other seed adds a second trait. The life is left to the caller. */
    static Network of(Trait trait, long seed) throws IOException {
        return new SmallRequests(trait, seed).build();
    }

    private Network build() throws IOException {
        network.setDesign(design);
        addFigures();
        design.setSurvive(
                random.nextInt(3) > 0 ? Survival.NOTHING : random.nextBoolean() ? Survival.SENSOR : Survival.ANY);
        if (random.nextInt(4) > 0) {
            network.getBaseStations().add(placed(NEW.createBaseStation(), "base"));
        }
        for (int j = 1 + random.nextInt(3); j > 0; j--) {
            Target target = placed(NEW.createTarget(), "t" + j);
            target.setH(traits.contains(Trait.K_AND_H) ? 1 + random.nextInt(2) : 1);
            network.getTargets().add(target);
        }
        addParts();
        for (int at = traits.contains(Trait.SECTORS) ? 3 : 4; at > 0; at--) {
            Place place = placed(NEW.createPlace(), "p" + at);
            place.setCost(random.nextInt(3) * 1.5);
            design.getPlaces().add(place);
        }
        for (int at = traits.contains(Trait.UPGRADES) ? 2 : random.nextInt(3); at > 0; at--) {
            addSensor("s" + at, at == 1 && traits.contains(Trait.UPGRADES));
        }
        if (traits.contains(Trait.WALLS)) {
            addWall();
        }
        if (traits.contains(Trait.SURVEY)) {
            addSurvey();
        }
        return network;
    }

    private void addFigures() throws IOException {
        network.setSensorDefaults(NEW.createSensorDefaults());
        network.setTargetDefaults(NEW.createTargetDefaults());
        boolean isLora = traits.contains(Trait.LORA);
        if (isLora || traits.contains(Trait.TSCH) || traits.contains(Trait.STOCK)) {
            Presets presets = Services.one(ModelFiles.class).readPresets();
            Equipment.NONE
                    .withDevice(
                            presets,
                            isLora ? "sx1276" : "cc2650",
                            isLora ? "" : traits.contains(Trait.TSCH) ? "tsch" : "never",
                            "")
                    .fitDevice(network);
            network.getRadio().setLossExponent(isLora ? 8.5 : 4.7);
            network.getTargetDefaults().setInterval(isLora ? 600 : 2);
        } else {
            network.setEnergyModel(EnergyPreset.MOTE.energyModel());
            network.getEnergyModel().setAmplifier(2e-9);
            network.getTargetDefaults().setDataRate(250);
            network.getSensorDefaults().setRadioRange(16 + 10 * random.nextDouble());
            network.getSensorDefaults().setIdlePower(random.nextInt(2) * 2e-5);
        }
        network.setRouting(traits.contains(Trait.STOCK) ? RoutingRule.FEWEST_TRIES : RoutingRule.PLANNED);
        network.getSensorDefaults().setEnergy(10_000);
        network.getSensorDefaults().setSensingRange(18 + 12 * random.nextDouble());
        network.setPlanning(NEW.createPlanningDefaults());
        network.getPlanning().setReserve(random.nextInt(2) * 0.2);
    }

    private void addParts() {
        for (int size = 0; size < 2; size++) {
            SensorPart sensor = NEW.createSensorPart();
            sensor.setEnergy(
                    size == 0 ? 10_000 : random.nextInt(5) == 0 ? Effective.MAINS : 15_000 + random.nextInt(30_000));
            if (traits.contains(Trait.K_AND_H)) {
                sensor.setK(random.nextInt(2) + 1 - size * random.nextInt(2));
            }
            if (traits.contains(Trait.SECTORS) || traits.contains(Trait.STEERING)) {
                sensor.setFieldOfView(30 + random.nextInt(120));
                sensor.setSteerable(traits.contains(Trait.STEERING) && (size == 0 || !traits.contains(Trait.SECTORS)));
            }
            if (traits.contains(Trait.WATCH_POWER)) {
                sensor.setWatchPower(5e-4 * random.nextDouble());
            }
            if (network.getRadio() == null && random.nextInt(3) == 0) {
                sensor.setRadioRange(10 + random.nextInt(25));
            }
            addPart("size-" + size, 10 + size * random.nextInt(15)).setSensor(sensor);
        }
        if (network.getBaseStations().isEmpty() || design.getSurvive() == Survival.ANY || random.nextInt(3) == 0) {
            addPart("gateway", 15 + random.nextInt(20)).setBaseStation(NEW.createBasePart());
        }
    }

    private Part addPart(String id, double cost) {
        Part part = NEW.createPart();
        part.setId(id);
        part.setCost(cost);
        design.getParts().add(part);
        return part;
    }

    private void addSensor(String id, boolean upgradable) {
        Sensor sensor = placed(NEW.createSensor(), id);
        sensor.setHeading(random.nextInt(360));
        network.getSensors().add(sensor);
        if (random.nextBoolean()) {
            Target readings = NEW.createTarget();
            readings.setId(id);
            readings.setSensor(id);
            network.getTargets().add(readings);
        }
        if (upgradable) {
            design.getPlaces().set(0, NEW.createPlace());
            design.getPlaces().get(0).setId(id);
        }
    }

    private void addWall() {
        Wall wall = NEW.createWall();
        for (int end = 0; end < 2; end++) {
            wall.getPoints().add(NEW.createPoint());
            wall.getPoints().get(end).setX(SIDE * random.nextDouble());
            wall.getPoints().get(end).setY(SIDE * random.nextDouble());
        }
        if (network.getRadio() != null) {
            wall.setLoss(6);
        }
        network.getWalls().add(wall);
    }

    private void addSurvey() {
        List<String> senders = Stream.concat(network.getSensors().stream(), design.getPlaces().stream())
                .map(Node::getId)
                .distinct()
                .toList();
        network.getCoverage().clear();
        network.getLinks().clear();
        for (String from : senders) {
            network.getTargets().stream().filter(any -> random.nextInt(4) > 0).forEach(target -> {
                Coverage pair = NEW.createCoverage();
                pair.setSensor(from);
                pair.setTarget(target.getId());
                network.getCoverage().add(pair);
            });
            Stream.concat(senders.stream(), network.getBaseStations().stream().map(Node::getId))
                    .filter(to -> !to.equals(from) && random.nextInt(3) > 0)
                    .forEach(to -> {
                        Link link = NEW.createLink();
                        link.setFrom(from);
                        link.setTo(to);
                        link.setDelivery(0.7 + 0.3 * random.nextDouble());
                        network.getLinks().add(link);
                    });
        }
    }

    private <T extends Node> T placed(T node, String id) {
        node.setId(id);
        node.setX(SIDE * random.nextDouble());
        node.setY(SIDE * random.nextDouble());
        return node;
    }
}
