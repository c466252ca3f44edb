package org.longwatch.experiments.internal.chart;

import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DefaultDrawingSupplier;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.planner.RefusedException;

/**
 * Lines with error bars, drawn by JFreeChart.
 *
 * @param xNames if there are any, x is an index into them
 * @param logarithmic whether y is
 */
public record Chart(
        String title,
        String caption,
        String xTitle,
        List<String> xNames,
        String yTitle,
        boolean logarithmic,
        List<Line> lines) {

    private static final int WIDTH = 720;
    private static final int HEIGHT = 440;

    private static final float[][] DASHES = {{6, 3}, {2, 3}};

    /** Lines of one colour differ in their dashes. */
    public record Line(String name, int colour, int dash, List<Mark> marks) {}

    public record Mark(double x, double y, double margin) {}

    public String svg() {
        try {
            return Svg.draw(
                    WIDTH,
                    HEIGHT,
                    title + ". " + caption,
                    canvas -> chart().draw(canvas, new Rectangle2D.Double(0, 0, WIDTH, HEIGHT)));
        } catch (LinkageError | InternalError | AWTError e) {
            throw new RefusedException("The chart cannot be drawn, because this Java cannot measure text (" + e
                    + "). Install fontconfig and a font, or draw it elsewhere; a sweep can go on from its table.");
        }
    }

    private JFreeChart chart() {
        // Otherwise the title of the y axis becomes outlines.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
        Font text = Svg.font().deriveFont(13f);
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        XYErrorRenderer renderer = new XYErrorRenderer();
        renderer.setDrawXError(false);
        renderer.setDefaultLinesVisible(true);
        renderer.setErrorStroke(new BasicStroke(1));
        renderer.setCapLength(7);
        renderer.setLegendLine(new Line2D.Double(-18, 0, 18, 0));
        for (Line line : lines) {
            int index = data.getSeriesCount();
            data.addSeries(series(line));
            float[] dash = line.dash() == 0 ? null : DASHES[(line.dash() - 1) % DASHES.length];
            renderer.setSeriesPaint(
                    index,
                    new Color(Colour.SERIES
                            .get(line.colour() % Colour.SERIES.size())
                            .rgb(false)));
            renderer.setSeriesStroke(
                    index, new BasicStroke(1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dash, 0));
            var shapes = DefaultDrawingSupplier.DEFAULT_SHAPE_SEQUENCE;
            renderer.setSeriesShape(index, shapes[index % shapes.length]);
        }
        XYPlot plot = new XYPlot(data, styled(xAxis(), text), styled(yAxis(), text), renderer);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(new Color(Colour.CHART_GRID.rgb(false)));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setOutlineVisible(false);
        plot.setNoDataMessage("No run gave a plan.");
        plot.setNoDataMessageFont(text);
        JFreeChart chart = new JFreeChart(title, text.deriveFont(Font.BOLD, 16), plot, lines.size() > 1);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(8, 6, 6, 18));
        chart.addSubtitle(new TextTitle(caption, text.deriveFont(12f)));
        if (lines.size() > 1) {
            chart.getLegend().setItemFont(text);
            chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
        }
        return chart;
    }

    private YIntervalSeries series(Line line) {
        YIntervalSeries series = new YIntervalSeries(line.name());
        for (Mark mark : line.marks()) {
            // Nothing that we measure is negative, and a logarithmic axis has no 0.
            double least = logarithmic ? mark.y() / 10 : 0;
            if (mark.y() > 0 || !logarithmic) {
                series.add(mark.x(), mark.y(), Math.max(least, mark.y() - mark.margin()), mark.y() + mark.margin());
            }
        }
        return series;
    }

    private ValueAxis xAxis() {
        if (!xNames.isEmpty()) {
            SymbolAxis axis = new SymbolAxis(xTitle, xNames.toArray(String[]::new));
            axis.setGridBandsVisible(false);
            return axis;
        }
        NumberAxis axis = linear(xTitle);
        axis.setAutoRangeIncludesZero(false);
        if (lines.stream().flatMap(line -> line.marks().stream()).allMatch(mark -> mark.x() == Math.rint(mark.x()))) {
            axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
        }
        return axis;
    }

    private ValueAxis yAxis() {
        if (!logarithmic) {
            NumberAxis axis = linear(yTitle);
            // Where no run has a plan, the range would be too small to draw in.
            if (lines.stream().flatMap(line -> line.marks().stream()).allMatch(mark -> mark.y() == 0)) {
                axis.setRange(0, 1);
            }
            return axis;
        }
        LogAxis powers = new LogAxis(yTitle);
        powers.setNumberFormatOverride(numbers());
        powers.setTickUnit(new NumberTickUnit(1));
        return powers;
    }

    private static NumberAxis linear(String title) {
        NumberAxis axis = new NumberAxis(title);
        axis.setNumberFormatOverride(numbers());
        axis.setAutoRangeMinimumSize(Double.MIN_NORMAL);
        return axis;
    }

    private static NumberFormat numbers() {
        return new DecimalFormat("#,##0.############", DecimalFormatSymbols.getInstance(Locale.ROOT));
    }

    private static ValueAxis styled(ValueAxis axis, Font text) {
        axis.setLabelFont(text);
        axis.setTickLabelFont(text.deriveFont(12f));
        axis.setTickLabelInsets(new RectangleInsets(6, 8, 6, 8));
        return axis;
    }
}
