package org.longwatch.design.internal.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.longwatch.design.internal.site.Brief;
import org.longwatch.design.internal.site.Option;
import org.longwatch.design.internal.site.RadioGraph;
import org.longwatch.design.internal.site.Site;
import org.longwatch.lp.LinearProgram;

/**
 * An integer program that every design satisfies, with a 0/1 column for each option. It starts as a covering program,
 * which is all that many sites need, and grows only when asked: by the shares of the watches, and then by the flows.
 */
final class Relaxation {
    private final Brief brief;
    private final Site site;
    private final RadioGraph radios;
    private final LinearProgram program = new LinearProgram();
    private final int[] options;
    private final int[] column;
    /** For each option, the column of its share in the first target that it covers; the others follow. */
    private final int[] firstShare;

    private final Sum[] sensing;
    private boolean hasShares;
    private boolean hasFlows;

    Relaxation(Brief brief) {
        this.brief = brief;
        site = brief.site();
        radios = site.radios();
        options = brief.options().toArray();
        column = new int[site.options().length];
        firstShare = new int[column.length];
        sensing = new Sum[column.length];
        Arrays.fill(column, -1);
        for (int option : options) {
            column[option] =
                    program.addColumn(brief.option(option).cost() / site.money().unit(), 0, 1);
        }
        for (int spot = 0; spot < site.spotCount(); spot++) {
            if (site.isTaken(spot) || brief.atSpot(spot).length > 1) {
                anyOf(brief.atSpot(spot)).between(site.isTaken(spot) ? 1 : 0, 1, program);
            }
            if (brief.readings(spot).length > 0) {
                addFirstHops(spot);
            }
        }
        for (int target = 0; target < brief.targetCount(); target++) {
            anyOf(brief.watchers(target)).atLeast(brief.watchersNeeded(target), program);
        }
    }

    LinearProgram program() {
        return program;
    }

    /** The options, in the order of their columns, which come first. */
    int[] options() {
        return options;
    }

    int column(int option) {
        return column[option];
    }

    boolean hasFlows() {
        return hasFlows;
    }

    /** The column that says how much of the time an option can watch a target. */
    int share(int option, int target) {
        return hasShares && site.owner()[target] < 0
                ? firstShare[option] + Arrays.binarySearch(brief.option(option).covers(), target)
                : column[option];
    }

    Sum anyOf(int[] some) {
        Sum sum = new Sum();
        Arrays.stream(some).forEach(option -> sum.plus(column[option], 1));
        return sum;
    }

    int[] choice(double[] values) {
        int[] choice = new int[site.spotCount()];
        Arrays.fill(choice, Site.EMPTY);
        Arrays.stream(options)
                .filter(option -> values[column[option]] > 0.5)
                .forEach(option -> choice[brief.option(option).spot()] = option);
        return choice;
    }

    /**
     * A sensor with readings of its own needs a next hop that its battery affords, or else a better battery. For a star
     * these rows are the whole problem.
     */
    private void addFirstHops(int spot) {
        Map<Integer, BitSet> afforded = new LinkedHashMap<>();
        for (int option : brief.atSpot(spot)) {
            BitSet hops = new BitSet();
            double mostPerBit = brief.afterReadings(option) / brief.ownRate(spot);
            Arrays.stream(radios.out(brief.option(option).radio()))
                    .filter(link -> radios.send(link) <= mostPerBit)
                    .forEach(link -> hops.set(radios.to(link)));
            afforded.put(option, hops);
        }
        for (BitSet hops : new LinkedHashSet<>(afforded.values())) {
            Sum enough = new Sum();
            hops.stream().forEach(hop -> enough.plus(anyOf(brief.ofRadio(hop)), 1));
            afforded.forEach((option, others) -> {
                if (!others.stream().allMatch(hops::get)) {
                    enough.plus(column[option], 1);
                }
            });
            enough.atLeast(1, program);
        }
    }

    /** Whether some option cannot watch all that it covers, all the time. */
    boolean needsShares() {
        return Arrays.stream(options).anyMatch(option -> brief.option(option).mustChoose() || tires(option));
    }

    private boolean tires(int option) {
        double bits = coveredRate(option);
        return bits > 0
                && brief.watching(option, bits, 1)
                                + bits * radios.leastSend(brief.option(option).radio())
                        > brief.spare(option);
    }

    private double coveredRate(int option) {
        return Arrays.stream(brief.option(option).covers())
                .mapToDouble(brief::rate)
                .sum();
    }

    void addShares() {
        if (hasShares) {
            return;
        }
        hasShares = true;
        for (int option : options) {
            firstShare[option] = program.columnCount();
            for (int target : brief.option(option).covers()) {
                program.addColumn(0, 0, site.owner()[target] < 0 ? 1 : 0);
            }
            limitWatches(option);
        }
        for (int target = 0; target < brief.targetCount(); target++) {
            Sum watchers = new Sum();
            for (int option : brief.watchers(target)) {
                watchers.plus(share(option, target), 1);
            }
            watchers.between(brief.h(target), brief.h(target), program);
        }
    }

    /**
     * A camera gets a column for its time in each sector. That leaves out which watches can coincide across sensors.
     */
    private void limitWatches(int number) {
        Option option = brief.option(number);
        Sum awake = new Sum();
        Map<Integer, Sum> facing = new HashMap<>();
        boolean isCamera = option.isCamera();
        for (int[] sector : option.sectors()) {
            int time = isCamera ? program.addColumn(0, 0, 1) : column[number];
            awake.plus(time, 1);
            Arrays.stream(sector)
                    .forEach(target ->
                            facing.computeIfAbsent(target, any -> new Sum()).plus(time, 1));
        }
        if (isCamera) {
            new Sum().plus(awake, 1).plus(column[number], -1).atMost(0, program);
        }
        Sum watches = new Sum();
        for (int target : option.covers()) {
            watches.plus(share(number, target), 1);
            if (isCamera || site.owner()[target] < 0) {
                new Sum()
                        .plus(share(number, target), 1)
                        .plus(facing.get(target), -1)
                        .atMost(0, program);
            }
        }
        if (option.k() < option.covers().length) {
            watches.plus(awake, -option.k()).atMost(0, program);
        }
        sensing[number] =
                new Sum().plus(sensed(number), brief.watching(number, 1, 0)).plus(awake, brief.watching(number, 0, 1));
        if (tires(number)) {
            Sum watts = new Sum().plus(sensing[number], 1).plus(sensed(number), radios.leastSend(option.radio()));
            limit(watts.plus(column[number], -brief.spare(number)), brief.spare(number));
        }
    }

    private Sum sensed(int option) {
        Sum bits = new Sum();
        Arrays.stream(brief.option(option).covers())
                .forEach(target -> bits.plus(share(option, target), brief.rate(target)));
        return bits;
    }

    /** With the flows it is the whole problem, but for losses, stock routing and cameras. */
    void addFlows() {
        addShares();
        hasFlows = true;
        double total = site.targets().totalRate();
        double unit = total / brief.targetCount();
        IntPredicate exists = possibleLinks();
        int[] flow = new int[radios.linkCount()];
        Arrays.setAll(flow, link -> exists.test(link) ? program.addColumn(0, 0, total / unit) : -1);
        for (int radio = 0; radio < radios.count(); radio++) {
            int[] in = Arrays.stream(radios.in(radio)).filter(exists).toArray();
            int[] out = Arrays.stream(radios.out(radio)).filter(exists).toArray();
            Sum arriving = new Sum();
            Sum watts = new Sum();
            Arrays.stream(in).forEach(link -> arriving.plus(flow[link], 1));
            Sum balance = new Sum().plus(arriving, 1);
            if (in.length > 0) {
                arriving.plus(anyOf(brief.ofRadio(radio)), -total / unit).atMost(0, program);
            }
            if (radios.isBase(radio) || brief.ofRadio(radio).length == 0) {
                continue;
            }
            Arrays.stream(in).forEach(link -> watts.plus(flow[link], unit * radios.receive(link)));
            Arrays.stream(out).forEach(link -> watts.plus(flow[link], unit * radios.send(link)));
            Arrays.stream(out).forEach(link -> balance.plus(flow[link], -1));
            double dearest =
                    Arrays.stream(in).mapToDouble(radios::receive).max().orElse(0)
                            + Arrays.stream(out).mapToDouble(radios::send).max().orElse(0);
            double most = 0;
            for (int option : brief.ofRadio(radio)) {
                double spare = Math.min(brief.spare(option), brief.watching(option, total, 1) + total * dearest);
                balance.plus(sensed(option), 1 / unit);
                watts.plus(sensing[option], 1).plus(column[option], -spare);
                most = Math.max(most, spare);
            }
            balance.between(0, 0, program);
            limit(
                    watts,
                    most > 0 ? Math.min(most, unit * dearest + brief.watching(brief.ofRadio(radio)[0], unit, 1)) : 0);
        }
    }

    /** Where no purchase changes the radios, the stock routes are known. */
    private IntPredicate possibleLinks() {
        IntPredicate able = radio -> brief.ofRadio(radio).length > 0;
        boolean isSettled = site.isStock()
                && IntStream.range(0, radios.count()).filter(able).count()
                        == IntStream.range(0, site.spotCount())
                                .filter(site::isTaken)
                                .count();
        int[] stock = isSettled ? radios.stockLinks(able) : new int[0];
        return link -> able.test(radios.from(link))
                && able.test(radios.to(link))
                && radios.spot(radios.from(link)) != radios.spot(radios.to(link))
                && (!isSettled || stock[radios.from(link)] == link);
    }

    /** Watts are tiny numbers, which a solver's tolerance would swallow. */
    private void limit(Sum watts, double usual) {
        new Sum().plus(watts, 1 / (usual > 0 ? usual : watts.largest())).atMost(0, program);
    }
}
