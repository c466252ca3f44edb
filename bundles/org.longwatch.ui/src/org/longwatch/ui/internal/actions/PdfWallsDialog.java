package org.longwatch.ui.internal.actions;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.site.internal.pdf.PdfDrawing;
import org.longwatch.text.Numbers;
import org.longwatch.ui.core.internal.scene.Viewport;
import org.longwatch.ui.map.Palette;
import org.longwatch.ui.map.internal.paint.Pen;

/** Asks which lines of a PDF are walls, and shows those that are ticked. */
final class PdfWallsDialog extends Dialog {

    private static final int MOST_LAYERS = 200;
    private static final int MOST_FAINT_SIDES = 20_000;

    private final PdfDrawing drawing;
    private final Set<String> chosen = new LinkedHashSet<>();

    PdfWallsDialog(Shell parent, PdfDrawing drawing) {
        super(parent);
        this.drawing = drawing;
    }

    /** The layers; none for the picture alone. */
    List<String> ask() {
        return open() == OK ? List.copyOf(chosen) : List.of();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Walls from the PDF");
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        WidgetFactory.label(SWT.NONE)
                .text("Tick the lines that are walls.")
                .layoutData(GridDataFactory.fillDefaults().span(2, 1).create())
                .create(area);
        Table list = new Table(area, SWT.CHECK | SWT.BORDER);
        GridDataFactory.fillDefaults().hint(240, 360).applyTo(list);
        drawing.layers().entrySet().stream().limit(MOST_LAYERS).forEach(layer -> {
            TableItem row = new TableItem(list, SWT.NONE);
            row.setText(layer.getKey() + " (" + Numbers.count(layer.getValue().size()) + ")");
            row.setData(layer.getKey());
        });
        Canvas preview = new Canvas(area, SWT.DOUBLE_BUFFERED | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(560, 360).applyTo(preview);
        preview.addPaintListener(event -> paint(event.gc, preview));
        list.addListener(SWT.Selection, event -> {
            chosen.clear();
            Stream.of(list.getItems()).filter(TableItem::getChecked).forEach(row -> chosen.add((String) row.getData()));
            getButton(OK).setEnabled(!chosen.isEmpty());
            preview.redraw();
        });
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OK, "Take Walls", true).setEnabled(false);
        createButton(parent, CANCEL, "Only the Picture", false);
    }

    private void paint(GC gc, Canvas preview) {
        Viewport view = new Viewport();
        view.resize(preview.getSize().x, preview.getSize().y);
        Area.around(sides(drawing.layers().keySet()).flatMap(List::stream)).ifPresent(view::fit);
        Pen pen = new Pen(gc, Palette.of(preview), view.width(), view.height());
        Consumer<List<Spot>> draw = side -> pen.line(
                view.pixelX(side.get(0).x()),
                view.pixelY(side.get(0).y()),
                view.pixelX(side.get(1).x()),
                view.pixelY(side.get(1).y()));
        pen.ink(Colour.BACKGROUND).box(0, 0, view.width(), view.height());
        pen.ink(Colour.ASLEEP);
        sides(drawing.layers().keySet()).limit(MOST_FAINT_SIDES).forEach(draw);
        pen.ink(Colour.WALL).thick(3);
        sides(chosen).forEach(draw);
    }

    private Stream<List<Spot>> sides(Set<String> layers) {
        return layers.stream().flatMap(layer -> drawing.layers().get(layer).stream());
    }
}
