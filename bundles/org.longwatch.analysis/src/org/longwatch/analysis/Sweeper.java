package org.longwatch.analysis;

import java.nio.file.Path;
import java.util.Map;
import java.util.ServiceLoader;
import org.longwatch.model.Explanation;
import org.longwatch.planner.PlanOptions;

/** Runs experiments on all cores. Safe to call from several threads. Clients do not implement it. */
public interface Sweeper {

    /** The sweeper of a program without OSGi. */
    static Sweeper load() {
        return ServiceLoader.load(Sweeper.class, Sweeper.class.getClassLoader())
                .findFirst()
                .orElseThrow();
    }

    /**
     * Makes the runs that a CSV table does not hold yet, and adds a row to it as each ends. An impossible run is a row
     * too. A table that cannot be written, or that holds anything but this experiment, is refused and left as it is.
     */
    Answer<Results> run(Sweep sweep, Path table, Monitor monitor);

    /**
     * An SVG chart of the means, with their confidence intervals.
     *
     * @throws org.longwatch.planner.RefusedException if this Java has no fonts to lay it out with
     */
    String chart(Results results, Results.Measure measure);

    /** Tests the claims of Liu et al. (2011) with so many networks for each point. Its tables go into the folder. */
    Answer<Reproduction> reproduce(int seeds, Path folder, Monitor monitor);

    /** The same, with these options for each plan. */
    default Answer<Reproduction> reproduce(int seeds, Path folder, PlanOptions options, Monitor monitor) {
        return reproduce(seeds, folder, monitor);
    }

    /**
     * What became of the paper's claims.
     *
     * @param charts SVG text by file name
     * @param explanation the findings
     */
    record Reproduction(Map<String, String> charts, Explanation explanation) {}
}
