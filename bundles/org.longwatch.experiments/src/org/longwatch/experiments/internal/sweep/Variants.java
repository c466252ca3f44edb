package org.longwatch.experiments.internal.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.analysis.Field;
import org.longwatch.analysis.Generator;
import org.longwatch.analysis.Parameter;
import org.longwatch.analysis.Sweep;
import org.longwatch.model.Effective;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.model.internal.settings.Defaults;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.planner.RefusedException;

/** The network of each run: a random one, or a changed copy of the given one. */
final class Variants {

    private final Sweep sweep;
    private final Generator generator;

    Variants(Sweep sweep, Generator generator) {
        this.sweep = sweep;
        this.generator = generator;
        sweep.network().ifPresent(network -> sweep.axes().forEach(axis -> refuseIdle(network, axis.parameter())));
    }

    /** The most sensors in any of the networks. */
    long largest() {
        double varied = sweep.axes().stream()
                .filter(axis -> axis.parameter() == Parameter.SENSORS)
                .mapToDouble(axis -> Collections.max(axis.values()))
                .findAny()
                .orElse(sweep.field().value(Parameter.SENSORS));
        return sweep.network()
                .map(network -> (long) network.getSensors().size())
                .orElse((long) varied);
    }

    Network of(Job job) {
        List<Sweep.Axis> axes = sweep.axes();
        if (sweep.network().isPresent()) {
            Network copy = EcoreUtil.copy(sweep.network().get());
            for (int a = 0; a < axes.size(); a++) {
                edit(copy, axes.get(a).parameter(), job.values().get(a), job.seed())
                        .applyTo(copy);
            }
            return copy;
        }
        Field field = sweep.field().withSeed(job.seed());
        for (int a = 0; a < axes.size(); a++) {
            field = field.with(axes.get(a).parameter(), job.values().get(a));
        }
        return generator.generate(field);
    }

    /** A parameter that changes nothing would draw a flat line, which would look like a finding. */
    private static void refuseIdle(Network network, Parameter parameter) {
        String onlyReadings = network.getTargets().stream().allMatch(target -> target.getSensor() != null)
                ? "its targets are the sensors' own readings"
                : "";
        String cause =
                switch (parameter) {
                    case SIDE, COVER -> "it shapes only random networks";
                    case SENSING_RANGE ->
                        network.isSetCoverage() ? "its list of coverage replaces that range" : onlyReadings;
                    case H -> onlyReadings;
                    case RADIO_RANGE -> Effective.predictsLinks(network) ? "" : "its list of links replaces that range";
                    default -> parameter.needsDevices() && network.getRadio() == null ? "it has no devices" : "";
                };
        if (!cause.isEmpty()) {
            throw new RefusedException("The given network cannot vary in " + parameter.id() + ": " + cause + ".");
        }
    }

    private static Edit edit(Network network, Parameter parameter, double value, long seed) {
        return switch (parameter) {
            case SENSORS ->
                Edits.set(
                        Setting.ENABLED,
                        spare(
                                network.getSensors().stream()
                                        .filter(Effective::enabled)
                                        .toList(),
                                parameter,
                                value,
                                seed),
                        false);
            case TARGETS -> Edits.delete(spare(network.getTargets(), parameter, value, seed));
            case BASES -> Edits.delete(spare(network.getBaseStations(), parameter, value, seed));
            default -> {
                Setting setting = Defaults.figures().stream()
                        .filter(figure -> figure.id().equals(parameter.id()))
                        .findAny()
                        .orElseThrow();
                yield Edits.set(
                        setting,
                        setting.isOfRadio() ? List.of(network.getRadio()) : ordinary(network, setting),
                        setting.type().fromNumber(value).orElse(value));
            }
        };
    }

    /**
     * The nodes that take the default, so that a mast or a doubly watched target stays the exception that it is. Where
     * most nodes state a value of their own, there is no such rule to keep, and all of them change.
     */
    private static List<? extends Node> ordinary(Network network, Setting setting) {
        List<? extends Node> nodes = (setting.belongsTo(Literals.TARGET) ? network.getTargets() : network.getSensors())
                .stream().filter(node -> !isException(node, setting)).toList();
        List<? extends Node> followers =
                nodes.stream().filter(node -> !Defaults.isStated(setting, node)).toList();
        return 2 * followers.size() >= nodes.size() ? followers : nodes;
    }

    /** A pure relay stays one, and mains power stays. */
    private static boolean isException(Node node, Setting setting) {
        return Defaults.isFixed(setting, node)
                || setting == Setting.K && setting.number(node) == 0
                || setting == Setting.ENERGY && setting.number(node) == Effective.MAINS;
    }

    /** One shuffle for each seed, so a larger number keeps all the nodes that a smaller one does. */
    private static <T> List<T> spare(List<T> nodes, Parameter parameter, double keep, long seed) {
        if (keep > nodes.size()) {
            throw new RefusedException("The given network has only " + nodes.size() + " " + parameter.id() + ".");
        }
        List<T> shuffled = new ArrayList<>(nodes);
        Collections.shuffle(shuffled, new Random(seed * 0x9E3779B97F4A7C15L));
        return shuffled.subList((int) keep, shuffled.size());
    }
}
