package org.longwatch.ui.map.internal.paint;

import java.util.BitSet;

/** Square patches of the screen that can each be claimed once, so that things are not drawn on top of each other. */
final class ScreenGrid {

    private final int side;
    private final int columns;
    private final int rows;
    private final BitSet taken = new BitSet();

    ScreenGrid(Pen pen, int side) {
        this.side = side;
        columns = pen.width() / side + 1;
        rows = pen.height() / side + 1;
    }

    boolean claim(double x, double y) {
        int patch = row(y) * columns + column(x);
        boolean free = !taken.get(patch);
        taken.set(patch);
        return free;
    }

    boolean isFree(double x, double y, double wide, double high) {
        for (int row = row(y); row <= row(y + high); row++) {
            int next = taken.nextSetBit(row * columns + column(x));
            if (next >= 0 && next <= row * columns + column(x + wide)) {
                return false;
            }
        }
        return true;
    }

    void take(double x, double y, double wide, double high) {
        for (int row = row(y); row <= row(y + high); row++) {
            taken.set(row * columns + column(x), row * columns + column(x + wide) + 1);
        }
    }

    void takeLine(double x1, double y1, double x2, double y2) {
        int steps = (int) Math.min(columns + rows, Math.hypot(x2 - x1, y2 - y1) / side) + 1;
        for (int step = 0; step <= steps; step++) {
            claim(x1 + (x2 - x1) * step / steps, y1 + (y2 - y1) * step / steps);
        }
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) (x / side)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) (y / side)));
    }
}
