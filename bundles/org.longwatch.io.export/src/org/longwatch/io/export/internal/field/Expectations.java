package org.longwatch.io.export.internal.field;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.longwatch.io.Export;
import org.longwatch.io.export.internal.field.InstallerTable.Column;
import org.longwatch.io.internal.exports.ExportTimes;
import org.longwatch.model.Effective;
import org.longwatch.model.EnergyUse;
import org.longwatch.model.LinkQuality;
import org.longwatch.model.Node;
import org.longwatch.model.Plan;
import org.longwatch.model.Replay;
import org.longwatch.model.Route;
import org.longwatch.model.Sensor;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.presets.PresetSource;
import org.longwatch.model.internal.radio.Modulation;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.model.internal.words.ShelfLife;
import org.longwatch.text.Period;

/** What a plan tells an installer of each sensor: its first link, and when its battery will be due. */
final class Expectations {

    /** No battery is in place for longer, whatever the sums say. */
    private static final double LONGEST = 100 * Period.YEAR.seconds();

    private final Export export;
    private final Plan plan;
    private final Map<String, Node> radios;
    private final Map<String, Route> firstRoutes = new HashMap<>();
    private final Map<String, LinkQuality> firstLinks = new HashMap<>();
    private final Map<String, EnergyUse> energy = new HashMap<>();
    private final ToDoubleFunction<Optional<String>> shelfLife;

    Expectations(Export export, PresetSource presets) {
        this.export = export;
        plan = export.plan().orElseThrow();
        Replay replay = export.replay().orElseThrow();
        radios = Parts.byId(Parts.radios(export.network()));
        plan.getRoutes().stream()
                .filter(route -> route.getStart() < route.getEnd())
                .forEach(route -> firstRoutes.merge(
                        route.getSensor(), route, BinaryOperator.minBy(Comparator.comparingDouble(Route::getStart))));
        replay.links().stream()
                .filter(link -> link.to().equals(nextHop(link.from())))
                .forEach(link -> firstLinks.put(link.from(), link));
        replay.energy().forEach(use -> energy.put(use.sensor(), use));
        shelfLife = ShelfLife.byCell(presets);
    }

    List<Column> columns() {
        Period unit = Period.fitting(plan.getLifetime());
        ExportTimes clock = new ExportTimes(export);
        return List.of(
                new Column("Next hop", true, node -> nextHop(node.getId())),
                ofLink(Setting.LEVEL_POWER.title(), LinkQuality::power),
                ofLink(
                        "SF",
                        link -> link.spreadingFactor().stream().asDoubleStream().findAny()),
                ofLink(
                        Setting.RSSI.title(),
                        link -> link.margin().stream()
                                .map(margin -> Math.rint(margin + sensitivity(link)))
                                .findAny()),
                ofLink(
                        Setting.MARGIN.title(),
                        link -> link.margin().stream().map(Math::rint).findAny()),
                export.start().isPresent()
                        ? new Column(
                                "Battery due",
                                false,
                                node -> due(node).stream()
                                        .mapToObj(seconds -> clock.date(seconds)
                                                .orElseThrow()
                                                .toLocalDate()
                                                .toString())
                                        .findAny()
                                        .orElse(""))
                        : InstallerTable.figure(
                                "Battery due (" + unit.plural() + ")",
                                3,
                                node -> due(node).stream()
                                        .map(seconds -> seconds / unit.seconds())
                                        .findAny()));
    }

    private String nextHop(String sensor) {
        return firstRoutes.containsKey(sensor) ? firstRoutes.get(sensor).getNext() : "";
    }

    private Column ofLink(String title, Function<LinkQuality, OptionalDouble> value) {
        return InstallerTable.figure(
                title,
                4,
                node -> Optional.ofNullable(firstLinks.get(node.getId()))
                        .map(value)
                        .orElse(OptionalDouble.empty()));
    }

    /** That of the receiver, at the speed of the link. */
    private double sensitivity(LinkQuality link) {
        return Effective.device(radios.get(link.to())).orElseThrow().getSensitivity()
                - Modulation.of(export.network().getRadio()).stream()
                        .filter(way ->
                                way.spreadingFactor() == link.spreadingFactor().orElse(0))
                        .mapToDouble(Modulation::gain)
                        .sum();
    }

    /** When it reaches the reserve if it goes on as in the plan, or the end of its shelf life. */
    private OptionalDouble due(Node node) {
        if (!(node instanceof Sensor sensor) || Effective.energy(sensor) == Effective.MAINS) {
            return OptionalDouble.empty();
        }
        double share = energy.get(sensor.getId()).usedShare();
        double flat = share > 0 ? plan.getLifetime() * (1 - plan.getReserve()) / share : Double.POSITIVE_INFINITY;
        double due = Math.min(flat, shelfLife.applyAsDouble(InstallerTable.cellName(sensor)));
        return due <= LONGEST ? OptionalDouble.of(due) : OptionalDouble.empty();
    }
}
