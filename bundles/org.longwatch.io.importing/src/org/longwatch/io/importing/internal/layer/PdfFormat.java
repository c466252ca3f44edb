package org.longwatch.io.importing.internal.layer;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import org.longwatch.io.Source;
import org.longwatch.io.format.Input;
import org.longwatch.io.format.Problems;
import org.longwatch.io.format.Table;
import org.longwatch.io.format.TableFormat;
import org.longwatch.model.Finding;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.site.internal.pdf.PdfDrawing;
import org.longwatch.site.internal.pdf.PdfPages;
import org.osgi.service.component.annotations.Component;

/** The lines on the first page of a PDF. It states no scale, so the user must. */
@Component(service = TableFormat.class)
public final class PdfFormat implements TableFormat {

    @Override
    public boolean recognises(Input input) {
        return input.startsWith("%PDF-");
    }

    @Override
    public List<Table> read(Input input, Source source, Problems problems) throws IOException {
        Drawing.requireUse(source, problems);
        byte[] bytes = input.bytes();
        PdfDrawing page;
        int pages;
        try {
            pages = PdfPages.count(bytes);
            page = PdfPages.drawing(bytes, 1);
        } catch (IllegalArgumentException e) {
            throw problems.fatal(0, e.getMessage());
        }
        if (page.layers().isEmpty()) {
            throw problems.fatal(
                    0,
                    "its first page has no lines, so it may be a scan; "
                            + "lay it under the map in the workbench, and draw over it");
        }
        Map<String, List<Feature>> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        page.layers()
                .forEach((name, sides) ->
                        layers.put(name, sides.stream().map(PdfFormat::line).toList()));
        List<Feature> texts = page.texts().stream()
                .flatMap(run -> Drawing.label(0, run.text(), position(run.at())).stream())
                .toList();
        return new Drawing(layers, texts, layer -> false, layer -> page.curves().getOrDefault(layer, 0))
                .tables(
                        source,
                        size -> pages == 1
                                ? scale(source)
                                : scale(source).with(Finding.of("read the first of its " + pages + " pages")),
                        problems);
    }

    private static Coordinates scale(Source source) {
        Matcher scale =
                Coordinates.SCALE.matcher(source.coordinates().orElse("").strip());
        if (!scale.matches()) {
            throw new IllegalArgumentException(
                    "a PDF does not state its scale; give that for the coordinates, as in 1:100");
        }
        return Coordinates.plan(PdfDrawing.METRES_IN_A_POINT * Integer.parseInt(scale.group(1)));
    }

    private static Feature line(List<Spot> ends) {
        Feature side = new Feature(0, "", Map.of());
        side.lines().add(ends.stream().map(PdfFormat::position).toList());
        return side;
    }

    private static double[] position(Spot spot) {
        return new double[] {spot.x(), spot.y()};
    }
}
