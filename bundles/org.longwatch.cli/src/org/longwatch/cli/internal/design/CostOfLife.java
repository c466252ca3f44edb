package org.longwatch.cli.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.longwatch.cli.internal.JsonOutput;
import org.longwatch.cli.internal.Prose;
import org.longwatch.cli.internal.Summaries;
import org.longwatch.design.Proposal;
import org.longwatch.design.Quote;
import org.longwatch.experiments.internal.chart.Chart;
import org.longwatch.model.Durations;
import org.longwatch.text.Numbers;
import org.longwatch.text.Period;

/** What each of some lives costs, as a table, JSON and a chart. */
record CostOfLife(List<Quote> quotes) {

    String text() {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("life", "cost", "more", "at least", "lasts")));
        Optional<Proposal> before = Optional.empty();
        for (Quote quote : quotes) {
            Optional<Proposal> design = quote.proposal();
            boolean isPossible = Double.isFinite(quote.lowerBound());
            rows.add(List.of(
                    Durations.human(quote.life()),
                    design.map(found -> Numbers.money(found.cost())).orElse(isPossible ? "none found" : "out of reach"),
                    before.flatMap(last -> design.map(found ->
                                    "+" + Numbers.money(Numbers.sum(DoubleStream.of(found.cost(), -last.cost())))))
                            .orElse(""),
                    isPossible ? Numbers.money(quote.lowerBound()) : "",
                    design.map(found -> Durations.human(found.lifetime())).orElse("")));
            before = design;
        }
        return "Cost against life. Where \"at least\" equals the cost, that is proven cheapest.\n"
                + Summaries.table(rows)
                + longest()
                        .map(quote -> "\n\nOf the design for " + Durations.human(quote.life()) + ":\n"
                                + Prose.text(quote.proposal().orElseThrow().explanation()))
                        .orElse("");
    }

    /** Its warnings, such as that cells do not keep so long, are the gravest. */
    private Optional<Quote> longest() {
        return quotes.stream().filter(quote -> quote.proposal().isPresent()).reduce((shorter, longer) -> longer);
    }

    List<Map<String, Object>> fields() {
        return quotes.stream()
                .map(quote -> JsonOutput.object(
                        "life",
                        quote.life(),
                        "possible",
                        Double.isInfinite(quote.lowerBound())
                                ? Optional.of(false)
                                : quote.proposal().map(any -> true),
                        "cost",
                        quote.proposal().map(Proposal::cost),
                        "lowerBound",
                        quote.lowerBound(),
                        "lifetime",
                        quote.proposal().map(Proposal::lifetime),
                        "explanation",
                        quote.proposal().map(found -> Prose.fields(found.explanation()))))
                .toList();
    }

    String svg() {
        Period unit = Period.fitting(quotes.get(quotes.size() - 1).life());
        List<Quote> found =
                quotes.stream().filter(quote -> quote.proposal().isPresent()).toList();
        Function<ToDoubleFunction<Quote>, List<Chart.Mark>> marks = cost -> found.stream()
                .map(quote -> new Chart.Mark(quote.life() / unit.seconds(), cost.applyAsDouble(quote), 0))
                .toList();
        List<Chart.Line> lines = new ArrayList<>();
        lines.add(new Chart.Line(
                "cheapest found",
                0,
                0,
                marks.apply(quote -> quote.proposal().orElseThrow().cost())));
        if (!lines.get(0).marks().equals(marks.apply(Quote::lowerBound))) {
            lines.add(new Chart.Line("lower bound", 1, 1, marks.apply(Quote::lowerBound)));
        }
        String caption = found.size() < quotes.size()
                ? "No design was found for "
                        + Durations.human(quotes.get(found.size()).life()) + " or more"
                : lines.size() == 1 ? "Each is proven cheapest" : "No design costs less than the lower bound";
        return new Chart(
                        "Cost against life",
                        caption,
                        "Required life (" + unit.plural() + ")",
                        List.of(),
                        "Cost",
                        false,
                        lines)
                .svg();
    }
}
