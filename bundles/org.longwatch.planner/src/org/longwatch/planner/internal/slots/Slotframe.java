package org.longwatch.planner.internal.slots;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.longwatch.model.Slots;
import org.longwatch.model.Tsch;
import org.longwatch.topology.internal.Groups;

/**
 * Places the cells of one tree. It works from the base stations outward and backward in time, so that a packet crosses
 * all its hops in one slotframe. A child has no cell yet when its parent's are placed, so slots run out only at a node
 * that needs more than there are, or for want of channels. Beacons follow the data.
 */
final class Slotframe {
    private final Tsch tsch;
    private final Tree tree;
    private final Optional<Earshot> sharing;
    private final BitSet[] busy;
    private final Map<Integer, List<Placed>> bySlot = new HashMap<>();

    /** The times of the first and the last cell of each route. Times count slots, and are not wrapped round. */
    private final int[] first;

    private final int[] last;

    /**
     * Who keeps whom in step, and sends to whom.
     *
     * @param ids of the nodes, of which the sensors come first
     * @param parent of each sensor, or -1
     * @param cells those that each sensor needs to send in
     */
    record Tree(String[] ids, int[] parent, int[] cells) {}

    private record Placed(int channel, int sender, int[] listeners, boolean isBeacon) {}

    /** With an earshot, nodes that are far apart may share a cell. */
    Slotframe(Tsch tsch, Tree tree, Optional<Earshot> sharing) {
        this.tsch = tsch;
        this.tree = tree;
        this.sharing = sharing;
        busy = new BitSet[tree.ids().length];
        Arrays.setAll(busy, node -> new BitSet());
        first = new int[busy.length];
        last = new int[busy.length];
    }

    /** Gives the node at which cells ran out, if they did. */
    OptionalInt place() {
        int orphans = busy.length;
        Groups children = Groups.of(
                Arrays.stream(tree.parent())
                        .map(node -> node < 0 ? orphans : node)
                        .toArray(),
                orphans + 1);
        Deque<Integer> open = new ArrayDeque<>();
        IntStream.range(tree.parent().length, busy.length).forEach(open::add);
        while (!open.isEmpty()) {
            int node = open.remove();
            int[] own = children.items(node);
            if (own.length > 0 && !placeBeacon(node, own)) {
                return OptionalInt.of(node);
            }
            for (int child : Arrays.stream(own)
                    .boxed()
                    .sorted(Comparator.comparingInt(sensor -> -tree.cells()[sensor]))
                    .toList()) {
                if (!placeRoute(child, node)) {
                    return OptionalInt.of(node);
                }
                open.add(child);
            }
        }
        return OptionalInt.empty();
    }

    /** The first cell of the farthest sensor is in slot 0. */
    List<Slots.Cell> cells() {
        int earliest = Arrays.stream(first).min().orElseThrow();
        List<Slots.Cell> cells = new ArrayList<>();
        bySlot.forEach((slot, placed) -> placed.forEach(cell -> cells.add(new Slots.Cell(
                slot(slot - earliest),
                cell.channel(),
                tree.ids()[cell.sender()],
                cell.isBeacon() ? Optional.empty() : Optional.of(tree.ids()[cell.listeners()[0]])))));
        cells.sort(Comparator.comparingInt(Slots.Cell::slot).thenComparingInt(Slots.Cell::channel));
        return cells;
    }

    /** In seconds. A reading that just misses its sensor's cells waits a slotframe, and then goes all the way. */
    double worstDelay() {
        int worst = 0;
        for (int sensor = 0; sensor < tree.parent().length; sensor++) {
            if (tree.cells()[sensor] > 0) {
                int top = sensor;
                while (tree.parent()[top] < tree.parent().length) {
                    top = tree.parent()[top];
                }
                worst = Math.max(worst, last[top] - last[sensor] + 1);
            }
        }
        return (tsch.getSlotframe() + worst) * tsch.getSlot();
    }

    private boolean placeBeacon(int node, int[] children) {
        return IntStream.range(0, tsch.getSlotframe()).anyMatch(slot -> take(slot, node, children, true));
    }

    private boolean placeRoute(int sensor, int parent) {
        int[] listeners = {parent};
        int left = tree.cells()[sensor];
        for (int time = first[parent] - 1; left > 0 && time >= first[parent] - tsch.getSlotframe(); time--) {
            if (!busy[parent].get(slot(time)) && take(slot(time), sensor, listeners, false)) {
                if (left-- == tree.cells()[sensor]) {
                    last[sensor] = time;
                }
                first[sensor] = time;
            }
        }
        return left == 0;
    }

    /** The listeners must be free. */
    private boolean take(int slot, int sender, int[] listeners, boolean isBeacon) {
        if (busy[sender].get(slot)) {
            return false;
        }
        List<Placed> others = bySlot.computeIfAbsent(slot, any -> new ArrayList<>());
        int channel = others.size() < tsch.getChannels() ? others.size() : sharedChannel(others, sender, listeners);
        if (channel == tsch.getChannels()) {
            return false;
        }
        others.add(new Placed(channel, sender, listeners, isBeacon));
        busy[sender].set(slot);
        Arrays.stream(listeners).forEach(listener -> busy[listener].set(slot));
        return true;
    }

    /** The number of channels, if none can be shared. */
    private int sharedChannel(List<Placed> others, int sender, int[] listeners) {
        if (sharing.isEmpty()) {
            return tsch.getChannels();
        }
        BitSet disturbed = new BitSet();
        for (Placed other : others) {
            if (!disturbed.get(other.channel())
                    && (disturbs(sender, other.listeners()) || disturbs(other.sender(), listeners))) {
                disturbed.set(other.channel());
            }
        }
        return disturbed.nextClearBit(0);
    }

    private boolean disturbs(int sender, int[] listeners) {
        return Arrays.stream(listeners)
                .anyMatch(listener -> sharing.orElseThrow().disturbs(sender, listener));
    }

    private int slot(int time) {
        return Math.floorMod(time, tsch.getSlotframe());
    }
}
