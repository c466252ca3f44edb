package org.longwatch.ui.map.internal.charts;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.longwatch.model.Node;
import org.longwatch.model.Target;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.document.Playback;
import org.longwatch.ui.core.internal.scene.Scene;
import org.longwatch.ui.map.Palette;
import org.longwatch.ui.map.internal.paint.Fonts;
import org.longwatch.ui.map.internal.paint.Pen;

/** A chart with a row for each node. It paints only the rows in sight, and shares its selection with the map. */
public abstract class RowChart extends Canvas {

    static final int PADDING = 10;

    private final Fonts fonts;
    private final int rowHeight;
    private final int labelWidth;
    private Optional<Document> document = Optional.empty();
    private Playback playback;
    private int[] nodes = {};
    private boolean selecting;

    RowChart(Composite parent, String name) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.V_SCROLL);
        fonts = Fonts.of(this);
        PixelConverter sizes = new PixelConverter(fonts.normal());
        rowHeight = sizes.convertHeightInCharsToPixels(1) + 9;
        labelWidth = sizes.convertWidthInCharsToPixels(18);
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.Resize, event -> updateScrollBar());
        getVerticalBar().addListener(SWT.Selection, event -> redraw());
        addListener(SWT.MouseDown, this::pressed);
        addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON1) != 0 && event.y < rowHeight) {
                headerClicked(shareAt(event.x));
            }
        });
        addListener(
                SWT.MouseHover,
                event -> setToolTipText(rowAt(event.y).stream()
                        .mapToObj(row ->
                                LegacyActionTools.escapeMnemonics(tip(nodes[row], shareAt(event.x), depthAt(event.y))))
                        .findAny()
                        .orElse(null)));
        addListener(SWT.KeyDown, this::typed);
        addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
    }

    /** The numbers of the nodes that get a row, in order. */
    abstract int[] rowsOf(Playback plan);

    abstract void paintHeader(Pen pen, Rectangle plot);

    abstract void paintRow(Pen pen, int node, Rectangle plot);

    /** Words about a place in a row, given as shares of the plot's width and of the row's height. */
    abstract String tip(int node, double across, double down);

    /** The pixels to keep free to the right of the plot. */
    int rightMargin() {
        return 2 * PADDING;
    }

    void paintOver(Pen pen, Rectangle plot) {}

    void headerClicked(double across) {}

    /** The nodes that a click selects. */
    IntStream chosenAt(int node, double across, double down) {
        return IntStream.of(node);
    }

    final Playback playback() {
        return playback;
    }

    final Document document() {
        return document.orElseThrow();
    }

    final Fonts fonts() {
        return fonts;
    }

    /** Shows a document that has a plan. */
    public final void show(Document shown) {
        document = Optional.of(shown);
        playback = shown.planning().playback().orElseThrow();
        nodes = rowsOf(playback);
        updateScrollBar();
        redraw();
    }

    public final void forget() {
        document = Optional.empty();
        nodes = new int[0];
    }

    /** Scrolls to the selection, unless it was made here. */
    public final void followSelection() {
        BitSet selected = selected();
        if (!selecting) {
            IntStream.range(0, nodes.length)
                    .filter(row -> selected.get(nodes[row]))
                    .findFirst()
                    .ifPresent(this::reveal);
        }
        redraw();
    }

    /** The part of a row, in pixels, that the plot takes. */
    public final Rectangle plotOf(int row) {
        int top = rowHeight * (1 + row - getVerticalBar().getSelection());
        return new Rectangle(
                labelWidth, top, Math.max(1, getClientArea().width - labelWidth - rightMargin()), rowHeight);
    }

    private void paint(GC gc) {
        Rectangle area = getClientArea();
        Palette palette = Palette.of(this);
        Pen pen = new Pen(gc, palette, area.width, area.height);
        pen.ink(Colour.BACKGROUND).box(0, 0, area.width, area.height);
        if (document.isEmpty()) {
            return;
        }
        BitSet selected = selected();
        int first = getVerticalBar().getSelection();
        for (int row = first; row < Math.min(nodes.length, first + rowsInSight() + 1); row++) {
            Rectangle plot = plotOf(row);
            if (selected.get(nodes[row])) {
                pen.ink(Colour.SELECTION, 50).box(0, plot.y, area.width, rowHeight);
            }
            gc.setFont(fonts.normal());
            String id = pen.fitted(playback.scene().id(nodes[row]), labelWidth - 2 * PADDING);
            pen.ink(Colour.TEXT).text(id, PADDING, plot.y + rowHeight / 2.0);
            gc.setFont(fonts.small());
            paintRow(pen, nodes[row], plot);
        }
        gc.setFont(fonts.small());
        if (document().stale()) {
            pen.ink(Colour.BACKGROUND, 150).box(0, 0, area.width, area.height);
        }
        pen.ink(Colour.PANEL).box(0, 0, area.width, rowHeight);
        pen.ink(Colour.LINE).box(0, rowHeight - 1, area.width, 1);
        if (document().stale()) {
            pen.ink(Colour.WARNING).text("Stale plan", PADDING, rowHeight / 2.0);
        }
        Rectangle header = plotOf(first - 1);
        paintHeader(pen, header);
        paintOver(pen, new Rectangle(header.x, 0, header.width, area.height));
    }

    private BitSet selected() {
        BitSet selected = new BitSet();
        for (EObject object : document.map(Document::selection).orElse(List.of())) {
            if (object instanceof Node node) {
                Scene scene = playback.scene();
                int number =
                        node instanceof Target ? scene.targetNumber(node.getId()) : scene.radioNumber(node.getId());
                selected.set(Math.max(0, number), number + 1);
            }
        }
        return selected;
    }

    private void pressed(Event event) {
        setFocus();
        if (event.button == 1 && event.y < rowHeight) {
            headerClicked(shareAt(event.x));
        } else if (event.button == 1) {
            rowAt(event.y).ifPresent(row -> {
                IntStream chosen = chosenAt(nodes[row], shareAt(event.x), depthAt(event.y));
                boolean extend = (event.stateMask & (SWT.SHIFT | SWT.MOD1)) != 0;
                select(extend ? IntStream.concat(selected().stream(), chosen) : chosen);
            });
        }
    }

    private void typed(Event event) {
        int step =
                switch (event.keyCode) {
                    case SWT.ARROW_UP -> -1;
                    case SWT.ARROW_DOWN -> 1;
                    case SWT.PAGE_UP -> -rowsInSight();
                    case SWT.PAGE_DOWN -> rowsInSight();
                    default -> 0;
                };
        if (step != 0 && nodes.length > 0) {
            BitSet selected = selected();
            int from = IntStream.range(0, nodes.length)
                    .filter(row -> selected.get(nodes[row]))
                    .findFirst()
                    .orElse(-1);
            int row = Math.max(0, Math.min(nodes.length - 1, from + step));
            select(IntStream.of(nodes[row]));
            reveal(row);
            event.doit = false;
        }
    }

    private void select(IntStream numbers) {
        Scene scene = playback.scene();
        Map<Boolean, List<String>> ids = numbers.boxed()
                .collect(Collectors.partitioningBy(
                        node -> node >= scene.firstTarget(), Collectors.mapping(scene::id, Collectors.toList())));
        selecting = true;
        document().select(ids.get(false), ids.get(true));
        selecting = false;
    }

    private void reveal(int row) {
        int first = getVerticalBar().getSelection();
        getVerticalBar().setSelection(Math.min(row, Math.max(first, row - rowsInSight() + 1)));
    }

    private OptionalInt rowAt(int y) {
        int row = y / rowHeight - 1 + getVerticalBar().getSelection();
        return y >= rowHeight && row < nodes.length ? OptionalInt.of(row) : OptionalInt.empty();
    }

    private double shareAt(int x) {
        return (double) (x - labelWidth) / plotOf(0).width;
    }

    private double depthAt(int y) {
        return (double) (y % rowHeight) / rowHeight;
    }

    private int rowsInSight() {
        return Math.max(1, getClientArea().height / rowHeight - 1);
    }

    private void updateScrollBar() {
        ScrollBar bar = getVerticalBar();
        int rows = Math.max(1, nodes.length);
        int thumb = Math.min(rows, rowsInSight());
        bar.setValues(Math.min(bar.getSelection(), rows - thumb), 0, rows, thumb, 1, thumb);
    }
}
