package org.longwatch.model.internal.changes;

import org.longwatch.model.WallPreset;
import org.longwatch.model.Wall;
import java.util.stream.Stream;
import org.longwatch.model.Presets;
import java.util.Optional;
import org.longwatch.model.Network;
import java.util.List;
import org.longwatch.model.Blocks;
/** What walls are made of. */
public final class Walls {

private static final String USUAL = "inner";

private Walls() {}

/** The material of a wall about which nothing is known. */
public static Optional<WallPreset> usual(Presets presets) {
return presets.getWalls().stream().filter(material -> USUAL.equals(material.getId())).findAny();
}

/** Those that block all radio. */
public static List<Wall> opaque(Network network) {
return inTheWay(network).filter(wall -> !wall.isSetLoss()).toList();
}

/** Those that only weaken it. */
static List<Wall> lossy(Network network) {
return inTheWay(network).filter(Wall::isSetLoss).toList();
}

public static void make(Wall wall, String material, double loss) {
wall.setMaterial(material);
wall.setLoss(loss);
}

private static Stream<Wall> inTheWay(Network network) {
return network.getWalls().stream().filter(wall -> wall.getBlocks() != Blocks.SENSING);
}
}
