package org.longwatch.planner.internal;

import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Planner;
import org.longwatch.planner.Progress;
import org.longwatch.planner.Verdict;
import org.longwatch.planner.Verifier;
import org.longwatch.planner.internal.run.Backend;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.planner.internal.slots.PlannedSlots;
import org.longwatch.planner.internal.verify.Verification;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The verifier service. */
@Component
public final class VerifierService implements Verifier {

    private final Planner planner;

    /** For ServiceLoader. */
    public VerifierService() {
        this(new ClassPathPlanner());
    }

    /** The planner only knows which solvers there are. */
    @Activate
    public VerifierService(@Reference Planner planner) {
        this.planner = planner;
    }

    @Override
    public Verdict verify(Network network, Plan plan) {
        return verify(network, plan, PlanOptions.DEFAULT, Progress.SILENT);
    }

    @Override
    public Verdict verify(Network network, Plan plan, PlanOptions options, Progress progress) {
        ProofSolver solver = new ProofSolver(
                () -> Backend.chooseForIntegers(planner::solvers, options.solver()),
                new PlanningRun(options, progress));
        return Verification.of(network, Networks.topology(network), plan, solver, PlannedSlots::of);
    }
}
