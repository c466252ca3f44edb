package org.longwatch.ui.map.internal.charts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.longwatch.model.Effective;
import org.longwatch.model.EnergyUse;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.model.internal.words.Amounts;
import org.longwatch.text.Numbers;
import org.longwatch.ui.core.internal.document.Playback;
import org.longwatch.ui.map.internal.paint.Pen;

/** Where the energy of each sensor goes, as shares of its battery. The batteries that limit the life come first. */
public final class EnergyChart extends RowChart {

    private static final List<String> PARTS = List.of("Sensing", "Receiving", "Sending", "Idle", "Left over");
    private static final List<Colour> COLOURS =
            List.of(Colour.SENSOR, Colour.BASE_STATION, Colour.ROUTE, Colour.ASLEEP, Colour.LINE);

    private final int noteWidth;

    public EnergyChart(Composite parent) {
        super(parent, "Energy");
        noteWidth = new PixelConverter(fonts().small()).convertWidthInCharsToPixels(54);
    }

    @Override
    int[] rowsOf(Playback plan) {
        return Playback.neediestFirst(plan.energy());
    }

    @Override
    int rightMargin() {
        return noteWidth;
    }

    @Override
    void paintHeader(Pen pen, Rectangle plot) {
        double x = plot.x;
        double middle = plot.height / 2.0;
        for (int part = 0; part < PARTS.size(); part++) {
            pen.ink(COLOURS.get(part)).box(x, middle - 5, 10, 10);
            pen.ink(Colour.MUTED).text(PARTS.get(part), x + 15, middle);
            x += 30 + pen.widthOf(PARTS.get(part));
        }
    }

    @Override
    void paintRow(Pen pen, int node, Rectangle plot) {
        EnergyUse use = playback().energy().get(node);
        double[] joules = parts(use);
        double whole = Arrays.stream(joules).sum();
        double x = plot.x;
        for (int part = 0; part < joules.length && whole > 0; part++) {
            double wide = plot.width * joules[part] / whole;
            pen.ink(COLOURS.get(part)).box(x, plot.y + 6, wide, plot.height - 12);
            x += wide;
        }
        pen.ink(use.limiting() ? Colour.BAD : Colour.MUTED)
                .text(
                        pen.fitted(note(use), noteWidth - PADDING),
                        plot.x + plot.width + PADDING,
                        plot.y + plot.height / 2.0);
    }

    @Override
    String tip(int node, double across, double down) {
        EnergyUse use = playback().energy().get(node);
        double[] joules = parts(use);
        return use.sensor()
                + IntStream.range(0, PARTS.size() - (use.energy() == Effective.MAINS ? 1 : 0))
                        .mapToObj(part -> "\n" + PARTS.get(part) + ": "
                                + playback().amounts().energy(use.sensor(), joules[part]))
                        .collect(Collectors.joining());
    }

    private String note(EnergyUse use) {
        Amounts amounts = playback().amounts();
        String draw = playback().lifetime() > 0
                ? amounts.draw(use.sensor(), use.used() / playback().lifetime()) + " · "
                : "";
        if (use.limiting()) {
            return draw + "Limits the life: " + playback().worth(use);
        }
        return draw
                + (use.energy() == Effective.MAINS
                        ? "Mains"
                        : Numbers.percent(1 - use.usedShare(), 0) + " of " + amounts.energy(use.sensor(), use.energy())
                                + " left");
    }

    private static double[] parts(EnergyUse use) {
        double left = use.energy() == Effective.MAINS ? 0 : use.left();
        return new double[] {use.sensing(), use.receiving(), use.sending(), use.idle(), left};
    }
}
