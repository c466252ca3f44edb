package org.longwatch.ui.map.internal.canvas;

import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.IShellProvider;
import org.eclipse.swt.SWT;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.changes.SensorGrid;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.site.internal.zones.Spacing;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;
import org.longwatch.ui.core.internal.gesture.Prompts;

/** Asks what gestures need to know. */
public record Dialogs(IShellProvider shell) implements Prompts {

    private static final double LINE_METRES = 2;
    private static final double AREA_METRES = 5;

    @Override
    public Optional<SensorGrid> grid(Area area) {
        String question = "The rectangle is " + Numbers.digits(area.width(), 4) + " × "
                + Numbers.digits(area.height(), 4) + " m. How far apart are the sensors?";
        double usual = Numbers.roundStep(Math.max(area.width(), area.height()) / 10);
        LengthDialog dialog = new LengthDialog(shell, "Fill with Sensors", question, usual, spacing -> {
            SensorGrid grid = new SensorGrid(area, spacing);
            return grid.columns() + " × " + grid.rows() + " = " + Words.count(grid.columns() * grid.rows(), "sensor");
        });
        return dialog.ask().stream()
                .mapToObj(spacing -> new SensorGrid(area, spacing))
                .findAny();
    }

    @Override
    public OptionalDouble spacing(Zone zone) {
        Zone trial = EcoreUtil.copy(zone);
        return new LengthDialog(
                        shell,
                        "Spread Targets",
                        "How far apart may the targets be?",
                        zone.isArea() ? AREA_METRES : LINE_METRES,
                        metres -> {
                            trial.setEvery(metres);
                            return "That makes " + Words.count(Spacing.of(trial).size(), "target") + ".";
                        })
                .ask();
    }

    @Override
    public OptionalDouble distance(String question, double shown) {
        return new LengthDialog(
                        shell, "Scale the Floor Plan", question, shown, metres -> "It may have a unit, such as ft.")
                .ask();
    }

    @Override
    public Optional<Boolean> either(String title, String question, String first, String second) {
        int answer = MessageDialog.open(
                MessageDialog.QUESTION, shell.getShell(), title, question, SWT.SHEET, first, second, "Cancel");
        return answer == 0 || answer == 1 ? Optional.of(answer == 0) : Optional.empty();
    }
}
