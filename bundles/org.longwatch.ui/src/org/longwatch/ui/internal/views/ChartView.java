package org.longwatch.ui.internal.views;

import org.eclipse.swt.widgets.Composite;
import org.longwatch.ui.core.NetworkDocument.Change;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.map.internal.charts.RowChart;

/** A view of one chart of the plan. */
abstract class ChartView extends NetworkView {

    private RowChart chart;

    abstract RowChart createChart(Composite parent);

    /** What the view would show, to end a sentence. */
    abstract String promise();

    @Override
    protected final void createContents(Composite parent) {
        chart = createChart(parent);
    }

    @Override
    final void load(Document shown) {
        if (shown.plan().isPresent()) {
            showContents();
            chart.show(shown);
        } else {
            chart.forget();
            showHint("Press Plan to see " + promise() + ".");
        }
    }

    @Override
    final void follow(Document shown, Change change) {
        if (change == Change.PLAN) {
            load(shown);
        } else if (change == Change.SELECTION) {
            chart.followSelection();
        } else if (change == Change.TIME || change == Change.NETWORK) {
            chart.redraw();
        }
    }

    @Override
    protected final void clear() {
        chart.forget();
    }
}
