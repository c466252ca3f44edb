package org.longwatch.model.internal.presets;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.Device;
import org.longwatch.model.DevicePreset;
import org.longwatch.model.Presets;

/** Which presets of devices can work beside one that a network has. */
public final class Makes {
    private Makes() {}

    /** The ids of the protocols that a device names. */
    static List<String> protocols(DevicePreset make) {
        return make.getProtocols() == null
                ? List.of()
                : List.of(make.getProtocols().strip().split("\\s+"));
    }

    /** A network does not name its protocol, so the preset of its device stands for it. What names none suits all. */
    public static boolean suits(DevicePreset make, Device usual, Presets presets) {
        return protocols(make).isEmpty()
                || presets.getDevices().stream()
                        .filter(other -> other.getId().equals(usual.getId()))
                        .map(Makes::protocols)
                        .allMatch(spoken -> spoken.isEmpty() || !Collections.disjoint(spoken, protocols(make)));
    }

    /** A new device, which listens as the usual one does, if there is one. */
    public static Device device(DevicePreset make, Optional<Device> usual) {
        Device device = EcoreUtil.copy(make.getDevice());
        device.setId(make.getId());
        usual.ifPresent(other -> device.setListening(other.getListening()));
        return device;
    }
}
