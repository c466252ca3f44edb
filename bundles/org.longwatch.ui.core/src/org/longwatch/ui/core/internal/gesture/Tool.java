package org.longwatch.ui.core.internal.gesture;

/** What the left button does on the map. */
public enum Tool {
    SELECT("Select", 'v', "Click or drag a box to select; Shift adds. Drag a node, a rim or a heading to change it."),
    PAN("Pan", 'h', "Drag to move the map. With any tool, the middle button or Space does the same."),
    SENSOR("Sensor", 's', "Click to place a sensor. Ctrl snaps to the grid."),
    TARGET("Target", 't', "Click to place a target: something that must be watched."),
    LINE("Line", 'n', "Click each corner of a fence or a path, then double-click or press Enter. It gets targets."),
    AREA("Area", 'a', "Click each corner of an area, then double-click or press Enter. It gets targets."),
    BASE_STATION("Base Station", 'b', "Click to place a base station: where the data must arrive."),
    PLACE("Place", 'p', "Click where Design may put a part."),
    GRID("Grid", 'g', "Drag a rectangle to fill it with sensors."),
    WALL(
            "Wall",
            'w',
            "Click each corner, then double-click or press Enter. Shift keeps it straight; Backspace takes one back."),
    RECTANGLE("Rectangle", 'r', "Drag a rectangle for the four walls of a room."),
    DOOR("Door", 'd', "Click a wall to cut a door of 1 m, or drag along it for a wider gap."),
    LINK("Link", 'l', "Drag from a sensor to the node that it reaches, or to a target that it covers."),
    SCALE_FLOOR_PLAN("Scale by Two Points", '\0', "Click two points of the floor plan whose distance you know."),
    MOVE_FLOOR_PLAN("Move", '\0', "Drag the floor plan into place.");

    private final String label;
    private final char key;
    private final String hint;

    Tool(String label, char key, String hint) {
        this.label = label;
        this.key = key;
        this.hint = hint;
    }

    public String label() {
        return label;
    }

    public char key() {
        return key;
    }

    public String hint() {
        return hint;
    }

    public boolean needsFloorPlan() {
        return this == SCALE_FLOOR_PLAN || this == MOVE_FLOOR_PLAN;
    }
}
