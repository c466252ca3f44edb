package org.longwatch.io.export.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.io.export.internal.Markup;
import org.longwatch.model.Effective;
import org.longwatch.model.EnergyModel;
import org.longwatch.model.Link;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Radio;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.model.internal.words.FigureWords;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;

/** The figures that the result rests on, and what the model leaves out. */
record AssumptionsChapter(ReportData report) implements Chapter {

    private static final String IDEAL_LINKS =
            "Every link delivers every bit. Collisions, retransmissions and protocol overhead count only as far as the"
                    + " costs above include them, and no link is ever full.";
    private static final String REAL_LINKS =
            "Frames never collide, and no node overhears another's. Joining, routing traffic and data that "
                    + "is sent to the sensors count only as far as the figures above include them.";
    private static final List<String> LEFT_OUT = List.of(
            "A battery gives all of its stated energy. Ageing, cold and self-discharge count only as far as that"
                    + " energy or the idle power includes them.",
            "Data is relayed as it is, with no merging or compression on the way.",
            "Sensors keep time, change duty at no cost, stay where they are and do not fail.");

    @Override
    public String anchor() {
        return "assumptions";
    }

    @Override
    public String title() {
        return "Assumptions";
    }

    @Override
    public void write(Markup html) {
        html.element("p", "The lifetime and its proof hold for these figures, and are only as good as they are.");
        html.open("table", "class", "facts");
        figures(html, report.members().stream().map(ReportData.Member::sensor).toList(), Literals.SENSOR_SETTINGS);
        figures(html, report.network().getTargets(), Literals.TARGET_SETTINGS);
        site(html);
        Radio radio = report.network().getRadio();
        if (radio == null) {
            costs(html);
        } else {
            Tables.fact(
                    html,
                    Setting.LEAST_DELIVERY.label(),
                    Setting.LEAST_DELIVERY.describe(report.network().getLeastDelivery()));
            facts(html, "The radio", radio);
            report.network().getDevices().forEach(device -> facts(html, "The device " + device.getId(), device));
        }
        html.close()
                .element("h3", "What the model leaves out")
                .open("ul")
                .element("li", radio == null ? IDEAL_LINKS : REAL_LINKS);
        LEFT_OUT.forEach(text -> html.element("li", text));
        html.close();
    }

    /** Ends the open table, and starts one under a heading. */
    private static void facts(Markup html, String title, EObject object) {
        html.close().element("h3", title).open("table", "class", "facts");
        FigureWords.of(object).forEach((label, value) -> Tables.fact(html, label, value));
    }

    /** A row for each number that holds for the nodes: one value, or the least and the greatest. */
    private void figures(Markup html, List<? extends Node> nodes, EClass settings) {
        for (Setting setting : Setting.of(settings)) {
            List<Object> values = nodes.stream()
                    .flatMap(node -> setting.value(node).stream())
                    .filter(Number.class::isInstance)
                    .sorted(Comparator.comparingDouble(value -> ((Number) value).doubleValue()))
                    .toList();
            boolean isReplaced =
                    setting == Setting.SENSING_RANGE && report.network().isSetCoverage()
                            || setting == Setting.RADIO_RANGE && !Effective.predictsLinks(report.network())
                            || setting == Setting.ENERGY && report.amounts().hasDevices();
            boolean isAbsent = values.stream().allMatch(Double.valueOf(0)::equals);
            if (!isAbsent && !isReplaced) {
                List<Object> plain = values.stream()
                        .filter(value -> setting.type().keyword(value).isEmpty())
                        .toList();
                List<String> parts = new ArrayList<>();
                if (!plain.isEmpty()) {
                    parts.add(Stream.of(plain.get(0), plain.get(plain.size() - 1))
                            .map(setting::describe)
                            .distinct()
                            .collect(Collectors.joining(" to ")));
                }
                if (plain.size() < values.size()) {
                    parts.add(setting.describe(values.get(values.size() - 1))
                            + (plain.isEmpty() ? "" : " for " + Words.count(values.size() - plain.size(), "sensor")));
                }
                Tables.fact(html, setting.label(), String.join("; ", parts));
            }
        }
    }

    private void site(Markup html) {
        Network network = report.network();
        int disabled = network.getSensors().size() - report.members().size();
        if (disabled > 0) {
            Tables.fact(html, "Disabled, and left out", Words.count(disabled, "sensor"));
        }
        if (network.isSetCoverage()) {
            Tables.fact(
                    html,
                    "Coverage",
                    "from a survey of " + Words.count(network.getCoverage().size(), "pair"));
        }
        if (network.isSetLinks()) {
            Tables.fact(
                    html,
                    "Links",
                    "from a list of " + Words.count(network.getLinks().size(), "link")
                            + (network.isPredictLinks() ? "; other pairs follow the map" : ""));
        }
        if (network.isSetRouting()) {
            Tables.fact(html, Setting.ROUTING.label(), Setting.ROUTING.describe(network.getRouting()));
        }
        if (!network.getWalls().isEmpty()) {
            Tables.fact(
                    html,
                    "Walls, of full height",
                    Numbers.count(network.getWalls().size()));
        }
        if (network.getOrigin() != null) {
            Tables.fact(
                    html,
                    "Origin of the map (WGS 84)",
                    "latitude " + Numbers.tidy(network.getOrigin().getLat()) + ", longitude "
                            + Numbers.tidy(network.getOrigin().getLon()));
        }
    }

    private void costs(Markup html) {
        EnergyModel model = Effective.energyModel(report.network());
        String distance = model.isAdjustableRange() ? "the length of the hop" : "the full radio range";
        long measured =
                report.network().getLinks().stream().filter(Link::isSetCost).count();
        Tables.fact(html, "Sensing a bit", Numbers.si(model.getSense(), "J"));
        Tables.fact(html, "Receiving a bit", Numbers.si(model.getReceive(), "J"));
        html.open("tr")
                .element("th", "Sending a bit", "scope", "row")
                .open("td")
                .text(Numbers.si(model.getTransmit(), "J"));
        if (model.getAmplifier() > 0) {
            html.text(" + " + Numbers.si(model.getAmplifier(), "J") + " × d")
                    .element("sup", Numbers.tidy(model.getExponent()))
                    .text(", where d is " + distance + " in metres");
        }
        html.text(measured == 0 ? "" : "; a cost of its own on " + Words.count(measured, "link"))
                .close()
                .closeLine();
    }
}
