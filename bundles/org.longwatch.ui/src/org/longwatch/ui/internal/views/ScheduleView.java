package org.longwatch.ui.internal.views;

import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.longwatch.ui.internal.widgets.RunnableAction;
import org.longwatch.ui.map.internal.charts.GanttChart;
import org.longwatch.ui.map.internal.charts.RowChart;

/** The Gantt chart, by target or by sensor. */
public final class ScheduleView extends ChartView {

    @Override
    RowChart createChart(Composite parent) {
        GanttChart chart = new GanttChart(parent);
        for (boolean bySensor : new boolean[] {false, true}) {
            RunnableAction choice =
                    new RunnableAction(bySensor ? "By Sensor" : "By Target", IAction.AS_RADIO_BUTTON, self -> {
                        if (self.isChecked()) {
                            chart.setBySensor(bySensor);
                            current().ifPresent(this::load);
                        }
                    });
            choice.setChecked(!bySensor);
            getViewSite()
                    .getActionBars()
                    .getToolBarManager()
                    .add(choice.icon(bySensor ? "sensor" : "target").labelled());
        }
        return chart;
    }

    @Override
    String promise() {
        return "who watches what, and when";
    }
}
