package org.longwatch.model.internal.radio;

import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.Link;
import org.longwatch.model.Network;
import org.longwatch.model.Radio;

/**
 * What kind of protocol a radio speaks, which a file does not name. All else in a radio is the site's {@link PathLoss}.
 *
 * @param radio null for a network without devices, which is of no kind
 */
public record Protocol(Radio radio) {
    public static Protocol of(Network network) {
        return new Protocol(network.getRadio());
    }

    public boolean isLora() {
        return radio != null && radio.getLora() != null;
    }

    /** Whether it is TSCH in dedicated cells. */
    public boolean hasCells() {
        return radio != null && radio.getTsch() != null;
    }

    /** Whether senders take turns: a receiver that wakes ahead of a frame must be following a schedule. */
    public boolean isScheduled() {
        return hasCells() || radio != null && radio.getBeforeReceive() > 0;
    }

    /** Whether one may have been made from the other, by changing the payload or tuning the stack. */
    public boolean resembles(Radio other) {
        return radio.getOverheadBytes() == other.getOverheadBytes() && radio.isSetDutyCycle() == other.isSetDutyCycle();
    }

    /** Replaces a network's protocol, or its energy model and its links' own costs. Its path loss stays. */
    public void fit(Network network) {
        Radio fitted = EcoreUtil.copy(radio);
        Optional.ofNullable(network.getRadio())
                .ifPresent(old -> PathLoss.OF_THE_SITE.stream()
                        .filter(old::eIsSet)
                        .forEach(figure -> fitted.eSet(figure, old.eGet(figure))));
        network.setEnergyModel(null);
        network.getLinks().forEach(Link::unsetCost);
        network.setRadio(fitted);
    }
}
