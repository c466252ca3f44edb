package org.longwatch.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.longwatch.model.Device;
import org.longwatch.model.Network;
import org.longwatch.planner.Method;
import org.longwatch.planner.PlanOptions;

/**
 * An experiment, as an immutable value: a run for each combination of values, seed and method. A request out of range
 * is an {@link IllegalArgumentException} with a message for the user.
 */
public final class Sweep {

    private static final int MOST_AXES = 2;
    private static final int MOST_RUNS = 1_000_000;

    /**
     * A parameter and the values that it takes.
     *
     * @param parameter what varies
     * @param values distinct, in rising order
     */
    public record Axis(Parameter parameter, List<Double> values) {

        /** Checks and sorts the values. */
        public Axis {
            require(!values.isEmpty(), parameter.id() + " needs at least one value");
            values = values.stream().map(parameter::checked).distinct().sorted().toList();
        }

        /**
         * Reads a list such as {@code 1,2,4}, in which an item may be a range with a step: {@code 20..100:20}. A range
         * with no step goes up by 1.
         */
        public static Axis parse(Parameter parameter, String values) {
            return parse(parameter, values, OptionalDouble.empty());
        }

        /** The same, with the voltage for a charge or a current that states none. */
        public static Axis parse(Parameter parameter, String values, OptionalDouble voltage) {
            return new Axis(parameter, new ValueList(parameter, voltage).parse(values));
        }
    }

    /** The part of the runs that one process takes. */
    private record Shard(int index, int count) {}

    private final Optional<Network> network;
    private final Field field;
    private final List<Axis> axes;
    private final int seeds;
    private final List<Method> methods;
    private final PlanOptions options;
    private final Shard shard;

    private Sweep(
            Optional<Network> network,
            Field field,
            List<Axis> axes,
            int seeds,
            List<Method> methods,
            PlanOptions options,
            Shard shard) {
        double runs = axes.stream().mapToDouble(axis -> axis.values().size()).reduce(seeds, (a, b) -> a * b);
        require(runs * methods.size() <= MOST_RUNS, "a sweep takes at most " + MOST_RUNS + " runs");
        this.network = network;
        this.field = field;
        this.axes = axes;
        this.seeds = seeds;
        this.methods = methods;
        this.options = options;
        this.shard = shard;
    }

    /** Over 10 random networks for each value, from the seed of the field upwards. */
    public static Sweep over(Field field) {
        return start(Optional.empty(), field);
    }

    /**
     * Over a given network, which must not change while the sweep is in use. A number of sensors, targets or base
     * stations keeps a random choice of them, 10 times over from this seed upwards; other parameters need one run for
     * each value.
     */
    public static Sweep over(Network network, long seed) {
        return start(Optional.of(network), Field.DEFAULT.withSeed(seed));
    }

    private static Sweep start(Optional<Network> network, Field field) {
        return new Sweep(
                network,
                field,
                List.of(),
                10,
                List.of(Method.OPTIMAL),
                network.map(PlanOptions::of).orElse(PlanOptions.DEFAULT),
                new Shard(1, 1));
    }

    /** Adds an axis. The first runs along the chart, and a second gives a line for each value. */
    public Sweep varying(Axis axis) {
        require(axes.size() < MOST_AXES, "a sweep varies one or two parameters, not more");
        require(
                axes.stream().noneMatch(other -> other.parameter() == axis.parameter()),
                axis.parameter().id() + " is varied twice");
        List<Axis> more = new ArrayList<>(axes);
        more.add(axis);
        return new Sweep(network, field, List.copyOf(more), seeds, methods, options, shard);
    }

    /** Sets how many random networks each point has. */
    public Sweep withSeeds(int count) {
        require(count >= 1, "the number of seeds must be at least 1");
        return new Sweep(network, field, axes, count, methods, options, shard);
    }

    /** Plans each network in all these ways. */
    public Sweep withMethods(List<Method> chosen) {
        require(!chosen.isEmpty(), "a sweep needs at least one method");
        return new Sweep(network, field, axes, seeds, chosen.stream().distinct().toList(), options, shard);
    }

    /** Sets the options of every plan, apart from its method. */
    public Sweep withOptions(PlanOptions chosen) {
        return new Sweep(network, field, axes, seeds, methods, chosen, shard);
    }

    /** Takes only one of so many parts of the runs, counting from 1. */
    public Sweep withShard(int index, int count) {
        require(index >= 1 && index <= count, "shards count from 1: give i/n with i from 1 to n");
        return new Sweep(network, field, axes, seeds, methods, options, new Shard(index, count));
    }

    /** The given network; empty if the networks are random. */
    public Optional<Network> network() {
        return network;
    }

    /** The recipe of the random networks. With a given network, only its seed counts. */
    public Field field() {
        return field;
    }

    /**
     * The volts at which the given network's batteries are in mAh; empty unless all its devices have the same.
     *
     * @since 1.2
     */
    public OptionalDouble voltage() {
        double[] volts = network.stream()
                .flatMap(given -> given.getDevices().stream())
                .mapToDouble(Device::getVoltage)
                .distinct()
                .toArray();
        return volts.length == 1 ? OptionalDouble.of(volts[0]) : OptionalDouble.empty();
    }

    /** What varies. */
    public List<Axis> axes() {
        return axes;
    }

    /** How many networks each point has; 1 if nothing is left to chance. */
    public int seeds() {
        List<Parameter> drawn = List.of(Parameter.SENSORS, Parameter.TARGETS, Parameter.BASES);
        return network.isEmpty() || axes.stream().anyMatch(axis -> drawn.contains(axis.parameter())) ? seeds : 1;
    }

    /** The ways of planning. */
    public List<Method> methods() {
        return methods;
    }

    /** The options of every plan, apart from its method. */
    public PlanOptions options() {
        return options;
    }

    /** Which part this is, from 1. */
    public int shard() {
        return shard.index();
    }

    /** How many parts there are. */
    public int shards() {
        return shard.count();
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }
}
