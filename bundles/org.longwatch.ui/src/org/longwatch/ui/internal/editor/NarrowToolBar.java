package org.longwatch.ui.internal.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Takes as many words off a toolbar's buttons as it must, from the last, so that no button is lost. */
final class NarrowToolBar {

    private final ToolBar bar;
    private final List<ActionContributionItem> labelled;

    /** For each word taken off, the width that the bar had with it. */
    private final Deque<Integer> widths = new ArrayDeque<>();

    private NarrowToolBar(ToolBar bar) {
        this.bar = bar;
        labelled = Stream.of(bar.getItems())
                .map(ToolItem::getData)
                .filter(ActionContributionItem.class::isInstance)
                .map(ActionContributionItem.class::cast)
                .filter(item -> item.getMode() == ActionContributionItem.MODE_FORCE_TEXT)
                .toList();
    }

    static void follow(ToolBar bar) {
        NarrowToolBar follower = new NarrowToolBar(bar);
        bar.addListener(SWT.Resize, event -> follower.fit());
    }

    private void fit() {
        int room = bar.getSize().x;
        while (!widths.isEmpty() && widths.peek() <= room) {
            labelled.get(labelled.size() - widths.size()).setMode(ActionContributionItem.MODE_FORCE_TEXT);
            widths.pop();
        }
        while (widths.size() < labelled.size() && wanted() > room) {
            widths.push(wanted());
            labelled.get(labelled.size() - widths.size()).setMode(0);
        }
    }

    private int wanted() {
        return bar.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
    }
}
