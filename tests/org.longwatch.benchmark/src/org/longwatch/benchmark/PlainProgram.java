package org.longwatch.benchmark;

import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longwatch.design.internal.exact.Sum;
import org.longwatch.design.internal.site.Brief;
import org.longwatch.design.internal.site.Option;
import org.longwatch.design.internal.site.RadioGraph;
import org.longwatch.design.internal.site.Site;
import org.longwatch.lp.IntegerProgram;
import org.longwatch.lp.LinearProgram;
import org.longwatch.model.Network;
import org.longwatch.model.Survival;

/**
 * The baseline for designing: the lifetime LP at the required life, with a 0/1 column for each part in each place, as
 * one would write it by hand. It cannot state a loss to survive.
 */
final class PlainProgram {
    private final LinearProgram program = new LinearProgram();
    private final Brief brief;
    private final Site site;
    private final RadioGraph radios;
    private final double total;
    private final double unit;

    PlainProgram(Network network) {
        site = Site.of(network, network.getDesign().getPlaces());
        radios = site.radios();
        brief = new Brief(site, network.getDesign().getLife(), 0, Survival.NOTHING);
        total = IntStream.range(0, brief.targetCount())
                .mapToDouble(j -> brief.h(j) * brief.rate(j))
                .sum();
        unit = total / brief.targetCount();
    }

    IntegerProgram build() {
        Sum[] atSpot = sums(site.spotCount());
        Sum[] watchers = sums(brief.targetCount());
        Sum[] balance = sums(radios.count());
        Sum[] arriving = sums(radios.count());
        Sum[] watts = sums(radios.count());
        double dearest = IntStream.range(0, radios.linkCount())
                .mapToDouble(link -> radios.send(link) + radios.receive(link))
                .max()
                .orElse(0);
        BitSet whole = new BitSet();
        for (int number = 0; number < site.options().length; number++) {
            Option option = brief.option(number);
            int chosen = program.addColumn(option.cost(), 0, 1);
            whole.set(chosen);
            atSpot[option.spot()].plus(chosen, 1);
            arriving[option.radio()].plus(chosen, -total / unit);
            watts[option.radio()].plus(chosen, -Math.min(brief.spare(number), total * (option.sense() + 2 * dearest)));
            Sum watches = new Sum().plus(chosen, -Math.min(option.k(), option.covers().length));
            for (int target : option.covers()) {
                int share = program.addColumn(0, 0, 1);
                watches.plus(share, 1);
                watchers[target].plus(share, 1);
                balance[option.radio()].plus(share, brief.rate(target) / unit);
                watts[option.radio()].plus(share, brief.rate(target) * option.sense());
            }
            watches.atMost(0, program);
        }
        for (int radio = 0; radio < radios.count(); radio++) {
            for (int link : radios.out(radio)) {
                int flow = program.addColumn(0, 0, Double.POSITIVE_INFINITY);
                balance[radio].plus(flow, -1);
                balance[radios.to(link)].plus(flow, 1);
                arriving[radios.to(link)].plus(flow, 1);
                watts[radio].plus(flow, unit * radios.send(link));
                watts[radios.to(link)].plus(flow, unit * radios.receive(link));
            }
        }
        IntStream.range(0, atSpot.length).forEach(spot -> atSpot[spot].between(site.isTaken(spot) ? 1 : 0, 1, program));
        IntStream.range(0, watchers.length).forEach(j -> watchers[j].between(brief.h(j), brief.h(j), program));
        for (int radio = 0; radio < radios.count(); radio++) {
            arriving[radio].atMost(0, program);
            if (!radios.isBase(radio)) {
                balance[radio].between(0, 0, program);
                new Sum().plus(watts[radio], 1 / watts[radio].largest()).atMost(0, program);
            }
        }
        return new IntegerProgram(program, whole);
    }

    private static Sum[] sums(int count) {
        return Stream.generate(Sum::new).limit(count).toArray(Sum[]::new);
    }
}
