package org.longwatch.ui.map.internal.paint;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.UnknownHostException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;
import org.longwatch.analysis.Monitor;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.model.internal.geometry.Earth;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.ui.core.LatestJob;
import org.longwatch.ui.core.internal.document.Layer;
import org.longwatch.ui.map.DisplayThread;
import org.longwatch.ui.map.internal.tiles.Tile;
import org.longwatch.ui.map.internal.tiles.TileSource;
import org.longwatch.ui.map.internal.tiles.TilesPage;

/**
 * Paints map tiles under a site that has an origin. They are read one at a time in the background, as they come into
 * sight.
 */
final class TilePainter {
    private static final int MOST_KEPT = 400;
    private static final int MOST_LEVELS_UP = 6;
    private static final int RETRY_MILLISECONDS = 15_000;

    private record Reading(Optional<ImageData> picture, String fault) {}

    private final Control canvas;
    private final LatestJob job;
    private final Runnable retry = this::retry;

    /** The least recently drawn come first. A tile that the source lacks is empty. */
    private final Map<Tile, Optional<Image>> known = new LinkedHashMap<>(16, 0.75f, true);

    private Optional<TileSource> source = Optional.empty();
    private String fault = "";

    TilePainter(Control canvas) {
        this.canvas = canvas;
        job = DisplayThread.jobOf(canvas, Monitor.SILENT);
        canvas.addDisposeListener(event -> forget(0));
    }

    void paint(Stage stage) {
        Optional<Earth> earth = Earth.of(stage.document.network()).filter(any -> stage.document.shows(Layer.TILES));
        Optional<TileSource> chosen = earth.flatMap(any -> TilesPage.source());
        if (!chosen.equals(source)) {
            job.cancel();
            forget(0);
            fault = "";
            source = chosen;
        }
        if (source.isEmpty()) {
            return;
        }
        Set<Tile> drawn = new HashSet<>();
        Tile.covering(earth.get(), stage.view.visible(), stage.view.scale())
                .forEach(tile -> standIn(tile).ifPresent(drawn::add));
        drawn.stream().sorted(Comparator.comparingInt(Tile::zoom)).forEach(tile -> draw(stage, earth.get(), tile));
        if (!drawn.isEmpty()) { // A veil and not translucent tiles, which would show where they overlap.
            stage.pen
                    .ink(Colour.BACKGROUND, stage.palette.dark() ? 185 : 105)
                    .box(0, 0, stage.pen.width(), stage.pen.height());
            stage.onPicture = true;
            stage.notes.add(source.get().credit());
        }
        if (!fault.isEmpty()) {
            stage.notes.add("Map tiles: " + fault);
        } else if (drawn.isEmpty() && !job.busy()) {
            stage.notes.add("No map tiles for this place and zoom");
        }
    }

    /** The tile, or a coarser one while it is on its way or if there is none. Asks for the finest that is unknown. */
    private Optional<Tile> standIn(Tile wanted) {
        Optional<Tile> tile = Optional.of(wanted);
        for (int level = 0; level <= MOST_LEVELS_UP && tile.isPresent(); level++) {
            if (!known.containsKey(tile.get())) {
                ask(tile.get());
            } else if (known.get(tile.get()).isPresent()) {
                return tile;
            }
            tile = tile.get().parent();
        }
        return Optional.empty();
    }

    private void ask(Tile tile) {
        if (!job.busy() && fault.isEmpty()) {
            TileSource from = source.orElseThrow();
            job.start(
                    "Reading a map tile",
                    LatestJob.Showing.HIDDEN,
                    monitor -> read(from, tile),
                    reading -> accept(tile, reading),
                    reason -> accept(tile, new Reading(Optional.empty(), reason.message())));
        }
    }

    private static Reading read(TileSource from, Tile tile) {
        try {
            return new Reading(from.read(tile).map(bytes -> new ImageData(new ByteArrayInputStream(bytes))), "");
        } catch (UnknownHostException e) {
            return new Reading(Optional.empty(), "cannot find " + e.getMessage());
        } catch (IOException | SWTException e) {
            return new Reading(Optional.empty(), Objects.toString(e.getMessage(), "the source does not answer"));
        }
    }

    private void accept(Tile tile, Reading reading) {
        fault = reading.fault;
        if (fault.isEmpty()) {
            known.put(tile, reading.picture.map(data -> new Image(canvas.getDisplay(), data)));
            forget(MOST_KEPT);
        } else {
            canvas.getDisplay().timerExec(RETRY_MILLISECONDS, retry);
        }
        canvas.redraw();
    }

    private void retry() {
        fault = "";
        if (!canvas.isDisposed()) {
            canvas.redraw();
        }
    }

    private void forget(int keep) {
        while (known.size() > keep) {
            known.remove(known.keySet().iterator().next()).ifPresent(Image::dispose);
        }
    }

    /** Within one tile the two projections differ by a turn and a stretch, which three corners fix. */
    private void draw(Stage stage, Earth earth, Tile tile) {
        Image image = known.get(tile).orElseThrow();
        Rectangle size = image.getBounds();
        Spot corner = earth.spotOf(tile.place(0, 0));
        Spot right = earth.spotOf(tile.place(1, 0));
        Spot below = earth.spotOf(tile.place(0, 1)); // A little too large, so that no seam shows.
        double scale = stage.view.scale() + 1 / corner.distanceTo(right);
        GC gc = stage.pen.ink(Colour.TEXT).gc();
        Transform placing = new Transform(
                gc.getDevice(),
                (float) (scale * (right.x() - corner.x()) / size.width),
                (float) (scale * (corner.y() - right.y()) / size.width),
                (float) (scale * (below.x() - corner.x()) / size.height),
                (float) (scale * (corner.y() - below.y()) / size.height),
                (float) stage.view.pixelX(corner.x()),
                (float) stage.view.pixelY(corner.y()));
        gc.setTransform(placing);
        gc.drawImage(image, 0, 0);
        gc.setTransform(null);
        placing.dispose();
    }
}
