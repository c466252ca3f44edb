package org.longwatch.ui.internal.widgets;

import java.util.Optional;
import org.eclipse.ui.services.IServiceLocator;
import org.longwatch.analysis.Analyst;
import org.longwatch.analysis.Generator;
import org.longwatch.design.Designer;
import org.longwatch.io.Importer;
import org.longwatch.io.ModelFiles;
import org.longwatch.planner.Planner;
import org.longwatch.planner.RefusedException;
import org.longwatch.planner.Verifier;

/** The OSGi services that the workbench calls. Each is looked up when it is needed, since bundles come and go. */
public record WorkbenchServices(IServiceLocator locator) {

    public Planner planner() {
        return get(Planner.class);
    }

    public Analyst analyst() {
        return get(Analyst.class);
    }

    public Designer designer() {
        return get(Designer.class);
    }

    public Importer importer() {
        return get(Importer.class);
    }

    public Verifier verifier() {
        return get(Verifier.class);
    }

    public ModelFiles files() {
        return get(ModelFiles.class);
    }

    public Generator generator() {
        return get(Generator.class);
    }

    private <T> T get(Class<T> type) {
        return Optional.ofNullable(locator.getService(type))
                .orElseThrow(() -> new RefusedException("The bundle " + type.getPackageName() + " is not running."));
    }
}
