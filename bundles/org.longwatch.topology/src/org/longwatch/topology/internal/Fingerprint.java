package org.longwatch.topology.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * A checksum of all that a plan depends on. A network keeps it when it is converted, renamed or has its sensors
 * reordered. It tells of an accident, and is no defence against forgery: the verifier trusts nothing of a plan anyway.
 */
public final class Fingerprint {

    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 14);
    private final CRC32 high = new CRC32();
    private final CRC32C low = new CRC32C();

    private Fingerprint() {}

    public static String of(Topology topology) {
        Fingerprint sum = new Fingerprint();
        Nodes nodes = topology.nodes();
        Targets targets = topology.targets();
        sum.add(nodes.id());
        sum.add(targets.id());
        for (double[] values : new double[][] {
            Arrays.stream(nodes.sense()).distinct().count() == 1 ? Arrays.copyOf(nodes.sense(), 1) : nodes.sense(),
            topology.links().receive(),
            nodes.energy(),
            nodes.idle(),
            targets.rate(),
            topology.links().send()
        }) {
            for (double value : values) {
                sum.add(Double.doubleToLongBits(value + 0.0));
            }
        }
        for (int[] values : new int[][] {
            nodes.k(), targets.h(), topology.links().from(), topology.links().firstInto(), topology.firstPair()
        }) {
            for (int value : values) {
                sum.add(value);
            }
        }
        for (int pair = 0; pair < topology.coverage().pairCount(); pair++) {
            sum.add(topology.coverage().watcher(pair));
        }
        topology.cameras()
                .ifPresent(cameras -> Stream.of(cameras.watchPower(), cameras.width(), cameras.bearing())
                        .flatMapToDouble(Arrays::stream)
                        .forEach(value -> sum.add(Double.doubleToLongBits(value + 0.0))));
        sum.flush();
        return HexFormat.of().toHexDigits(sum.high.getValue() << Integer.SIZE | sum.low.getValue());
    }

    private void add(String[] ids) {
        for (String id : ids) {
            add(id.length());
            for (int i = 0; i < id.length(); i++) {
                add(id.charAt(i));
            }
        }
    }

    private void add(long value) {
        if (!buffer.hasRemaining()) {
            flush();
        }
        buffer.putLong(value);
    }

    private void flush() {
        high.update(buffer.array(), 0, buffer.position());
        low.update(buffer.array(), 0, buffer.position());
        buffer.clear();
    }
}
