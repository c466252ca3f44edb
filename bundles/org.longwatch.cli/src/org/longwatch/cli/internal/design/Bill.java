package org.longwatch.cli.internal.design;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.apache.commons.csv.CSVFormat;
import org.longwatch.cli.internal.JsonOutput;
import org.longwatch.cli.internal.Prose;
import org.longwatch.cli.internal.Summaries;
import org.longwatch.cli.internal.Terminal;
import org.longwatch.design.Proposal;
import org.longwatch.design.Proposal.Item;
import org.longwatch.model.Durations;
import org.longwatch.model.Effective;
import org.longwatch.model.Node;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.model.internal.words.NetworkWords;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;

/** A proposal as text, JSON and CSV. */
record Bill(Proposal proposal) {
    /** A longer list would push the result off the screen. */
    private static final int MOST_PLACES_SHOWN = 60;

    String text() {
        StringJoiner text = new StringJoiner("\n");
        text.add(Summaries.label("Cost")
                + Numbers.money(proposal.cost())
                + (proposal.items().isEmpty() ? ": nothing needs to be bought" : ""));
        text.add(Summaries.label("Lifetime") + Durations.exact(proposal.lifetime()) + ", planned and verified");
        text.add(Summaries.label("Network") + NetworkWords.size(proposal.network()));
        if (!proposal.items().isEmpty()) {
            text.add("").add(byPart()).add("").add(byPlace());
        }
        return text.add("").add(Prose.text(proposal.explanation())).toString();
    }

    private String byPart() {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("part", "count", "cost")));
        proposal.byPart()
                .forEach((part, items) ->
                        rows.add(List.of(part, Numbers.count(items.size()), Numbers.money(sum(items)))));
        return Summaries.table(rows);
    }

    private String byPlace() {
        List<Item> shown = proposal.items().stream().limit(MOST_PLACES_SHOWN).toList();
        List<List<String>> rows = new ArrayList<>(List.of(List.of("place", "part", "cost")));
        shown.forEach(item -> rows.add(List.of(item.place(), item.part(), Numbers.money(item.cost()))));
        List<String> lines = new ArrayList<>(Summaries.table(rows).lines().toList());
        for (int at = 0; at < shown.size(); at++) {
            OptionalDouble heading = shown.get(at).heading();
            String facing =
                    heading.isPresent() ? "faces " + Setting.HEADING.describe(heading.getAsDouble()) + "; " : "";
            lines.set(
                    at + 1,
                    lines.get(at + 1) + "  " + facing
                            + Terminal.safe(shown.get(at).role()));
        }
        if (shown.size() < proposal.items().size()) {
            lines.add("  and " + Numbers.count(proposal.items().size() - shown.size()) + " more, which --bill lists");
        }
        return String.join("\n", lines);
    }

    Map<String, Object> fields() {
        List<Map<String, Object>> parts = new ArrayList<>();
        proposal.byPart()
                .forEach((part, items) ->
                        parts.add(JsonOutput.object("part", part, "count", items.size(), "cost", sum(items))));
        return JsonOutput.object(
                "format", "longwatch-bill/1",
                "cost", proposal.cost(),
                "lowerBound", proposal.lowerBound(),
                "lifetime", proposal.lifetime(),
                "unlimited", Double.isInfinite(proposal.lifetime()),
                "items", proposal.items().stream().map(Bill::fields).toList(),
                "parts", parts,
                "worstLoss",
                        proposal.worstLoss()
                                .map(loss -> JsonOutput.object("node", loss.node(), "lifetime", loss.lifetime())),
                "explanation", Prose.fields(proposal.explanation()));
    }

    private static Map<String, Object> fields(Item item) {
        Map<String, Object> fields = JsonOutput.object("place", item.place(), "part", item.part(), "cost", item.cost());
        item.heading().ifPresent(heading -> fields.put("heading", heading));
        fields.put("role", item.role());
        return fields;
    }

    String csv() throws IOException {
        Map<String, Node> nodes = Parts.byId(Parts.radios(proposal.network()));
        StringBuilder table = new StringBuilder();
        CSVFormat.RFC4180.printRecord(table, "place", "part", "cost", "heading", "x", "y", "z", "role");
        for (Item item : proposal.items()) {
            Node node = nodes.get(item.place());
            CSVFormat.RFC4180.printRecord(
                    table,
                    Words.toCell(item.place()),
                    Words.toCell(item.part()),
                    Numbers.plain(item.cost()),
                    item.heading().isPresent() ? Numbers.plain(item.heading().getAsDouble()) : "",
                    node.isSetX() ? Numbers.plain(node.getX()) : "",
                    node.isSetX() ? Numbers.plain(node.getY()) : "",
                    node.isSetX() ? Numbers.plain(Effective.z(node)) : "",
                    Words.toCell(item.role()));
        }
        return table.toString();
    }

    private static double sum(List<Item> items) {
        return Numbers.sum(items.stream().mapToDouble(Item::cost));
    }
}
