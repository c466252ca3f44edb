package org.longwatch.ui.internal.editor;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.longwatch.model.Durations;
import org.longwatch.ui.core.NetworkDocument.Change;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.document.Timeline;
import org.longwatch.ui.internal.widgets.Icons;

/** Play, the slider and the clock. */
final class TimelineBar {

    private static final int STEPS = 10_000;

    private final Timeline timeline;
    private final Composite bar;
    private final ToolBar buttons;
    private final ToolItem play;
    private final Scale slider;
    private final Label clock;
    private final Function<String, Image> icons;

    TimelineBar(Composite parent, Document document) {
        timeline = document.timeline();
        bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(6, 14, 0, 0)
                .applyTo(bar);
        icons = Icons.of(bar);
        buttons = new ToolBar(bar, SWT.FLAT);
        button("previous", "Previous session", timeline::previousSession);
        play = button("play", "Play", () -> {
            if (timeline.playing()) {
                timeline.pause();
            } else {
                timeline.play();
            }
        });
        button("next", "Next session", timeline::nextSession);
        slider = new Scale(bar, SWT.HORIZONTAL);
        slider.setMaximum(STEPS);
        slider.setIncrement(STEPS / 200);
        slider.setPageIncrement(STEPS / 10);
        slider.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
        slider.addListener(SWT.Selection, event -> timeline.seek(timeline.lifetime() * slider.getSelection() / STEPS));
        slider.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = "Time"));
        clock = new Label(bar, SWT.RIGHT);
        clock.setText("00.0 minutes  ·  session 0,000 of 0,000");
        GridDataFactory.swtDefaults()
                .hint(clock.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
                .applyTo(clock);
        document.addListener(change -> {
            if ((change == Change.TIME || change == Change.PLAN) && !bar.isDisposed()) {
                update();
            }
        });
        update();
    }

    Control control() {
        return bar;
    }

    private ToolItem button(String icon, String tip, Runnable action) {
        ToolItem item = new ToolItem(buttons, SWT.PUSH);
        item.setImage(icons.apply(icon));
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    private void update() {
        boolean planned = timeline.lifetime() > 0;
        Arrays.stream(buttons.getItems()).forEach(button -> button.setEnabled(planned));
        slider.setEnabled(planned);
        slider.setSelection(planned ? (int) Math.round(STEPS * timeline.time() / timeline.lifetime()) : 0);
        String tip = timeline.playing() ? "Pause" : "Play";
        if (!tip.equals(play.getToolTipText())) {
            play.setImage(icons.apply(timeline.playing() ? "pause" : "play"));
            play.setToolTipText(tip);
        }
        clock.setText(
                planned
                        ? String.format(
                                Locale.ROOT,
                                "%s  ·  session %,d of %,d",
                                timeline.time() > 0 ? Durations.human(timeline.time()) : "Start",
                                timeline.session() + 1,
                                timeline.sessions())
                        : "No plan to play yet");
    }
}
