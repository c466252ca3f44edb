package org.longwatch.io.export.internal.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.longwatch.io.export.internal.Markup;
import org.longwatch.io.export.internal.map.Frame;
import org.longwatch.io.export.internal.map.PriceTheme;
import org.longwatch.io.export.internal.map.SiteMap;
import org.longwatch.model.Explanation;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Sensor;
import org.longwatch.text.Words;

/** The sensors coloured by price, and the explanation that came with the export. */
record LimitsChapter(ReportData report) implements Chapter {

    private static final int MOST_IN_A_ROW = 8;

    @Override
    public String anchor() {
        return "limits";
    }

    @Override
    public String title() {
        return "Why that long";
    }

    @Override
    public boolean hasContent() {
        return hasPriceMap() || !report.export().explanation().sections().isEmpty();
    }

    @Override
    public void write(Markup html) {
        if (hasPriceMap()) {
            priceMap(html);
        }
        for (Explanation.Section section : report.export().explanation().sections()) {
            html.element("h3", section.title()).open("ul", "class", "findings");
            section.findings().forEach(finding -> write(html, finding));
            html.closeLine();
        }
    }

    /** A long list of ids leaves its sentence, and is there to unfold. */
    private static void write(Markup html, Finding finding) {
        String text = finding.text();
        List<String> ids = finding.sensors();
        Set<String> known = new HashSet<>(ids);
        List<String> pieces = new ArrayList<>();
        int run = 0;
        for (String piece : text.split(", ", -1)) {
            run = known.contains(piece) ? run + 1 : 0;
            if (run <= MOST_IN_A_ROW + 1) {
                pieces.add(run <= MOST_IN_A_ROW ? piece : "…");
            }
        }
        String shortened = String.join(", ", pieces);
        html.open("li").text(shortened);
        if (!shortened.equals(text)) {
            html.open("details")
                    .element("summary", "All " + Words.count(ids.size(), "sensor"))
                    .open("ul", "class", "ids");
            ids.forEach(id -> html.element("li", id));
            html.close().close();
        }
        html.close();
    }

    private void priceMap(Markup html) {
        Network network = report.network();
        Optional<Frame> closeUp = SiteMap.isCrowded(network) ? Frame.closeUp(network, priced()) : Optional.empty();
        html.open("figure")
                .element(
                        "p",
                        "The proof rests on the coloured batteries: the darker one is, the more life energy in it"
                                + " can buy. More energy in the others buys none, even if they end empty."
                                + (closeUp.isPresent()
                                        ? " This is a close-up of the part of the site where they lie."
                                        : ""));
        new SiteMap(
                        network,
                        closeUp.orElseGet(() -> new Frame(network)),
                        new PriceTheme(report.replay(), report.amounts()))
                .embed(html, "The sensors, coloured by the price of their energy");
        html.closeLine();
    }

    private boolean hasPriceMap() {
        return !priced().isEmpty();
    }

    private List<Sensor> priced() {
        return report.members().stream()
                .filter(member -> member.use().limiting())
                .map(ReportData.Member::sensor)
                .filter(Frame::isPlaced)
                .toList();
    }
}
