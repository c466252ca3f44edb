package org.longwatch.ui.insight.internal;

import java.util.DoubleSummaryStatistics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.longwatch.analysis.Calibration;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.text.Numbers;
import org.longwatch.ui.map.Palette;

/** Draws each measured loss against the logarithm of its distance, with the fitted line and a residual on each side. */
final class FitChart {
    private static final int LEFT = 48;
    private static final int MARGIN = 28;
    private static final int FOOT = 44;
    private static final int DOT = 5;
    private static final Palette LIGHT = new Palette(false);

    private final Calibration fit;
    private final Rectangle area;
    private final Rectangle plot;
    private final double nearest;
    private final double farthest;
    private final double least;
    private final double most;

    FitChart(Calibration fit, Rectangle area) {
        this.fit = fit;
        this.area = area;
        plot = new Rectangle(LEFT, MARGIN, area.width - LEFT - MARGIN, area.height - MARGIN - FOOT);
        DoubleSummaryStatistics metres =
                fit.samples().stream().mapToDouble(Calibration.Sample::metres).summaryStatistics();
        DoubleSummaryStatistics loss =
                fit.samples().stream().mapToDouble(Calibration.Sample::loss).summaryStatistics();
        nearest = Math.max(1, metres.getMin() / 1.2);
        farthest = metres.getMax() * 1.2;
        least = Math.min(loss.getMin(), fit.lossAt(nearest) - fit.residual()) - 1;
        most = Math.max(loss.getMax(), fit.lossAt(farthest) + fit.residual()) + 1;
    }

    void paint(GC gc) {
        gc.setAntialias(SWT.ON);
        gc.setBackground(gc.getDevice().getSystemColor(SWT.COLOR_WHITE));
        gc.fillRectangle(area);
        axes(gc);
        gc.setBackground(LIGHT.get(Colour.BLUE));
        gc.setAlpha(140);
        fit.samples()
                .forEach(sample -> gc.fillOval(x(sample.metres()) - DOT / 2, y(sample.loss()) - DOT / 2, DOT, DOT));
        gc.setAlpha(255);
        gc.setForeground(LIGHT.get(Colour.VERMILION));
        for (int side = -1; side <= 1; side++) {
            gc.setLineWidth(side == 0 ? 2 : 1);
            gc.setLineStyle(side == 0 ? SWT.LINE_SOLID : SWT.LINE_DASH);
            gc.drawLine(
                    x(nearest),
                    y(fit.lossAt(nearest) + side * fit.residual()),
                    x(farthest),
                    y(fit.lossAt(farthest) + side * fit.residual()));
        }
    }

    private void axes(GC gc) {
        int bottom = plot.y + plot.height;
        int line = gc.getFontMetrics().getHeight();
        double step = Numbers.roundStep((most - least) / 8);
        for (double loss = Math.ceil(least / step) * step; loss <= most; loss += step) {
            gc.setForeground(LIGHT.get(Colour.CHART_GRID));
            gc.drawLine(plot.x, y(loss), plot.x + plot.width, y(loss));
            label(gc, Numbers.tidy(loss), LEFT / 2, y(loss) - line / 2);
        }
        for (double decade = 1; decade <= farthest; decade *= 10) {
            for (double metres : new double[] {decade, 2 * decade, 5 * decade}) {
                if (metres >= nearest && metres <= farthest) {
                    gc.setForeground(LIGHT.get(Colour.CHART_GRID));
                    gc.drawLine(x(metres), plot.y, x(metres), bottom);
                    label(gc, Numbers.tidy(metres), x(metres), bottom + 2);
                }
            }
        }
        label(gc, "Distance (m)", plot.x + plot.width / 2, bottom + line + 4);
        gc.drawText("Loss without walls (dB). The dashes are one residual from the fit.", 8, 4, true);
    }

    private static void label(GC gc, String text, int middle, int top) {
        gc.setForeground(LIGHT.get(Colour.CHART_TEXT));
        gc.drawText(text, middle - gc.textExtent(text).x / 2, top, true);
    }

    private int x(double metres) {
        return plot.x
                + (int) Math.round(
                        plot.width * Math.log(Math.max(metres, nearest) / nearest) / Math.log(farthest / nearest));
    }

    private int y(double loss) {
        return plot.y + (int) Math.round(plot.height * (most - loss) / (most - least));
    }
}
