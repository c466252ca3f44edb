package org.longwatch.ui.map.internal.paint;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;
import org.longwatch.model.Network;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.changes.Zones;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.text.Numbers;
import org.longwatch.ui.core.internal.document.Layer;
import org.longwatch.ui.core.internal.document.OnWatch;
import org.longwatch.ui.core.internal.scene.Facing;
import org.longwatch.ui.core.internal.scene.Seen;
import org.longwatch.ui.core.internal.scene.Sight;
import org.longwatch.ui.map.Palette;

/** Shades the part of the site that nobody sees at the moment that is shown, and measures the gaps in its lines. */
final class UnseenPainter {

    private static final int ALPHA = 56;
    private static final int MOST_WATCHERS = 3000;
    private static final int MOST_LINES = 200;

    private record Outlook(Sight sight, Map<Integer, Facing> watchers) {}

    private Optional<Outlook> watch = Optional.empty();
    private Seen seen;
    private Optional<String> gap = Optional.empty();
    private List<Object> viewed = List.of();
    private Optional<Image> shade = Optional.empty();

    UnseenPainter(Control canvas) {
        canvas.addDisposeListener(event -> shade.ifPresent(Image::dispose));
    }

    void paint(Stage stage) {
        if (!stage.document.shows(Layer.UNSEEN)) {
            return;
        }
        if (!stage.sensesByRange() || OnWatch.at(stage.scene, stage.moment).count() > MOST_WATCHERS) {
            stage.notes.add(
                    stage.sensesByRange()
                            ? "What nobody sees is shown for " + Numbers.count(MOST_WATCHERS) + " watchers at most"
                            : "No ranges say what these sensors see");
            return;
        }
        Network network = stage.document.network();
        Outlook now = new Outlook(stage.sight, OnWatch.facing(stage.scene, stage.moment));
        if (!watch.equals(Optional.of(now))) {
            watch = Optional.of(now);
            seen = new Seen(now.sight, now.watchers);
            gap = longestGap(network);
        }
        int rgb = Colour.BAD.rgb(stage.palette.dark());
        List<Object> view = List.of(seen, stage.view.visible(), rgb);
        if (!view.equals(viewed)) {
            viewed = view;
            shade.ifPresent(Image::dispose);
            shade = Area.around(stage.scene.spotsOf(Parts.drawn(network)))
                    .map(site -> image(stage, site.grown(Math.max(site.width(), site.height()) / 20), rgb));
        }
        shade.ifPresent(image -> stage.pen.ink(Colour.TEXT).gc().drawImage(image, 0, 0));
        gap.ifPresent(stage.notes::add);
        stage.samples.put(
                stage.moment.isPresent() ? "Unseen now" : "Unseen",
                (x, y) -> stage.pen.ink(Colour.BAD, ALPHA).box(x - 7, y - 6, 14, 12));
    }

    private Optional<String> longestGap(Network network) {
        List<Zone> lines =
                network.getZones().stream().filter(zone -> !zone.isArea()).toList();
        return lines.stream()
                .filter(any -> lines.size() <= MOST_LINES)
                .map(line -> Map.entry(String.valueOf(line.getId()), seen.longestGap(Zones.outline(line))))
                .max(Map.Entry.comparingByValue())
                .map(worst -> worst.getValue() == 0
                        ? "No stretch of a line is unseen"
                        : "Longest unseen stretch: " + Numbers.digits(worst.getValue(), 2) + " m of " + worst.getKey());
    }

    private Image image(Stage stage, Area site, int rgb) {
        ImageData data = new ImageData(
                stage.view.width(),
                stage.view.height(),
                1,
                new PaletteData(Palette.of(rgb).getRGB(), Palette.of(rgb).getRGB()));
        data.alphaData = seen.unseen(stage.view, site, ALPHA);
        return new Image(stage.pen.gc().getDevice(), data);
    }
}
