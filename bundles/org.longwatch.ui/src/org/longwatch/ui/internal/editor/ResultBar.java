package org.longwatch.ui.internal.editor;

import java.util.function.Function;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.longwatch.model.Durations;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.ui.core.NetworkDocument.Change;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.document.Headline;
import org.longwatch.ui.internal.widgets.Icons;
import org.longwatch.ui.map.Palette;
import org.longwatch.ui.map.internal.paint.Fonts;
import org.longwatch.ui.map.internal.paint.Pen;

/** The lifetime and its proof, or the progress of planning, with the button that starts and stops it. */
final class ResultBar {

    private static final int MARGIN = 14;
    private static final int PADDING = 7;

    private final Document document;
    private final Composite bar;
    private final Canvas canvas;
    private final Button automatic;
    private final Button plan;
    private final Fonts fonts;
    private final Function<String, Image> icons;

    ResultBar(Composite parent, Document document) {
        this.document = document;
        bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(0, MARGIN, 0, 0)
                .spacing(12, 0)
                .applyTo(bar);
        fonts = Fonts.of(bar);
        icons = Icons.of(bar);
        canvas = new Canvas(bar, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(SWT.DEFAULT, height())
                .applyTo(canvas);
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = words()));
        automatic = new Button(bar, SWT.CHECK);
        automatic.setText("Plan as I edit");
        automatic.setToolTipText("Plan again after each change, and show what it does to the lifetime");
        automatic.addListener(SWT.Selection, event -> document.planning().setAutomatic(automatic.getSelection()));
        plan = new Button(bar, SWT.PUSH);
        plan.setText("Cancel");
        plan.setImage(icons.apply("stop"));
        GridDataFactory.swtDefaults()
                .hint(plan.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + MARGIN, SWT.DEFAULT)
                .applyTo(plan);
        plan.addListener(SWT.Selection, event -> {
            if (document.planning().running().isPresent()) {
                document.planning().cancel();
            } else {
                // A value that is still being typed is set when its field loses the focus.
                plan.setFocus();
                document.startPlanning();
            }
        });
        document.addListener(change -> {
            if (change != Change.TIME && change != Change.SELECTION && !bar.isDisposed()) {
                update();
            }
        });
        update();
    }

    Control control() {
        return bar;
    }

    private void update() {
        boolean running = document.planning().running().isPresent();
        String label = document.planning().stopping() ? "Cancel" : running ? "Stop" : "Plan";
        if (!label.equals(plan.getText())) {
            plan.setText(label);
            plan.setImage(icons.apply(running ? "stop" : "plan"));
            plan.setToolTipText(
                    running
                            ? "Stop, and keep the best plan so far; again to cancel (Shift+F9)"
                            : "Find the longest life (F9)");
        }
        automatic.setSelection(document.planning().automatic());
        canvas.setToolTipText(LegacyActionTools.escapeMnemonics(words()));
        canvas.redraw();
    }

    private String words() {
        Headline headline = Headline.of(document);
        String title = document.plan()
                .filter(any -> headline.tone() == Headline.Tone.PLAIN
                        && document.planning().setback().isEmpty())
                .map(shown -> Durations.exact(shown.plan().getLifetime()))
                .orElse(headline.title());
        return title + "\n" + headline.detail();
    }

    private int height() {
        GC gc = new GC(bar);
        try {
            gc.setFont(fonts.large());
            int title = gc.getFontMetrics().getHeight();
            gc.setFont(fonts.normal());
            return title + gc.getFontMetrics().getHeight() + 2 * PADDING + 2;
        } finally {
            gc.dispose();
        }
    }

    private void paint(GC gc) {
        Rectangle area = canvas.getClientArea();
        Palette palette = Palette.of(canvas);
        Pen pen = new Pen(gc, palette, area.width, area.height);
        pen.ink(bar.getBackground()).box(0, 0, area.width, area.height);
        Headline headline = Headline.of(document);
        gc.setFont(fonts.large());
        double middle = PADDING + pen.lineHeight() / 2.0;
        pen.ink(colour(palette, headline.tone())).text(headline.title(), MARGIN, middle);
        int x = 2 * MARGIN + pen.widthOf(headline.title());
        gc.setFont(fonts.normal());
        int high = pen.lineHeight() + 4;
        for (Headline.Badge badge : headline.badges()) {
            int wide = pen.widthOf(badge.text()) + high;
            Color colour = colour(palette, badge.tone());
            pen.ink(colour, 34).gc().fillRoundRectangle(x, (int) middle - high / 2, wide, high, high, high);
            pen.ink(colour).text(badge.text(), x + high / 2.0, middle);
            x += wide + PADDING;
        }
        pen.ink(Colour.MUTED)
                .text(
                        pen.fitted(headline.detail(), area.width - MARGIN),
                        MARGIN,
                        area.height - PADDING - pen.lineHeight() / 2.0);
        document.planning().running().ifPresent(advance -> {
            pen.ink(Colour.SENSOR, 50).box(MARGIN, area.height - 4, area.width - MARGIN, 3);
            pen.ink(Colour.SENSOR).box(MARGIN, area.height - 4, (area.width - MARGIN) * advance.share(), 3);
        });
    }

    private static Color colour(Palette palette, Headline.Tone tone) {
        return switch (tone) {
            case PLAIN -> palette.get(Colour.TEXT);
            case QUIET -> palette.get(Colour.MUTED);
            case GOOD -> palette.get(Colour.GOOD);
            case WARNING -> palette.get(Colour.WARNING);
            case BAD -> palette.get(Colour.BAD);
        };
    }
}
