package org.longwatch.ui.core.internal.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.eclipse.emf.common.command.Command;
import org.longwatch.analysis.Answer;
import org.longwatch.analysis.Monitor;
import org.longwatch.design.Designer;
import org.longwatch.design.Proposal;
import org.longwatch.design.Proposal.Item;
import org.longwatch.design.Quote;
import org.longwatch.design.Request;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Place;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.changes.Purchases;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.text.Numbers;
import org.longwatch.ui.core.LatestJob;
import org.longwatch.ui.core.NetworkDocument;
import org.longwatch.ui.core.internal.edit.DesignEdits;

/** Designs for a document in the background, and holds the proposal until it is applied. */
public final class DocumentDesigner {

    /** The lives that are priced, as multiples of the one that is asked for. */
    private static final double[] AROUND = {0.4, 0.6, 0.8, 1, 1.2, 1.6, 2, 3};

    private final Document document;
    private final LatestJob job;
    private Optional<Proposal> proposal = Optional.empty();
    private List<Quote> quotes = List.of();
    private Optional<Item> chosen = Optional.empty();
    private Optional<Command> askedAfter = Optional.empty();
    private Optional<Outcome> setback = Optional.empty();
    private String progress = "";

    DocumentDesigner(Document document, UiThread thread) {
        this.document = document;
        job = new LatestJob(thread::later, (task, done, total) -> {
            progress = task;
            changed();
        });
    }

    /** Whether there is something to watch, and nothing to watch it. */
    public boolean isCalledFor() {
        return document.network().getSensors().isEmpty()
                && !document.network().getTargets().isEmpty();
    }

    /**
     * What the network and the options of planning ask for. A budget has to cover what is pinned too. Throws {@link
     * IllegalArgumentException}, with a message for the user.
     */
    public Request request(OptionalDouble budget) {
        Request request = Request.of(document.network());
        PlanOptions options = document.options();
        request = request.withOptions(
                Double.isFinite(options.timeLimit())
                        ? options
                        : options.withTimeLimit(request.options().timeLimit()));
        double spent = Purchases.of(document.network()).cost();
        if (budget.orElse(spent) < spent) {
            throw new IllegalArgumentException("what is in the bill already costs " + Numbers.money(spent));
        }
        return budget.isPresent() ? request.withBudget(budget.getAsDouble() - spent) : request;
    }

    public void design(Designer designer, Request request) {
        Network network = document.snapshot();
        ask(monitor -> designer.design(network, request, monitor), Optional::of);
    }

    /** Prices some lives around one. */
    public void compare(Designer designer, Request request, double life) {
        Network network = document.snapshot();
        List<Double> lives =
                DoubleStream.of(AROUND).mapToObj(share -> share * life).toList();
        ask(monitor -> designer.costOfLife(network, request, lives, monitor), found -> {
            quotes = found;
            return found.get(lives.indexOf(life)).proposal();
        });
    }

    /** How far the search has come; empty if none is going on. */
    public Optional<String> progress() {
        return Optional.of(job.stopping() ? "Stopping with the best so far" : progress)
                .filter(any -> job.busy());
    }

    /** Ends the search with the best so far; or with nothing, when asked again. */
    public void stop() {
        if (job.stopping()) {
            job.cancel();
        } else {
            job.stop();
        }
        changed();
    }

    /** Why the last search gave nothing. */
    public Optional<Outcome> setback() {
        return setback;
    }

    public Optional<Proposal> proposal() {
        return proposal;
    }

    public List<Quote> quotes() {
        return quotes;
    }

    /** Whether the network is as it was when the proposal was asked for. */
    public boolean isFresh() {
        return askedAfter.equals(lastStep()) && !document.history().isTrying();
    }

    /** The items of the proposal that have been neither put in nor forbidden. */
    public List<Item> pending() {
        if (proposal.isEmpty()) {
            return List.of();
        }
        Map<String, Node> there = Parts.byId(Parts.radiosAndPlaces(document.network()));
        return proposal.get().items().stream()
                .filter(item -> !(there.get(item.place()) instanceof Place place
                        ? Parts.isForbidden(place)
                        : !isFresh()
                                && there.containsKey(item.place())
                                && Setting.BOUGHT_PART
                                        .value(there.get(item.place()))
                                        .equals(Optional.of(item.part()))))
                .toList();
    }

    public void show(Optional<Proposal> other) {
        proposal = other;
        chosen = Optional.empty();
        changed();
    }

    public void discard() {
        quotes = List.of();
        show(Optional.empty());
    }

    /** The item that Pin and Forbid are about. */
    public Optional<Item> chosen() {
        return chosen.filter(item -> pending().contains(item));
    }

    public void choose(Optional<Item> item) {
        if (!item.equals(chosen)) {
            chosen = item;
            changed();
        }
    }

    /** Puts the whole proposal in, as one step, and plans. */
    public void apply() {
        document.execute(DesignEdits.buy("Apply Design", proposal.orElseThrow(), pending()));
        document.startPlanning();
    }

    public void pin(Item item) {
        document.execute(DesignEdits.buy("Pin", proposal.orElseThrow(), List.of(item)));
    }

    public void forbid(Item item) {
        document.execute(DesignEdits.forbid(proposal.orElseThrow(), item));
    }

    void cancel() {
        job.cancel();
    }

    private <T> void ask(Function<Monitor, Answer<T>> question, Function<T, Optional<Proposal>> onFound) {
        Optional<Command> step = lastStep();
        Consumer<Outcome> onNone = reason -> {
            setback = Optional.of(reason);
            discard();
        };
        job.start(
                "Designing",
                LatestJob.Showing.LISTED,
                question,
                answer -> {
                    if (answer instanceof Answer.Found<T> found) {
                        quotes = askedAfter.equals(step) ? quotes : List.of();
                        askedAfter = step;
                        show(onFound.apply(found.value()));
                    } else {
                        onNone.accept(((Answer.Missing<T>) answer).reason());
                    }
                },
                onNone);
        setback = Optional.empty();
        progress = "Starting";
        changed();
    }

    private Optional<Command> lastStep() {
        return Optional.ofNullable(document.history().getUndoCommand());
    }

    private void changed() {
        document.fire(NetworkDocument.Change.DESIGN);
    }
}
