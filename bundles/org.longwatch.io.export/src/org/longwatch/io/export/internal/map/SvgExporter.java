package org.longwatch.io.export.internal.map;

import static org.longwatch.io.export.internal.Markup.number;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.longwatch.io.Export;
import org.longwatch.io.Exporter;
import org.longwatch.io.export.internal.Markup;
import org.longwatch.io.internal.exports.ObjectingExporter;
import org.longwatch.model.Durations;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.internal.timeline.Timetable;
import org.longwatch.model.internal.words.NetworkWords;
import org.longwatch.text.Words;
import org.osgi.service.component.annotations.Component;

/** The map as a picture: a network with its sensing ranges, or one moment of its plan. */
@Component(service = Exporter.class)
public final class SvgExporter implements ObjectingExporter {

    private static final double BORDER = 16;
    private static final double HEADING = 44;

    @Override
    public String id() {
        return "svg";
    }

    @Override
    public String description() {
        return "Map, as a picture";
    }

    @Override
    public boolean uses(Extra extra) {
        return extra == Extra.MOMENT;
    }

    @Override
    public Optional<Finding> objection(Export export) {
        return Frame.placed(export.network()).isEmpty()
                ? Optional.of(Finding.of("a map needs positions, and no node of this network has an x and a y")
                        .as(Finding.Kind.REFUSAL))
                : Optional.empty();
    }

    @Override
    public void write(Export export, OutputStream out) throws IOException {
        Network network = export.network();
        Theme theme = export.plan()
                .<Theme>map(plan -> new DutyTheme(export, new Timetable(network, plan)))
                .orElseGet(LayoutTheme::new);
        SiteMap map = new SiteMap(network, new Frame(network), theme);
        double width = Frame.WIDTH + 2 * BORDER;
        double height = map.height() + HEADING + 2 * BORDER;
        Markup svg = Markup.xml();
        svg.open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "class",
                "map",
                "width",
                width,
                "height",
                height,
                "viewBox",
                "0 0 " + number(width) + " " + number(height));
        svg.element("title", NetworkWords.title(network)).element("style", SiteMap.style());
        svg.empty("rect", "width", width, "height", height, "fill", "#fff");
        svg.element("text", NetworkWords.title(network), "class", "name", "x", BORDER, "y", BORDER + 14);
        svg.element("text", subtitle(export), "class", "note", "x", BORDER, "y", BORDER + 33);
        svg.open("g", "transform", "translate(" + number(BORDER) + " " + number(BORDER + HEADING) + ")");
        map.draw(svg);
        svg.close().closeLine().writeTo(out);
    }

    private static String subtitle(Export export) {
        Network network = export.network();
        int unplaced = network.getSensors().size()
                + network.getTargets().size()
                + network.getBaseStations().size()
                - Frame.placed(network).size();
        String moment = export.moment() == 0 ? "The start" : "After " + Durations.human(export.moment());
        return Words.count(network.getSensors().size(), "sensor") + ", "
                + Words.count(network.getTargets().size(), "target") + "."
                + export.plan()
                        .map(Plan::getLifetime)
                        .map(lifetime -> " " + moment + " of a plan that lasts " + Durations.human(lifetime) + ".")
                        .orElse("")
                + (unplaced == 0 ? "" : " Not shown: " + Words.count(unplaced, "node") + " without a position.");
    }
}
