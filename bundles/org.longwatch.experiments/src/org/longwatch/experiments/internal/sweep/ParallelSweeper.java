package org.longwatch.experiments.internal.sweep;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.longwatch.analysis.Answer;
import org.longwatch.analysis.Field;
import org.longwatch.analysis.Generator;
import org.longwatch.analysis.Monitor;
import org.longwatch.analysis.Parameter;
import org.longwatch.analysis.Results;
import org.longwatch.analysis.Results.Run;
import org.longwatch.analysis.Results.Status;
import org.longwatch.analysis.Sweep;
import org.longwatch.analysis.Sweeper;
import org.longwatch.analysis.internal.common.Doubts;
import org.longwatch.analysis.internal.common.NoAnswer;
import org.longwatch.analysis.internal.common.Workers;
import org.longwatch.analysis.internal.words.Phrases;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.internal.presets.PresetSource;
import org.longwatch.planner.Method;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Planner;
import org.longwatch.planner.Progress;
import org.longwatch.planner.RefusedException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Makes the missing runs of a sweep, one on each core. */
@Component
public final class ParallelSweeper implements Sweeper {

    private final Planner planner;
    private final Generator generator;
    private final PresetSource presets;

    /** For ServiceLoader. */
    public ParallelSweeper() {
        this(Planner.load(), Generator.load(), PresetSource.load().orElse(null));
    }

    @Activate
    public ParallelSweeper(
            @Reference Planner planner,
            @Reference Generator generator,
            @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
                    PresetSource presets) {
        this.presets = presets == null ? LongwatchFactory.eINSTANCE::createPresets : presets;
        this.planner = planner;
        this.generator = generator;
    }

    @Override
    public Answer<Results> run(Sweep sweep, Path table, Monitor monitor) {
        return NoAnswer.answer(() -> results(sweep, table, monitor));
    }

    @Override
    public Answer<Reproduction> reproduce(int seeds, Path folder, Monitor monitor) {
        return reproduce(seeds, folder, PlanOptions.DEFAULT, monitor);
    }

    @Override
    public Answer<Reproduction> reproduce(int seeds, Path folder, PlanOptions options, Monitor monitor) {
        PaperClaims claims = new PaperClaims(
                seeds, (name, sweep) -> results(sweep.withOptions(options), folder.resolve(name + ".csv"), monitor));
        return NoAnswer.answer(claims::reproduce);
    }

    @Override
    public String chart(Results results, Results.Measure measure) {
        return SweepChart.of(results, measure).svg();
    }

    private Results results(Sweep sweep, Path path, Monitor monitor) {
        if (sweep.axes().isEmpty()) {
            throw new RefusedException("A sweep needs a parameter to vary.");
        }
        refuseUnusableSolver(sweep);
        Variants variants = new Variants(sweep, generator);
        List<Job> jobs = Job.all(sweep);
        try (RunTable table = new RunTable(path, new RunRows(sweep))) {
            Map<Job, Run> runs = table.resume();
            List<Job> missing =
                    jobs.stream().filter(job -> !runs.containsKey(job)).toList();
            List<Run> made = Workers.map(
                    missing,
                    job -> {
                        Run run = attempt(sweep, variants, job, monitor);
                        table.add(run);
                        return run;
                    },
                    Workers.threadsFor(variants.largest()),
                    "Sweeping " + sweep.axes().get(0).parameter().id(),
                    monitor);
            made.forEach(run -> runs.put(Job.of(run), run));
            return new Results(sweep, jobs.stream().map(runs::get).toList(), jobs.size() - missing.size());
        }
    }

    /** Otherwise every run would become a row that says the same, and a later sweep would resume from those. */
    private void refuseUnusableSolver(Sweep sweep) {
        Network tiny = generator.generate(Field.DEFAULT.with(Parameter.SENSORS, 2));
        for (Method method : sweep.methods()) {
            PlanOptions options = PlanOptions.DEFAULT
                    .withMethod(method)
                    .withSolver(sweep.options().solver().orElse(""));
            Outcome outcome = planner.plan(tiny, options, Progress.SILENT);
            if (outcome instanceof Outcome.Refused || outcome instanceof Outcome.Failed) {
                throw new NoAnswer(outcome);
            }
        }
    }

    private Run attempt(Sweep sweep, Variants variants, Job job, Monitor monitor) {
        long start = System.nanoTime();
        Outcome outcome;
        String warnings = "";
        try {
            Network network = variants.of(job);
            outcome = planner.plan(network, sweep.options().withMethod(job.method()), monitor.asProgress(false));
            if (outcome instanceof Outcome.Planned planned) {
                warnings = Doubts.of(network, planned, presets).stream()
                        .map(warning -> Phrases.WARNING + warning.text())
                        .collect(Collectors.joining());
            }
        } catch (RefusedException e) {
            outcome = new Outcome.Refused(e.getMessage());
        } catch (RuntimeException e) {
            // One fault must not cost the other runs of a night's work.
            outcome = new Outcome.Failed("Planning broke down: " + e);
        }
        NoAnswer.ifCancelled(monitor);
        double seconds = (System.nanoTime() - start) / 1e9;
        if (outcome instanceof Outcome.Planned planned) {
            return new Run(
                    job.values(),
                    job.seed(),
                    job.method(),
                    Status.PLANNED,
                    planned.plan().getLifetime(),
                    planned.replay().sessions(),
                    planned.replay().changesOfDuty(),
                    seconds,
                    outcome.message() + (warnings.isEmpty() ? "" : "." + warnings));
        }
        return job.withoutPlan(status(outcome), seconds, outcome.message());
    }

    private static Status status(Outcome outcome) {
        if (outcome instanceof Outcome.NoPlan) {
            return Status.NO_PLAN;
        }
        if (outcome instanceof Outcome.Unlimited) {
            return Status.UNLIMITED;
        }
        return outcome instanceof Outcome.Refused ? Status.REFUSED : Status.FAILED;
    }
}
