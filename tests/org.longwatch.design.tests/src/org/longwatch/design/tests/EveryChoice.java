package org.longwatch.design.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.BaseStation;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.LongwatchPackage;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Part;
import org.longwatch.model.Place;
import org.longwatch.model.Sensor;
import org.longwatch.model.SensorPart;
import org.longwatch.model.Survival;
import org.longwatch.model.Target;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Planner;
import org.longwatch.planner.Progress;
import org.longwatch.testing.Services;

/** The reference: builds and plans every choice of parts and headings, with nothing of the designer's. */
final class EveryChoice {
    private static final Planner PLANNER = Services.one(Planner.class);

    private final Network request;
    private final List<Choice> cheapestFirst = new ArrayList<>();

    private record Item(Place place, Part part, double heading) {}

    /** A choice, whose figures are worked out when they are first needed. */
    final class Choice {
        private final List<Item> items;
        private double life = Double.NaN;

        private Choice(List<Item> items) {
            this.items = items;
        }

        double cost() {
            return items.stream()
                    .mapToDouble(item -> item.place().getCost() + item.part().getCost())
                    .sum();
        }

        double life() {
            life = Double.isNaN(life) ? lifeOf(build(items)) : life;
            return life;
        }

        boolean survives() {
            return EveryChoice.survives(build(items), request.getDesign().getSurvive());
        }
    }

    EveryChoice(Network request) {
        this.request = request;
        collect(List.of(), 0);
        cheapestFirst.sort(Comparator.comparingDouble(Choice::cost));
    }

    List<Choice> all() {
        return cheapestFirst;
    }

    Optional<Choice> cheapest(double life) {
        return cheapestFirst.stream()
                .filter(choice -> choice.life() >= life * (1 - 1e-6) && choice.survives())
                .findFirst();
    }

    /** 0 if nothing within the budget has a plan. */
    double longest(double budget) {
        return cheapestFirst.stream()
                .filter(choice -> choice.cost() <= budget && choice.life() > 0)
                .sorted(Comparator.comparingDouble(choice -> -choice.life()))
                .filter(Choice::survives)
                .mapToDouble(Choice::life)
                .findFirst()
                .orElse(0);
    }

    static double lifeOf(Network network) {
        Outcome outcome = PLANNER.plan(network, PlanOptions.of(network).withTidying(false), Progress.SILENT);
        if (outcome instanceof Outcome.Planned planned) {
            return planned.plan().getLifetime();
        }
        assertTrue(outcome instanceof Outcome.NoPlan || outcome instanceof Outcome.Unlimited, outcome::message);
        return outcome instanceof Outcome.NoPlan ? 0 : Double.POSITIVE_INFINITY;
    }

    static boolean survives(Network network, Survival loss) {
        return Stream.<Node>concat(
                        network.getSensors().stream().filter(any -> loss != Survival.NOTHING),
                        network.getBaseStations().stream().filter(any -> loss == Survival.ANY))
                .allMatch(node -> lifeOf(without(network, node.getId())) > 0);
    }

    static Network without(Network network, String id) {
        Network rest = EcoreUtil.copy(network);
        rest.getSensors().removeIf(sensor -> sensor.getId().equals(id));
        rest.getBaseStations().removeIf(base -> base.getId().equals(id));
        rest.getTargets().removeIf(target -> id.equals(target.getSensor()));
        return withoutStrayRows(rest);
    }

    private void collect(List<Item> chosen, int at) {
        List<Place> places = request.getDesign().getPlaces();
        if (at == places.size()) {
            cheapestFirst.add(new Choice(chosen));
            return;
        }
        collect(chosen, at + 1);
        Place place = places.get(at);
        for (Part part : request.getDesign().getParts()) {
            if (place.isSetX() || part.getSensor() != null) {
                headings(place, part)
                        .forEach(heading -> collect(
                                Stream.concat(chosen.stream(), Stream.of(new Item(place, part, heading)))
                                        .toList(),
                                at + 1));
            }
        }
    }

    /** Any sector can be turned until its edge meets a target, and lose none. */
    private DoubleStream headings(Place place, Part part) {
        SensorPart sensor = part.getSensor();
        if (sensor == null
                || !sensor.isSetFieldOfView()
                || sensor.isSteerable()
                || !place.isSetX()
                || request.isSetCoverage()) {
            return DoubleStream.of(Double.NaN);
        }
        return request.getTargets().stream()
                .filter(Target::isSetX)
                .mapToDouble(
                        target -> Math.toDegrees(Math.atan2(target.getX() - place.getX(), target.getY() - place.getY()))
                                + sensor.getFieldOfView() / 2);
    }

    private Network build(List<Item> items) {
        Network network = EcoreUtil.copy(request);
        network.setDesign(null);
        for (Item item : items) {
            Place place = item.place();
            Node node = item.part().getSensor() == null ? addBase(network) : sensor(network, item);
            node.setId(place.getId());
            if (place.isSetX()) {
                node.setX(place.getX());
                node.setY(place.getY());
            }
        }
        return withoutStrayRows(network);
    }

    private static Node addBase(Network network) {
        BaseStation base = LongwatchFactory.eINSTANCE.createBaseStation();
        network.getBaseStations().add(base);
        return base;
    }

    private static Node sensor(Network network, Item item) {
        Sensor sensor = network.getSensors().stream()
                .filter(old -> old.getId().equals(item.place().getId()))
                .findAny()
                .orElseGet(LongwatchFactory.eINSTANCE::createSensor);
        network.getSensors().add(sensor);
        LongwatchPackage.Literals.SENSOR_SETTINGS.getEAttributes().stream()
                .filter(item.part().getSensor()::eIsSet)
                .forEach(field -> sensor.eSet(field, item.part().getSensor().eGet(field)));
        if (!Double.isNaN(item.heading())) {
            sensor.setHeading(item.heading());
        }
        return sensor;
    }

    private static Network withoutStrayRows(Network network) {
        Function<List<? extends Node>, List<String>> ids =
                nodes -> nodes.stream().map(Node::getId).toList();
        List<String> sensors = ids.apply(network.getSensors());
        List<String> bases = ids.apply(network.getBaseStations());
        List<String> targets = ids.apply(network.getTargets());
        network.getCoverage()
                .removeIf(pair -> !sensors.contains(pair.getSensor()) || !targets.contains(pair.getTarget()));
        network.getLinks()
                .removeIf(link -> Stream.of(link.getFrom(), link.getTo())
                        .anyMatch(end -> !sensors.contains(end) && !bases.contains(end)));
        return network;
    }
}
