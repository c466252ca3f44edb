package org.longwatch.ui.internal.views;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.longwatch.model.SessionLife;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.text.Numbers;
import org.longwatch.ui.map.Palette;
import org.longwatch.ui.map.internal.paint.Pen;

/** Life against the number of sessions, as a bar for each. It takes no room while there is nothing to compare. */
final class SessionBars {

    private static final int PADDING = 4;

    private final Form form;
    private final Canvas canvas;
    private List<SessionLife> lives = List.of();

    SessionBars(Form form) {
        this.form = form;
        canvas = new Canvas(form.body(), SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        GridDataFactory.fillDefaults()
                .span(Form.COLUMNS, 1)
                .grab(true, false)
                .hint(60, 0)
                .applyTo(canvas);
        canvas.addPaintListener(event -> paint(event.gc));
    }

    void show(List<SessionLife> found) {
        lives = found.size() > 1 ? found : List.of();
        GC gc = new GC(canvas);
        ((GridData) canvas.getLayoutData()).heightHint =
                lives.size() * (gc.getFontMetrics().getHeight() + PADDING);
        gc.dispose();
        canvas.setToolTipText(
                lives.stream().map(life -> String.join(", ", life.words())).collect(Collectors.joining("\n")));
        form.layOut();
        canvas.redraw();
    }

    private void paint(GC gc) {
        Rectangle area = canvas.getClientArea();
        Pen pen = new Pen(gc, Palette.of(canvas), area.width, area.height);
        int high = pen.lineHeight() + PADDING;
        for (int row = 0; row < lives.size(); row++) {
            List<String> words = lives.get(row).words();
            double middle = (row + 0.5) * high;
            String life = words.get(1) + ", " + words.get(2);
            pen.ink(Colour.SENSOR, 50)
                    .box(0, row * high + 1, area.width * lives.get(row).share(), high - 2);
            boolean fits = pen.widthOf(words.get(0) + life) + 3 * PADDING <= area.width;
            pen.ink(Colour.TEXT)
                    .text(fits ? words.get(0) : Numbers.count(lives.get(row).sessions()), PADDING, middle);
            pen.text(life, area.width - PADDING - pen.widthOf(life), middle);
        }
    }
}
