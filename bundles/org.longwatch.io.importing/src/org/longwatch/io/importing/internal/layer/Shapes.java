package org.longwatch.io.importing.internal.layer;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.longwatch.io.FileException;
import org.longwatch.io.format.Problems;

/** The geometries in a {@code .shp} file, as Esri's technical description of 1998 lays them out. */
final class Shapes {

    static final String SIGNATURE = "\0\0\u0027\n";

    private static final int HEADER_BYTES = 100;
    private static final int BOX_BYTES = 32;
    private static final int POINT = 1;
    private static final int LINES = 3;
    private static final int POLYGON = 5;
    private static final int POINTS = 8;

    private Shapes() {}

    /** One feature for each record, with the properties of that number. */
    static List<Feature> read(byte[] bytes, IntFunction<Map<?, ?>> properties, Problems problems) throws FileException {
        List<Feature> features = new ArrayList<>();
        ByteBuffer file = ByteBuffer.wrap(bytes);
        try {
            if (2L * file.getInt(24) > bytes.length) {
                throw new BufferUnderflowException();
            }
            file.limit(2 * file.getInt(24)).position(HEADER_BYTES);
            while (file.hasRemaining()) {
                file.getInt();
                int length = Math.multiplyExact(2, file.getInt());
                Feature feature = new Feature(features.size() + 1, "", properties.apply(features.size()));
                addGeometry(file.slice(file.position(), length).order(ByteOrder.LITTLE_ENDIAN), feature, problems);
                feature.addTo(features, problems);
                file.position(file.position() + length);
            }
        } catch (BufferUnderflowException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | ArithmeticException e) {
            throw problems.fatal(0, "the shapefile is damaged or cut off, at its shape " + (features.size() + 1));
        }
        return features;
    }

    /** Types from 10 add heights, and from 20 measures, both after the plain geometry. */
    private static void addGeometry(ByteBuffer shape, Feature feature, Problems problems) throws FileException {
        int type = shape.getInt();
        if (type == 0) {
            return;
        }
        int plain = type < 30 ? type % 10 : 0;
        if (plain == POINT) {
            feature.points().add(positions(shape, 1, type == 10 + POINT ? 3 : 2).get(0));
        } else if (plain == POINTS) {
            feature.points()
                    .addAll(positions(
                            shape, shape.position(shape.position() + BOX_BYTES).getInt(), 2));
        } else if (plain == LINES || plain == POLYGON) {
            int parts = shape.position(shape.position() + BOX_BYTES).getInt();
            int count = shape.getInt();
            IntBuffer starts = shape.slice(shape.position(), Math.multiplyExact(Integer.BYTES, parts))
                    .order(shape.order())
                    .asIntBuffer();
            List<double[]> all = positions(shape.position(shape.position() + Integer.BYTES * parts), count, 2);
            for (int part = 0; part < parts; part++) {
                feature.rings().set(part, plain == POLYGON);
                feature.lines().add(all.subList(starts.get(part), part + 1 < parts ? starts.get(part + 1) : count));
            }
        } else {
            throw problems.fatal(
                    0, "the shapefile holds shapes of type " + type + ", which are not points, lines or polygons");
        }
    }

    private static List<double[]> positions(ByteBuffer shape, int count, int axes) {
        List<double[]> positions = new ArrayList<>();
        while (positions.size() < count) {
            positions.add(DoubleStream.generate(shape::getDouble).limit(axes).toArray());
        }
        return positions;
    }
}
