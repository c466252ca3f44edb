package org.longwatch.model.internal.changes;

import java.util.List;
import java.util.Optional;
import org.longwatch.model.Blocks;
import org.longwatch.model.Network;
import org.longwatch.model.Presets;
import org.longwatch.model.Wall;
import org.longwatch.model.WallPreset;

/** What walls are made of. */
public final class Walls {

    public static final String USUAL = "inner";

    private Walls() {}

    /** The material of a wall about which nothing is known. */
    public static Optional<WallPreset> usual(Presets presets) {
        return presets.getWalls().stream()
                .filter(material -> USUAL.equals(material.getId()))
                .findAny();
    }

    /** Those that block all radio. */
    public static List<Wall> opaque(Network network) {
        return network.getWalls().stream().filter(Walls::isOpaque).toList();
    }

    public static boolean isOpaque(Wall wall) {
        return wall.getBlocks() != Blocks.SENSING && !wall.isSetLoss();
    }

    /** Those that only weaken it. */
    static List<Wall> lossy(Network network) {
        return network.getWalls().stream()
                .filter(wall -> wall.getBlocks() != Blocks.SENSING && wall.isSetLoss())
                .toList();
    }

    public static void make(Wall wall, String material, double loss) {
        wall.setMaterial(material);
        wall.setLoss(loss);
    }
}
