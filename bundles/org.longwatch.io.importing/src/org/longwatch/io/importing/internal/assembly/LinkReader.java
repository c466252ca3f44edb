package org.longwatch.io.importing.internal.assembly;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.longwatch.io.FileException;
import org.longwatch.io.Problem;
import org.longwatch.io.Source.Content;
import org.longwatch.io.format.Problems;
import org.longwatch.io.format.Row;
import org.longwatch.io.importing.internal.columns.Cells;
import org.longwatch.io.importing.internal.columns.Layout;
import org.longwatch.io.importing.internal.columns.UsedColumn;
import org.longwatch.model.Effective;
import org.longwatch.model.EnergyModel;
import org.longwatch.model.Finding;
import org.longwatch.model.Link;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Remedy;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.radio.Devices;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;

/** Adds a table of measured links to a network that has its nodes and figures. The rows of one pair are averaged. */
final class LinkReader {
    /** No link costs this many times what the energy model charges for a bit over {@link #LONG_HOP_METRES}. */
    private static final double FAR_ABOVE = 1000;

    private static final double LONG_HOP_METRES = 100;

    /** What the rows of one pair have measured. */
    private record Pair(
            Link link, int line, Map<String, DoubleSummaryStatistics> byChannel, DoubleSummaryStatistics signal) {}

    private final Network network;
    private final OptionalDouble leastSignal;
    private final Problems problems;
    private final List<Finding> notes = new ArrayList<>();
    private final List<Setting> unused = new ArrayList<>();
    private final Layout layout;
    private final Cells cells;
    private final Ids ids;
    private final Map<List<Object>, Pair> pairs = new LinkedHashMap<>();
    /** The column of a k7 trace, which tries every channel and has no row where nothing arrived; else -1. */
    private final int channelColumn;

    private final Set<String> channels = new HashSet<>();
    private int unheard;
    private int rows;
    private int toThemselves;

    LinkReader(Layout given, Network network, OptionalDouble leastSignal, Problems problems) throws FileException {
        this.network = network;
        this.leastSignal = leastSignal;
        this.problems = problems;
        problems.enter(given.name());
        layout = withCostsSettled(given);
        cells = new Cells(layout, OptionalDouble.empty(), problems);
        ids = Ids.ofRadios(network);
        channelColumn = layout.headings().containsAll(List.of("mean_rssi", "pdr"))
                ? layout.headings().indexOf("channel")
                : -1;
    }

    /** The ids at the ends of a table's links, in the order in which they first appear. */
    static Set<String> ends(Layout layout) {
        List<UsedColumn> ends = Stream.of(Setting.FROM, Setting.TO)
                .map(end -> layout.column(end).orElseThrow())
                .toList();
        Set<String> ids = new LinkedHashSet<>();
        layout.data().forEach(row -> ends.forEach(end -> ids.add(row.cell(end.index()))));
        ids.remove("");
        return ids;
    }

    /** Gives the report. */
    List<Finding> read() throws FileException {
        boolean hasRadio = network.getRadio() != null;
        if (hasRadio) {
            unused.add(Setting.COST);
        } else if (leastSignal.isEmpty()) {
            unused.add(Setting.RSSI);
        }
        if (unused.contains(Setting.RSSI) && has(Setting.RSSI) && !has(Setting.DELIVERY) && !has(Setting.COST)) {
            throw refusal(
                    layout,
                    Finding.refusal(
                            layout.column(Setting.RSSI).orElseThrow().name()
                                    + " holds signal strengths or gains, which only a device's sensitivity can"
                                    + " turn into deliveries; choose a"
                                    + " device, or give the weakest that makes a link",
                            Remedy.Action.GIVE_LEAST_SIGNAL));
        }
        if (leastSignal.isPresent() && !has(Setting.RSSI)) {
            throw refusal(layout, layout.lacks("a signal to hold against the least signal"));
        }
        layout.data().stream().filter(cells::isAligned).forEach(this::gather);
        if (pairs.isEmpty() && problems.count() == 0) {
            throw refusal(layout, Finding.of("no row links one node to another"));
        }
        // Even when none is left, the list replaces the ranges.
        if (!network.isSetLinks()) {
            network.getLinks().clear();
        }
        Map<String, Node> senders = Parts.byId(Parts.radios(network));
        List<Pair> kept = pairs.values().stream()
                .filter(pair -> pair.signal.getCount() == 0
                        || pair.signal.getAverage() >= leastSignal.orElse(Double.NEGATIVE_INFINITY))
                .toList();
        for (Pair pair : kept) {
            add(pair, senders.get(pair.link.getFrom()));
        }
        describe(kept);
        return layout.report(
                NetworkLists.count(Content.LINKS, kept.size()),
                unused,
                has(Setting.DELIVERY) ? List.of(Setting.RSSI) : List.of(),
                notes);
    }

    /** A third column with no heading is the cost only if it could be one. */
    private Layout withCostsSettled(Layout given) throws FileException {
        UsedColumn column = given.column(Setting.COST)
                .filter(cost -> !cost.statesUnit() && !given.isByHand(cost))
                .orElse(null);
        DoubleSummaryStatistics values = column == null ? new DoubleSummaryStatistics() : given.bareNumbers(column);
        if (values.getCount() == 0) {
            return given;
        }
        EnergyModel model = Effective.energyModel(network);
        double dearest = model.getSense()
                + model.getReceive()
                + model.getTransmit()
                + model.getAmplifier() * Math.pow(LONG_HOP_METRES, model.getExponent());
        boolean isFar = network.getRadio() != null || dearest > 0 && values.getMax() > FAR_ABOVE * dearest;
        boolean couldBeShares = values.getMin() >= 0 && values.getMax() <= 1;
        if (!column.heading().isEmpty()) {
            if (isFar && network.getRadio() == null) {
                warn(column.name() + " reaches " + Setting.COST.describe(values.getMax())
                        + ", far above any cost in the energy model; check it, and its unit");
            }
            return given;
        }
        if (values.getMin() < 0 && values.getMax() <= 0) {
            warn(column.name() + " has no heading and is negative, so it was read as the signal in dBm");
            return given.with(column, Setting.RSSI);
        }
        if (isFar && couldBeShares) {
            warn(column.name() + " has no heading and is no cost of a bit, so it was read as the delivery");
            return given.with(column, Setting.DELIVERY);
        }
        if (isFar) {
            throw refusal(
                    given,
                    Finding.refusal(
                            column.name()
                                    + " has no heading, and is no cost in joules a bit; it could be a delivery"
                                    + " in percent, a distance or"
                                    + " a cost in another unit. Add a header, or map the columns by hand",
                            Remedy.Action.MAP_COLUMNS));
        }
        if (couldBeShares && values.getMax() > 1 / FAR_ABOVE) {
            warn(column.name() + " has no heading, and was read as joules a bit; it could be the delivery");
        }
        return given;
    }

    private void gather(Row row) {
        String channel = channelColumn < 0 ? "" : row.cell(channelColumn);
        if (Stream.of(Setting.FROM, Setting.TO)
                        .filter(end -> cells.value(row, end).isEmpty())
                        .count()
                > (channelColumn < 0 ? 1 : 0)) {
            unheard++;
            return;
        }
        channels.add(channel);
        Optional<String> from = end(row, Setting.FROM);
        Optional<String> to = end(row, Setting.TO);
        if (from.isEmpty() || to.isEmpty()) {
            return;
        }
        if (from.equals(to)) {
            toThemselves++;
            return;
        }
        rows++;
        // Rows with different costs stay apart, for the rules to refuse.
        Optional<Double> cost = figure(row, Setting.COST);
        Pair pair = pairs.computeIfAbsent(List.of(from.get(), to.get(), cost), any -> {
            Link link = LongwatchFactory.eINSTANCE.createLink();
            link.setFrom(from.get());
            link.setTo(to.get());
            cost.ifPresent(link::setCost);
            return new Pair(link, row.line(), new TreeMap<>(), new DoubleSummaryStatistics());
        });
        figure(row, Setting.DELIVERY)
                .ifPresent(share -> pair.byChannel
                        .computeIfAbsent(channel, any -> new DoubleSummaryStatistics())
                        .accept(share));
        figure(row, Setting.RSSI).ifPresent(pair.signal::accept);
    }

    private Optional<String> end(Row row, Setting field) {
        String id = (String) cells.value(row, field).orElse("");
        Optional<String> known = ids.find(id);
        if (known.isEmpty()) {
            problems.add(
                    "end",
                    row.line(),
                    id.isEmpty()
                            ? "the link has no \"" + field.key() + "\""
                            : "the link names " + Words.quote(id) + ", but no sensor or base station has that id"
                                    + ids.hint(id));
        }
        return known;
    }

    /** Checked here, because an average would hide a value that is out of range. */
    private Optional<Double> figure(Row row, Setting field) {
        Optional<Double> value = unused.contains(field)
                ? Optional.empty()
                : cells.value(row, field).map(Double.class::cast);
        Optional<String> wanted = value.flatMap(field::wanted);
        wanted.ifPresent(range -> problems.add(
                field.key(), row.line(), field.key() + " is " + Numbers.exact(value.get()) + ", but must be " + range));
        return value.filter(any -> wanted.isEmpty());
    }

    private void add(Pair pair, Node sender) {
        Link link = pair.link;
        Parts.append(network.getLinks(), link);
        problems.place(link, pair.line);
        if (!pair.byChannel.isEmpty()) {
            // A row without a channel stands for all of them.
            int tried = pair.byChannel.containsKey("")
                    ? pair.byChannel.size()
                    : channels.size() - (channels.contains("") ? 1 : 0);
            link.setDelivery(Numbers.round(
                    pair.byChannel.values().stream()
                                    .mapToDouble(DoubleSummaryStatistics::getAverage)
                                    .sum()
                            / tried,
                    12));
        }
        if (pair.signal.getCount() > 0 && network.getRadio() != null) {
            double sent = !layout.column(Setting.RSSI).orElseThrow().isGain()
                    ? 0
                    : Effective.device(sender).map(Devices::highestPower).orElse(0.0);
            link.setRssi(Numbers.round(sent + pair.signal.getAverage(), 12));
        }
    }

    private void describe(List<Pair> kept) {
        notes.addAll(cells.questions());
        notes.addAll(ids.notes());
        if (unheard > 0) {
            notes.add(Finding.of("skipped " + Words.count(unheard, "row") + " that name no link"));
        }
        if (channels.size() > 1) {
            notes.add(Finding.of("a delivery is the mean over " + channels.size()
                    + " channels, with 0 for one on which nothing arrived"));
        }
        if (toThemselves > 0) {
            notes.add(Finding.of("skipped " + Words.count(toThemselves, "row") + " from a node to itself"));
        }
        if (rows > pairs.size()) {
            notes.add(
                    Finding.of("averaged " + Words.count(rows, "row") + " into " + Words.count(pairs.size(), "pair")));
        }
        if (kept.size() < pairs.size()) {
            notes.add(Finding.of("left out " + Words.count(pairs.size() - kept.size(), "link") + " weaker than "
                    + Numbers.exact(leastSignal.orElseThrow())));
        }
        long dead = kept.stream()
                .filter(pair -> pair.link.isSetDelivery() && pair.link.getDelivery() < network.getLeastDelivery())
                .count();
        if (dead > 0) {
            notes.add(Finding.of("plans will not use " + Words.count(dead, "link") + " whose delivery is below "
                    + Numbers.percent(network.getLeastDelivery())));
        }
        long unmeasured = kept.stream()
                .filter(pair -> pair.byChannel.isEmpty() && pair.signal.getCount() == 0 && !pair.link.isSetCost())
                .count();
        if (unmeasured > 0 && (has(Setting.DELIVERY) || has(Setting.RSSI))) {
            notes.add(Finding.of(Words.count(unmeasured, "link has", "links have")
                            + " no measured quality, and will be used all the same; write a delivery of"
                            + " 0 for a dead one")
                    .as(Finding.Kind.WARNING));
        }
    }

    private boolean has(Setting field) {
        return layout.column(field).isPresent();
    }

    private void warn(String text) {
        notes.add(Finding.of(text).as(Finding.Kind.WARNING).with(Remedy.Action.MAP_COLUMNS));
    }

    private static FileException refusal(Layout about, Finding cause) {
        return new FileException(List.of(new Problem(about.name(), about.line(), cause)));
    }
}
