package org.longwatch.io.export.internal.report;

import java.util.List;
import org.longwatch.io.export.internal.Markup;
import org.longwatch.model.Durations;
import org.longwatch.model.Effective;
import org.longwatch.model.Plan;
import org.longwatch.model.Proof;
import org.longwatch.model.SessionLife;
import org.longwatch.text.Numbers;

/** Why the plan works, why none lasts longer, and exactly what that claim covers. */
record ProofChapter(ReportData report) implements Chapter {

    @Override
    public String anchor() {
        return "proof";
    }

    @Override
    public String title() {
        return "The lifetime and its proof";
    }

    @Override
    public void write(Markup html) {
        Plan plan = report.plan();
        Proof proof = Proof.of(plan);
        paragraph(
                html,
                "The plan works.",
                "It was replayed from start to end before this report was written. At every moment each target has"
                        + " the watchers that it needs and their data has a route to a base station, and no sensor"
                        + " spends more energy than it has.");
        if (proof.bound().isPresent()) {
            paragraph(
                    html, proof.optimal() ? "No plan lasts longer." : "There is a limit to any plan.", argument(proof));
        } else if (!Proof.of(plan).reachesHorizon()) {
            paragraph(
                    html,
                    "A longer plan may exist.",
                    "This one has no certificate, so nothing here says how close it comes to the best.");
        }
        if (plan.isSetHorizon()) {
            paragraph(html, "The horizon.", horizon(plan));
        }
        if (plan.getReserve() > 0) {
            paragraph(html, "The reserve.", reserve(plan));
        }
        if (plan.getRounds() > 1) {
            paragraph(
                    html,
                    "Rounds.",
                    "The same schedule runs " + Numbers.count(plan.getRounds()) + " times, for "
                            + Durations.human(plan.getLifetime() / plan.getRounds())
                            + " each, so that the batteries fall together. That leaves the lifetime as it is.");
        }
        html.open("table", "class", "facts");
        Tables.fact(html, "This plan lasts", Durations.exact(plan.getLifetime()));
        proof.bound().ifPresent(bound -> Tables.fact(html, "No plan lasts longer than", Durations.exact(bound)));
        Tables.fact(html, "Verdict", proof.describe());
        html.close();
        List<SessionLife> lives = report.export().handover().sessionLives();
        if (lives.size() > 1) {
            sessions(html, lives);
        }
    }

    private void sessions(Markup html, List<SessionLife> lives) {
        html.element("h3", "Life against the number of sessions")
                .element(
                        "p",
                        "Each session is a table of watches and routes to load."
                                + " These are the longest plans that were found with so many.")
                .open("table", "class", "facts", "id", "session-lives");
        for (SessionLife life : lives) {
            List<String> words = life.words();
            html.open("tr")
                    .element(
                            "th",
                            words.get(0)
                                    + (life.sessions() == report.replay().sessions()
                                                    && life.lifetime()
                                                            == report.plan().getLifetime()
                                            ? " (this plan)"
                                            : ""),
                            "scope",
                            "row")
                    .open("td")
                    .element(
                            "div",
                            words.get(1) + ", " + words.get(2),
                            "class",
                            "bar",
                            "style",
                            "background-size:" + Tables.width(life.share()))
                    .close()
                    .closeLine();
        }
        html.close();
    }

    private String argument(Proof proof) {
        String reasoning = "The plan comes with a certificate, which puts a price on the energy in each battery. At"
                + " those prices the batteries hold a fixed budget, and even the cheapest way to watch every target and"
                + " deliver the data spends it at a known rate. Whatever the schedule, the budget is gone after "
                + Durations.human(proof.bound().orElseThrow());
        String reach = proof.optimal()
                ? ", and this plan lasts that long."
                : ", and this plan lasts "
                        + Numbers.percent(Math.floor(1000 * (1 - proof.gap().orElseThrow())) / 1000, 1) + " of that.";
        return reasoning
                + reach
                + (report.network().getSensors().stream().anyMatch(Effective::isCamera)
                        ? " With sensors that have a watch power or that steer, only a solver can find that"
                                + " rate: one did so again for this report."
                        : " The certificate was checked apart from the solver that found it.");
    }

    private static String horizon(Plan plan) {
        String asked = "The plan was asked to last " + Durations.human(plan.getHorizon());
        return Proof.of(plan).reachesHorizon()
                ? asked + ", and it does. It stops there by request, so the network itself may last longer."
                : asked + ", but it ends sooner.";
    }

    private static String reserve(Plan plan) {
        String kept = "The plan leaves " + Numbers.percent(plan.getReserve(), 1) + " of every battery unused.";
        return plan.getCertificate() == null
                ? kept
                : kept + " The limit above holds for plans that do the same. One that empties the batteries could last"
                        + " up to " + Durations.human(plan.getCertificate().getUpperBound()) + ".";
    }

    private static void paragraph(Markup html, String lead, String text) {
        html.open("p").element("strong", lead).text(" " + text).closeLine();
    }
}
