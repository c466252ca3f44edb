package org.longwatch.io.export.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.longwatch.io.export.internal.Markup;
import org.longwatch.model.Duty;
import org.longwatch.model.Sensor;
import org.longwatch.model.Target;
import org.longwatch.model.internal.timeline.Lanes;
import org.longwatch.model.internal.timeline.NodeIndex;
import org.longwatch.model.internal.timeline.Spell;
import org.longwatch.model.internal.words.StackWords;
import org.longwatch.text.TimeAxis;
import org.longwatch.text.Words;

/** The schedule as Gantt charts, by target and by sensor. They are tables, so that they break well across pages. */
record GanttChapter(ReportData report) implements Chapter {

    private static final int TINTS = 7;
    private static final int MOST_TICKS = 8;
    private static final int MOST_NAMED = 8;

    private record Row(String name, List<Lane> lanes, int handovers) {}

    @Override
    public String anchor() {
        return "schedule";
    }

    @Override
    public String title() {
        return "Schedule";
    }

    /** In a star in which nothing ever changes, the installer's table and the map say it all. */
    @Override
    public boolean hasContent() {
        return report.replay().sessions() > 1 || !StackWords.isStar(report.network(), report.replay());
    }

    @Override
    public void write(Markup html) {
        List<Row> targets = byTarget();
        if (report.plan().getRounds() > 1) {
            html.element(
                    "p",
                    "The charts show the first of the "
                            + Words.count(report.plan().getRounds(), "round") + ".");
        }
        if (!targets.isEmpty()) {
            html.element("h3", "Who watches each target")
                    .element(
                            "p",
                            "A target has a line for each watcher that it needs, and each bar names the sensor on duty."
                                    + (Tables.folds(targets.size()) ? " Those with the most changes come first." : ""));
            if (hasMixed(targets)) {
                Tables.key(html, Lane.MIXED, "Changes too quick to draw");
            }
            chart(html, "target", targets);
        }

        List<ReportData.Member> members = report.members();
        List<Sensor> busy = (Tables.folds(members.size()) ? report.ranked() : members)
                .stream()
                        .map(ReportData.Member::sensor)
                        .filter(sensor -> report.timetable().of(sensor).stream()
                                .anyMatch(spell -> spell.next().isPresent()))
                        .toList();
        int asleep = members.size() - busy.size();
        List<Row> sensors = busy.stream().map(this::bySensor).toList();
        html.element("h3", "What each sensor does")
                .element(
                        "p",
                        "A bar names what the sensor watches, then where it sends. Between bars it sleeps."
                                + (Tables.folds(members.size()) ? " The order is that of the energy table." : "")
                                + (asleep == 0
                                        ? ""
                                        : " Left out: " + Words.count(asleep, "sensor") + " with no duty."));
        List<String> key = new ArrayList<>(List.of("watch", "Watching", "relay", "Only relaying"));
        if (hasMixed(sensors)) {
            key.addAll(List.of(Lane.MIXED, "Changes too quick to draw"));
        }
        Tables.key(html, key.toArray(String[]::new));
        chart(html, "sensor", sensors);
    }

    /** The seconds that the charts show. */
    private double span() {
        return report.plan().getLifetime() / report.plan().getRounds();
    }

    private List<Row> byTarget() {
        NodeIndex nodes = new NodeIndex(report.network());

        List<Row> rows = new ArrayList<>();
        for (Target target : report.network().getTargets()) {
            List<Lane> lanes = new ArrayList<>();
            List<Duty> watches = report.timetable().dutiesOf(target).stream()
                    .filter(watch -> watch.getStart() < Math.min(watch.getEnd(), span()))
                    .toList();
            for (List<Duty> inLane : Lanes.of(watches, Duty::getStart, Duty::getEnd)) {
                Lane lane = new Lane(span());
                inLane.forEach(watch -> lane.add(
                        watch.getStart(),
                        watch.getEnd(),
                        "tint" + nodes.hopNumber(watch.getSensor()) % TINTS,
                        watch.getSensor()));
                lanes.add(lane);
            }
            if (target.getSensor() == null) {
                rows.add(new Row(target.getId(), lanes, watches.size() - lanes.size()));
            }
        }
        if (Tables.folds(rows.size())) {
            rows.sort(Comparator.comparingInt(row -> -row.handovers));
        }
        return rows;
    }

    private Row bySensor(Sensor sensor) {
        Lane lane = new Lane(span());
        for (Spell spell : report.timetable().of(sensor)) {
            spell.next()
                    .ifPresent(next -> lane.add(
                            spell.start(),
                            spell.end(),
                            spell.state().word(),
                            ((spell.targets().size() > MOST_NAMED
                                                    ? Words.count(
                                                            spell.targets().size(), "target")
                                                    : String.join(", ", spell.targets()))
                                            + " → " + next)
                                    .stripLeading()));
        }
        return new Row(sensor.getId(), List.of(lane), 0);
    }

    private void chart(Markup html, String noun, List<Row> rows) {
        Tables.folding(html, "gantt", noun, rows, () -> axis(html), row -> {
            html.element("th", row.name).open("td");
            row.lanes.forEach(lane -> lane.write(html));
            html.close();
        });
    }

    private void axis(Markup html) {
        TimeAxis axis = TimeAxis.of(span(), MOST_TICKS);
        html.element("th", axis.unit().plural()).open("th").open("div", "class", "axis");
        for (int mark = 0; mark * axis.step() < 0.97 * span(); mark++) {
            html.element("span", axis.number(mark), "style", "left:" + Tables.width(mark * axis.step() / span()));
        }
        html.close().close();
    }

    private static boolean hasMixed(List<Row> rows) {
        return rows.stream().flatMap(row -> row.lanes.stream()).anyMatch(Lane::hasMixed);
    }
}
