package org.longwatch.io.export.internal.report;

import org.longwatch.io.export.internal.Markup;
import org.longwatch.io.export.internal.map.DutyTheme;
import org.longwatch.io.export.internal.map.Frame;
import org.longwatch.io.export.internal.map.SiteMap;
import org.longwatch.model.Durations;
import org.longwatch.model.Network;
import org.longwatch.text.Words;

/** The map, with the controls and the data that the script needs to move it through time. */
record MapChapter(ReportData report) implements Chapter {

    @Override
    public String anchor() {
        return "map";
    }

    @Override
    public String title() {
        return "Map";
    }

    @Override
    public void write(Markup html) {
        Network network = report.network();
        int placed = Frame.placed(network).size();
        if (placed == 0) {
            html.element("p", "There is no map: this network lists its coverage and links, and gives no positions.");
            return;
        }
        Frame frame = new Frame(network);
        DutyTheme theme = new DutyTheme(report.export(), report.timetable());
        double moment = report.export().moment();
        html.open("figure", "id", "player");
        if (report.replay().sessions() > 1) {
            html.element("p", "The plan is a series of sessions. Within one, no sensor changes its duty.");
        }
        timeControls(html);
        html.element("figcaption", moment == 0 ? "At the start" : "After " + Durations.human(moment), "id", "moment");
        new SiteMap(network, frame, theme).embed(html, "Who watches what, and the routes to the base stations");
        viewControls(html);
        html.element("p", "", "id", "detail", "class", "controls", "aria-live", "polite", "hidden", "hidden");
        html.closeLine();
        long unplaced = network.getSensors().size()
                + network.getTargets().stream()
                        .filter(target -> target.getSensor() == null || Frame.isPlaced(target))
                        .count()
                + network.getBaseStations().size()
                - placed;
        if (unplaced > 0) {
            html.element("p", "Not shown: " + Words.count(unplaced, "node") + " without a position.");
        }
        html.open("script", "type", "application/json", "id", "plan")
                .trusted(new PlayerData(report, frame, theme).json())
                .closeLine();
    }

    private static void timeControls(Markup html) {
        html.open("div", "class", "controls", "hidden", "hidden")
                .element("button", "Play", "id", "play")
                .element("button", "‹", "id", "earlier", "title", "Previous session", "aria-label", "Previous session")
                .empty("input", "id", "time", "type", "range", "min", 0, "max", 1000, "value", 0, "aria-label", "Time")
                .element("button", "›", "id", "later", "title", "Next session", "aria-label", "Next session")
                .closeLine();
    }

    private static void viewControls(Markup html) {
        html.open("div", "class", "controls", "hidden", "hidden")
                .open("label")
                .text("Colour by ")
                .open("select", "id", "colour")
                .element("option", "duty")
                .element("option", "charge")
                .close()
                .close()
                .empty(
                        "input",
                        "id",
                        "find",
                        "type",
                        "search",
                        "placeholder",
                        "Find a sensor",
                        "aria-label",
                        "Find a sensor")
                .element("span", "", "class", "spring")
                .element("button", "−", "id", "zoom-out", "title", "Zoom out", "aria-label", "Zoom out")
                .element("button", "+", "id", "zoom-in", "title", "Zoom in", "aria-label", "Zoom in")
                .closeLine();
    }
}
