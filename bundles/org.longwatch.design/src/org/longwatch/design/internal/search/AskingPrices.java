package org.longwatch.design.internal.search;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.longwatch.design.internal.site.Brief;
import org.longwatch.design.internal.site.Option;

/** What a search takes purchases to cost: their prices, blurred anew for each step, so that no two rebuild alike. */
final class AskingPrices {
    private static final double MOST_BLUR = 1.2;

    private final Brief brief;
    private final Scheme scheme;
    private final double usual;
    private final double[] blur = new double[1021];
    private int shift;
    private double strength;
    private double sharing = 1;

    AskingPrices(Brief brief, Scheme scheme, SplittableRandom random) {
        this.brief = brief;
        this.scheme = scheme;
        usual = IntStream.range(0, brief.targetCount())
                .mapToObj(target -> Arrays.stream(brief.watchers(target)))
                .map(this::cheapest)
                .flatMapToDouble(OptionalDouble::stream)
                .average()
                .orElseGet(() -> cheapest(brief.options()).orElse(1));
        Arrays.setAll(blur, any -> random.nextDouble());
    }

    /** The price of a small step. */
    double usual() {
        return usual;
    }

    void blur(SplittableRandom random) {
        shift = 1 + random.nextInt(blur.length - 1);
        strength = MOST_BLUR * random.nextDouble();
        sharing = random.nextInt(4) == 0 ? random.nextDouble() : 1;
    }

    /** What an option costs more than what its spot has. */
    double toBuy(int option) {
        Option bought = brief.option(option);
        return Math.max(0, bought.cost() - scheme.price(bought.spot()))
                * (1 + strength * blur[(int) ((option + 1L) * shift % blur.length)]);
    }

    /** The same, shared among the unwatched targets that it could take. */
    double asWatcher(int option) {
        Option bought = brief.option(option);
        double room = Math.max(0, scheme.room(option));
        double served = 0;
        for (int target : bought.covers()) {
            double share = Long.bitCount(scheme.lacking(target)) / (double) Scheme.TURNS;
            double bits = share * brief.rate(target);
            double watts = brief.watching(option, bits, 0)
                    + bits * brief.site().radios().leastSend(bought.radio());
            served += room >= watts ? share : share * room / watts;
            room = Math.max(0, room - watts);
        }
        return toBuy(option) / (1 + sharing * Math.max(-0.9, Math.min(served, bought.k()) - 1));
    }

    private OptionalDouble cheapest(IntStream options) {
        return options.mapToDouble(option -> brief.option(option).cost())
                .filter(cost -> cost > 0)
                .min();
    }
}
