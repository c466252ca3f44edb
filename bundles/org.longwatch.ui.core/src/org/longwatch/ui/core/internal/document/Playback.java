package org.longwatch.ui.core.internal.document;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.longwatch.model.Durations;
import org.longwatch.model.Duty;
import org.longwatch.model.Effective;
import org.longwatch.model.EnergyUse;
import org.longwatch.model.Route;
import org.longwatch.model.Watch;
import org.longwatch.model.internal.timeline.Spell;
import org.longwatch.model.internal.timeline.Timetable;
import org.longwatch.model.internal.words.Amounts;
import org.longwatch.text.Measure;
import org.longwatch.text.Quantities;
import org.longwatch.ui.core.ShownPlan;
import org.longwatch.ui.core.internal.scene.Scene;

/** A plan and its timetable, in the numbers of its scene. */
public final class Playback {

    /** A watch or a route: a sensor, and its target or next hop. */
    public record Span(int sensor, int other, double start, double end, OptionalDouble heading) {

        public boolean contains(double time) {
            return start <= time && time < end;
        }
    }

    /**
     * What goes on at one moment. The arrays have an entry for each sensor.
     *
     * @param rates the bits a second that it sends; 0 while it sleeps
     * @param levels the share of its battery that is left; NaN on mains power
     * @param headings where the steered sensors on watch point, by their numbers
     */
    public record Moment(
            List<Span> watches,
            List<Span> routes,
            BitSet watching,
            double[] rates,
            double[] levels,
            Map<Integer, Double> headings) {}

    private final ShownPlan shown;
    private final Scene scene;
    private final List<EnergyUse> energy;
    private final Timetable timetable;
    private final double highestPrice;
    private final int limiting;
    private final Amounts amounts;

    public Playback(ShownPlan shown) {
        this.shown = shown;
        scene = new Scene(shown.network());
        energy = shown.replay().energy();
        amounts = new Amounts(shown.network());
        highestPrice = shown.replay().highestPrice();
        limiting = shown.replay().limiting().size();
        timetable = new Timetable(shown.network(), shown.plan());
    }

    public ShownPlan shown() {
        return shown;
    }

    /** The nodes as they were planned. */
    public Scene scene() {
        return scene;
    }

    public double lifetime() {
        return shown.plan().getLifetime();
    }

    public List<EnergyUse> energy() {
        return energy;
    }

    public Amounts amounts() {
        return amounts;
    }

    /** What more energy buys in a battery: {@code 3 days a mAh}, or {@code 40 seconds a joule}. */
    public String worth(EnergyUse use) {
        OptionalDouble volts = amounts.voltage(use.sensor());
        return volts.isPresent()
                ? Durations.human(use.price()
                                * Quantities.typed(Measure.ENERGY, "", volts).read("1 mAh", "")) + " a mAh"
                : Durations.human(use.price()) + " a joule";
    }

    public double highestPrice() {
        return highestPrice;
    }

    /** How many batteries limit the life. */
    public int limiting() {
        return limiting;
    }

    /** The watches of a sensor or of a target, by their start. */
    public List<Span> watchesOf(int node) {
        return spans(timetable.dutiesOf(scene.node(node)), Watch.class);
    }

    public List<Span> routesOf(int sensor) {
        return spans(timetable.dutiesOf(scene.node(sensor)), Route.class);
    }

    /** At the very end it shows the duties of the last session, with the batteries as they end. */
    public Moment at(double time) {
        double during = Math.min(time, Math.nextDown(lifetime()));
        List<Duty> now = timetable.dutiesAt(during).toList();
        List<Span> watchesNow = spans(now, Watch.class);
        List<Span> routesNow = spans(now, Route.class);
        BitSet watching = new BitSet();
        watchesNow.forEach(watch -> watching.set(watch.sensor()));
        double[] rates = new double[scene.sensors()];
        routesNow.forEach(route -> rates[route.sensor()] = shown.replay().sendingRate(route.sensor(), during));
        double[] levels = new double[scene.sensors()];
        Arrays.setAll(levels, sensor -> level(sensor, time));
        Map<Integer, Double> headings = new HashMap<>();
        watchesNow.forEach(watch -> watch.heading().ifPresent(heading -> headings.put(watch.sensor(), heading)));
        return new Moment(watchesNow, routesNow, watching, rates, levels, headings);
    }

    private double level(int sensor, double time) {
        double full = energy.get(sensor).energy();
        if (full == Effective.MAINS) {
            return Double.NaN;
        }
        return full > 0 ? Math.max(0, 1 - shown.replay().energyUsed(sensor, time) / full) : 0;
    }

    private List<Span> spans(List<Duty> duties, Class<? extends Duty> kind) {
        return duties.stream().filter(kind::isInstance).map(this::span).toList();
    }

    private Span span(Duty duty) {
        int other = duty instanceof Watch watch
                ? scene.targetNumber(watch.getTarget())
                : scene.radioNumber(((Route) duty).getNext());
        return new Span(
                scene.radioNumber(duty.getSensor()), other, duty.getStart(), duty.getEnd(), Spell.headingOf(duty));
    }

    /** By price, then by the share of the battery that is used, so that sensors on mains power come late. */
    public static int[] neediestFirst(List<EnergyUse> energy) {
        return IntStream.range(0, energy.size())
                .boxed()
                .sorted(Comparator.comparing(
                        energy::get,
                        Comparator.comparingDouble(EnergyUse::price)
                                .thenComparingDouble(EnergyUse::usedShare)
                                .reversed()))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
