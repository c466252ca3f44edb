package org.longwatch.model.internal.settings;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.Device;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Radio;
import org.longwatch.model.Sensor;
import org.longwatch.model.SensorDefaults;
import org.longwatch.model.Target;
import org.longwatch.model.TargetSettings;
import org.longwatch.model.internal.radio.Devices;
import org.longwatch.model.internal.radio.Routers;

/** Where a network keeps the figures that hold for all its nodes, and which nodes take them. */
public final class Defaults {
    public static final String DEVICE = "a device, and no device is chosen";
    public static final String LORA = "LoRa, which this network does not use";

    /** The parts of a network that hold figures for all its nodes. */
    public static final List<EReference> HOLDERS = List.of(
            Literals.NETWORK__SENSOR_DEFAULTS,
            Literals.NETWORK__TARGET_DEFAULTS,
            Literals.NETWORK__ENERGY_MODEL,
            Literals.NETWORK__RADIO);

    private Defaults() {}

    /** Those that can be given once for a whole network. */
    public static List<Setting> figures() {
        return Stream.of(Setting.values())
                .filter(setting -> setting.isFigure()
                        && (setting.holder().isPresent() || setting.isOfRadio() || setting.belongsTo(Literals.NETWORK)))
                .toList();
    }

    /** The objects that hold a figure. Defaults that the network lacks are made, but a protocol is not. */
    static List<? extends EObject> holdersIn(Network network, Setting setting) {
        if (setting.belongsTo(Literals.NETWORK)) {
            return List.of(network);
        }
        if (setting.belongsTo(Literals.DEVICE)) {
            Device usual = Devices.byDefault(network).orElseThrow(() -> misfit(setting.id(), DEVICE));
            return Stream.concat(Stream.of(usual), Routers.of(usual).stream()).toList();
        }
        Optional<Radio> radio = Optional.ofNullable(network.getRadio());
        if (setting.belongsTo(Literals.LORA)) {
            return List.of(radio.map(Radio::getLora).orElseThrow(() -> misfit(setting.id(), LORA)));
        }
        if (setting.belongsTo(Literals.TSCH)) {
            return List.of(radio.map(Radio::getTsch)
                    .orElseThrow(
                            () -> misfit(setting.id(), "TSCH in dedicated cells, which needs the listening tsch")));
        }
        return List.of(part(network, setting.holder().orElseThrow()));
    }

    /** One of a network's single parts, which is made if it lacks it. */
    public static EObject part(Network network, EReference holder) {
        if (!network.eIsSet(holder)) {
            network.eSet(holder, EcoreUtil.create(holder.getEReferenceType()));
        }
        return (EObject) network.eGet(holder);
    }

    /** Whether an object gives a figure itself. An interval and a data rate say the same thing. */
    public static boolean isStated(Setting setting, EObject object) {
        return object.eIsSet(setting.attribute()) || isPutAside(setting, object);
    }

    /** Whether a figure is not a node's to choose: a sensor's own readings have one watcher. */
    public static boolean isFixed(Setting setting, EObject object) {
        return setting == Setting.H && object instanceof Target target && target.getSensor() != null;
    }

    /** Writes on a node that moves to another network the values that the defaults there would change. */
    public static void keep(Node node, Network from, Network to) {
        for (EAttribute attribute : node.eClass().getEAllAttributes()) {
            Setting setting = Setting.of(attribute);
            Optional<Object> value = setting.inherited(from, node);
            if (!node.eIsSet(attribute) && !value.equals(setting.inherited(to, node))) {
                value.ifPresent(kept -> node.eSet(attribute, kept));
            }
        }
    }

    /** The setting that takes the place of one. */
    static Optional<Setting> rival(Setting setting) {
        return setting == Setting.INTERVAL
                ? Optional.of(Setting.DATA_RATE)
                : setting == Setting.DATA_RATE ? Optional.of(Setting.INTERVAL) : Optional.empty();
    }

    /** What the defaults of a node say, under any of a setting's attributes; else the built-in value. */
    static Optional<Object> inherited(Network network, EObject object, Setting setting, List<EAttribute> attributes) {
        if (isPutAside(setting, object) || isFixed(setting, object)) {
            return setting.builtIn();
        }
        if (setting == Setting.BASE_DEVICE) {
            return Optional.ofNullable(network.getSensorDefaults()).map(SensorDefaults::getDevice);
        }
        EObject defaults = object instanceof Sensor
                ? network.getSensorDefaults()
                : object instanceof Target ? network.getTargetDefaults() : null;
        for (EAttribute shared : attributes) {
            if (shared.getEContainingClass().isInstance(defaults) && defaults.eIsSet(shared)) {
                return Optional.of(defaults.eGet(shared));
            }
        }
        return setting.builtIn();
    }

    private static boolean isPutAside(Setting setting, EObject object) {
        return object instanceof TargetSettings
                && rival(setting)
                        .filter(other -> object.eIsSet(other.attribute()))
                        .isPresent();
    }

    /** For a figure that was given to a network which has no such owner. */
    public static IllegalArgumentException misfit(String figure, String owner) {
        return new IllegalArgumentException(figure + " is a figure of " + owner);
    }
}
