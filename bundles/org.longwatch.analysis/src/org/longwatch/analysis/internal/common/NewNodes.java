package org.longwatch.analysis.internal.common;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import org.longwatch.analysis.Change;
import org.longwatch.model.Effective;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Sensor;
import org.longwatch.model.internal.changes.FreeIds;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.geometry.Earth;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.model.internal.radio.Protocol;
import org.longwatch.model.internal.radio.Routers;
import org.longwatch.model.internal.words.Amounts;

/** Names and places for the nodes that advice adds. */
public final class NewNodes {

    private static final int DIGITS = 3;

    private final Amounts amounts;
    private final FreeIds ids;

    public NewNodes(Network network) {
        amounts = new Amounts(network);
        ids = new FreeIds(Parts.radiosAndPlaces(network));
    }

    /** The stem, or the stem with the first number that no sensor or base station has. It is taken from then on. */
    public String id(String stem) {
        return ids.plain(stem, "-");
    }

    public Change sensor(String id, Change.Site site, double joules, boolean relay) {
        return new Change.AddSensor(id, site, joules, relay, amounts.voltage(site.near()));
    }

    /** To three digits of the scale, so that the figure in the advice is the figure that was planned with. */
    public static double rounded(double value, double scale) {
        int places = scale > 0 ? DIGITS - 1 - (int) Math.floor(Math.log10(scale)) : DIGITS;
        return BigDecimal.valueOf(value)
                .setScale(places, RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    /** A share of the way from a sensor to another node. */
    public static Change.Site towards(Sensor from, Node to, double share) {
        double scale = Double.isFinite(Effective.radioRange(from)) ? Effective.radioRange(from) : distance(from, to);
        return near(
                from,
                rounded(from.getX() + share * (to.getX() - from.getX()), scale),
                rounded(from.getY() + share * (to.getY() - from.getY()), scale));
    }

    /** At the height of a sensor of a network. */
    public static Change.Site near(Sensor sensor, double x, double y) {
        return Earth.of((Network) sensor.eContainer())
                .map(earth -> earth.placeOf(new Spot(x, y)))
                .map(place -> new Change.Site(
                        x,
                        y,
                        Effective.z(sensor),
                        sensor.getId(),
                        OptionalDouble.of(place.lat()),
                        OptionalDouble.of(place.lon())))
                .orElse(new Change.Site(x, y, Effective.z(sensor), sensor.getId()));
    }

    /** In a star nothing listens, so a relay would be of another kind than any sensor that is there. */
    public static boolean couldRelay(Network network) {
        return !Protocol.of(network).isLora()
                && (Routers.exist(network) || network.getSensors().stream().anyMatch(Effective::relays));
    }

    public static double distance(Node a, Node b) {
        return Math.hypot(Math.hypot(a.getX() - b.getX(), a.getY() - b.getY()), Effective.z(a) - Effective.z(b));
    }
}
