package org.longwatch.ui.map.internal.charts;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.longwatch.design.Proposal;
import org.longwatch.design.Quote;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.text.Numbers;
import org.longwatch.text.Period;
import org.longwatch.ui.map.Palette;
import org.longwatch.ui.map.internal.paint.Fonts;
import org.longwatch.ui.map.internal.paint.Pen;

/** Cost against life. A click, or an arrow key, chooses one of its designs. */
public final class CostChart extends Canvas {

    private static final int LEFT = 52;
    private static final int MARGIN = 22;
    private static final int BOTTOM = 44;

    private final Fonts fonts;
    private List<Quote> quotes = List.of();
    private Optional<Proposal> shown = Optional.empty();

    public CostChart(Composite parent, Consumer<Quote> onChosen) {
        super(parent, SWT.DOUBLE_BUFFERED);
        fonts = Fonts.of(this);
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.MouseDown, event -> {
            setFocus();
            found().stream()
                    .min(Comparator.comparingDouble(quote -> Math.abs(x(quote) - event.x)))
                    .ifPresent(onChosen);
        });
        addListener(SWT.KeyDown, event -> {
            int step = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
            int next = step
                    + IntStream.range(0, found().size())
                            .filter(at -> isShown(found().get(at)))
                            .findAny()
                            .orElse(-1);
            if (step != 0 && next >= 0 && next < found().size()) {
                onChosen.accept(found().get(next));
            }
        });
        addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = "Cost against life"));
    }

    public void show(List<Quote> priced, Optional<Proposal> chosen) {
        quotes = priced;
        shown = chosen;
        redraw();
    }

    /** The pixel at which a life is drawn. */
    public double x(Quote quote) {
        double first = quotes.get(0).life();
        return LEFT
                + MARGIN / 2.0
                + (getSize().x - LEFT - 1.5 * MARGIN)
                        * (quote.life() - first)
                        / (quotes.get(quotes.size() - 1).life() - first);
    }

    private List<Quote> found() {
        return quotes.stream().filter(quote -> quote.proposal().isPresent()).toList();
    }

    private void paint(GC gc) {
        Pen pen = new Pen(gc, Palette.of(this), getSize().x, getSize().y);
        pen.ink(Colour.BACKGROUND).box(0, 0, pen.width(), pen.height());
        if (quotes.isEmpty()) {
            return;
        }
        gc.setFont(fonts.small());
        double dearest =
                Math.max(1, found().stream().mapToDouble(CostChart::cost).max().orElse(0));
        double step = Numbers.roundStep(dearest / 5);
        double top = step * Math.ceil(dearest / step);
        DoubleUnaryOperator y = cost -> MARGIN + (pen.height() - MARGIN - BOTTOM) * (1 - cost / top);
        for (int mark = 0; mark * step < top + step / 2; mark++) {
            String figure = Numbers.money(mark * step);
            pen.ink(Colour.LINE).box(LEFT, y.applyAsDouble(mark * step), pen.width() - LEFT - 6, 1);
            pen.ink(Colour.MUTED).text(figure, LEFT - 6 - pen.widthOf(figure), y.applyAsDouble(mark * step));
        }
        Period unit = Period.fitting(quotes.get(quotes.size() - 1).life());
        for (Quote quote : quotes) {
            String life = Numbers.digits(quote.life() / unit.seconds(), 2);
            pen.ink(Colour.MUTED).text(life, x(quote) - pen.widthOf(life) / 2.0, pen.height() - BOTTOM + 12);
            if (quote.proposal().isEmpty()) {
                pen.ink(Colour.BAD)
                        .text(Double.isFinite(quote.lowerBound()) ? "?" : "×", x(quote) - 3, y.applyAsDouble(0) - 12);
            }
        }
        pen.ink(Colour.MUTED).text("Required life (" + unit.plural() + ")", LEFT, pen.height() - 12);
        Optional<Quote> before = Optional.empty();
        for (Quote quote : found()) {
            double at = y.applyAsDouble(cost(quote));
            pen.ink(Colour.SENSOR).thick(2);
            before.ifPresent(last -> pen.line(x(last), y.applyAsDouble(cost(last)), x(quote), at));
            pen.ink(Colour.SENSOR, 60)
                    .thick(5)
                    .line(x(quote), at, x(quote), y.applyAsDouble(Math.min(cost(quote), quote.lowerBound())));
            boolean isShown = isShown(quote);
            pen.ink(isShown ? Colour.GOOD : Colour.SENSOR).disc(x(quote), at, isShown ? 7 : 4);
            before = Optional.of(quote);
        }
    }

    private boolean isShown(Quote quote) {
        return shown.orElse(null) == quote.proposal().orElseThrow();
    }

    private static double cost(Quote quote) {
        return quote.proposal().orElseThrow().cost();
    }
}
