package org.longwatch.ui.internal.views;

import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IActionBars;
import org.longwatch.ui.core.internal.document.Pages;
import org.longwatch.ui.internal.widgets.RunnableAction;

/** The two buttons of a view that turn the pages of its table. */
final class PageTurners {

    private final Pages<?> pages;
    private final IAction previous;
    private final IAction next;

    PageTurners(IActionBars bars, Pages<?> pages, Runnable turned) {
        this.pages = pages;
        IntFunction<Runnable> turn = step -> () -> {
            pages.turn(step);
            turned.run();
        };
        previous = new RunnableAction("Previous Page", turn.apply(-1)).icon("previous");
        next = new RunnableAction("Next Page", turn.apply(1)).icon("next");
        List.of(previous, next).forEach(bars.getToolBarManager()::add);
    }

    void update() {
        previous.setEnabled(pages.hasPage(-1));
        next.setEnabled(pages.hasPage(1));
    }
}
