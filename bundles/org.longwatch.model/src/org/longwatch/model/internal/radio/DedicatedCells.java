package org.longwatch.model.internal.radio;

import java.util.Optional;
import org.longwatch.model.Device;
import org.longwatch.model.Radio;

/** What TSCH costs when each link has cells of its own, and its receiver listens in all of them. */
public record DedicatedCells(Radio radio) {
    /** One is for the parent's beacon, and one stands in for rounding up to whole cells. */
    public static final int STANDING_CELLS = 2;

    public static Optional<DedicatedCells> of(Radio radio) {
        return Optional.ofNullable(radio)
                .filter(any -> new Protocol(radio).hasCells())
                .map(DedicatedCells::new);
    }

    /** The seconds of a slotframe. */
    public double period() {
        return radio.getTsch().getSlot() * radio.getTsch().getSlotframe();
    }

    /** The coulombs of listening through a cell in which nothing comes. */
    public double idleCell(Device device) {
        return device.getWakeCharge() + 2 * radio.getBeforeReceive() * device.getReceiveCurrent();
    }

    /** The coulombs that a receiver pays, with each try, for the cells that stay empty. */
    public double spareCharge(Device device) {
        return (radio.getTsch().getSpare() - 1) * idleCell(device);
    }

    /** The cells that a link needs for so many tries a second, before they are rounded up. */
    public double cells(double triesASecond) {
        return radio.getTsch().getSpare() * period() * triesASecond;
    }

    /** The amperes of keeping in step. */
    public double standingCurrent(Device device) {
        double beacon = device.getWakeCharge()
                + Devices.highestCurrent(device) * Modulation.of(radio).get(0).frame();
        return STANDING_CELLS * idleCell(device) / period()
                + beacon / radio.getTsch().getBeaconInterval();
    }
}
