package org.longwatch.model.internal.settings;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.text.Measure;
import org.longwatch.text.Quantities;
import org.longwatch.text.UnreadableException;

/**
 * The one table of what a network can state. Flags, forms, the check of ranges, the report's assumptions and the JSON
 * Schema take their words, units and ranges from it. Every attribute of the model needs a row, and code of its own
 * wherever it has an effect. The headings that a table may use are the importer's.
 */
public enum Setting {
    NAME(Spec.of(Literals.NETWORK__NAME, "Name", "A title for people.").noFigure()),
    ID(Spec.of(Literals.NODE__ID, "Id", "Its name in plans and exports.").required()),
    KIND(Spec.aside("kind", "Kind", "Sensor, relay, target or base station.")),
    X(Spec.of(Literals.NODE__X, "x", "Metres east.")
            .also(Literals.POINT__X, Literals.LABEL__X)
            .in(Measure.LENGTH, Range.COORDINATE)
            .required()),
    Y(Spec.of(Literals.NODE__Y, "y", "Metres north.")
            .also(Literals.POINT__Y, Literals.LABEL__Y)
            .in(Measure.LENGTH, Range.COORDINATE)
            .required()),
    Z(Spec.of(Literals.NODE__Z, "z", "Metres up.")
            .also(Literals.SENSOR_DEFAULTS__Z, Literals.TARGET_DEFAULTS__Z)
            .also(Literals.SENSOR_PART__Z, Literals.BASE_PART__Z)
            .in(Measure.LENGTH, Range.COORDINATE)),
    LAT(Spec.of(Literals.ORIGIN__LAT, "Latitude", "Of x = y = 0, in WGS 84; for GeoJSON.")
            .in(Measure.LATITUDE, Range.between(-90, 90))
            .required()),
    LON(Spec.of(Literals.ORIGIN__LON, "Longitude", "Of x = y = 0, in WGS 84; for GeoJSON.")
            .in(Measure.LONGITUDE, Range.between(-180, 180))
            .required()),

    ENERGY(Spec.of(Literals.SENSOR_SETTINGS__ENERGY, "Battery", "Joules, or as in 7.5 Wh, 2400 mAh at 3 V, or mains.")
            .in(Measure.ENERGY, Range.AMOUNT)
            .required()),
    VOLTAGE(Spec.of(Literals.DEVICE__VOLTAGE, "Voltage", "Turns mAh into joules, and mA into watts.")
            .also(Literals.CELL_PRESET__VOLTAGE)
            .required()
            .in(Measure.VOLTAGE, Range.POSITIVE)),
    SENSING_RANGE(Spec.of(Literals.SENSOR_SETTINGS__SENSING_RANGE, "Sensing range", "How far a sensor can watch.")
            .in(Measure.LENGTH, Range.AMOUNT)
            .required()),
    RADIO_RANGE(Spec.of(Literals.SENSOR_SETTINGS__RADIO_RANGE, "Radio range", "How far a sensor can send.")
            .in(Measure.LENGTH, Range.AMOUNT)
            .required()),
    K(Spec.of(
                    Literals.SENSOR_SETTINGS__K,
                    "Targets at once, k",
                    "The most that a sensor watches: a number, or all. 0 makes it a pure relay.")
            .in(Measure.NONE, Range.AMOUNT)),
    IDLE_POWER(Spec.of(Literals.SENSOR_SETTINGS__IDLE_POWER, "Idle power", "Drawn all the time, on duty or not.")
            .in(Measure.POWER, Range.AMOUNT)),
    FIELD_OF_VIEW(Spec.of(
                    Literals.SENSOR_SETTINGS__FIELD_OF_VIEW,
                    "Field of view",
                    "The width of a sensor's sector; 360 is all round.")
            .in(Measure.ANGLE, Range.upTo(360))),
    HEADING(Spec.of(
                    Literals.SENSOR_SETTINGS__HEADING,
                    "Heading",
                    "The middle of a sensor's sector, clockwise from north.")
            .also(Literals.PLACE__HEADING)
            .in(Measure.ANGLE, Range.ANY)),
    ENABLED(Spec.of(Literals.SENSOR_SETTINGS__ENABLED, "Enabled", "Whether a sensor takes part in planning.")),
    RELAYS(Spec.of(Literals.SENSOR_SETTINGS__RELAYS, "Relays", "No, if nothing may be sent to a sensor.")
            .also(Literals.PROTOCOL_PRESET__RELAYS, Literals.LISTENING_PRESET__RELAYS)),
    DEVICE(Spec.of(Literals.SENSOR_SETTINGS__DEVICE, "Device", "The id of one of the network's devices.")
            .noFigure()),
    CELL(Spec.of(Literals.SENSOR_SETTINGS__CELL, "Cell", "The name of the battery, for people.")
            .noFigure()),
    FULL_ENERGY(Spec.of(
                    Literals.SENSOR_SETTINGS__FULL_ENERGY,
                    "Full battery",
                    "What a partly used battery held at first; replanning's reserves and percentages are of this.")
            .in(Measure.ENERGY, Range.AMOUNT)
            .noBuiltIn()
            .noFigure()),
    HELD_BACK(Spec.of(
                    Literals.SENSOR_SETTINGS__HELD_BACK,
                    "Held back",
                    "The reserve that replanning has taken off a battery's energy.")
            .in(Measure.ENERGY, Range.AMOUNT)
            .noFigure()),
    WATCH_POWER(Spec.of(
                    Literals.SENSOR_SETTINGS__WATCH_POWER,
                    "Watch power",
                    "Drawn while a sensor watches at least one target, however many.")
            .in(Measure.POWER, Range.AMOUNT)),
    STEERABLE(Spec.of(Literals.SENSOR_SETTINGS__STEERABLE, "Steerable", "Whether a sensor can turn its sector.")),
    BASE_DEVICE(Spec.of(
                    Literals.BASE_STATION__DEVICE,
                    "Device",
                    "The id of a device; if absent, that of the sensor defaults.")
            .also(Literals.BASE_PART__DEVICE)),
    NOTE(Spec.of(Literals.NOTED__NOTE, "Note", "Any text, such as an address.")),

    H(Spec.of(Literals.TARGET_SETTINGS__H, "Watchers, h", "How many sensors must watch a target at every moment.")
            .in(Measure.NONE, Range.COUNT)),
    DATA_RATE(Spec.of(Literals.TARGET_SETTINGS__DATA_RATE, "Data rate", "What each watcher produces.")
            .in(Measure.RATE, Range.POSITIVE)
            .required()),
    INTERVAL(Spec.of(
                    Literals.TARGET_SETTINGS__INTERVAL,
                    "Interval",
                    "The time between packets, in place of the data rate.")
            .in(Measure.TIME, Range.POSITIVE)
            .noBuiltIn()),
    OWN_SENSOR(Spec.of(Literals.TARGET__SENSOR, "Readings of", "The id of the sensor whose own readings a target is.")),

    SENSOR(Spec.of(Literals.COVERAGE__SENSOR, "Sensor", "The id of the sensor that covers.")
            .required()),
    TARGET(Spec.of(Literals.COVERAGE__TARGET, "Target", "The id of the target that is covered.")
            .required()),
    FROM(Spec.of(Literals.LINK__FROM, "From", "The id of the sender.").required()),
    TO(Spec.of(Literals.LINK__TO, "To", "The id of the receiver.").required()),
    COST(Spec.of(Literals.LINK__COST, "Cost", "Of sending a bit, in place of the energy model's.")
            .in(Measure.BIT_COST, Range.AMOUNT)),
    DELIVERY(Spec.of(Literals.LINK__DELIVERY, "Delivery", "The share of frames that arrive in this direction.")
            .in(Measure.SHARE, Range.SHARE)),
    RSSI(Spec.of(Literals.LINK__RSSI, "Signal", "At the receiver, with the sender at its highest level.")
            .in(Measure.SIGNAL, Range.SIGNAL)
            .noBuiltIn()),
    LEAST_DELIVERY(Spec.of(
                    Literals.NETWORK__LEAST_DELIVERY,
                    "Least delivery",
                    "A link on which fewer tries succeed is not used.")
            .in(Measure.SHARE, Range.upTo(1))),
    ROUTING(Spec.of(Literals.NETWORK__ROUTING, "Routing", "planned, or fewest-tries for the routes that RPL finds.")
            .also(Literals.LISTENING_PRESET__ROUTING)),
    PREDICT_LINKS(Spec.of(
            Literals.NETWORK__PREDICT_LINKS, "Predict links", "Yes, if pairs that are not listed follow the map.")),

    SENSE(Spec.of(Literals.ENERGY_MODEL__SENSE, "Sense", "The cost of sensing, such as 500 nJ/bit.")
            .in(Measure.BIT_COST, Range.AMOUNT)),
    RECEIVE(Spec.of(Literals.ENERGY_MODEL__RECEIVE, "Receive", "The cost of receiving.")
            .in(Measure.BIT_COST, Range.AMOUNT)),
    TRANSMIT(Spec.of(Literals.ENERGY_MODEL__TRANSMIT, "Transmit", "The cost of sending, at any distance.")
            .in(Measure.BIT_COST, Range.AMOUNT)),
    AMPLIFIER(Spec.of(
                    Literals.ENERGY_MODEL__AMPLIFIER,
                    "Amplifier",
                    "The further cost of sending, for each metre to the power of the exponent.")
            .in(Measure.BIT_COST, Range.AMOUNT)),
    EXPONENT(Spec.of(Literals.ENERGY_MODEL__EXPONENT, "Exponent", "Of path loss: 2 in free space.")
            .in(Measure.NONE, Range.between(0, 10))),
    ADJUSTABLE_RANGE(Spec.of(
            Literals.ENERGY_MODEL__ADJUSTABLE_RANGE,
            "Adjusts power",
            "No, if a sensor always sends at the power of its full radio range.")),

    BIT_RATE(Spec.of(Literals.RADIO__BIT_RATE, "Bit rate", "On the air; LoRa has none.")
            .in(Measure.RATE, Range.between(1e-3, 1e12))
            .noBuiltIn()),
    PAYLOAD_BYTES(Spec.of(Literals.RADIO__PAYLOAD_BYTES, "Payload", "The data in one packet.")
            .in(Measure.BYTES, Range.COUNT)
            .required()),
    OVERHEAD_BYTES(Spec.of(Literals.RADIO__OVERHEAD_BYTES, "Overhead", "The rest of a data frame.")
            .in(Measure.BYTES, Range.AMOUNT)),
    ACK_BYTES(Spec.of(Literals.RADIO__ACK_BYTES, "Acknowledgement", "A whole one, or 0 for none.")
            .in(Measure.BYTES, Range.AMOUNT)),
    TRIES(Spec.of(Literals.RADIO__TRIES, "Tries", "The most times that a frame is sent.")
            .in(Measure.NONE, Range.between(1, 10_000))),
    BEFORE_SEND(Spec.of(Literals.RADIO__BEFORE_SEND, "Before sending", "The sender listens this long before each try.")
            .in(Measure.TIME, Range.WAIT)),
    BEFORE_RECEIVE(Spec.of(
                    Literals.RADIO__BEFORE_RECEIVE,
                    "Before receiving",
                    "The receiver listens this long before each try.")
            .in(Measure.TIME, Range.WAIT)),
    TURNAROUND(Spec.of(Literals.RADIO__TURNAROUND, "Turnaround", "From a frame to its acknowledgement.")
            .in(Measure.TIME, Range.WAIT)),
    ACK_WAIT(Spec.of(Literals.RADIO__ACK_WAIT, "Timeout", "The wait for an acknowledgement that never comes.")
            .in(Measure.TIME, Range.WAIT)),
    LOSS_AT_1M(Spec.of(Literals.RADIO__LOSS_AT1M, "Loss at 1 m", "40 dB at 2.4 GHz, and 31 at 868 MHz.")
            .in(Measure.DECIBELS, Range.DECIBELS)),
    LOSS_EXPONENT(Spec.of(Literals.RADIO__LOSS_EXPONENT, "Loss exponent", "2 in free space, 3 to 4 among clutter.")
            .in(Measure.NONE, Range.between(0, 10))),
    SPREAD(Spec.of(
                    Literals.RADIO__SPREAD,
                    "Spread",
                    "How gently delivery falls off around the sensitivity; fading widens it.")
            .in(Measure.DECIBELS, Range.upTo(100))),
    HIGHEST_POWER(Spec.of(Literals.RADIO__HIGHEST_POWER, "Highest power", "No level above it is used.")
            .in(Measure.SIGNAL, Range.SIGNAL)
            .noBuiltIn()),
    MARGIN(Spec.of(Literals.RADIO__MARGIN, "Margin", "What a link keeps above the sensitivity, if it can.")
            .in(Measure.DECIBELS, Range.DECIBELS)
            .noBuiltIn()),
    DUTY_CYCLE(Spec.of(Literals.RADIO__DUTY_CYCLE, "Duty cycle", "The share of the time that a sensor may send.")
            .in(Measure.SHARE, Range.upTo(1))
            .noBuiltIn()),

    BANDWIDTH(
            Spec.of(Literals.LORA__BANDWIDTH, "Bandwidth", "Of LoRa.").in(Measure.FREQUENCY, Range.between(7e3, 2e6))),
    FASTEST(Spec.of(Literals.LORA__FASTEST, "Fastest SF", "The least spreading factor.")
            .in(Measure.NONE, Range.SPREADING)),
    SLOWEST(Spec.of(Literals.LORA__SLOWEST, "Slowest SF", "The greatest spreading factor.")
            .in(Measure.NONE, Range.SPREADING)),
    SECOND_WINDOW(Spec.of(Literals.LORA__SECOND_WINDOW, "Second window", "Its spreading factor, or 0 for no windows.")
            .in(Measure.NONE, Range.between(0, Range.SPREADING.most()))),
    SPREADING_FACTOR(Spec.of(Literals.ROUTE__SPREADING_FACTOR, "Spreading factor", "Of LoRa.")
            .in(Measure.NONE, Range.SPREADING)),
    SLOT(Spec.of(Literals.TSCH__SLOT, "Slot", "The length of a TSCH slot.").in(Measure.TIME, Range.between(1e-4, 10))),
    SLOTFRAME(Spec.of(Literals.TSCH__SLOTFRAME, "Slotframe", "In slots: longer saves energy, and adds delay.")
            .in(Measure.NONE, Range.between(1, 65_535))),
    SPARE(Spec.of(Literals.TSCH__SPARE, "Spare", "Cells for each try that a link is expected to make.")
            .in(Measure.NONE, Range.between(1, 100))),
    CHANNELS(Spec.of(Literals.TSCH__CHANNELS, "Channels", "How many TSCH hops over.")
            .in(Measure.NONE, Range.between(1, 256))),
    BEACON_INTERVAL(Spec.of(Literals.TSCH__BEACON_INTERVAL, "Beacon interval", "Between the TSCH beacons of a node.")
            .in(Measure.TIME, Range.between(1e-3, 1e6))),

    DEVICE_ID(Spec.of(Literals.DEVICE__ID, "Id", "The name by which nodes choose it.")
            .noFigure()
            .required()),
    SLEEP_CURRENT(Spec.of(Literals.DEVICE__SLEEP_CURRENT, "Sleep current", "Of the whole node.")
            .also(Literals.SENSING_PRESET__SLEEP_CURRENT)
            .in(Measure.CURRENT, Range.AMPERES)
            .required()),
    RECEIVE_CURRENT(Spec.of(Literals.DEVICE__RECEIVE_CURRENT, "Receive current", "With the receiver on.")
            .in(Measure.CURRENT, Range.AMPERES)
            .required()),
    LISTENING(Spec.of(
                    Literals.DEVICE__LISTENING,
                    "Listening",
                    "The share of time with the receiver on and nothing to receive; 1 is always.")
            .also(Literals.LISTENING_PRESET__LISTENING)
            .in(Measure.SHARE, Range.SHARE)
            .required()
            .noFigure()),
    SENSITIVITY(Spec.of(Literals.DEVICE__SENSITIVITY, "Sensitivity", "The signal at which half of the frames arrive.")
            .in(Measure.SIGNAL, Range.between(-300, 0))
            .required()),
    SAMPLE_CHARGE(Spec.of(Literals.DEVICE__SAMPLE_CHARGE, "Sample charge", "To sense one packet's worth.")
            .also(Literals.SENSING_PRESET__SAMPLE_CHARGE)
            .in(Measure.CHARGE, Range.AMOUNT)),
    WAKE_CHARGE(Spec.of(Literals.DEVICE__WAKE_CHARGE, "Wake charge", "To start the processor and the radio, each try.")
            .in(Measure.CHARGE, Range.COULOMBS)),
    FRAME_CHARGE(Spec.of(Literals.DEVICE__FRAME_CHARGE, "Frame charge", "For the processor to handle a frame.")
            .in(Measure.CHARGE, Range.COULOMBS)),
    LEVEL_POWER(Spec.of(Literals.POWER_LEVEL__POWER, "Power", "Of a level to send at.")
            .in(Measure.SIGNAL, Range.SIGNAL)
            .required()),
    LEVEL_CURRENT(Spec.of(Literals.POWER_LEVEL__CURRENT, "Current", "While sending at that level.")
            .in(Measure.CURRENT, Range.AMPERES)
            .required()),
    RESERVE(Spec.of(Literals.PLANNING_DEFAULTS__RESERVE, "Reserve", "The share of every battery to leave unused.")
            .in(Measure.SHARE, new Range(0, Math.nextDown(1.0), "at least 0% and less than 100%"))),
    HORIZON(Spec.of(Literals.PLANNING_DEFAULTS__HORIZON, "Horizon", "Plan for this long at most.")
            .in(Measure.TIME, Range.POSITIVE)
            .noBuiltIn()),
    ROUNDS(Spec.of(Literals.PLANNING_DEFAULTS__ROUNDS, "Rounds", "How many times the schedule repeats.")
            .in(Measure.NONE, Range.between(1, 100_000))),
    LIFE(Spec.of(Literals.DESIGN__LIFE, "Life", "How long a design must last.")
            .in(Measure.TIME, Range.POSITIVE)
            .noBuiltIn()),
    SURVIVE(Spec.of(
            Literals.DESIGN__SURVIVE, "Survive", "The one loss that must leave a plan: nothing, sensor or any.")),
    PART_ID(Spec.of(Literals.PART__ID, "Id", "Its name in places and bills.")
            .also(Literals.PART_NAME__ID)
            .required()),
    PART_COST(Spec.of(Literals.PART__COST, "Price", "In any one currency.")
            .in(Measure.NONE, Range.MONEY)
            .required()),
    PLACE_COST(Spec.of(Literals.PLACE__COST, "Cost", "Added if any part is put there.")
            .in(Measure.NONE, Range.MONEY)),
    PLACE_PARTS(Spec.aside("parts", "Parts", "The ids of the parts that may stand there; all, if none.")),
    BOUGHT_PART(Spec.of(Literals.BASE_STATION__PART, "Part", "What a design bought for it.")
            .also(Literals.SENSOR__PART)),
    BOUGHT_COST(Spec.of(Literals.BASE_STATION__COST, "Cost", "Of its part and its place, in the bill.")
            .also(Literals.SENSOR__COST)
            .in(Measure.NONE, Range.MONEY)),
    COLUMNS(Spec.of(Literals.BASE_STATION__COLUMNS, "Columns", "Imported, and unused: a heading: value on each line.")
            .also(Literals.SENSOR__COLUMNS, Literals.TARGET__COLUMNS, Literals.PLACE__COLUMNS)),
    ZONE_ID(Spec.of(Literals.ZONE__ID, "Name", "Its targets are named after it.")
            .required()),
    AREA(Spec.of(Literals.ZONE__AREA, "Area", "Yes, if the targets lie inside it, and not along it.")),
    EVERY(Spec.of(Literals.ZONE__EVERY, "Target every", "The widest spacing; with none, there is one in the middle.")
            .in(Measure.LENGTH, Range.POSITIVE)
            .noBuiltIn()),
    OF_ZONE(Spec.of(Literals.TARGET__ZONE, "Zone", "The line, area or room on which a target was spread.")),
    LABEL(Spec.of(Literals.LABEL__TEXT, "Text", "Of a drawing.").required()),
    PRESET_ID(Spec.of(Literals.PRESET__ID, "Id", "The name to ask for.").required()),
    CAPACITY(Spec.of(Literals.CELL_PRESET__CAPACITY, "Capacity", "The usable charge.")
            .in(Measure.CHARGE, Range.POSITIVE)
            .required()),
    SELF_DISCHARGE(Spec.of(Literals.CELL_PRESET__SELF_DISCHARGE, "Self-discharge", "The share that is lost in a year.")
            .in(Measure.SHARE, Range.SHARE)),
    SHELF_LIFE(Spec.of(Literals.CELL_PRESET__SHELF_LIFE, "Shelf life", "How long its maker says that it keeps.")
            .in(Measure.TIME, Range.POSITIVE)),
    POLL_INTERVAL(Spec.of(Literals.LISTENING_PRESET__POLL_INTERVAL, "Poll interval", "Between an end device's polls.")
            .in(Measure.TIME, Range.POSITIVE)),
    LOSS(Spec.of(Literals.WALL__LOSS, "Loss", "What each segment takes from a radio signal, in place of blocking it.")
            .also(Literals.WALL_PRESET__LOSS)
            .in(Measure.DECIBELS, Range.AMOUNT)
            .noBuiltIn()),
    MATERIAL(Spec.of(Literals.WALL__MATERIAL, "Material", "For people.")),
    WALL_ID(Spec.of(Literals.WALL__ID, "Name", "For people.")),
    BLOCKS(Spec.of(Literals.WALL__BLOCKS, "Blocks", "What cannot pass through the wall.")),
    IMAGE(Spec.of(Literals.FLOOR_PLAN__IMAGE, "Picture", "A PNG or JPEG file.").required()),
    LEFT_EDGE(Spec.of(Literals.FLOOR_PLAN__X, "Left edge", "The x of its top left corner.")
            .in(Measure.LENGTH, Range.COORDINATE)),
    TOP_EDGE(Spec.of(Literals.FLOOR_PLAN__Y, "Top edge", "The y of its top left corner.")
            .in(Measure.LENGTH, Range.COORDINATE)),
    PIXEL_SIZE(Spec.of(Literals.FLOOR_PLAN__METRES_PER_PIXEL, "Pixel size", "Its scale.")
            .in(Measure.LENGTH, Range.POSITIVE));

    private static final Map<EAttribute, Setting> BY_ATTRIBUTE = new HashMap<>();

    static {
        for (Setting setting : values()) {
            setting.spec.attributes.forEach(attribute -> BY_ATTRIBUTE.put(attribute, setting));
        }
    }

    private final Spec spec;

    Setting(Spec spec) {
        this.spec = spec;
    }

    /** Every attribute of a network and its parts has a spec. */
    public static Setting of(EAttribute attribute) {
        return Objects.requireNonNull(BY_ATTRIBUTE.get(attribute), attribute::getName);
    }

    /** For an attribute that need not be a network's. */
    public static Optional<Setting> find(EAttribute attribute) {
        return Optional.ofNullable(BY_ATTRIBUTE.get(attribute));
    }

    /** Those that objects of a class state, in the order of the table. */
    public static List<Setting> of(EClass type) {
        return Arrays.stream(values())
                .filter(setting -> setting.belongsTo(type))
                .toList();
    }

    /** The name in files and messages. */
    public String key() {
        return spec.key;
    }

    /** The name on the command line, such as {@code radio-range}. */
    public String id() {
        return this == ENERGY
                ? "battery"
                : spec.key.replaceAll("(?=[A-Z0-9])", "-").toLowerCase(Locale.ROOT);
    }

    public String label() {
        return spec.label;
    }

    /** The label with the unit in brackets. */
    public String title() {
        return label() + (measure().symbol().isEmpty() ? "" : " (" + measure().symbol() + ")");
    }

    public String help() {
        return spec.help;
    }

    public Measure measure() {
        return spec.measure;
    }

    public Range range() {
        return spec.range;
    }

    /** Whether it has no built-in value, so that a network that needs it must give it. */
    public boolean isRequired() {
        return spec.required;
    }

    /** Throws for a setting that only helps to read others. */
    public EAttribute attribute() {
        return spec.attributes.get(0);
    }

    /** The one that an object has, where several classes state it. */
    public EAttribute attributeOf(EObject object) {
        return spec.attributeOf(object);
    }

    public boolean belongsTo(EClass type) {
        return !spec.attributes.isEmpty() && attribute().getEContainingClass().isSuperTypeOf(type);
    }

    /** Whether only a network with a radio and devices can state it. */
    public boolean needsRadio() {
        return isOfRadio()
                || EnumSet.of(INTERVAL, LOSS, RSSI, DEVICE, BASE_DEVICE).contains(this);
    }

    /** Whether a radio, one of its parts or a device states it. */
    public boolean isOfRadio() {
        return Stream.of(Literals.RADIO, Literals.LORA, Literals.TSCH, Literals.DEVICE)
                .anyMatch(this::belongsTo);
    }

    public ValueType type() {
        return !spec.attributes.isEmpty() ? ValueType.of(attribute()) : ValueType.TEXT;
    }

    /** What a value must be instead; empty if it is allowed. */
    public Optional<String> wanted(Object value) {
        return value instanceof Number number && type().keyword(value).isEmpty()
                ? range().wanted(number.doubleValue())
                : Optional.empty();
    }

    /** Reads typed text as a value in range. An {@link UnreadableException} starts with the subject. */
    public Object parse(String subject, String text, OptionalDouble voltage) {
        try {
            Object value = type().fromPerson(text.strip(), Quantities.typed(measure(), text, voltage));
            wanted(value).ifPresent(wanted -> {
                throw new UnreadableException(text, "but must be " + wanted);
            });
            return value;
        } catch (UnreadableException e) {
            throw e.of(subject);
        }
    }

    /** A number or a truth value to three digits, with its unit. */
    public String describe(Object value) {
        return Descriptions.of(this, value);
    }

    /** The part of a network in which it can be given for all nodes. */
    public Optional<EReference> holder() {
        return Defaults.HOLDERS.stream()
                .filter(part -> belongsTo(part.getEReferenceType()))
                .findFirst();
    }

    /** Gives it for all the nodes of a network that do not state it. A device's figure goes to the default device. */
    public void setDefault(Network network, Object value) {
        Defaults.holdersIn(network, this).forEach(holder -> set(holder, value));
    }

    /** Gives it to an object. An interval and a data rate take each other's place. */
    public void set(EObject object, Object value) {
        Defaults.rival(this).ifPresent(other -> object.eUnset(other.attribute()));
        object.eSet(spec.attributeOf(object), value);
    }

    /** Makes one object state it as another does, or not at all. */
    public void copy(EObject from, EObject to) {
        spec.copy(from, to);
    }

    /** What holds for an object that does not state it: the network's default, else the built-in value, if any. */
    public Optional<Object> inherited(Network network, EObject object) {
        return Defaults.inherited(network, object, this, spec.attributes);
    }

    public Optional<Object> builtIn() {
        return Optional.ofNullable(spec.builtIn ? attribute().getDefaultValue() : null);
    }

    boolean isFigure() {
        return spec.figure;
    }

    /** What holds for a part of a network, whether stated or inherited. */
    public Optional<Object> value(EObject object) {
        return object.eIsSet(spec.attributeOf(object))
                ? Optional.of(object.eGet(spec.attributeOf(object)))
                : inherited((Network) EcoreUtil.getRootContainer(object), object);
    }

    /** The same as a number, which is 0 where none is given. */
    public double number(EObject object) {
        return ((Number) value(object).orElse(0)).doubleValue();
    }
}
