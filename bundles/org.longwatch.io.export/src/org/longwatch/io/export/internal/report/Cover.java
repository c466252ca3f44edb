package org.longwatch.io.export.internal.report;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.longwatch.io.Export;
import org.longwatch.io.export.internal.Markup;
import org.longwatch.model.Durations;
import org.longwatch.model.Plan;
import org.longwatch.model.Proof;
import org.longwatch.model.internal.changes.Readings;
import org.longwatch.model.internal.words.NetworkWords;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;

/** The top of the report: the answer, and the size of the problem. */
record Cover(ReportData report, TrustChapter trust) {

    void write(Markup html) {
        Plan plan = report.plan();
        boolean optimal = Proof.of(plan).optimal();
        html.open("header")
                .element("p", "Lifetime report", "class", "kicker")
                .element("h1", NetworkWords.title(report.network()));
        Export.Handover handover = report.export().handover();
        String byline = Stream.of(handover.author(), handover.date())
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" · "));
        if (!byline.isEmpty()) {
            html.element("p", byline, "id", "byline");
        }
        html.open("div", "class", "answer")
                .open("div")
                .element("p", "The network keeps watch for")
                .element("p", Durations.human(plan.getLifetime()), "id", "lifetime");
        report.date(0)
                .ifPresent(first -> html.element(
                        "p",
                        "from " + first + " to "
                                + report.date(plan.getLifetime()).orElseThrow()));
        if (plan.getReserve() > 0) {
            html.element("p", "with " + Numbers.percent(plan.getReserve(), 1) + " of every battery kept in reserve");
        }
        handover.requiredLife().ifPresent(required -> html.element("p", against(required, plan), "id", "required"));
        handover.routingWorth().ifPresent(worth -> html.element("p", worth.text(), "id", "routing"));
        handover.cautiousLife().ifPresent(life -> html.element("p", life.text(), "id", "cautious"));
        if (trust.warnings() > 0) {
            html.element(
                    "p",
                    "Before you count on that, read " + Words.count(trust.warnings(), "warning") + " under "
                            + Words.quote(trust.title()) + ".",
                    "id",
                    "warnings");
        }
        html.close()
                .element(
                        "p",
                        standing(plan),
                        "id",
                        "standing",
                        "class",
                        optimal || Proof.of(plan).reachesHorizon() ? "good" : "open")
                .close()
                .open("dl", "class", "figures");
        figure(html, report.members().size(), "sensor", "sensors");
        if (!new Readings(report.network()).areAll()) {
            figure(html, report.network().getTargets().size(), "target", "targets");
        }
        figure(html, report.network().getBaseStations().size(), "base station", "base stations");
        if (report.replay().sessions() > 1) {
            figure(html, report.replay().sessions(), "session", "sessions");
            figure(html, report.replay().changesOfDuty(), "change of duty", "changes of duty");
        }
        if (optimal) {
            figure(html, report.replay().limiting().size(), "limiting battery", "limiting batteries");
        }
        html.close().closeLine();
    }

    private static String against(double required, Plan plan) {
        String lead = "The required life of " + Durations.human(required);
        return Proof.of(plan).lasts(required)
                ? lead + " is met."
                : lead + " is not met: this plan ends " + Durations.human(required - plan.getLifetime()) + " short.";
    }

    private static String standing(Plan plan) {
        if (Proof.of(plan).optimal()) {
            return "Proven optimal";
        }
        if (Proof.of(plan).inFewSessions()) {
            return "Valid, in few sessions";
        }
        return Proof.of(plan).reachesHorizon() ? "Lasts the whole horizon" : "Valid, not proven optimal";
    }

    private static void figure(Markup html, int count, String one, String many) {
        html.open("div")
                .element("dt", count == 1 ? one : many)
                .element("dd", Numbers.count(count))
                .close();
    }
}
