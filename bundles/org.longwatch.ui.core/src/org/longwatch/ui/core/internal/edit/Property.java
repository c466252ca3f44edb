package org.longwatch.ui.core.internal.edit;

import static java.util.Map.entry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.Device;
import org.longwatch.model.Effective;
import org.longwatch.model.Link;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Target;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.model.internal.settings.Defaults;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Measure;
import org.longwatch.text.Numbers;
import org.longwatch.text.UnreadableException;
import org.longwatch.text.Words;

/**
 * An attribute as the user sees it, in the Properties view and in the table of nodes.
 *
 * @param holder the part of the network, such as its energy model, that has the attribute; empty if the object does
 */
public record Property(Setting setting, Optional<EReference> holder) implements Editable {
    /** With devices, figures are shown as datasheets give them. */
    private static final Map<Setting, String> DATASHEET_UNITS = Map.ofEntries(
            entry(Setting.IDLE_POWER, "µA"),
            entry(Setting.WATCH_POWER, "mA"),
            entry(Setting.SLEEP_CURRENT, "µA"),
            entry(Setting.RECEIVE_CURRENT, "mA"),
            entry(Setting.SAMPLE_CHARGE, "µC"),
            entry(Setting.WAKE_CHARGE, "µC"),
            entry(Setting.FRAME_CHARGE, "µC"),
            entry(Setting.LISTENING, "%"),
            entry(Setting.DUTY_CYCLE, "%"),
            entry(Setting.DELIVERY, "%"),
            entry(Setting.LEAST_DELIVERY, "%"));

    private static final Set<Setting> POSITION = Set.of(Setting.X, Setting.Y, Setting.Z);

    public static Property of(Setting setting) {
        return new Property(setting, Optional.empty());
    }

    @Override
    public String label() {
        return setting.label();
    }

    @Override
    public String unit(Network network) {
        return network.getRadio() == null
                ? setting.measure().symbol()
                : datasheetUnit().orElse(setting.measure().symbol());
    }

    /** The label, with the unit in brackets. */
    public String title(Network network) {
        return label() + (unit(network).isEmpty() ? "" : " (" + unit(network) + ")");
    }

    @Override
    public String help() {
        return setting.help();
    }

    public EAttribute attribute() {
        return setting.attribute();
    }

    @Override
    public boolean appliesTo(EObject object) {
        if (Defaults.isFixed(setting, object)
                || object instanceof Target target && target.getSensor() != null && POSITION.contains(setting)) {
            return false;
        }
        return holder.isPresent()
                ? object instanceof Network
                : attribute().getEContainingClass().isInstance(object);
    }

    @Override
    public boolean isOwn(EObject object) {
        return owner(object)
                .filter(owner -> owner.eIsSet(attribute())
                        || !attribute().isUnsettable() && inherited(object).isEmpty())
                .isPresent();
    }

    /** The value that holds, whether own or inherited; empty if there is none. */
    public Optional<Object> value(EObject object) {
        return isOwn(object) ? owner(object).map(owner -> owner.eGet(attribute())) : inherited(object);
    }

    @Override
    public String text(EObject object) {
        return value(object)
                .map(value -> value instanceof Double number
                                && Double.isFinite(number)
                                && shownUnit(object).isPresent()
                        ? Numbers.digits(number / worthOfOne(object), 4)
                        : setting.type().toPerson(value))
                .orElse("");
    }

    @Override
    public boolean agree(EObject one, EObject other) {
        return value(one).equals(value(other))
                && (shownUnit(one).isEmpty() || voltage(one).equals(voltage(other)));
    }

    @Override
    public List<String> choices() {
        if (attribute().getEType() instanceof EEnum words) {
            return words.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
        }
        return isFlag() ? List.of("yes", "no") : List.of();
    }

    @Override
    public boolean isFlag() {
        return attribute().getEType().getInstanceClass() == boolean.class;
    }

    /** The empty text goes back to the default. */
    @Override
    public Edit edit(List<? extends EObject> chosen, String typed) {
        String text = typed.strip();
        if (attribute() == Literals.NODE__ID) {
            return Edits.rename((Node) chosen.get(0), text);
        }
        return new Edit(
                "Set " + label(),
                network -> enter(
                        POSITION.contains(setting) && holder.isEmpty()
                                ? MapEdits.withPlacedReadings(network, chosen)
                                : chosen,
                        text));
    }

    private void enter(List<? extends EObject> objects, String text) {
        if (text.isEmpty() && (attribute().isUnsettable() || attribute().getDefaultValue() == null)) {
            objects.forEach(this::clear);
            return;
        }
        Map<OptionalDouble, Object> byVoltage = new HashMap<>();
        for (EObject object : objects) {
            Object value = byVoltage.computeIfAbsent(voltage(object), any -> parse(text, object));
            // A tick or a choice cannot be emptied, so choosing the default is how to go back to it.
            if (!choices().isEmpty() && inherited(object).equals(Optional.of(value))) {
                clear(object);
            } else if (holder.isPresent()) {
                setting.set(Defaults.part((Network) object, holder.get()), value);
            } else {
                setting.set(object, value);
            }
        }
    }

    /** Gives a bare number a unit. */
    static String withUnit(String text, String unit) {
        return text.matches(".*[\\d.]") ? text + " " + unit : text;
    }

    /** The device of a node, or that of a network's defaults. */
    static Optional<Device> deviceOf(EObject object) {
        return object instanceof Node node
                ? Effective.device(node)
                : object instanceof Network network ? Effective.defaultDevice(network) : Optional.empty();
    }

    private static OptionalDouble voltage(EObject object) {
        return deviceOf(object).stream()
                .mapToDouble(Device::getVoltage)
                .filter(volts -> volts > 0)
                .findAny();
    }

    /** Empty where that is the unit of the file. */
    private Optional<String> shownUnit(EObject object) {
        boolean needsVoltage = setting.measure() == Measure.ENERGY || setting.measure() == Measure.POWER;
        return datasheetUnit()
                .filter(any -> EcoreUtil.getRootContainer(object) instanceof Network network
                        && network.getRadio() != null
                        && (!needsVoltage || voltage(object).isPresent()));
    }

    private Optional<String> datasheetUnit() {
        return Optional.ofNullable(setting.measure() == Measure.ENERGY ? "mAh" : DATASHEET_UNITS.get(setting));
    }

    private double worthOfOne(EObject object) {
        return (Double) parse("1", object);
    }

    private Optional<EObject> owner(EObject object) {
        return holder.isEmpty() ? Optional.of(object) : holder.map(part -> (EObject) object.eGet(part));
    }

    private Optional<Object> inherited(EObject object) {
        if (object instanceof Link link
                && (setting == Setting.COST
                        || link.eContainer() instanceof Network network
                                && network.getRadio() != null)) { // It follows from the distance.
            return Optional.empty();
        }
        return EcoreUtil.getRootContainer(object) instanceof Network network
                ? setting.inherited(network, object)
                : Optional.empty();
    }

    private void clear(EObject object) {
        owner(object).ifPresent(owner -> {
            boolean holdsMore = owner.eClass().getEAllAttributes().stream()
                    .anyMatch(other -> other != attribute() && owner.eIsSet(other));
            if (holder.isEmpty() || holdsMore) {
                owner.eUnset(attribute());
            } else {
                object.eUnset(holder.get());
            }
        });
    }

    private Object parse(String text, EObject object) {
        try {
            return setting.parse(
                    label(), shownUnit(object).map(unit -> withUnit(text, unit)).orElse(text), voltage(object));
        } catch (UnreadableException e) {
            throw new IllegalArgumentException(Words.sentence(e.getMessage()), e);
        }
    }
}
