package org.longwatch.model.internal.presets;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.internal.settings.Defaults;
import org.longwatch.model.internal.settings.Setting;

/** The choices about a stack that are no field of a file, since each sets others. */
public enum StackChoice {
    POLL_INTERVAL(Setting.POLL_INTERVAL),
    SPREADING_FACTOR(Setting.SPREADING_FACTOR),
    POWER(Setting.LEVEL_POWER),
    CONFIRMED(Setting.ENABLED);

    private final Setting readAs;

    StackChoice(Setting readAs) {
        this.readAs = readAs;
    }

    /** The fields that say what a protocol stack spends or allows. */
    public static List<Setting> settings() {
        return Defaults.figures().stream()
                .filter(setting -> setting.belongsTo(Literals.LORA)
                        || setting.belongsTo(Literals.TSCH)
                        || EnumSet.of(
                                        Setting.ROUTING,
                                        Setting.HIGHEST_POWER,
                                        Setting.MARGIN,
                                        Setting.DUTY_CYCLE,
                                        Setting.SAMPLE_CHARGE,
                                        Setting.WAKE_CHARGE,
                                        Setting.FRAME_CHARGE)
                                .contains(setting))
                .toList();
    }

    /** Such as {@code poll-interval}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Object parse(String text) {
        return readAs.parse(id(), text, OptionalDouble.empty());
    }
}
