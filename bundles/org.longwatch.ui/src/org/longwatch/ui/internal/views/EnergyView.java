package org.longwatch.ui.internal.views;

import org.eclipse.swt.widgets.Composite;
import org.longwatch.ui.map.internal.charts.EnergyChart;
import org.longwatch.ui.map.internal.charts.RowChart;

/** The energy of each sensor. */
public final class EnergyView extends ChartView {

    @Override
    RowChart createChart(Composite parent) {
        return new EnergyChart(parent);
    }

    @Override
    String promise() {
        return "where the energy goes, and which batteries limit the life";
    }
}
