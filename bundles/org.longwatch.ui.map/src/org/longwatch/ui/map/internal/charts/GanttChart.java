package org.longwatch.ui.map.internal.charts;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.longwatch.model.Durations;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.model.internal.timeline.Lanes;
import org.longwatch.text.TimeAxis;
import org.longwatch.ui.core.internal.document.Playback;
import org.longwatch.ui.core.internal.scene.Scene;
import org.longwatch.ui.map.internal.paint.Pen;

/** Who watches each target, or what each sensor does, over the whole life. */
public final class GanttChart extends RowChart {

    private static final int PIXELS_FOR_MARK = 80;
    private static final double GOLDEN_ANGLE = 137.508;

    private boolean bySensor;

    public GanttChart(Composite parent) {
        super(parent, "Schedule");
    }

    /** Takes effect at the next {@link #show}. */
    public void setBySensor(boolean on) {
        bySensor = on;
        getVerticalBar().setSelection(0);
    }

    @Override
    int[] rowsOf(Playback plan) {
        Scene scene = plan.scene();
        return (bySensor ? IntStream.range(0, scene.sensors()) : IntStream.range(scene.firstTarget(), scene.size()))
                .toArray();
    }

    @Override
    void paintHeader(Pen pen, Rectangle plot) {
        double lifetime = playback().lifetime();
        TimeAxis axis = TimeAxis.of(lifetime, plot.width / PIXELS_FOR_MARK);
        pen.ink(Colour.MUTED);
        for (int mark = 0; mark * axis.step() < lifetime; mark++) {
            double x = xOf(mark * axis.step(), plot);
            pen.box(x, plot.height - 6, 1, 5);
            if (x + pen.widthOf(axis.label(mark)) + 4 < pen.width()) {
                pen.text(axis.label(mark), x + 4, plot.height / 2.0);
            }
        }
    }

    @Override
    void paintRow(Pen pen, int node, Rectangle plot) {
        List<List<Playback.Span>> lanes = lanesOf(node);
        if (lanes.isEmpty()) {
            pen.ink(Colour.ASLEEP).text("Sleeps throughout", plot.x + 4, plot.y + plot.height / 2.0);
        }
        double high = (plot.height - 3.0) / Math.max(1, lanes.size());
        for (int lane = 0; lane < lanes.size(); lane++) {
            double top = plot.y + 2 + lane * high;
            double paintedTo = 0;
            for (Playback.Span span : lanes.get(lane)) {
                double left = xOf(span.start(), plot);
                double right = xOf(span.end(), plot);
                if (right >= paintedTo + 1) {
                    paintedTo = right;
                    bar(pen, span, left, top, Math.max(1, right - left), high);
                }
            }
        }
    }

    @Override
    void paintOver(Pen pen, Rectangle plot) {
        double x = xOf(document().time(), plot);
        pen.ink(Colour.TEXT).box(x - 1, 0, 2, plot.height);
        pen.diamond(x, 0, 7);
    }

    @Override
    void headerClicked(double across) {
        document().timeline().seek(across * playback().lifetime());
    }

    @Override
    IntStream chosenAt(int node, double across, double down) {
        return spanAt(node, across, down)
                .map(span -> IntStream.of(span.sensor(), span.other()))
                .orElse(IntStream.of(node));
    }

    @Override
    String tip(int node, double across, double down) {
        Scene scene = playback().scene();
        return spanAt(node, across, down)
                .map(span -> scene.id(span.sensor()) + (isWatch(span) ? " watches " : " sends to ")
                        + scene.id(span.other()) + "\nfrom "
                        + (span.start() > 0 ? Durations.human(span.start()) : "the start") + " to "
                        + Durations.human(span.end()))
                .orElse(scene.id(node));
    }

    private void bar(Pen pen, Playback.Span span, double left, double top, double wide, double high) {
        int named = bySensor ? span.other() : span.sensor();
        boolean dark = pen.palette().dark();
        Color colour = isWatch(span)
                ? new Color(new RGB((float) (named * GOLDEN_ANGLE % 360), dark ? 0.42f : 0.3f, dark ? 0.5f : 0.93f))
                : pen.faint(Colour.ASLEEP, 0.35);
        pen.ink(colour).box(left, top, wide > 3 ? wide - 1 : wide, high > 3 ? high - 1 : high);
        if (high >= pen.lineHeight() - 3 && wide > 16) {
            String label = (isWatch(span) ? "" : "→ ") + playback().scene().id(named);
            pen.ink(Colour.TEXT).text(pen.fitted(label, (int) wide - 6), left + 4, top + (high - 1) / 2);
        }
    }

    private Optional<Playback.Span> spanAt(int node, double across, double down) {
        List<List<Playback.Span>> lanes = lanesOf(node);
        return lanes.stream()
                .skip((long) Math.max(0, Math.min(lanes.size() - 1, down * lanes.size())))
                .limit(1)
                .flatMap(List::stream)
                .filter(span -> span.contains(across * playback().lifetime()))
                .findFirst();
    }

    /** A sensor's next hop has a lane of its own, under its watches. */
    private List<List<Playback.Span>> lanesOf(int node) {
        return Stream.of(playback().watchesOf(node), playback().routesOf(node))
                .flatMap(spans -> Lanes.of(spans, Playback.Span::start, Playback.Span::end).stream())
                .toList();
    }

    private boolean isWatch(Playback.Span span) {
        return span.other() >= playback().scene().firstTarget();
    }

    private double xOf(double time, Rectangle plot) {
        return plot.x + plot.width * time / playback().lifetime();
    }
}
