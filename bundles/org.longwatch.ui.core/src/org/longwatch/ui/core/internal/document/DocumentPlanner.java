package org.longwatch.ui.core.internal.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.longwatch.analysis.Monitor;
import org.longwatch.model.Network;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Planner;
import org.longwatch.ui.core.LatestJob;
import org.longwatch.ui.core.NetworkDocument.Change;
import org.longwatch.ui.core.PlanProgress;
import org.longwatch.ui.core.ShownPlan;

/** Plans a document in the background, and remembers what came of it. */
public final class DocumentPlanner {

    private static final int PAUSE_MILLISECONDS = 120;
    private static final int MOST_REMEMBERED = 6;

    private record Made(Playback playback, Object revision, PlanOptions options) {}

    private final Document document;
    private final Supplier<Planner> planner;
    private final UiThread thread;
    private final Runnable catchUp = this::catchUp;
    private PlanOptions options = PlanOptions.DEFAULT;
    private boolean automatic;
    private final LatestJob job;
    private final LatestJob recalling;

    /** The latest plans, newest first, for Undo and Redo to bring back. */
    private final List<Made> remembered = new ArrayList<>();

    private final List<Runnable> waiting = new ArrayList<>();

    private Optional<Playback> playback = Optional.empty();
    private Optional<Outcome> setback = Optional.empty();
    private Object plannedRevision = new Object();
    private Object requestedRevision = new Object();
    private Object setbackRevision = new Object();
    private PlanOptions plannedOptions = options;
    private boolean plannedInDrag;
    private OptionalDouble earlierLifetime = OptionalDouble.empty();

    DocumentPlanner(Document document, Supplier<Planner> planner, UiThread thread) {
        this.document = document;
        this.planner = planner;
        this.thread = thread;
        job = new LatestJob(thread::later, (task, done, total) -> document.fire(Change.PROGRESS));
        recalling = new LatestJob(thread::later, Monitor.SILENT);
        options = SiteOptions.over(options, document.network());
    }

    public PlanOptions options() {
        return options;
    }

    public void setOptions(PlanOptions chosen) {
        options = chosen;
        if (!figures(chosen).equals(figures(SiteOptions.over(chosen, document.network())))) {
            document.execute(SiteOptions.stating(chosen));
        }
        document.fire(Change.OPTIONS);
        if (automatic) {
            thread.after(PAUSE_MILLISECONDS, catchUp);
        }
    }

    /** Whether it plans after each edit. */
    public boolean automatic() {
        return automatic;
    }

    public void setAutomatic(boolean on) {
        automatic = on;
        document.fire(Change.OPTIONS);
        catchUp();
    }

    public Optional<Playback> playback() {
        return playback;
    }

    public boolean stale() {
        return playback.isPresent() && plannedRevision != document.history().revision();
    }

    /** Whether other options have been chosen since the plan was made. */
    public boolean optionsChanged() {
        return !figures(options).equals(figures(plannedOptions));
    }

    /** The lifetime of the plan before this one; in a drag, of the plan before the drag. */
    public OptionalDouble earlierLifetime() {
        return earlierLifetime;
    }

    /** How far the run has come; empty if none is going on. */
    public Optional<PlanProgress> running() {
        return job.reached();
    }

    /** Whether the run has been told to keep what it has. */
    public boolean stopping() {
        return job.stopping();
    }

    /** Why the last run on the network as it is now gave no plan. */
    public Optional<Outcome> setback() {
        return setback.filter(any -> setbackRevision == document.history().revision());
    }

    public void start() {
        Object revision = document.history().revision();
        PlanOptions used = options;
        // Only while editing: the button gives the same plan as the command line, whatever came before.
        PlanOptions hinted = playback.filter(any -> automatic)
                .map(last -> used.withHint(last.shown().plan()))
                .orElse(used);
        Network network = document.snapshot();
        Planner service = planner.get();
        Consumer<Outcome> onSetback = outcome -> {
            setback = Optional.of(outcome);
            setbackRevision = revision;
            ended();
        };
        job.start(
                "Planning " + Objects.toString(network.getName(), "the network"),
                LatestJob.Showing.LISTED,
                monitor -> Result.of(network, service.plan(network, hinted, monitor)),
                result -> result.playback.ifPresentOrElse(
                        made -> {
                            accept(made, revision, used);
                            ended();
                        },
                        () -> onSetback.accept(result.outcome)),
                onSetback);
        requestedRevision = revision;
        setback = Optional.empty();
        document.fire(Change.PROGRESS);
    }

    /** Plans, unless that is under way for the network as it is, and runs a task when it has ended in any way. */
    void whenPlanned(Runnable next) {
        if (!job.busy() || requestedRevision != document.history().revision()) {
            start();
        }
        waiting.add(next);
    }

    /** Ends the search with the best plan so far. Without one, or when asked again, it cancels. */
    public void cancel() {
        if (running().filter(reached -> reached.best() > 0).isPresent() && !job.stopping()) {
            job.stop();
            document.fire(Change.PROGRESS);
        } else if (job.busy()) {
            stop();
            setback = Optional.of(new Outcome.Cancelled());
            setbackRevision = document.history().revision();
            document.fire(Change.PROGRESS);
        }
    }

    void show(ShownPlan plan) {
        stop();
        accept(new Playback(plan), document.history().revision(), options);
        document.fire(Change.PROGRESS);
    }

    /** Looks in the background for an earlier plan of a network, and shows it unless the user is quicker. */
    public void recall(Function<Network, Optional<ShownPlan>> search) {
        Object revision = document.revision();
        Network network = document.snapshot();
        recalling.start(
                "Looking for the last plan",
                LatestJob.Showing.HIDDEN,
                monitor -> search.apply(network).map(Playback::new),
                found -> found.filter(any -> playback.isEmpty())
                        .ifPresent(last ->
                                accept(last, revision, options.asIn(last.shown().plan()))),
                reason -> {});
    }

    void close() {
        stop();
        recalling.cancel();
        document.appraisal().cancel();
    }

    void networkChanged() {
        Object revision = document.history().revision();
        PlanOptions before = options;
        options = SiteOptions.over(options, document.network());
        if (!figures(before).equals(figures(options))) {
            document.fire(Change.OPTIONS);
        }
        bringBack(revision);
        if (plannedRevision == revision && !document.history().isTrying()) {
            plannedInDrag = false;
        }
        if (automatic) {
            if (requestedRevision != revision) {
                stop();
            }
            thread.after(PAUSE_MILLISECONDS, catchUp);
        }
    }

    /** Shows the plan that a revision had, by preference one with the present options. */
    private void bringBack(Object revision) {
        Optional<Made> best = remembered.stream()
                .filter(made -> made.revision == revision)
                .min(Comparator.comparing(made -> !figures(made.options).equals(figures(options))));
        if (best.isPresent() && job.busy() && requestedRevision != revision) {
            stop();
            document.fire(Change.PROGRESS);
        }
        best.filter(made -> made.playback != playback.orElseThrow()).ifPresent(made -> {
            earlierLifetime = OptionalDouble.empty();
            display(made);
        });
    }

    private void catchUp() {
        if (automatic
                && (playback.isEmpty()
                        || stale()
                        || optionsChanged()
                        || setback().isPresent())) {
            start();
        }
    }

    private void stop() {
        job.cancel();
        waiting.clear();
    }

    private void ended() {
        document.fire(Change.PROGRESS);
        List<Runnable> due = List.copyOf(waiting);
        waiting.clear();
        due.forEach(Runnable::run);
    }

    private void accept(Playback result, Object revision, PlanOptions used) {
        if (revision == plannedRevision && figures(used).equals(figures(plannedOptions))) {
            earlierLifetime = OptionalDouble.empty();
        } else if (!plannedInDrag && playback.isPresent()) {
            earlierLifetime = OptionalDouble.of(playback.get().lifetime());
        }
        plannedInDrag = document.history().isTrying();
        remembered.removeIf(old -> !document.history().holds(old.revision));
        display(new Made(result, revision, used));
    }

    private void display(Made made) {
        remembered.remove(made);
        remembered.add(0, made);
        remembered
                .subList(Math.min(remembered.size(), MOST_REMEMBERED), remembered.size())
                .clear();
        playback = Optional.of(made.playback);
        plannedRevision = made.revision;
        plannedOptions = made.options;
        setback = Optional.empty();
        document.appraisal().start(made.playback.shown(), made.options);
        document.timeline().reset(made.playback.shown().replay().sessionBoundaries());
        document.fire(Change.PLAN);
    }

    private static List<Object> figures(PlanOptions of) {
        return List.of(
                of.method(),
                of.solver(),
                of.horizon(),
                of.timeLimit(),
                of.gap(),
                of.reserve(),
                of.rounds(),
                of.sessions());
    }

    /** The playback is made in the background too, since it indexes the whole plan. */
    private record Result(Outcome outcome, Optional<Playback> playback) {
        static Result of(Network network, Outcome outcome) {
            return new Result(
                    outcome,
                    outcome instanceof Outcome.Planned planned
                            ? Optional.of(new Playback(new ShownPlan(network, planned.plan(), planned.replay())))
                            : Optional.empty());
        }
    }
}
